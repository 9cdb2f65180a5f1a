package org.isochor.app.cli.output;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Standard output can no longer be written, so there is no point in going on. */
public final class OutputException extends UncheckedIOException {
  public OutputException(IOException cause) {
    super(cause.getMessage(), cause);
  }
}

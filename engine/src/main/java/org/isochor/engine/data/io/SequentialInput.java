package org.isochor.engine.data.io;

import java.io.IOException;
import java.io.InputStream;

/**
 * Reads a stream from start to end and never asks for its position. The JDK's file streams do ask,
 * and then fail with "Illegal seek" on a pipe.
 */
public final class SequentialInput extends InputStream {
  private final InputStream in;

  public SequentialInput(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    return in.read();
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    return in.read(buffer, offset, length);
  }

  @Override
  public int available() {
    try {
      return in.available();
    } catch (IOException notSeekable) {
      return 0;
    }
  }
}

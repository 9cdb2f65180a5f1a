package org.isochor.api.error;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The root of every failure: either the input is at fault, or the calculation has no answer. */
public abstract class IsochorException extends RuntimeException {
  IsochorException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  @Override
  public String getMessage() {
    return Objects.requireNonNull(super.getMessage());
  }
}

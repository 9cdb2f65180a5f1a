package org.isochor.api.error;

/** A name, number, file or formula that cannot be used. The message names the cause. */
public class InvalidInputException extends IsochorException {
  public InvalidInputException(String message) {
    super(message, null);
  }

  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}

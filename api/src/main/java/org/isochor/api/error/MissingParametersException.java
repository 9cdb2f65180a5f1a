package org.isochor.api.error;

import java.util.List;

/** The model has no values for the chosen fluid. */
public final class MissingParametersException extends InvalidInputException {
  private final List<String> names;

  public MissingParametersException(String message, List<String> names) {
    super(message);
    this.names = List.copyOf(names);
  }

  /** Returns the parameters or fluid constants that have no value. */
  public List<String> names() {
    return names;
  }
}

package org.isochor.api.error;

import java.util.Map;

/** More than one state has the given values. The message says how to choose. */
public final class AmbiguousStateException extends CalculationException {
  public AmbiguousStateException(String message, Map<String, Double> state) {
    super(message, state);
  }
}

package org.isochor.api.error;

import java.util.Map;

/** The model has no such state: no root, no critical point, or no coexistence there. */
public final class NoSuchStateException extends CalculationException {
  public NoSuchStateException(String message, Map<String, Double> state) {
    super(message, state);
  }
}

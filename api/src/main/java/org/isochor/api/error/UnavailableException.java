package org.isochor.api.error;

import java.util.Map;

/** A property that cannot be known for this model, fluid or phase. The message says why. */
public final class UnavailableException extends CalculationException {
  public UnavailableException(String message, Map<String, Double> state) {
    super(message, state);
  }
}

package org.isochor.engine.mixture.boundary;

import java.util.Map;
import org.isochor.api.error.CalculationException;

/** A measured equilibrium at which the model's phases have already become one. */
public final class BeyondCriticalLocusException extends CalculationException {
  private static final long serialVersionUID = 1;

  BeyondCriticalLocusException(String message, Map<String, Double> state) {
    super(message, state);
  }
}

package org.isochor.api.error;

import java.util.Map;

/** An iteration reached its bound. */
public final class ConvergenceException extends CalculationException {
  private final double residual;

  public ConvergenceException(String message, Map<String, Double> state, double residual) {
    super(message + " (residual " + residual + ")", state);
    this.residual = residual;
  }

  /** Returns what was left of the equation being solved. */
  public double residual() {
    return residual;
  }
}

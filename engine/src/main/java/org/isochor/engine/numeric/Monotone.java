package org.isochor.engine.numeric;

import java.util.function.DoubleUnaryOperator;

/** Solves an equation whose left side rises, from a start and with no bracket. */
public final class Monotone {
  /** Enough to grow across any range, and then to halve down to the least step. */
  private static final int MAX_ITERATIONS = 120;

  /** The variable is a logarithm, so a shorter step changes only the last digits. */
  private static final double MIN_STEP = 1e-13;

  /** Grows gently, so as seldom to pass over a zero and its twin. */
  private static final double STEP_GROWTH = 1.5;

  private Monotone() {}

  /**
   * Walks towards the zero in growing steps, backing off where the function is undefined (NaN).
   *
   * @return the zero between the two ends, or NaN
   */
  public static double zero(
      DoubleUnaryOperator f, double start, double firstStep, double lowest, double highest) {
    double x = start;
    double value = f.applyAsDouble(x);
    if (value == 0 || Double.isNaN(value)) {
      return value == 0 ? x : value;
    }
    double step = value < 0 ? firstStep : -firstStep;
    boolean blocked = false;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      double next = Math.max(lowest, Math.min(highest, x + step));
      if (Math.abs(next - x) < MIN_STEP) {
        break;
      }
      double there = f.applyAsDouble(next);
      if (there == 0 || (value < 0 ? there > 0 : there < 0)) {
        return Roots.between(f, x, value, next, there);
      }
      // Where the function turns back, the step may have passed over the zero and its twin.
      if (Double.isNaN(there) || Math.abs(there) > Math.abs(value)) {
        blocked = true;
        step = 0.5 * (next - x);
      } else {
        x = next;
        value = there;
        step *= blocked ? 0.5 : STEP_GROWTH;
      }
    }
    return Double.NaN;
  }
}

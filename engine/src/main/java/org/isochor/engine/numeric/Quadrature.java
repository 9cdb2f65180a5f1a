package org.isochor.engine.numeric;

import java.util.function.DoubleUnaryOperator;

/** Adaptive Gauss-Legendre integration. */
public final class Quadrature {
  private static final int POINTS = 12;
  private static final double[] NODES = new double[POINTS / 2];
  private static final double[] WEIGHTS = new double[POINTS / 2];

  static {
    for (int i = 0; i < NODES.length; i++) {
      double x = Math.cos(Math.PI * (i + 0.75) / (POINTS + 0.5));
      double slope = 1;
      for (int step = 0; step < 8; step++) {
        double previous = 1;
        double legendre = x;
        for (int n = 2; n <= POINTS; n++) {
          double next = ((2 * n - 1) * x * legendre - (n - 1) * previous) / n;
          previous = legendre;
          legendre = next;
        }
        slope = POINTS * (x * legendre - previous) / (x * x - 1);
        x -= legendre / slope;
      }
      NODES[i] = x;
      WEIGHTS[i] = 2 / ((1 - x * x) * slope * slope);
    }
  }

  private Quadrature() {}

  /**
   * Integrates, halving a panel until that changes it by less than the tolerance or no longer
   * helps, which is the sign of rounding noise in the integrand.
   *
   * @param noise the integrand's absolute error; if it is stated, only the tolerance ends the
   *     halving
   * @param depth how often a panel may be halved
   */
  public static double integrate(
      DoubleUnaryOperator f, double lower, double upper, double relative, double noise, int depth) {
    if (lower == upper) {
      return 0;
    }
    double whole = panel(f, lower, upper);
    double tolerance = relative * Math.abs(whole) + noise * Math.abs(upper - lower);
    return refine(
        f, lower, upper, whole, tolerance, Double.POSITIVE_INFINITY, depth, noise > 0 ? depth : 2);
  }

  private static double refine(
      DoubleUnaryOperator f,
      double lower,
      double upper,
      double whole,
      double tolerance,
      double lastChange,
      int depth,
      int stalls) {
    double middle = 0.5 * (lower + upper);
    double left = panel(f, lower, middle);
    double right = panel(f, middle, upper);
    double change = Math.abs(left + right - whole);
    // Noise halves with the panel; a smooth integrand's error falls far faster.
    boolean stalled =
        change > 0.1 * lastChange && change < 1e-4 * (Math.abs(left) + Math.abs(right));
    if (depth == 0 && change > 1e6 * tolerance && change > 1e-9) {
      return Double.NaN; // It diverges.
    }
    if (!(change > tolerance) || depth == 0 || (stalled && stalls == 0)) {
      return left + right;
    }
    int count = stalled ? stalls - 1 : stalls;
    int deeper = change > 0.1 * lastChange && !stalled ? Math.max(0, depth - 2) : depth - 1;
    return refine(f, lower, middle, left, tolerance, change, deeper, count)
        + refine(f, middle, upper, right, tolerance, change, deeper, count);
  }

  private static double panel(DoubleUnaryOperator f, double lower, double upper) {
    double middle = 0.5 * (lower + upper);
    double half = 0.5 * (upper - lower);
    double sum = 0;
    for (int i = 0; i < NODES.length; i++) {
      sum +=
          WEIGHTS[i]
              * (f.applyAsDouble(middle - half * NODES[i])
                  + f.applyAsDouble(middle + half * NODES[i]));
    }
    return sum * half;
  }
}

package org.isochor.engine.numeric;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Adaptive Gauss-Legendre integration. */
public final class Quadrature {
  private static final int POINTS = 12;
  private static final int MAX_PANELS = 300;
  private static final int MAX_STALLS = 10;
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
   * Integrates, halving the worst panel until the error is within the tolerance, or is small and no
   * longer falls, which is the sign of rounding in the integrand.
   *
   * @param noise the integrand's absolute error, if known
   * @return NaN if the integral diverges or cannot be found
   */
  public static double integrate(
      DoubleUnaryOperator f, double lower, double upper, double relative, double noise) {
    if (lower == upper) {
      return 0;
    }
    Panel first = new Panel(f, lower, upper, panel(f, lower, upper));
    double floor = noise * Math.abs(upper - lower);
    if (!(first.error > relative * Math.abs(first.sum()) + floor)) {
      return first.sum();
    }
    List<Panel> panels = new ArrayList<>(List.of(first));
    double best = Double.POSITIVE_INFINITY;
    int stalls = 0;
    while (panels.size() < MAX_PANELS) {
      Panel worst = Collections.max(panels, Comparator.comparingDouble(panel -> panel.error));
      double middle = 0.5 * (worst.lower + worst.upper);
      panels.remove(worst);
      panels.add(new Panel(f, worst.lower, middle, worst.left));
      panels.add(new Panel(f, middle, worst.upper, worst.right));
      double sum = 0;
      double error = 0;
      for (Panel panel : panels) {
        sum += panel.sum();
        error += panel.error;
      }
      stalls = error < 0.5 * best ? 0 : stalls + 1;
      best = stalls == 0 ? error : best;
      double tolerance = relative * Math.abs(sum) + floor;
      if (!(error > tolerance)
          || (stalls >= MAX_STALLS && error < Math.max(1e3 * tolerance, 1e-13))) {
        return sum;
      }
    }
    return Double.NaN;
  }

  /** A stretch, integrated in two halves; the error is what that changed. */
  private static final class Panel {
    final double lower;
    final double upper;
    final double left;
    final double right;
    final double error;

    Panel(DoubleUnaryOperator f, double lower, double upper, double whole) {
      this.lower = lower;
      this.upper = upper;
      left = panel(f, lower, 0.5 * (lower + upper));
      right = panel(f, 0.5 * (lower + upper), upper);
      error = Math.abs(sum() - whole);
    }

    double sum() {
      return left + right;
    }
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

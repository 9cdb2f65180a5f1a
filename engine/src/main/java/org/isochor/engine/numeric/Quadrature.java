package org.isochor.engine.numeric;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Adaptive Gauss-Legendre integration. */
public final class Quadrature {
  /** Exact to degree 23, so that a smooth integrand needs one panel. */
  private static final int POINTS = 12;

  /** Enough for several kinks; an integral that needs more is taken to diverge. */
  private static final int MAX_PANELS = 300;

  /** After so many halvings that did not halve the error, the error is rounding. */
  private static final int MAX_STALLS = 10;

  private static final double[] NODES = new double[POINTS / 2];
  private static final double[] WEIGHTS = new double[POINTS / 2];

  /** How far above the tolerance an error that has stalled may be. */
  private static final double STALLED_TOLERANCE_FACTOR = 1e3;

  /** The same for an integral near zero, where a relative tolerance cannot be met. */
  private static final double STALLED_ABSOLUTE_TOLERANCE = 1e-13;

  /** Twice what Newton's method needs for a zero of the Legendre polynomial. */
  private static final int NODE_ITERATIONS = 8;

  static {
    for (int i = 0; i < NODES.length; i++) {
      double x = Math.cos(Math.PI * (i + 0.75) / (POINTS + 0.5));
      double slope = 1;
      for (int step = 0; step < NODE_ITERATIONS; step++) {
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
    Panel first = new Panel(f, lower, upper, gauss(f, lower, upper));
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
          || (stalls >= MAX_STALLS
              && error
                  < Math.max(STALLED_TOLERANCE_FACTOR * tolerance, STALLED_ABSOLUTE_TOLERANCE))) {
        return sum;
      }
    }
    return Double.NaN;
  }

  /**
   * A stretch, integrated in two halves. What the halving changes in the integral is one number,
   * and can pass through zero by chance. So the error also counts the changes in the first two
   * moments, which come from the same values and do not vanish with it.
   */
  private static final class Panel {
    final double lower;
    final double upper;
    final Moments left;
    final Moments right;
    final double error;

    Panel(DoubleUnaryOperator f, double lower, double upper, Moments whole) {
      this.lower = lower;
      this.upper = upper;
      left = gauss(f, lower, 0.5 * (lower + upper));
      right = gauss(f, 0.5 * (lower + upper), upper);
      // The panel's x is (x - 1)/2 in terms of the left half's, and (x + 1)/2 of the right's.
      double first = (left.first + right.first + right.zeroth - left.zeroth) / 2;
      double second = (left.second + right.second + 2 * (right.first - left.first) + sum()) / 4;
      error =
          Math.max(
              Math.abs(sum() - whole.zeroth),
              Math.max(Math.abs(first - whole.first), Math.abs(second - whole.second)));
    }

    double sum() {
      return left.zeroth + right.zeroth;
    }
  }

  /** The integrals of f, x f and x^2 f over a stretch, along which x runs from -1 to 1. */
  private record Moments(double zeroth, double first, double second) {}

  private static Moments gauss(DoubleUnaryOperator f, double lower, double upper) {
    double middle = 0.5 * (lower + upper);
    double half = 0.5 * (upper - lower);
    double zeroth = 0;
    double first = 0;
    double second = 0;
    for (int i = 0; i < NODES.length; i++) {
      double below = f.applyAsDouble(middle - half * NODES[i]);
      double above = f.applyAsDouble(middle + half * NODES[i]);
      double even = WEIGHTS[i] * (below + above);
      zeroth += even;
      first += WEIGHTS[i] * NODES[i] * (above - below);
      second += NODES[i] * NODES[i] * even;
    }
    return new Moments(zeroth * half, first * half, second * half);
  }
}

package org.isochor.engine.mixture.flash;

import org.jspecify.annotations.Nullable;

/** The Rachford-Rice equation of two phases, which is one equation in the smaller fraction. */
final class TwoPhaseBalance {
  private static final int MAX_ITERATIONS = 30;

  /** Convergence is quadratic, so after a relative step this small only rounding is left. */
  private static final double CONVERGED = 1e-9;

  private TwoPhaseBalance() {}

  /** Takes each phase's 1/phi, and returns the fractions; null if they were not found. */
  static double @Nullable [] solve(double[] feed, double[][] affinities, double[] start) {
    double atHalf = 0;
    for (int i = 0; i < feed.length; i++) {
      atHalf +=
          feed[i] * (affinities[1][i] - affinities[0][i]) / (affinities[1][i] + affinities[0][i]);
    }
    int minor = atHalf < 0 ? 1 : 0;
    double share = minorShare(feed, affinities[1 - minor], affinities[minor], start[minor]);
    double[] fractions = new double[2];
    fractions[minor] = share;
    fractions[1 - minor] = 1 - share;
    return Double.isNaN(share) ? null : fractions;
  }

  /** Multiplied by the distance from its nearest pole, the equation is nearly linear. */
  private static double minorShare(double[] feed, double[] major, double[] minor, double start) {
    double atZero = 0;
    double greatestK = 0;
    for (int i = 0; i < feed.length; i++) {
      double k = minor[i] / major[i];
      atZero += feed[i] * (k - 1);
      greatestK = Math.max(greatestK, k);
    }
    if (atZero <= 0) {
      return 0;
    }
    double pole = 1 / (1 - greatestK);
    double below = 0;
    double above = 0.5;
    double share = Math.min(start, above);
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double value = 0;
      double fall = 0;
      for (int i = 0; i < feed.length; i++) {
        double gap = minor[i] - major[i];
        double term = gap / (major[i] + share * gap);
        value += feed[i] * term;
        fall += feed[i] * term * term;
      }
      below = value > 0 ? share : below;
      above = value > 0 ? above : share;
      double next = share + value / (fall - value / (share - pole));
      if (Math.abs(next - share) <= CONVERGED * share) {
        return next;
      }
      share = next > below && next < above ? next : 0.5 * (below + above);
    }
    return Double.NaN;
  }
}

package org.isochor.plugin.shokouhi;

import static org.isochor.plugin.shokouhi.LinearFit.power;
import static org.isochor.plugin.shokouhi.LinearFit.product;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Eqs. 17-19 fitted to coefficients known at several temperatures (sections 3.1 and 3.2). */
final class TemperatureLaws {
  /** Epsilon is sought within this factor of the critical temperature. */
  static final double EPSILON_SPAN = 10;

  /**
   * Eq. 17.
   *
   * @param b0 the co-volume at T = epsilon
   * @param epsilon the well depth
   */
  record CoVolume(double b0, double epsilon) {
    double at(double temperature) {
      return b0 * Math.sqrt(2 / (1 + Math.sqrt(temperature / epsilon)));
    }
  }

  private TemperatureLaws() {}

  /** Fits Eq. 17. A weight multiplies its residual. */
  static CoVolume coVolume(
      double[] temperatures, double[] b, double[] weights, double criticalTemperature) {
    DoubleFunction<LinearFit> given =
        epsilon -> {
          double[] shape = Arrays.stream(temperatures).map(new CoVolume(1, epsilon)::at).toArray();
          return new LinearFit(product(b, weights), product(shape, weights));
        };
    double epsilon =
        Minimum.between(
            criticalTemperature / EPSILON_SPAN,
            criticalTemperature * EPSILON_SPAN,
            trial -> given.apply(trial).sumOfSquares());
    return new CoVolume(given.apply(epsilon).coefficient(0), epsilon);
  }

  /** Fits Eq. 18, and returns a1, a2 and a3. */
  static double[] alpha(double[] temperatures, double[] alpha) {
    LinearFit fit =
        new LinearFit(
            alpha, power(temperatures, -1), power(temperatures, -2), power(temperatures, -3));
    return IntStream.range(0, 3).mapToDouble(fit::coefficient).toArray();
  }

  /** Fits Eq. 19, and returns A1 or B1. */
  static double reciprocal(double[] temperatures, double[] values, double[] weights) {
    return new LinearFit(product(values, weights), product(power(temperatures, -1), weights))
        .coefficient(0);
  }
}

package org.isochor.engine.mixture.terms;

import java.util.Map;
import java.util.SortedMap;

/**
 * How a term depends on one reduced variable y: {@code y^power exp(decay)}. It is 1 at y = 1, which
 * keeps the narrowest bells within the range of a double.
 */
record Factor(double power, Decay decay) {
  /** The exponent {@code a (y^l - 1) + b (y^m - 1)}, which holds every published decay and bell. */
  record Decay(double a, double l, double b, double m) {
    static final Decay NONE = new Decay(0, 0, 0, 0);
    static final int MAX_MONOMIALS = 2;

    /** Takes the coefficients by their powers. */
    static Decay of(SortedMap<Double, Double> monomials) {
      double[] numbers = new double[2 * MAX_MONOMIALS];
      int next = 0;
      for (Map.Entry<Double, Double> monomial : monomials.entrySet()) {
        numbers[next++] = unrounded(monomial.getValue());
        numbers[next++] = monomial.getKey();
      }
      return new Decay(numbers[0], numbers[1], numbers[2], numbers[3]);
    }

    /** Undoes the rounding of rho_r (1/rho_r), or two fluids' equal decays would not merge. */
    private static double unrounded(double coefficient) {
      double decimal = Math.rint(coefficient * 1e10) / 1e10;
      return Math.abs(decimal - coefficient) <= 16 * Math.ulp(coefficient) ? decimal : coefficient;
    }

    boolean isNone() {
      return a == 0 && b == 0;
    }
  }

  /** Returns the first or second derivative at y = 0, for whole powers of 1 or more. */
  double atZero(int order) {
    double exponential = Math.exp(-decay.a - decay.b);
    if (power == order) {
      return order * exponential;
    }
    return power < order && decay.l == 1 ? order * decay.a * exponential : 0;
  }

  /**
   * Writes a factor and y^k times its first three derivatives.
   *
   * @param first its logarithm's derivative by ln y; {@code second} and {@code third} are the next
   */
  static void write(
      double[] into, int at, double value, double first, double second, double third) {
    double falling = first * (first - 1);
    into[at] = value;
    into[at + 1] = value * first;
    into[at + 2] = value * (falling + second);
    into[at + 3] = value * (falling * (first - 2) + 3 * second * (first - 1) + third);
  }
}

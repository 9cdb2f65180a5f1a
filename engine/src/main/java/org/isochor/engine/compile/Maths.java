package org.isochor.engine.compile;

import org.apache.commons.math3.special.Erf;

/** The functions that generated code calls. */
final class Maths {
  private Maths() {}

  static double sqrt(double x) {
    return Math.sqrt(x);
  }

  static double exp(double x) {
    return Math.exp(x);
  }

  static double ln(double x) {
    return Math.log(x);
  }

  /** Avoids Math.expm1, which is a native call on JDK 17. */
  static double expm1(double x) {
    if (Math.abs(x) > 0.125) {
      return Math.exp(x) - 1;
    }
    double square = x * x;
    double even =
        1.0 / 2
            + square
                * (1.0 / 24
                    + square * (1.0 / 720 + square * (1.0 / 40320 + square * (1.0 / 3628800))));
    double odd = 1.0 / 6 + square * (1.0 / 120 + square * (1.0 / 5040 + square * (1.0 / 362880)));
    return x + square * (even + x * odd);
  }

  /**
   * Returns a derivative of (exp(x) - 1)/x, which is the integral of s^order exp(x s) over 0..1.
   */
  static double exprel(double x, double order) {
    if (Math.abs(x) > order + 10) {
      double value = expm1(x) / x;
      for (int n = 1; n <= order; n++) {
        value = (Math.exp(x) - n * value) / x;
      }
      return value;
    }
    // Two series, each with positive terms only on its own side of zero.
    double sum = 0;
    double term = x >= 0 ? 1 : Math.exp(x) / (order + 1);
    for (int n = 0; n < 400 && term > 1e-17 * sum; n++) {
      sum += x >= 0 ? term / (order + n + 1) : term;
      term *= x >= 0 ? x / (n + 1) : -x / (order + n + 2);
    }
    return Double.isNaN(x) ? x : sum;
  }

  /** Returns the integral of s^a/(1 + x s)^b over 0..1, for whole a and b. */
  static double logrel(double x, double a, double b) {
    if (b == 0 || x == 0) {
      return 1 / (a + 1);
    }
    if (a == 0) {
      double whole = 1 + x;
      // Dividing by the rounded x cancels the rounding of 1 + x in the logarithm.
      return b > 1
          ? (1 - Math.pow(whole, 1 - b)) / (x * (b - 1))
          : whole == 1 ? 1 : Math.log(whole) / (whole - 1);
    }
    if (!(x > -0.6 && x < 1.5)) {
      return (logrel(x, a - 1, b - 1) - logrel(x, a - 1, b)) / x;
    }
    // Two hypergeometric series, each with positive terms only on its own side of zero.
    double z = x < 0 ? -x : x / (1 + x);
    double sum = 0;
    double term = 1;
    for (int n = 0; n < 400 && term > 1e-17 * sum; n++) {
      sum += term;
      term *= z * (b + n) / (a + 2 + n) * (x < 0 ? (a + 1 + n) / (n + 1) : 1);
    }
    return sum / (a + 1) * (x < 0 ? 1 : Math.pow(1 + x, -b));
  }

  static double erf(double x) {
    // The library works with x squared, which must not underflow, and cannot take NaN.
    return Math.abs(x) > 1e-9 ? Erf.erf(x) : x * (2 / Math.sqrt(Math.PI));
  }

  static double delta(int i, int j) {
    return i == j ? 1 : 0;
  }

  static double sin(double x) {
    return Math.sin(x);
  }

  static double cos(double x) {
    return Math.cos(x);
  }

  static double atan(double x) {
    return Math.atan(x);
  }

  static double tanh(double x) {
    return Math.tanh(x);
  }

  static double select(double condition, double then, double otherwise) {
    return condition > 0 ? then : Double.isNaN(condition) ? condition : otherwise;
  }
}

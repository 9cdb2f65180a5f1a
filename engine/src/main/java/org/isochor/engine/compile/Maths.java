package org.isochor.engine.compile;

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

package org.isochor.engine.mixture.surface;

/**
 * What a beta other than 1 adds to a quadratic mean: with a = n_i, b = n_j and B = beta^2,
 *
 * <pre>
 * scale a b (beta (a + b)/(B a + b) - 1)
 * </pre>
 *
 * <p>It is written in p = a/(B a + b) and q = b/(B a + b), which stay of order 1 for the least
 * traces. Where both amounts are 0 it has no gradient, and its curvature, which depends on the
 * direction of approach, is taken as 0.
 */
record Asymmetry(int i, int j, double beta, double scale) {
  private double denominator(double[] x) {
    return beta * beta * x[i] + x[j];
  }

  /** Keeps the reciprocal of the denominator finite. */
  private static boolean isAbsent(double denominator) {
    return denominator < Double.MIN_NORMAL;
  }

  void addGradient(double[] x, double[] gradient) {
    double denominator = denominator(x);
    if (!isAbsent(denominator)) {
      double inverse = 1 / denominator;
      double p = x[i] * inverse;
      double q = x[j] * inverse;
      double skew = (1 - beta * beta) * p * q;
      gradient[i] += scale * x[j] * (beta * (p + q + skew) - 1);
      gradient[j] += scale * x[i] * (beta * (p + q - skew) - 1);
    }
  }

  /** Adds a multiple of the Hessian to a matrix that is stored by rows. */
  void addHessian(double[] x, double factor, double[] hessian) {
    double denominator = denominator(x);
    if (!isAbsent(denominator)) {
      double p = x[i] / denominator;
      double q = x[j] / denominator;
      double k = beta * (1 - beta * beta);
      double cross = factor * scale * (beta * (p + q) - 1 + k * p * q * (1 - 2 * q));
      hessian[i * x.length + i] += factor * scale * 2 * k * q * q * q;
      hessian[j * x.length + j] -= factor * scale * 2 * k * beta * beta * p * p * p;
      hessian[i * x.length + j] += cross;
      hessian[j * x.length + i] += cross;
    }
  }

  /** Returns the third derivative along a direction. */
  double third(double[] x, double[] direction) {
    double denominator = denominator(x);
    if (isAbsent(denominator)) {
      return 0;
    }
    double across = (direction[i] * x[j] - direction[j] * x[i]) / denominator;
    return -6 * scale * beta * beta * beta * (1 - beta * beta) * Math.pow(across, 3) / denominator;
  }
}

package org.isochor.engine.numeric;

import org.jspecify.annotations.Nullable;

/** Newton's step for a minimum, which still leads downhill where the Hessian is not positive. */
public final class DescentStep {
  /** The shifts of the diagonal that are tried, for a Hessian scaled to about unity. */
  private static final double SMALLEST_SHIFT = 1e-13;

  private static final double LARGEST_SHIFT = 1e12;
  private static final double SHIFT_FACTOR = 8;

  private DescentStep() {}

  /**
   * Solves (H + shift I) s = -g by Cholesky's method, with about the least shift that serves. Reads
   * the lower triangle alone, and returns null if that is not finite.
   */
  public static double @Nullable [] of(double[][] hessian, double[] gradient) {
    int size = gradient.length;
    double[][] factor = Vectors.matrix(size, size);
    double shift = 0;
    while (!factorise(hessian, shift, factor)) {
      shift = Math.max(SMALLEST_SHIFT, shift * SHIFT_FACTOR);
      if (shift > LARGEST_SHIFT) {
        return null;
      }
    }
    double[] step = new double[size];
    for (int i = 0; i < size; i++) {
      step[i] = (-gradient[i] - leading(factor[i], step, i)) / factor[i][i];
    }
    for (int i = size - 1; i >= 0; i--) {
      step[i] /= factor[i][i];
      for (int k = 0; k < i; k++) {
        step[k] -= factor[i][k] * step[i];
      }
    }
    return step;
  }

  /** Returns whether every eigenvalue of a Hessian exceeds a bound. Reads the lower triangle. */
  public static boolean exceeds(double[][] hessian, double bound) {
    return factorise(hessian, -bound, Vectors.matrix(hessian.length, hessian.length));
  }

  private static boolean factorise(double[][] matrix, double shift, double[][] factor) {
    for (int i = 0; i < factor.length; i++) {
      for (int j = 0; j < i; j++) {
        factor[i][j] = (matrix[i][j] - leading(factor[i], factor[j], j)) / factor[j][j];
      }
      double pivot = matrix[i][i] + shift - leading(factor[i], factor[i], i);
      if (!(pivot > 0)) {
        return false;
      }
      factor[i][i] = Math.sqrt(pivot);
    }
    return true;
  }

  private static double leading(double[] a, double[] b, int count) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }
}

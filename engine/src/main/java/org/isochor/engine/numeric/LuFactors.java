package org.isochor.engine.numeric;

/**
 * Gaussian elimination with partial pivoting, in place inside a caller's array. Unlike Commons
 * Math's it allocates nothing, for it runs in the innermost loops. A singular matrix gives results
 * that are not finite.
 */
public final class LuFactors {
  private LuFactors() {}

  /** Replaces a matrix, stored by rows, with its factors, and records the row exchanges. */
  public static void factorise(double[] work, int matrix, int pivots, int size) {
    for (int k = 0; k < size; k++) {
      int best = k;
      for (int i = k + 1; i < size; i++) {
        if (Math.abs(work[matrix + i * size + k]) > Math.abs(work[matrix + best * size + k])) {
          best = i;
        }
      }
      work[pivots + k] = best;
      int pivotRow = matrix + k * size;
      for (int j = 0; j < size && best != k; j++) {
        swap(work, pivotRow + j, matrix + best * size + j);
      }
      for (int i = k + 1; i < size; i++) {
        int row = matrix + i * size;
        double factor = work[row + k] / work[pivotRow + k];
        work[row + k] = factor;
        for (int j = k + 1; j < size && factor != 0; j++) {
          work[row + j] -= factor * work[pivotRow + j];
        }
      }
    }
  }

  /** Replaces a right-hand side with the solution. */
  public static void solve(double[] work, int matrix, int pivots, int size, int vector) {
    for (int i = 0; i < size; i++) {
      swap(work, vector + i, vector + (int) work[pivots + i]);
    }
    for (int i = 1; i < size; i++) {
      work[vector + i] -= dot(work, matrix + i * size, vector, i);
    }
    for (int i = size - 1; i >= 0; i--) {
      int diagonal = matrix + i * size + i;
      double rest = dot(work, diagonal + 1, vector + i + 1, size - 1 - i);
      work[vector + i] = (work[vector + i] - rest) / work[diagonal];
    }
  }

  private static double dot(double[] work, int a, int b, int length) {
    double sum = 0;
    for (int j = 0; j < length; j++) {
      sum += work[a + j] * work[b + j];
    }
    return sum;
  }

  private static void swap(double[] work, int a, int b) {
    double kept = work[a];
    work[a] = work[b];
    work[b] = kept;
  }
}

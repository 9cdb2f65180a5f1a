package org.isochor.engine.numeric;

/** Arithmetic on plain arrays. */
public final class Vectors {
  private Vectors() {}

  /** Returns zeros. HotSpot makes {@code new double[m][n]} by a call that is many times slower. */
  public static double[][] matrix(int rows, int columns) {
    double[][] matrix = new double[rows][];
    for (int i = 0; i < rows; i++) {
      matrix[i] = new double[columns];
    }
    return matrix;
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  public static double sum(double[] a) {
    double sum = 0;
    for (double value : a) {
      sum += value;
    }
    return sum;
  }

  /** Returns the largest absolute value; NaN if any is. */
  public static double largest(double[] a) {
    double largest = 0;
    for (double value : a) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  /** Returns a copy that sums to 1. */
  public static double[] normalised(double[] a) {
    double total = sum(a);
    double[] fractions = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      fractions[i] = a[i] / total;
    }
    return fractions;
  }
}

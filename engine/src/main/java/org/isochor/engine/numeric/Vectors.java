package org.isochor.engine.numeric;

/** Arithmetic on plain arrays. */
public final class Vectors {
  private Vectors() {}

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

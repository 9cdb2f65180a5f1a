package org.isochor.engine.numeric;

/** Interpolation on -1..1 at a fixed, small number of Chebyshev nodes. */
public final class Chebyshev {
  /** The number of nodes, and of coefficients. */
  public static final int SIZE = 10;

  private Chebyshev() {}

  public static double node(int index) {
    return Math.cos(Math.PI * (index + 0.5) / SIZE);
  }

  /** Returns the expansion's coefficients, from the values at the nodes. */
  public static double[] coefficients(double[] values) {
    double[] coefficients = new double[SIZE];
    // Taking one value out keeps the rounding error to the size of the variation.
    double offset = values[SIZE / 2];
    for (int k = 0; k < SIZE; k++) {
      for (int i = 0; i < SIZE; i++) {
        coefficients[k] += (values[i] - offset) * Math.cos(Math.PI * k * (i + 0.5) / SIZE);
      }
      coefficients[k] *= (k == 0 ? 1.0 : 2.0) / SIZE;
    }
    coefficients[0] += offset;
    return coefficients;
  }

  /** Returns the size of the last two terms, which bounds the error once the terms fall fast. */
  public static double tail(double[] coefficients) {
    return Math.abs(coefficients[SIZE - 1]) + Math.abs(coefficients[SIZE - 2]);
  }

  /** Writes the same polynomial in powers of x: harmless when the terms fall fast, and quicker. */
  public static void toPowers(double[] coefficients, double[] powers, int offset) {
    double[] previous = new double[SIZE + 1];
    double[] current = new double[SIZE + 1];
    current[0] = 1;
    for (int k = 0; k < SIZE; k++) {
      double[] next = new double[SIZE + 1];
      for (int i = 0; i <= k; i++) {
        powers[offset + i] += coefficients[k] * current[i];
        next[i + 1] += (k == 0 ? 1 : 2) * current[i];
        next[i] -= previous[i];
      }
      previous = current;
      current = next;
    }
  }

  /** Evaluates what {@link #toPowers} wrote, by Estrin's scheme. */
  public static double evaluate(double[] c, int at, double x) {
    double x2 = x * x;
    double x4 = x2 * x2;
    double low = (c[at] + c[at + 1] * x) + (c[at + 2] + c[at + 3] * x) * x2;
    double high = (c[at + 4] + c[at + 5] * x) + (c[at + 6] + c[at + 7] * x) * x2;
    return low + (high + (c[at + 8] + c[at + 9] * x) * x4) * x4;
  }
}

package org.isochor.engine.solve.table;

/** A polynomial of total degree 5 on the square -1..1, fitted at Chebyshev nodes. */
final class Polynomial {
  /** The nodes along each side. */
  static final int NODES = 6;

  static final int TERMS = NODES * (NODES + 1) / 2;

  /** Each Chebyshev polynomial in powers of its argument. */
  private static final double[][] POWERS = {
    {1}, {0, 1}, {-1, 0, 2}, {0, -3, 0, 4}, {1, 0, -8, 0, 8}, {0, 5, 0, -20, 0, 16}
  };

  /** The share of each node's value in each Chebyshev coefficient. */
  private static final double[][] WEIGHTS = new double[NODES][NODES];

  static {
    for (int k = 0; k < NODES; k++) {
      for (int i = 0; i < NODES; i++) {
        WEIGHTS[k][i] = (k == 0 ? 1.0 : 2.0) / NODES * Math.cos(Math.PI * k * (i + 0.5) / NODES);
      }
    }
  }

  private final double[][] chebyshev = new double[NODES][NODES];

  /** Fits values at the nodes, of which the one at x node i and y node j is at i * NODES + j. */
  Polynomial(double[] values) {
    // Taking one value out keeps the rounding error to the size of the variation.
    double offset = values[0];
    for (int i = 0; i < NODES; i++) {
      for (int n = 0; n < NODES; n++) {
        double alongY = 0;
        for (int j = 0; j < NODES; j++) {
          alongY += WEIGHTS[n][j] * (values[i * NODES + j] - offset);
        }
        for (int m = 0; m < NODES; m++) {
          chebyshev[m][n] += WEIGHTS[m][i] * alongY;
        }
      }
    }
    chebyshev[0][0] += offset;
  }

  static double node(int index) {
    return Math.cos(Math.PI * (index + 0.5) / NODES);
  }

  /** Returns the size of the highest terms in x, which tells how much a split in x would gain. */
  double tailInX() {
    return Math.abs(chebyshev[NODES - 1][0]) + Math.abs(chebyshev[NODES - 2][1]);
  }

  double tailInY() {
    return Math.abs(chebyshev[0][NODES - 1]) + Math.abs(chebyshev[1][NODES - 2]);
  }

  /** Writes the coefficients of the powers, by rising power of x and then of y. */
  void toPowers(double[] powers, int offset) {
    int term = offset;
    for (int i = 0; i < NODES; i++) {
      for (int j = 0; i + j < NODES; j++, term++) {
        for (int m = i; m < NODES; m++) {
          for (int n = j; m + n < NODES; n++) {
            powers[term] += chebyshev[m][n] * POWERS[m][i] * POWERS[n][j];
          }
        }
      }
    }
  }

  /** Evaluates what {@link #toPowers} wrote, in short chains that the processor can overlap. */
  static double evaluate(double[] c, int at, double x, double y) {
    double y2 = y * y;
    double x2 = x * x;
    double high = (c[at + 20] * x + (c[at + 18] + c[at + 19] * y)) * x2;
    double of0 = pair(c, at, y) + (pair(c, at + 2, y) + pair(c, at + 4, y) * y2) * y2;
    double of1 = pair(c, at + 6, y) + (pair(c, at + 8, y) + c[at + 10] * y2) * y2;
    double of2 = pair(c, at + 11, y) + pair(c, at + 13, y) * y2;
    double of3 = pair(c, at + 15, y) + c[at + 17] * y2;
    return (of0 + of1 * x) + (of2 + of3 * x + high) * x2;
  }

  private static double pair(double[] c, int at, double y) {
    return c[at] + c[at + 1] * y;
  }
}

package org.isochor.engine.mixture.surface;

import org.isochor.engine.numeric.Vectors;

/** A mean Q = sum of n_i n_j q_ij, with the derivatives of ln Q by mole numbers at one mole. */
final class QuadraticMean {
  private final double[][] pairs;
  private final double[] logGradient;
  private double value;

  QuadraticMean(double[][] pairs) {
    this.pairs = pairs;
    logGradient = new double[pairs.length];
  }

  void moveTo(double[] x) {
    for (int i = 0; i < x.length; i++) {
      logGradient[i] = Vectors.dot(pairs[i], x);
    }
    value = Vectors.dot(logGradient, x);
    for (int i = 0; i < x.length; i++) {
      logGradient[i] *= 2 / value;
    }
  }

  double value() {
    return value;
  }

  double logGradient(int k) {
    return logGradient[k];
  }

  double logHessian(int k, int l) {
    return 2 * pairs[k][l] / value - logGradient[k] * logGradient[l];
  }

  /** The derivatives of the pairs' values by some parameter. */
  interface PairChanges {
    double of(int i, int j);
  }

  /** The derivatives of ln Q and of its gradient by that parameter. */
  final class Change {
    private final double[] sums;
    private final double ofLog;

    private Change(double[] x, PairChanges changes) {
      sums = new double[x.length];
      for (int i = 0; i < x.length; i++) {
        for (int j = 0; j < x.length; j++) {
          sums[i] += changes.of(i, j) * x[j] / value;
        }
      }
      ofLog = Vectors.dot(sums, x);
    }

    double ofLog() {
      return ofLog;
    }

    double ofLogGradient(int k) {
      return 2 * sums[k] - logGradient[k] * ofLog;
    }
  }

  /** Takes the composition to which the mean was last moved. */
  Change change(double[] x, PairChanges changes) {
    return new Change(x, changes);
  }

  /** Returns the first three derivatives of ln Q along a direction. */
  double[] logDerivatives(double[] direction) {
    double first = Vectors.dot(logGradient, direction);
    double second = 0;
    for (int i = 0; i < direction.length; i++) {
      second += 2 * direction[i] * Vectors.dot(pairs[i], direction) / value;
    }
    return new double[] {first, second - first * first, first * (2 * first * first - 3 * second)};
  }
}

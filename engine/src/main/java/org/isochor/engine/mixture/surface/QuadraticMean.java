package org.isochor.engine.mixture.surface;

import org.isochor.engine.numeric.Vectors;

/**
 * A mean Q = sum of n_i n_j q_ij, plus any asymmetries, with the derivatives of ln Q by mole
 * numbers at one mole.
 */
final class QuadraticMean {
  private final double[][] pairs;
  private final Asymmetry[] asymmetries;
  private final double[] logGradient;
  private double[] x = {};
  private double value;

  QuadraticMean(double[][] pairs, Asymmetry... asymmetries) {
    this.pairs = pairs;
    this.asymmetries = asymmetries;
    logGradient = new double[pairs.length];
  }

  QuadraticMean copy() {
    return new QuadraticMean(pairs, asymmetries);
  }

  /** Keeps the array. Q has degree 2, so it is half the gradient times the amounts. */
  void moveTo(double[] moleFractions) {
    x = moleFractions;
    for (int i = 0; i < x.length; i++) {
      logGradient[i] = 2 * Vectors.dot(pairs[i], x);
    }
    for (Asymmetry pair : asymmetries) {
      pair.addGradient(x, logGradient);
    }
    value = Vectors.dot(logGradient, x) / 2;
    double inverse = 1 / value;
    for (int i = 0; i < x.length; i++) {
      logGradient[i] *= inverse;
    }
  }

  double value() {
    return value;
  }

  double logGradient(int k) {
    return logGradient[k];
  }

  /** Adds a multiple of the Hessian of ln Q to a matrix that is stored by rows. */
  void addLogHessian(double factor, double[] hessian) {
    double ofPairs = 2 * factor / value;
    for (int k = 0; k < x.length; k++) {
      for (int l = 0; l < x.length; l++) {
        hessian[k * x.length + l] +=
            ofPairs * pairs[k][l] - factor * logGradient[k] * logGradient[l];
      }
    }
    for (Asymmetry pair : asymmetries) {
      pair.addHessian(x, factor / value, hessian);
    }
  }

  /** The derivatives of the pairs' values by some parameter. */
  interface PairChanges {
    double of(int i, int j);
  }

  /** The derivatives of ln Q and of its gradient by that parameter. */
  final class Change {
    private final double[] sums;
    private final double ofLog;

    private Change(PairChanges changes) {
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

  Change change(PairChanges changes) {
    return new Change(changes);
  }

  /** Returns the first three derivatives of ln Q along a direction. */
  double[] logDerivatives(double[] direction) {
    double first = Vectors.dot(logGradient, direction);
    double[] hessian = new double[x.length * x.length];
    addLogHessian(1, hessian);
    double second = 0;
    for (int k = 0; k < hessian.length; k++) {
      second += hessian[k] * direction[k / x.length] * direction[k % x.length];
    }
    double third = -first * (first * first + 3 * second);
    for (Asymmetry pair : asymmetries) {
      third += pair.third(x, direction) / value;
    }
    return new double[] {first, second, third};
  }
}

package org.isochor.engine.study.fit;

import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.isochor.api.study.Loss;

/**
 * A loss with the size of residual at which it leaves the square.
 *
 * @param kind the loss
 * @param corner that size
 */
record RobustLoss(Loss kind, double corner) {
  static final RobustLoss SQUARED = new RobustLoss(Loss.SQUARED, Double.POSITIVE_INFINITY);

  /** A normal distribution's standard deviation over its median absolute value. */
  private static final double DEVIATION_PER_MEDIAN = 1.4826;

  // In standard deviations: on normal errors each keeps 95 % of the efficiency of least squares.
  private static final double HUBER_CORNER = 1.345;
  private static final double CAUCHY_CORNER = 2.385;

  /** Sizes a loss by the median residual, which outliers do not move. */
  static RobustLoss sizedFor(Loss kind, Trial trial) {
    double median =
        new Median()
            .evaluate(trial.computed().mapToDouble(i -> Math.abs(trial.residuals()[i])).toArray());
    if (kind == Loss.SQUARED || !(median > 0)) {
      return SQUARED;
    }
    return new RobustLoss(
        kind, (kind == Loss.HUBER ? HUBER_CORNER : CAUCHY_CORNER) * DEVIATION_PER_MEDIAN * median);
  }

  /** Returns the residual whose square is twice the loss. */
  double equivalent(double residual) {
    double size = Math.abs(residual) / corner;
    if (isSquare(size)) {
      return residual;
    }
    double squared = kind == Loss.HUBER ? 2 * size - 1 : Math.log1p(size * size);
    return Math.copySign(corner * Math.sqrt(squared), residual);
  }

  /** Returns the first derivative of the loss. */
  double influence(double residual) {
    double size = Math.abs(residual) / corner;
    return isSquare(size) ? residual : residual / (kind == Loss.HUBER ? size : 1 + size * size);
  }

  /** Returns the second derivative of the loss. */
  double curvature(double residual) {
    double size = Math.abs(residual) / corner;
    if (isSquare(size)) {
      return 1;
    }
    return kind == Loss.HUBER ? 0 : (1 - size * size) / Math.pow(1 + size * size, 2);
  }

  private boolean isSquare(double size) {
    return size <= (kind == Loss.CAUCHY ? 1e-8 : 1);
  }
}

package org.isochor.engine.study.fit;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The residuals at one set of values of the free parameters.
 *
 * @param values the parameters
 * @param residuals one for each measurement
 * @param jacobian the derivative of each residual by each parameter
 * @param failed the measurements that could not be computed, whose residuals are penalties
 */
@SuppressWarnings("ArrayRecordComponent")
record Trial(double[] values, double[] residuals, double[][] jacobian, BitSet failed) {
  double cost() {
    return StatUtils.sumSq(residuals);
  }

  double computedCost() {
    return computed().mapToDouble(i -> residuals[i] * residuals[i]).sum();
  }

  /** Returns the indices of the measurements that were computed. */
  IntStream computed() {
    return IntStream.range(0, residuals.length).filter(i -> !failed.get(i));
  }
}

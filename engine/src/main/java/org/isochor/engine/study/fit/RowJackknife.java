package org.isochor.engine.study.fit;

import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.isochor.engine.study.scoring.Measurement;

/**
 * The covariance of the parameters, from how far each row of the data moves them to first order. It
 * assumes only that rows are independent. One variance for all residuals would not do for tie
 * lines, whose pressures and compositions scatter differently, and together.
 */
final class RowJackknife {
  /** A row with this much leverage alone determines a parameter, so nothing shows its scatter. */
  private static final double MAX_LEVERAGE = 1 - 1e-6;

  private final RealMatrix covariance;
  private boolean possible = true;

  /** Takes the weighted Jacobian, and the pseudo-inverse of its normal matrix. */
  RowJackknife(
      RealMatrix jacobian,
      double[][] inverse,
      List<Measurement> measurements,
      Regression.Solution solution) {
    Trial trial = solution.trial();
    RobustLoss loss = solution.loss();
    double curvature =
        trial.computed().mapToDouble(i -> loss.curvature(trial.residuals()[i])).average().orElse(1);
    Collection<List<Integer>> rows =
        trial
            .computed()
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> measurements.get(i).row(), TreeMap::new, Collectors.toList()))
            .values();
    RealMatrix normalInverse = new Array2DRowRealMatrix(inverse);
    RealMatrix sum = new Array2DRowRealMatrix(inverse.length, inverse.length);
    int[] columns = IntStream.range(0, inverse.length).toArray();
    for (List<Integer> row : rows) {
      RealMatrix slopes = jacobian.getSubMatrix(row.stream().mapToInt(i -> i).toArray(), columns);
      RealMatrix pull = normalInverse.multiply(slopes.transpose());
      RealMatrix leverage = slopes.multiply(pull);
      DecompositionSolver withoutRow =
          new LUDecomposition(
                  MatrixUtils.createRealIdentityMatrix(row.size()).subtract(leverage),
                  1 - MAX_LEVERAGE)
              .getSolver();
      if (withoutRow.isNonSingular()) {
        double[] influence =
            row.stream()
                .mapToDouble(i -> loss.influence(trial.residuals()[i]) / curvature)
                .toArray();
        RealVector move = pull.operate(withoutRow.solve(new ArrayRealVector(influence)));
        sum = sum.add(move.outerProduct(move));
      } else {
        possible = false;
      }
    }
    covariance = sum.scalarMultiply((rows.size() - 1.0) / rows.size());
  }

  boolean isPossible() {
    return possible;
  }

  double[][] covariance() {
    return covariance.getData();
  }
}

package org.isochor.plugin.shokouhi;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/** Linear least squares, on columns scaled to one: powers of SI densities span 20 decades. */
final class LinearFit {
  private final OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
  private final double[] scales;

  LinearFit(double[] y, double[]... columns) {
    scales =
        Arrays.stream(columns)
            .mapToDouble(column -> Arrays.stream(column).map(Math::abs).max().orElseThrow())
            .toArray();
    // One row of zeros changes no estimate, and lets as many points as unknowns be solved.
    double[][] x = new double[y.length + 1][columns.length];
    for (int i = 0; i < y.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        x[i][j] = columns[j][i] / scales[j];
      }
    }
    regression.setNoIntercept(true);
    regression.newSampleData(Arrays.copyOf(y, x.length), x);
  }

  static double[] power(double[] x, double exponent) {
    return Arrays.stream(x).map(value -> Math.pow(value, exponent)).toArray();
  }

  static double[] product(double[] x, double[] y) {
    return IntStream.range(0, x.length).mapToDouble(i -> x[i] * y[i]).toArray();
  }

  double coefficient(int column) {
    return regression.estimateRegressionParameters()[column] / scales[column];
  }

  double sumOfSquares() {
    return regression.calculateResidualSumOfSquares();
  }

  /** Returns how well the points fix a coefficient: 1 over its standard error at unit scatter. */
  double precision(int column) {
    double variance = regression.estimateRegressionParametersVariance()[column][column];
    return scales[column] / Math.sqrt(variance);
  }

  /** Returns the coefficient of determination against the spread of the given values. */
  double determination(double[] values) {
    return determination(values, sumOfSquares());
  }

  static double determination(double[] values, double sumOfSquares) {
    double mean = Arrays.stream(values).average().orElseThrow();
    double spread = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    return spread > 0 ? 1 - sumOfSquares / spread : 1;
  }
}

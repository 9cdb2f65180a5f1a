package org.isochor.engine.study.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;

/** The standard errors and correlations at a solution, and what the data leave undetermined. */
final class Uncertainty {
  /** A direction whose singular value is this share of the largest changes no residual. */
  private static final double SINGULAR = 1e-8;

  /** A parameter with this share in such a direction is undetermined. */
  private static final double INVOLVED = 1e-4;

  /** The correlation, with one parameter or with a blend of them, that earns a warning. */
  private static final double INSEPARABLE = 0.9995;

  private final List<String> estimated = new ArrayList<>();
  private final List<String> undetermined = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final double[] lengths;

  /** The pseudo-inverse of the normal matrix of unit columns. */
  private final double[][] inverse;

  /** The covariance of the parameters in the units of those columns, but for the factor below. */
  private final double[][] covariance;

  private final double variance;

  Uncertainty(Residuals problem, Regression.Solution solution) {
    List<FreeParameter> free = problem.free();
    Trial trial = solution.trial();
    int[] columns =
        IntStream.range(0, free.size())
            .filter(k -> !free.get(k).isAtBound(trial.values()[k]))
            .toArray();
    Arrays.stream(columns).forEach(k -> estimated.add(free.get(k).name()));
    for (FreeParameter parameter : free) {
      if (!estimated.contains(parameter.name())) {
        warnings.add(parameter.name() + " ended on its bound, so it has no standard error.");
      }
    }
    lengths = new double[columns.length];
    inverse = new double[columns.length][columns.length];
    RealMatrix jacobian = columns.length == 0 ? null : unitColumns(trial, columns);
    int rank = jacobian == null ? 0 : invert(jacobian);
    double pooled = variance(trial, solution.loss(), rank);
    if (jacobian != null && problem.isOfMixture() && !Double.isNaN(pooled)) {
      RowJackknife rows = new RowJackknife(jacobian, inverse, problem.measurements(), solution);
      covariance = rows.covariance();
      variance = rows.isPossible() ? 1 : tooFewPoints();
    } else {
      covariance = inverse;
      variance = pooled;
    }
    warnOfDependence();
    warnOfLooseValues(free, trial.values());
  }

  OptionalDouble standardError(String parameter) {
    if (!isDetermined(parameter) || Double.isNaN(variance)) {
      return OptionalDouble.empty();
    }
    int k = estimated.indexOf(parameter);
    return OptionalDouble.of(Math.sqrt(variance * covariance[k][k]) / lengths[k]);
  }

  OptionalDouble correlation(String first, String second) {
    if (!isDetermined(first) || !isDetermined(second)) {
      return OptionalDouble.empty();
    }
    int j = estimated.indexOf(first);
    int k = estimated.indexOf(second);
    double[][] matrix = covariance[j][j] * covariance[k][k] * variance > 0 ? covariance : inverse;
    double correlation = matrix[j][k] / Math.sqrt(matrix[j][j] * matrix[k][k]);
    return OptionalDouble.of(Math.max(-1, Math.min(1, correlation)));
  }

  List<String> warnings() {
    return warnings;
  }

  private boolean isDetermined(String parameter) {
    return estimated.contains(parameter) && !undetermined.contains(parameter);
  }

  private RealMatrix unitColumns(Trial trial, int[] columns) {
    RealMatrix matrix = new Array2DRowRealMatrix(trial.residuals().length, columns.length);
    for (int c = 0; c < columns.length; c++) {
      int k = columns[c];
      double[] column = Arrays.stream(trial.jacobian()).mapToDouble(row -> row[k]).toArray();
      lengths[c] = MathArrays.safeNorm(column);
      matrix.setColumn(c, lengths[c] > 0 ? MathArrays.scale(1 / lengths[c], column) : column);
    }
    return matrix;
  }

  /** Fills in the inverse and the undetermined parameters, and returns the rank. */
  private int invert(RealMatrix jacobian) {
    SingularValueDecomposition decomposition = new SingularValueDecomposition(jacobian);
    double[] singular = decomposition.getSingularValues();
    int rank =
        (int) Arrays.stream(singular).filter(value -> value > SINGULAR * singular[0]).count();
    double[][] v = decomposition.getV().getData();
    for (int j = 0; j < v.length; j++) {
      if (MathArrays.safeNorm(Arrays.copyOfRange(v[j], rank, v.length)) > INVOLVED) {
        undetermined.add(estimated.get(j));
      }
      for (int k = 0; k < v.length; k++) {
        for (int d = 0; d < rank; d++) {
          inverse[j][k] += v[j][d] * v[k][d] / (singular[d] * singular[d]);
        }
      }
    }
    return rank;
  }

  /**
   * Huber's estimate, which for the squared loss is the residuals' variance; NaN if there is none.
   */
  private double variance(Trial trial, RobustLoss loss, int rank) {
    double[] residuals = trial.computed().mapToDouble(i -> trial.residuals()[i]).toArray();
    double influence = Arrays.stream(residuals).map(r -> Math.pow(loss.influence(r), 2)).sum();
    double curvature = Arrays.stream(residuals).map(loss::curvature).average().orElse(0);
    if (residuals.length <= rank || curvature <= 0) {
      return tooFewPoints();
    }
    return influence / (residuals.length - rank) / (curvature * curvature);
  }

  private double tooFewPoints() {
    warnings.add("There are too few points to estimate standard errors.");
    return Double.NaN;
  }

  /** Only for a parameter that must be positive: any other may rightly be close to zero. */
  private void warnOfLooseValues(List<FreeParameter> free, double[] values) {
    for (int k = 0; k < values.length; k++) {
      String name = free.get(k).name();
      if (free.get(k).lower() > 0 && standardError(name).orElse(0) > values[k]) {
        warnings.add(
            "The data hardly determine "
                + name
                + ": its standard error exceeds its value. Hold it fixed, or add other data.");
      }
    }
  }

  private void warnOfDependence() {
    List<String> idle =
        undetermined.stream().filter(name -> lengths[estimated.indexOf(name)] == 0).toList();
    if (!idle.isEmpty()) {
      warnings.add("The fitted properties do not depend on " + String.join(", ", idle) + ".");
    }
    List<String> tied = undetermined.stream().filter(name -> !idle.contains(name)).toList();
    if (!tied.isEmpty()) {
      warnings.add(
          "The data cannot separate "
              + String.join(", ", tied)
              + ": other values fit just as well. Hold one fixed, or add other properties.");
    }
    List<String> close =
        estimated.stream()
            .filter(this::isDetermined)
            .filter(name -> multipleCorrelation(name) > INSEPARABLE)
            .toList();
    if (!close.isEmpty()) {
      warnings.add(
          "The data can hardly separate %s: %s. Use the values together, and read no meaning into one alone."
              .formatted(String.join(", ", close), evidence(close)));
    }
  }

  /** Returns R, a parameter's correlation with the best blend of the others, from 1/(1 - R^2). */
  private double multipleCorrelation(String name) {
    int k = estimated.indexOf(name);
    return Math.sqrt(Math.max(0, 1 - 1 / inverse[k][k]));
  }

  /** Three parameters can be tied though no two are, which the table of pairs does not show. */
  private String evidence(List<String> close) {
    double largest = 0;
    boolean allInPairs = true;
    for (String name : close) {
      double closest =
          estimated.stream()
              .filter(other -> !other.equals(name))
              .mapToDouble(other -> Math.abs(correlation(name, other).orElse(0)))
              .max()
              .orElse(0);
      largest = Math.max(largest, closest);
      allInPairs &= closest > INSEPARABLE;
    }
    return allInPairs
        ? "each is correlated above " + INSEPARABLE + " with another parameter"
        : String.format(
            Locale.ROOT,
            "a combination of the other parameters can stand in for each (multiple correlation above %s; their largest correlation in a pair is %.3f)",
            INSEPARABLE,
            largest);
  }
}

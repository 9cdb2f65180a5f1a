package org.isochor.engine.study.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;

/**
 * Levenberg-Marquardt within bounds. A parameter that the slope presses against its bound is held
 * there while the others move, and freed when the slope turns.
 */
final class Minimiser {
  private static final int MAX_ROUNDS = 12;
  private static final int MAX_EVALUATIONS = 400;
  private static final double MIN_TOLERANCE = 1e-14;

  /** The squared length below which a unit column adds nothing to those before it. */
  private static final double RANKING_THRESHOLD = 1e-22;

  private final List<FreeParameter> free;
  private final Function<double[], Trial> objective;
  private final double tolerance;
  private Trial best;
  private int iterations;
  private boolean converged;

  /** Takes the first trial, and the relative fall in cost below which the search ends. */
  Minimiser(
      List<FreeParameter> free,
      Function<double[], Trial> objective,
      Trial first,
      double tolerance) {
    this.free = free;
    this.objective = objective;
    this.tolerance = tolerance;
    best = first;
  }

  Trial run() {
    for (int round = 0; round < MAX_ROUNDS; round++) {
      int[] moving = moving();
      converged = moving.length == 0 || best.cost() == 0 || descend(moving);
      if (Arrays.equals(moving, moving())) {
        break;
      }
      converged = false;
    }
    return best;
  }

  int iterations() {
    return iterations;
  }

  boolean converged() {
    return converged;
  }

  private int[] moving() {
    return IntStream.range(0, free.size()).filter(k -> !isPressedOnBound(k)).toArray();
  }

  private boolean isPressedOnBound(int k) {
    double value = best.values()[k];
    if (!free.get(k).isAtBound(value)) {
      return false;
    }
    double slope = 0;
    for (int i = 0; i < best.residuals().length; i++) {
      slope += best.residuals()[i] * best.jacobian()[i][k];
    }
    return value <= free.get(k).lower() ? slope >= 0 : slope <= 0;
  }

  /** Moves from the best trial in coordinates whose columns of the Jacobian have unit length. */
  private boolean descend(int[] moving) {
    Trial origin = best;
    double[] units = Arrays.stream(moving).mapToDouble(k -> unit(origin, k)).toArray();
    LeastSquaresBuilder problem =
        new LeastSquaresBuilder()
            .start(new double[moving.length])
            .target(new double[origin.residuals().length])
            .model(step -> linearise(trialAt(origin, moving, units, step), moving, units))
            .checker((iteration, previous, current) -> !Arrays.equals(moving, moving()))
            .maxEvaluations(MAX_EVALUATIONS)
            .maxIterations(MAX_EVALUATIONS);
    // Penalties are constant, and must not hide what can still be gained on the other points.
    double share = origin.computedCost() / origin.cost();
    double fall = Math.max(MIN_TOLERANCE, tolerance * share);
    try {
      new LevenbergMarquardtOptimizer()
          .withInitialStepBoundFactor(10 * Math.sqrt(origin.cost()))
          .withCostRelativeTolerance(fall)
          .withParameterRelativeTolerance(tolerance)
          .withOrthoTolerance(Math.sqrt(fall))
          .withRankingThreshold(RANKING_THRESHOLD)
          .optimize(problem.build());
      return true;
    } catch (MathIllegalStateException outOfEvaluations) {
      return false;
    }
  }

  private double unit(Trial trial, int k) {
    double squares = 0;
    for (double[] row : trial.jacobian()) {
      squares += row[k] * row[k];
    }
    double length = Math.sqrt(squares) * free.get(k).slope(trial.values()[k]);
    return length > 0 ? 1 / length : free.get(k).naturalStep(trial.values()[k]);
  }

  private Trial trialAt(Trial origin, int[] moving, double[] units, RealVector step) {
    if (step.getL1Norm() == 0) {
      return origin;
    }
    double[] values = origin.values().clone();
    for (int m = 0; m < moving.length; m++) {
      FreeParameter parameter = free.get(moving[m]);
      values[moving[m]] =
          parameter.value(parameter.coordinate(values[moving[m]]) + units[m] * step.getEntry(m));
    }
    Trial trial = objective.apply(values);
    if (trial.cost() < best.cost()) {
      best = trial;
      iterations++;
    }
    return trial;
  }

  private Pair<RealVector, RealMatrix> linearise(Trial trial, int[] moving, double[] units) {
    double[][] jacobian = new double[trial.residuals().length][moving.length];
    for (int m = 0; m < moving.length; m++) {
      int k = moving[m];
      double factor = units[m] * free.get(k).slope(trial.values()[k]);
      for (int i = 0; i < jacobian.length; i++) {
        jacobian[i][m] = trial.jacobian()[i][k] * factor;
      }
    }
    return new Pair<>(
        new ArrayRealVector(trial.residuals(), false), new Array2DRowRealMatrix(jacobian, false));
  }
}

package org.isochor.engine.study.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.isochor.api.study.Loss;
import org.isochor.engine.study.scoring.Measurement;

/** Finds the parameters of least loss, first leading a poor start to where the points exist. */
final class Regression {
  /** The root mean square of relative deviations beyond which a start is poor. */
  private static final double POOR = 0.1;

  private static final double TETHER = 0.3;
  private static final double ROUGH_TOLERANCE = 1e-3;
  private static final double FINE_TOLERANCE = 1e-10;

  /** Enough for the digits that a score shows. */
  private static final double SCORE_TOLERANCE = 1e-6;

  /** A step that would move the residuals by this share of their size shows in the scores. */
  private static final double CLEAR_GAIN = 0.1;

  private static final int MAX_RESIZINGS = 12;
  private static final double SETTLED_CORNER = 0.02;

  /**
   * Where a regression ended.
   *
   * @param trial the weighted residuals there, before the loss
   * @param loss the loss as finally sized
   * @param iterations the steps that lowered the cost
   * @param converged whether the last search ended by itself
   */
  record Solution(Trial trial, RobustLoss loss, int iterations, boolean converged) {}

  private final Residuals residuals;
  private final double[] weights;
  private int iterations;
  private boolean converged;

  /** Takes the factor by which each measurement's relative deviation is multiplied. */
  Regression(Residuals residuals, ToDoubleFunction<Measurement> weight) {
    this.residuals = residuals;
    weights = residuals.measurements().stream().mapToDouble(weight).toArray();
  }

  Solution solve(double[] start, Loss kind) {
    Trial trial = bestStart(start);
    if (!trial.failed().isEmpty() || trial.cost() > POOR * POOR * weights.length) {
      trial = approach(trial.values());
    }
    // A loss that gives up on outliers must start near the bulk of the data.
    if (kind == Loss.CAUCHY) {
      trial = settle(trial, Loss.HUBER, ROUGH_TOLERANCE).relative();
    }
    return solution(settle(trial, kind, FINE_TOLERANCE));
  }

  /** Where points fail, takes the start that has the least cost with each counted as 100 %. */
  private Trial bestStart(double[] start) {
    Trial given = residuals.relative(start);
    if (given.failed().isEmpty()) {
      return given;
    }
    return Stream.concat(
            Stream.of(given), residuals.otherStarts(start).stream().map(residuals::relative))
        .min(Comparator.comparingDouble(Regression::cappedCost))
        .orElseThrow();
  }

  private static double cappedCost(Trial relative) {
    return relative.failed().cardinality()
        + Arrays.stream(relative.residuals()).map(r -> Math.min(1, r * r)).sum();
  }

  /** Finds the minimum nearest to values that are thought to be one already. */
  Solution refine(double[] values, Loss kind) {
    return solution(settle(residuals.relative(values), kind, SCORE_TOLERANCE));
  }

  /**
   * Returns the measurements that hold a solution back: those that would fail at the values which
   * suit the others best, if these are clearly better.
   */
  List<Measurement> holdingBack(Solution solution) {
    Trial relative = residuals.relative(solution.trial().values());
    Trial here = weighted(relative, 0, solution.loss());
    RealMatrix jacobian = new Array2DRowRealMatrix(here.jacobian());
    double[] lengths = new double[here.values().length];
    for (int k = 0; k < lengths.length; k++) {
      lengths[k] = Math.max(Double.MIN_NORMAL, jacobian.getColumnVector(k).getNorm());
      jacobian.setColumnVector(k, jacobian.getColumnVector(k).mapDivide(lengths[k]));
    }
    RealVector step =
        new SingularValueDecomposition(jacobian)
            .getSolver()
            .solve(new ArrayRealVector(here.residuals()));
    if (!(jacobian.operate(step).getNorm() > CLEAR_GAIN * Math.sqrt(here.cost()))) {
      return List.of();
    }
    double[] values = here.values().clone();
    Arrays.setAll(
        values, k -> residuals.free().get(k).clamp(values[k] - step.getEntry(k) / lengths[k]));
    BitSet lost = residuals.relative(values).failed();
    lost.andNot(relative.failed());
    return lost.stream().mapToObj(residuals.measurements()::get).toList();
  }

  /** Returns the root mean square of what is minimised, a failed point counting as 100 %. */
  double rms(double[] values, RobustLoss loss) {
    return Math.sqrt(weighted(residuals.relative(values), 1, loss).cost() / weights.length);
  }

  private Solution solution(Settled settled) {
    return new Solution(
        weighted(settled.relative(), 0, RobustLoss.SQUARED), settled.loss(), iterations, converged);
  }

  /** Goes on from the solution of a similar problem, with its loss, to the digits a score shows. */
  double[] resume(Solution similar) {
    return minimise(residuals.relative(similar.trial().values()), similar.loss(), SCORE_TOLERANCE)
        .values();
  }

  private record Settled(Trial relative, RobustLoss loss) {}

  private Settled settle(Trial first, Loss kind, double tolerance) {
    Trial trial = first;
    RobustLoss loss = RobustLoss.sizedFor(kind, weighted(trial, 0, RobustLoss.SQUARED));
    for (int round = 1; ; round++) {
      trial = minimise(trial, loss, tolerance);
      RobustLoss resized = RobustLoss.sizedFor(kind, weighted(trial, 0, RobustLoss.SQUARED));
      if (resized.equals(loss)
          || Math.abs(resized.corner() / loss.corner() - 1) < SETTLED_CORNER
          || round == MAX_RESIZINGS) {
        return new Settled(trial, loss);
      }
      loss = resized;
    }
  }

  /** Lets the critical point pass through the data at first, and then draws it above them. */
  private Trial approach(double[] start) {
    Trial found = guide(start, true);
    return residuals.relative(
        (found.failed().isEmpty() ? found : guide(found.values(), false)).values());
  }

  private Trial guide(double[] start, boolean mayPassCriticalPoint) {
    Trial first = residuals.guiding(start, mayPassCriticalPoint);
    double penalty = Math.max(1, 2 * Math.sqrt(first.cost() / weights.length));
    UnaryOperator<Trial> penalised =
        trial -> {
          for (int i : trial.failed().stream().toArray()) {
            double distance = trial.residuals()[i];
            boolean continued =
                distance != 0 && residuals.measurements().get(i).condition().isSaturated();
            if (!(continued && mayPassCriticalPoint)) {
              trial.residuals()[i] += penalty;
            }
          }
          return tethered(trial, start);
        };
    return search(
        values -> penalised.apply(residuals.guiding(values, mayPassCriticalPoint)),
        penalised.apply(first),
        ROUGH_TOLERANCE);
  }

  /** Adds a weak pull to the start, so that a parameter which few points feel cannot run off. */
  private Trial tethered(Trial trial, double[] start) {
    int points = weights.length;
    double[] extended = Arrays.copyOf(trial.residuals(), points + start.length);
    double[][] jacobian = Arrays.copyOf(trial.jacobian(), points + start.length);
    for (int k = 0; k < start.length; k++) {
      FreeParameter parameter = residuals.free().get(k);
      double value = trial.values()[k];
      double size = parameter.naturalStep(start[k]);
      double moved = (parameter.coordinate(value) - parameter.coordinate(start[k])) / size;
      extended[points + k] = TETHER * FastMath.asinh(moved);
      jacobian[points + k] = new double[start.length];
      jacobian[points + k][k] = TETHER / (Math.hypot(1, moved) * size * parameter.slope(value));
    }
    return new Trial(trial.values(), extended, jacobian, trial.failed());
  }

  /** A failed point costs at least as much as the worst computed one, so failing never pays. */
  private Trial minimise(Trial first, RobustLoss loss, double tolerance) {
    double penalty = Math.max(1, Arrays.stream(first.residuals()).map(Math::abs).max().orElse(0));
    Trial found =
        search(
            values -> weighted(residuals.relative(values), penalty, loss),
            weighted(first, penalty, loss),
            tolerance);
    return residuals.relative(found.values());
  }

  private Trial search(Function<double[], Trial> objective, Trial first, double tolerance) {
    Minimiser minimiser = new Minimiser(residuals.free(), objective, first, tolerance);
    Trial found = minimiser.run();
    iterations += minimiser.iterations();
    converged = minimiser.converged();
    return found;
  }

  private Trial weighted(Trial relative, double penalty, RobustLoss loss) {
    double[] equivalents = new double[weights.length];
    double[][] jacobian = new double[weights.length][];
    for (int i = 0; i < weights.length; i++) {
      double residual = weights[i] * (relative.failed().get(i) ? penalty : relative.residuals()[i]);
      equivalents[i] = loss.equivalent(residual);
      double slope = residual == 0 ? 1 : loss.influence(residual) / equivalents[i];
      jacobian[i] = MathArrays.scale(weights[i] * slope, relative.jacobian()[i]);
    }
    return new Trial(relative.values(), equivalents, jacobian, relative.failed());
  }
}

package org.isochor.engine.study.fit;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isochor.api.study.Progress;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.engine.graph.LinearKij;
import org.isochor.engine.study.scoring.Measurement;
import org.isochor.engine.study.scoring.ParallelTasks;
import org.isochor.engine.study.scoring.PointDeviation;

/** The fits that each left one fold of the data out. */
public final class CrossValidation {
  static final int DEFAULT_FOLDS = 5;

  private final Folds folds;
  private final List<BoundSubstance> fits;

  private CrossValidation(Folds folds, List<BoundSubstance> fits) {
    this.folds = folds;
    this.fits = fits;
  }

  /** Fits without each fold in turn; empty if a fold would leave too few values. */
  static Optional<CrossValidation> run(
      Residuals problem,
      Objective objective,
      Regression.Solution whole,
      int count,
      Progress progress) {
    Folds folds = deal(problem, count);
    List<List<Measurement>> training = folds.training(problem.measurements());
    if (training.stream().anyMatch(values -> values.size() < problem.free().size())) {
      return Optional.empty();
    }
    List<BoundSubstance> fits =
        ParallelTasks.run(
            training,
            values ->
                problem.modelAt(
                    new Regression(problem.on(values), objective::weightOf).resume(whole)),
            values -> "cross-validation",
            progress);
    return Optional.of(new CrossValidation(folds, fits));
  }

  /** A mixture's curves are held out whole if enough remain: one, or two for a slope in T. */
  private static Folds deal(Residuals problem, int count) {
    List<Measurement> measurements = problem.measurements();
    boolean sloped = problem.free().stream().anyMatch(p -> p.name().startsWith(LinearKij.SLOPE));
    Optional<Folds> curves =
        problem.isOfMixture()
            ? Folds.ofCurves(measurements, count, sloped ? 2 : 1)
            : Optional.empty();
    return curves.orElseGet(() -> Folds.ofPoints(measurements, count));
  }

  /** Returns what was held out whole: points, isotherms or isobars. */
  String unit() {
    return folds.unit();
  }

  /**
   * Returns a function, for one thread, that scores any measurement by a fit that never saw its
   * row: the one that left the row's fold out, or the whole fit if the row took no part in it.
   */
  public Function<Measurement, PointDeviation> evaluator(BoundSubstance whole) {
    List<Function<Measurement, PointDeviation>> evaluators =
        Stream.concat(fits.stream(), Stream.of(whole)).map(PointDeviation::evaluator).toList();
    return m -> evaluators.get(folds.ofRow().getOrDefault(m.row(), fits.size())).apply(m);
  }
}

package org.isochor.engine.study.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.MathArrays;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Substance;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.engine.study.scoring.Measurement;
import org.isochor.engine.study.scoring.ParallelTasks;
import org.isochor.engine.study.scoring.Selection;

/** Cross-validates the fit that made a stored parameter set. */
public final class RepeatedFit {
  /**
   * How far the deviations may move, as a share of their size, for a repeat to be the same fit. It
   * allows for values rounded to five digits, and is too little to show in a score.
   */
  private static final double SAME_FIT_TOLERANCE = 0.01;

  /** The relative deviation that rounding leaves in a fit to exact data. */
  private static final double ROUNDING = 1e-6;

  /** Beyond this many values the fits would take over a comparison's time and memory. */
  private static final int MAX_VALUES = 20_000;

  private RepeatedFit() {}

  /**
   * Repeats the fit on the data sets that it was made from, and cross-validates it if it ends at
   * the set's values. Otherwise it throws an {@code IsochorException} with the cause.
   */
  public static CrossValidation crossValidate(
      BoundSubstance fitted, List<DataSet> data, Substance substance) {
    Map<String, String> names = new HashMap<>();
    data.forEach(one -> names.putIfAbsent(one.fingerprint(), one.name()));
    StoredFit stored = StoredFit.of(fitted, names.keySet());
    if (!names.keySet().containsAll(stored.fittedTo())) {
      throw new InvalidInputException("it was also fitted to data that are not compared here");
    }
    Set<String> sources = stored.fittedTo().stream().map(names::get).collect(Collectors.toSet());
    Objective objective = stored.objective();
    Predicate<Measurement> wasFitted =
        m -> sources.contains(m.source()) && m.liesIn(stored.range());
    // A fit takes the named properties wherever the data imply them, or else each file's usual
    // ones.
    List<Quantity> named = List.copyOf(objective.weights().keySet());
    return repeat(fitted, objective, Selection.of(data, substance, named).where(wasFitted))
        .or(
            () ->
                repeat(
                    fitted,
                    objective,
                    FitData.usual(Selection.of(data, substance, List.of()).where(wasFitted), false)
                        .where(m -> named.contains(m.quantity()))))
        .or(
            () ->
                repeat(
                    fitted,
                    objective,
                    FitData.inRange(Selection.of(data, substance, named).where(wasFitted), fitted)))
        .orElseThrow(
            () -> new InvalidInputException("a repeat of its fit does not end at its values"));
  }

  private static Optional<CrossValidation> repeat(
      BoundSubstance fitted, Objective objective, Selection offered) {
    if (offered.measurements().size() > MAX_VALUES) {
      throw new InvalidInputException(
          "a comparison repeats no fit to more than " + MAX_VALUES + " values");
    }
    if (offered.measurements().isEmpty() || objective.free().isEmpty()) {
      return Optional.empty();
    }
    Residuals problem = Residuals.of(fitted, objective, FitData.available(offered, fitted));
    Regression regression = new Regression(problem, objective::weightOf);
    Regression.Solution solution = regression.refine(problem.startingValues(), objective.loss());
    double[] stored = problem.relative(problem.startingValues()).residuals();
    double[] repeated = problem.relative(solution.trial().values()).residuals();
    double allowed =
        SAME_FIT_TOLERANCE * MathArrays.safeNorm(stored) + ROUNDING * Math.sqrt(stored.length);
    if (MathArrays.distance(stored, repeated) > allowed) {
      return Optional.empty();
    }
    return Optional.of(
        CrossValidation.run(
                problem, objective, solution, CrossValidation.DEFAULT_FOLDS, ParallelTasks.SILENT)
            .orElseThrow(() -> new InvalidInputException("there are too few points")));
  }
}

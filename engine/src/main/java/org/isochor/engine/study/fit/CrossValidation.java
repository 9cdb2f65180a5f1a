package org.isochor.engine.study.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isochor.api.study.Progress;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.engine.study.scoring.Measurement;
import org.isochor.engine.study.scoring.ParallelTasks;
import org.isochor.engine.study.scoring.PointDeviation;

/** The fits that each left one fold of the data out. */
public final class CrossValidation {
  static final int DEFAULT_FOLDS = 5;
  private static final long SEED = 1;

  private final Map<Integer, Integer> foldOfRow;
  private final List<BoundFluid> fits;

  private CrossValidation(Map<Integer, Integer> foldOfRow, List<BoundFluid> fits) {
    this.foldOfRow = foldOfRow;
    this.fits = fits;
  }

  /**
   * Fits without each fold in turn; empty if a fold would leave too few values. The values of one
   * row stay together, as they are not independent.
   */
  static Optional<CrossValidation> run(
      Residuals problem,
      Objective objective,
      Regression.Solution whole,
      int folds,
      Progress progress) {
    List<Integer> rows =
        new ArrayList<>(problem.measurements().stream().map(Measurement::row).distinct().toList());
    Collections.shuffle(rows, new Random(SEED));
    Map<Integer, Integer> foldOfRow = new HashMap<>();
    rows.forEach(row -> foldOfRow.put(row, foldOfRow.size() % folds));
    List<List<Measurement>> training = new ArrayList<>();
    for (int fold = 0; fold < Math.min(folds, rows.size()); fold++) {
      Integer leftOut = fold;
      training.add(
          problem.measurements().stream()
              .filter(m -> !leftOut.equals(foldOfRow.get(m.row())))
              .toList());
    }
    if (training.stream().anyMatch(values -> values.size() < problem.free().size())) {
      return Optional.empty();
    }
    List<BoundFluid> fits =
        ParallelTasks.run(
            training,
            values ->
                problem.fluidAt(
                    new Regression(problem.on(values), objective::weightOf).resume(whole)),
            values -> "cross-validation",
            progress);
    return Optional.of(new CrossValidation(foldOfRow, fits));
  }

  /**
   * Returns a function, for one thread, that scores any measurement by a fit that never saw its
   * row: the one that left the row's fold out, or the whole fit if the row took no part in it.
   */
  public Function<Measurement, PointDeviation> evaluator(BoundFluid whole) {
    List<Function<Measurement, PointDeviation>> evaluators =
        Stream.concat(fits.stream(), Stream.of(whole)).map(PointDeviation::evaluator).toList();
    return m -> evaluators.get(foldOfRow.getOrDefault(m.row(), fits.size())).apply(m);
  }
}

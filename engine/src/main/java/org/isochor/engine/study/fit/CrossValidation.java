package org.isochor.engine.study.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.isochor.api.study.Progress;
import org.isochor.engine.study.scoring.Measurement;
import org.isochor.engine.study.scoring.ParallelTasks;
import org.isochor.engine.study.scoring.PointDeviation;

/** Scores each point with parameters that were fitted without it. */
final class CrossValidation {
  private static final long SEED = 1;

  private CrossValidation() {}

  /**
   * Returns the deviations of all points, each from the fit that left its fold out; none if a fold
   * would leave too few. The values of one row stay together, as they are not independent.
   */
  static List<PointDeviation> heldOut(
      Residuals problem,
      ToDoubleFunction<Measurement> weight,
      Regression.Solution whole,
      int folds,
      Progress progress) {
    List<Integer> rows =
        new ArrayList<>(problem.measurements().stream().map(Measurement::row).distinct().toList());
    Collections.shuffle(rows, new Random(SEED));
    Map<Integer, Integer> foldOfRow = new HashMap<>();
    rows.forEach(row -> foldOfRow.put(row, foldOfRow.size() % folds));
    Map<Integer, List<Measurement>> groups = new TreeMap<>();
    for (Measurement measurement : problem.measurements()) {
      groups
          .computeIfAbsent(
              foldOfRow.getOrDefault(measurement.row(), 0), unused -> new ArrayList<>())
          .add(measurement);
    }
    int largest = groups.values().stream().mapToInt(List::size).max().orElse(0);
    if (problem.measurements().size() - largest < problem.free().size()) {
      return List.of();
    }
    Function<Map.Entry<Integer, List<Measurement>>, List<PointDeviation>> score =
        fold -> {
          List<Measurement> training =
              problem.measurements().stream()
                  .filter(m -> !fold.getKey().equals(foldOfRow.get(m.row())))
                  .toList();
          double[] values = new Regression(problem.on(training), weight).resume(whole);
          return PointDeviation.of(fold.getValue(), problem.fluidAt(values));
        };
    return ParallelTasks.run(
            List.copyOf(groups.entrySet()), score, fold -> "cross-validation", progress)
        .stream()
        .flatMap(List::stream)
        .toList();
  }
}

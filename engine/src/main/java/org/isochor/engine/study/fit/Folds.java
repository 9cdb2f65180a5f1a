package org.isochor.engine.study.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.isochor.engine.study.scoring.IsothermSets;
import org.isochor.engine.study.scoring.Measurement;

/**
 * Deals the rows of the data into folds. The values of one row stay together, as they are not
 * independent.
 *
 * @param unit what is held out whole, in the plural
 * @param ofRow each row's fold
 */
record Folds(String unit, Map<Integer, Integer> ofRow) {
  private static final long SEED = 1;

  /** The share by which the pressures of one measured isobar may scatter. */
  private static final double ISOBAR_SCATTER = 0.01;

  static Folds ofPoints(List<Measurement> measurements, int count) {
    List<Integer> rows =
        new ArrayList<>(measurements.stream().map(Measurement::row).distinct().toList());
    Collections.shuffle(rows, new Random(SEED));
    Map<Integer, Integer> ofRow = new HashMap<>();
    rows.forEach(row -> ofRow.put(row, ofRow.size() % count));
    return new Folds("points", ofRow);
  }

  /**
   * A model misses the points of one isotherm or isobar alike, so its neighbours would give a point
   * away. The curves are dealt in rising order. Empty if a fold would leave fewer than are needed.
   */
  static Optional<Folds> ofCurves(List<Measurement> measurements, int count, int needed) {
    List<Measurement> sorted = new ArrayList<>(measurements);
    sorted.sort(Comparator.comparing(Folds::isIsobaric).thenComparingDouble(Folds::level));
    Map<Integer, Integer> ofRow = new HashMap<>();
    Set<String> units = new LinkedHashSet<>();
    Measurement lowest = sorted.get(0);
    int curve = 0;
    for (Measurement measurement : sorted) {
      if (!onOneCurve(lowest, measurement)) {
        lowest = measurement;
        curve++;
      }
      ofRow.put(measurement.row(), curve % count);
      units.add(isIsobaric(measurement) ? "isobars" : "isotherms");
    }
    int curves = curve + 1;
    int largestFold = (curves + count - 1) / count;
    return curves - largestFold < needed
        ? Optional.empty()
        : Optional.of(new Folds(String.join(" and ", units), ofRow));
  }

  /** Returns the measurements that remain without each fold in turn. */
  List<List<Measurement>> training(List<Measurement> measurements) {
    return ofRow.values().stream()
        .distinct()
        .sorted()
        .map(fold -> measurements.stream().filter(m -> !fold.equals(ofRow.get(m.row()))).toList())
        .toList();
  }

  private static boolean isIsobaric(Measurement measurement) {
    return measurement.point().isIsobaric() && measurement.pressure().isPresent();
  }

  private static double level(Measurement measurement) {
    return isIsobaric(measurement)
        ? measurement.pressure().orElseThrow()
        : measurement.temperature();
  }

  private static boolean onOneCurve(Measurement lowest, Measurement other) {
    if (isIsobaric(lowest) != isIsobaric(other)) {
      return false;
    }
    return isIsobaric(other)
        ? level(other) <= level(lowest) * (1 + 2 * ISOBAR_SCATTER)
        : IsothermSets.areOne(level(lowest), level(other));
  }
}

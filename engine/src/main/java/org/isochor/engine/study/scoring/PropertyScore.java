package org.isochor.engine.study.scoring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.isochor.api.data.Quantity;
import org.isochor.api.study.Deviation;
import org.isochor.api.study.Region;
import org.isochor.api.study.Score;
import org.isochor.api.study.Statistics;

/** One model's deviations in one quantity. */
public record PropertyScore(Quantity quantity, List<Deviation> deviations) implements Score {
  /** Returns a score for each of the quantities that has deviations, in their order. */
  public static List<Score> of(List<Quantity> quantities, List<PointDeviation> deviations) {
    List<Score> scores = new ArrayList<>();
    for (Quantity quantity : quantities) {
      List<PointDeviation> own =
          deviations.stream().filter(deviation -> deviation.quantity() == quantity).toList();
      if (!own.isEmpty()) {
        scores.add(new PropertyScore(quantity, List.copyOf(own)));
      }
    }
    return List.copyOf(scores);
  }

  @Override
  public Statistics overall() {
    return DeviationStatistics.of(deviations);
  }

  @Override
  public Statistics insideRange() {
    return DeviationStatistics.of(
        deviations.stream().filter(deviation -> !deviation.isOutside()).toList());
  }

  @Override
  public Map<Region, Statistics> byRegion() {
    Map<Region, List<Deviation>> groups = new EnumMap<>(Region.class);
    for (Deviation deviation : deviations) {
      deviation
          .region()
          .ifPresent(
              region -> groups.computeIfAbsent(region, unused -> new ArrayList<>()).add(deviation));
    }
    Map<Region, Statistics> statistics = new EnumMap<>(Region.class);
    groups.forEach((region, group) -> statistics.put(region, DeviationStatistics.of(group)));
    return Collections.unmodifiableMap(statistics);
  }

  @Override
  public String toString() {
    return quantity.key() + ": " + overall();
  }
}

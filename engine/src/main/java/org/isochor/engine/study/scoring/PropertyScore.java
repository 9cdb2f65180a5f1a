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
public record PropertyScore(
    Quantity quantity,
    Statistics overall,
    Statistics insideRange,
    Map<Region, Statistics> byRegion,
    List<Deviation> deviations)
    implements Score {

  /** Returns a score for each of the quantities that has deviations, in their order. */
  public static List<Score> of(List<Quantity> quantities, List<PointDeviation> deviations) {
    List<Score> scores = new ArrayList<>();
    for (Quantity quantity : quantities) {
      List<PointDeviation> own =
          deviations.stream().filter(deviation -> deviation.quantity() == quantity).toList();
      if (!own.isEmpty()) {
        Accumulator sums = new Accumulator();
        own.forEach(sums::add);
        scores.add(sums.score(quantity, List.copyOf(own)));
      }
    }
    return List.copyOf(scores);
  }

  @Override
  public String toString() {
    return quantity.key() + ": " + overall;
  }

  /** Takes deviations one at a time, so that none need be kept. */
  public static final class Accumulator {
    private final DeviationStatistics.Accumulator overall = new DeviationStatistics.Accumulator();
    private final DeviationStatistics.Accumulator inside = new DeviationStatistics.Accumulator();
    private final Map<Region, DeviationStatistics.Accumulator> regions =
        new EnumMap<>(Region.class);

    public void add(Deviation deviation) {
      overall.add(deviation);
      if (!deviation.isOutside()) {
        inside.add(deviation);
      }
      deviation
          .region()
          .map(
              region ->
                  regions.computeIfAbsent(region, unused -> new DeviationStatistics.Accumulator()))
          .ifPresent(sums -> sums.add(deviation));
    }

    /** Returns the score, given a view of the deviations that were added. */
    public Score score(Quantity quantity, List<Deviation> deviations) {
      Map<Region, Statistics> byRegion = new EnumMap<>(Region.class);
      regions.forEach((region, sums) -> byRegion.put(region, sums.statistics()));
      return new PropertyScore(
          quantity,
          overall.statistics(),
          inside.statistics(),
          Collections.unmodifiableMap(byRegion),
          deviations);
    }
  }
}

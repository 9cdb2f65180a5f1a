package org.isochor.engine.study.scoring;

import java.util.List;
import java.util.OptionalDouble;
import org.isochor.api.data.Quantity;
import org.isochor.api.study.Deviation;
import org.isochor.api.study.Statistics;

/** The statistics of some deviations. */
public record DeviationStatistics(
    int points,
    int outside,
    int failed,
    OptionalDouble aad,
    OptionalDouble bias,
    OptionalDouble rms,
    OptionalDouble max)
    implements Statistics {

  /** What a failed point counts for in a ranking, and the most that any point does, in percent. */
  public static final double WORST = 100;

  public static DeviationStatistics of(List<? extends Deviation> deviations) {
    int points = 0;
    int outside = 0;
    double absolute = 0;
    double signed = 0;
    double squared = 0;
    double largest = 0;
    for (Deviation deviation : deviations) {
      outside += deviation.isOutside() ? 1 : 0;
      if (deviation.computed().isPresent()) {
        double percent = deviation.percent().orElseThrow();
        points++;
        absolute += Math.abs(percent);
        signed += percent;
        squared += percent * percent;
        largest = Math.max(largest, Math.abs(percent));
      }
    }
    int failed = deviations.size() - points;
    if (points == 0) {
      OptionalDouble none = OptionalDouble.empty();
      return new DeviationStatistics(0, outside, failed, none, none, none, none);
    }
    return new DeviationStatistics(
        points,
        outside,
        failed,
        OptionalDouble.of(absolute / points),
        OptionalDouble.of(signed / points),
        OptionalDouble.of(Math.sqrt(squared / points)),
        OptionalDouble.of(largest));
  }

  /** Returns the mean absolute deviation of a quantity, in which failing never beats answering. */
  public static double rankingError(List<PointDeviation> deviations, Quantity quantity) {
    return deviations.stream()
        .filter(deviation -> deviation.quantity() == quantity)
        .mapToDouble(deviation -> Math.min(WORST, Math.abs(deviation.percent().orElse(WORST))))
        .average()
        .orElse(WORST);
  }
}

package org.isochor.engine.study.scoring;

import java.util.List;
import java.util.OptionalDouble;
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

  public static DeviationStatistics of(List<? extends Deviation> deviations) {
    Accumulator sums = new Accumulator();
    deviations.forEach(sums::add);
    return sums.statistics();
  }

  /** Takes deviations one at a time, so that none need be kept. */
  public static final class Accumulator {
    private int points;
    private int outside;
    private int failed;
    private double absolute;
    private double signed;
    private double squared;
    private double largest;

    public void add(Deviation deviation) {
      outside += deviation.isOutside() ? 1 : 0;
      if (deviation.computed().isEmpty()) {
        failed++;
        return;
      }
      double percent = deviation.percent().orElseThrow();
      points++;
      absolute += Math.abs(percent);
      signed += percent;
      squared += percent * percent;
      largest = Math.max(largest, Math.abs(percent));
    }

    public DeviationStatistics statistics() {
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
  }
}

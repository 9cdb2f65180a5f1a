package org.isochor.engine.study.fit;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Limitation;
import org.isochor.api.model.Model;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Saturation;
import org.isochor.engine.study.scoring.Condition;
import org.isochor.engine.study.scoring.FluidPredictor;
import org.isochor.engine.study.scoring.Measurement;
import org.isochor.engine.study.scoring.PhaseDiagram;

/**
 * The range of a fit: the extent of its data, and of the fitted model's own states at those data.
 * The model misses each point a little, and must not call its answer there out of range.
 */
final class FittedRange {
  private final DoubleSummaryStatistics temperature = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics density = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics pressure = new DoubleSummaryStatistics();

  private FittedRange() {}

  /** Takes the measurements that the model can compute. */
  static Range of(List<Measurement> measurements, BoundFluid fitted) {
    if (measurements.isEmpty()) {
      return Range.UNBOUNDED;
    }
    FittedRange extent = new FittedRange();
    FluidPredictor model = new FluidPredictor(fitted.exact());
    measurements.forEach(measurement -> extent.add(measurement, model));
    return extent.range(fitted);
  }

  private void add(Measurement measurement, FluidPredictor model) {
    temperature.accept(measurement.temperature());
    measurement.density().ifPresent(density);
    measurement.pressure().ifPresent(pressure);
    Condition condition = measurement.condition();
    pressure.accept(model.pressure(condition));
    if (condition.isSaturated()) {
      // Whichever phase was measured, the fit made both.
      Saturation both = model.saturation(condition.temperature());
      density.accept(both.liquidDensity());
      density.accept(both.vapourDensity());
    } else {
      density.accept(model.density(condition));
    }
  }

  private Range range(BoundFluid fitted) {
    Range range =
        Range.UNBOUNDED
            .with(Bound.MIN_TEMPERATURE, temperature.getMin())
            .with(Bound.MAX_TEMPERATURE, temperature.getMax());
    // Virial coefficients alone bound neither the density nor the pressure.
    if (density.getMax() > 0) {
      range = range.with(Bound.MAX_DENSITY, density.getMax());
    }
    if (pressure.getMax() > 0) {
      range = range.with(Bound.MAX_PRESSURE, pressure.getMax());
    }
    double critical =
        new PhaseDiagram(fitted.fluid()).criticalDensity().orElse(Double.POSITIVE_INFINITY);
    if (density.getMin() > critical) {
      return range.with(Bound.MIN_DENSITY, density.getMin());
    }
    Model model = fitted.choice().model();
    if (!model.range().containsKey(Bound.MIN_DENSITY)) {
      return range;
    }
    // A side that the set left unstated would be the model's, which may shut out these data.
    boolean reachesIdealGas = !model.limitations().contains(Limitation.NO_IDEAL_GAS_LIMIT);
    return range.with(Bound.MIN_DENSITY, reachesIdealGas ? 0 : density.getMin());
  }
}

package org.isochor.engine.study.scoring;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.IsochorException;
import org.isochor.api.model.Range;
import org.isochor.api.study.Deviation;
import org.isochor.api.study.Region;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.engine.mixture.boundary.BeyondCriticalLocusException;
import org.isochor.engine.numeric.Cancellation;

/**
 * One model at one measurement.
 *
 * @param measurement what the data say
 * @param computed what the model says, if it can
 * @param isOutside whether the point lies outside the model's stated range
 * @param failure why the model has no value
 * @param isBeyondCriticalLocus whether that is because its phases have become one
 */
public record PointDeviation(
    Measurement measurement,
    OptionalDouble computed,
    boolean isOutside,
    Optional<String> failure,
    boolean isBeyondCriticalLocus)
    implements Deviation {

  public static PointDeviation of(Measurement measurement, Predictor model) {
    return of(measurement, model, model.range(measurement.condition()));
  }

  static PointDeviation of(Measurement measurement, Predictor model, Range range) {
    Cancellation.check();
    boolean outside = !measurement.liesIn(range);
    try {
      double value = model.value(measurement.quantity(), measurement.condition());
      return new PointDeviation(
          measurement, OptionalDouble.of(value), outside, Optional.empty(), false);
    } catch (IsochorException failure) {
      return new PointDeviation(
          measurement,
          OptionalDouble.empty(),
          outside,
          Optional.of(failure.getMessage()),
          failure instanceof BeyondCriticalLocusException);
    }
  }

  public static List<PointDeviation> of(List<Measurement> measurements, BoundSubstance bound) {
    return measurements.stream().map(evaluator(bound)).toList();
  }

  /** Returns the model's deviation at any measurement, as a function for one thread. */
  public static Function<Measurement, PointDeviation> evaluator(BoundSubstance bound) {
    Predictor model = Predictor.of(bound);
    return measurement -> of(measurement, model);
  }

  public static PointDeviation failed(Measurement measurement, boolean outside, String cause) {
    return new PointDeviation(
        measurement, OptionalDouble.empty(), outside, Optional.of(cause), false);
  }

  public Quantity quantity() {
    return measurement.quantity();
  }

  @Override
  public String source() {
    return measurement.source();
  }

  @Override
  public DataPoint point() {
    return measurement.point();
  }

  @Override
  public double measured() {
    return measurement.value();
  }

  @Override
  public OptionalDouble percent() {
    return computed.isEmpty()
        ? computed
        : OptionalDouble.of(100 * (computed.getAsDouble() - measured()) / measurement.scale());
  }

  @Override
  public Optional<Region> region() {
    return measurement.region();
  }
}

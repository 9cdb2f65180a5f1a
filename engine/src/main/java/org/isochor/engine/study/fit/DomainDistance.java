package org.isochor.engine.study.fit;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.State;
import org.isochor.engine.study.scoring.Measurement;
import org.jspecify.annotations.Nullable;

/**
 * How far a trial is from having the state of a point that failed. A failed point has no deviation
 * to follow, so this leads a poor start instead. One thread only.
 */
final class DomainDistance {
  /** About the slope of ln p_sat against ln T at a critical point. */
  private static final double STEEPNESS = 6;

  /** Steep enough to prevail over the points that would rather have the critical point lower. */
  private static final double PULL = 30;

  private static final double STEP = 1e-4;

  /** The trial with one parameter moved. Differences will do, as they only show the way. */
  private record Neighbour(BoundFluid fluid, double step) {}

  private final BoundFluid fluid;
  private final List<FreeParameter> free;
  private final Gradients gradients;
  private final boolean continued;
  private @Nullable List<Neighbour> neighbours;

  /** With {@code continued}, a saturation point keeps its deviation beyond the critical point. */
  DomainDistance(
      BoundFluid fluid, List<FreeParameter> free, Gradients gradients, boolean continued) {
    this.fluid = fluid;
    this.free = free;
    this.gradients = gradients;
    this.continued = continued;
  }

  /** Returns the distance, NaN if none is known, and writes its derivatives. */
  double of(Measurement measurement, double[] gradient) {
    if (!measurement.condition().isSaturated()) {
      return ofPressure(measurement, gradient);
    }
    if (measurement.temperature() < fluid.criticalPoint().temperature()) {
      return Double.NaN;
    }
    double here = beyondCriticalPoint(measurement, fluid);
    for (int k = 0; k < gradient.length; k++) {
      Neighbour neighbour = neighbours().get(k);
      gradient[k] = (beyondCriticalPoint(measurement, neighbour.fluid()) - here) / neighbour.step();
    }
    return here;
  }

  private double beyondCriticalPoint(Measurement measurement, BoundFluid model) {
    State critical = model.criticalPoint();
    double beyond = Math.log(measurement.temperature() / critical.temperature());
    if (!continued) {
      return PULL * beyond;
    }
    return STEEPNESS * beyond
        + switch (measurement.quantity()) {
          case VAPOUR_PRESSURE -> Math.log(critical.pressure() / measurement.value());
          case DENSITY, SATURATED_LIQUID_DENSITY, SATURATED_VAPOUR_DENSITY ->
              Math.abs(Math.log(critical.density() / measurement.value()));
          default -> 1;
        };
  }

  private List<Neighbour> neighbours() {
    if (neighbours == null) {
      neighbours = free.stream().map(this::neighbour).toList();
    }
    return neighbours;
  }

  private Neighbour neighbour(FreeParameter parameter) {
    double value = Objects.requireNonNull(fluid.parameters().get(parameter.name()));
    double size = STEP * parameter.naturalStep(value) * parameter.slope(value);
    double step = value + size < parameter.upper() ? size : -size;
    return new Neighbour(fluid.with(Map.of(parameter.name(), value + step)), step);
  }

  /** Compares the model's Z at the data's density with the data's Z. */
  private double ofPressure(Measurement measurement, double[] gradient) {
    if (measurement.density().isEmpty() || measurement.pressure().isEmpty()) {
      return Double.NaN;
    }
    double temperature = measurement.temperature();
    double density =
        Math.min(measurement.density().getAsDouble(), 0.9 * fluid.densityLimit(temperature));
    double wanted =
        measurement.pressure().getAsDouble() / (density * fluid.gasConstant() * temperature);
    double excess = gradients.compressibilityFactor(temperature, density, gradient) - wanted;
    MathArrays.scaleInPlace(Math.signum(excess) / Math.hypot(1, excess), gradient);
    return FastMath.asinh(Math.abs(excess));
  }
}

package org.isochor.engine.study.scoring;

import static org.isochor.api.data.Quantity.COMPRESSIBILITY_FACTOR;
import static org.isochor.api.data.Quantity.DENSITY;
import static org.isochor.api.data.Quantity.PRESSURE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.Fluid;
import org.isochor.api.study.Region;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Phase;

/** Reads a pure fluid's data point. Of p, rho and Z, the dependent one is usually scored. */
final class FluidPointReader implements PointReader {
  private final DataPoint point;
  private final boolean simulated;
  private final PhaseDiagram diagram;
  private final OptionalDouble density;
  private final OptionalDouble pressure;

  FluidPointReader(DataPoint point, Fluid fluid) {
    this.point = point;
    simulated = fluid.isReduced();
    diagram = new PhaseDiagram(fluid);
    double pressureOverDensity =
        given(COMPRESSIBILITY_FACTOR).orElse(0) * diagram.gasConstant() * point.temperature();
    boolean derivable = pressureOverDensity != 0;
    density =
        derivable && !point.has(DENSITY) && point.has(PRESSURE)
            ? OptionalDouble.of(point.get(PRESSURE) / pressureOverDensity)
            : given(DENSITY);
    pressure =
        derivable && !point.has(PRESSURE) && point.has(DENSITY)
            ? OptionalDouble.of(point.get(DENSITY) * pressureOverDensity)
            : given(PRESSURE);
  }

  @Override
  public List<Quantity> usualQuantities() {
    List<Quantity> usual = new ArrayList<>();
    for (Quantity quantity : point.quantities()) {
      boolean scored =
          switch (quantity) {
            case TEMPERATURE, VISCOSITY, THERMAL_CONDUCTIVITY -> false;
            case PRESSURE -> simulated && point.has(DENSITY);
            case DENSITY -> point.isSaturated() || (!simulated && point.has(PRESSURE));
            case COMPRESSIBILITY_FACTOR ->
                simulated || !(point.has(PRESSURE) && point.has(DENSITY));
            default -> true;
          };
      if (scored) {
        usual.add(quantity);
      }
    }
    return usual;
  }

  @Override
  public Optional<Measurement> measurement(Quantity quantity, String source, int row) {
    OptionalDouble value = value(quantity);
    Condition condition = value.isEmpty() ? null : condition(quantity).orElse(null);
    if (condition == null) {
      return Optional.empty();
    }
    OptionalDouble densityThere = densityAt(condition);
    OptionalDouble pressureThere = pressureAt(condition);
    double scale = diagram.scale(quantity, value.getAsDouble(), point.temperature(), densityThere);
    if (scale == 0) {
      return Optional.empty();
    }
    Optional<Region> region = diagram.region(point, condition, densityThere, pressureThere);
    return Optional.of(
        new Measurement(
            source,
            row,
            point,
            quantity,
            value.getAsDouble(),
            scale,
            condition,
            densityThere,
            pressureThere,
            region));
  }

  @Override
  public Optional<Condition> condition(Quantity quantity) {
    return Condition.implied(quantity, point.temperature()).or(() -> onePhaseCondition(quantity));
  }

  private Optional<Condition> onePhaseCondition(Quantity quantity) {
    double temperature = point.temperature();
    if (point.isSaturated()) {
      return quantity == PRESSURE
          ? Optional.empty()
          : point.phase().map(side -> Condition.saturated(temperature, side));
    }
    if (point.phase().orElse(null) == Phase.TWO_PHASE || density.orElse(1) <= 0) {
      return Optional.empty();
    }
    boolean byDensity =
        switch (quantity) {
          case PRESSURE -> true;
          case DENSITY -> false;
          case COMPRESSIBILITY_FACTOR -> point.has(DENSITY);
          default -> point.has(DENSITY) && (simulated || !point.has(PRESSURE));
        };
    if ((byDensity ? density : pressure).isEmpty()) {
      return Optional.empty();
    }
    if (byDensity) {
      return Optional.of(Condition.atDensity(temperature, density.getAsDouble()));
    }
    List<Branch> branches = diagram.branches(point, density, pressure.getAsDouble());
    return Optional.of(Condition.atPressure(temperature, pressure.getAsDouble(), branches));
  }

  private OptionalDouble value(Quantity quantity) {
    if (quantity == DENSITY || quantity == PRESSURE) {
      return quantity == DENSITY ? density : pressure;
    }
    if (quantity == COMPRESSIBILITY_FACTOR
        && !point.has(quantity)
        && pressure.isPresent()
        && density.orElse(0) > 0) {
      double ideal = density.getAsDouble() * diagram.gasConstant() * point.temperature();
      return OptionalDouble.of(pressure.getAsDouble() / ideal);
    }
    return given(quantity);
  }

  private OptionalDouble densityAt(Condition condition) {
    return switch (condition.kind()) {
      case ZERO_DENSITY -> OptionalDouble.of(0);
      case SATURATED_LIQUID ->
          point.isSaturated() ? density : given(Quantity.SATURATED_LIQUID_DENSITY);
      case SATURATED_VAPOUR ->
          point.isSaturated() ? density : given(Quantity.SATURATED_VAPOUR_DENSITY);
      default -> density;
    };
  }

  private OptionalDouble pressureAt(Condition condition) {
    if (condition.kind() == Condition.Kind.ZERO_DENSITY) {
      return OptionalDouble.of(0);
    }
    return condition.isSaturated() && !point.isSaturated()
        ? given(Quantity.VAPOUR_PRESSURE)
        : pressure;
  }

  private OptionalDouble given(Quantity quantity) {
    return point.has(quantity) ? OptionalDouble.of(point.get(quantity)) : OptionalDouble.empty();
  }
}

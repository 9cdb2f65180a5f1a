package org.isochor.engine.study.scoring;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.Fluid;
import org.isochor.api.study.Region;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Phase;
import org.isochor.api.unit.Constants;
import org.jspecify.annotations.Nullable;

/** Places data points by the fluid's own constants, so that every model meets the same phases. */
public final class PhaseDiagram {
  private static final double NEAR_CRITICAL_TEMPERATURE = 0.05;
  private static final double NEAR_CRITICAL_DENSITY = 0.5;
  private static final double NEAR_CRITICAL_PRESSURE = 0.25;
  private static final double TYPICAL_CRITICAL_Z = 0.28;
  private static final List<Branch> LIQUID_FIRST = List.of(Branch.LIQUID, Branch.VAPOUR);
  private static final List<Branch> VAPOUR_FIRST = List.of(Branch.VAPOUR, Branch.LIQUID);

  private final Fluid fluid;

  public PhaseDiagram(Fluid fluid) {
    this.fluid = fluid;
  }

  public double gasConstant() {
    return fluid.isReduced() ? 1 : Constants.GAS_CONSTANT;
  }

  /** Returns the critical density, estimated from Tc and pc where the fluid has none. */
  public OptionalDouble criticalDensity() {
    if (fluid.criticalDensity().isPresent()
        || fluid.criticalTemperature().isEmpty()
        || fluid.criticalPressure().isEmpty()) {
      return fluid.criticalDensity();
    }
    double thermal = gasConstant() * fluid.criticalTemperature().getAsDouble();
    return OptionalDouble.of(
        fluid.criticalPressure().getAsDouble() / (TYPICAL_CRITICAL_Z * thermal));
  }

  /** Returns where to seek the root of a point at a given pressure. */
  public List<Branch> branches(DataPoint point, OptionalDouble density, double pressure) {
    Phase phase = phase(point, density, OptionalDouble.of(pressure));
    if (phase == Phase.LIQUID || phase == Phase.VAPOUR) {
      return List.of(phase == Phase.LIQUID ? Branch.LIQUID : Branch.VAPOUR);
    }
    if (density.isEmpty()) {
      return List.of(Branch.STABLE);
    }
    // A model may still have two roots where the fluid has one; the data's side goes first.
    double dividing =
        criticalDensity()
            .orElse(pressure / (TYPICAL_CRITICAL_Z * gasConstant() * point.temperature()));
    return density.getAsDouble() > dividing ? LIQUID_FIRST : VAPOUR_FIRST;
  }

  public Optional<Region> region(
      DataPoint point, Condition condition, OptionalDouble density, OptionalDouble pressure) {
    boolean nearTc =
        isNear(point.temperature(), fluid.criticalTemperature(), NEAR_CRITICAL_TEMPERATURE);
    if (condition.isSaturated()) {
      boolean liquid = condition.kind() == Condition.Kind.SATURATED_LIQUID;
      return Optional.of(nearTc ? Region.NEAR_CRITICAL : liquid ? Region.LIQUID : Region.VAPOUR);
    }
    boolean nearIsochore =
        density.isPresent()
            ? isNear(density.getAsDouble(), criticalDensity(), NEAR_CRITICAL_DENSITY)
            : isNear(pressure.orElse(0), fluid.criticalPressure(), NEAR_CRITICAL_PRESSURE);
    if (nearTc && nearIsochore) {
      return Optional.of(Region.NEAR_CRITICAL);
    }
    return Optional.ofNullable(phase(point, density, pressure))
        .map(
            phase ->
                switch (phase) {
                  case LIQUID -> Region.LIQUID;
                  case VAPOUR -> Region.VAPOUR;
                  default -> Region.SUPERCRITICAL;
                });
  }

  /**
   * Returns what a deviation is relative to: the value's size, but for a quantity that passes
   * through zero at least a tenth of its natural scale.
   */
  public double scale(Quantity quantity, double value, double temperature, OptionalDouble density) {
    double criticalEnergy = gasConstant() * fluid.criticalTemperature().orElse(1);
    double criticalVolume =
        1 / criticalDensity().orElse(fluid.isReduced() ? 1 : Double.POSITIVE_INFINITY);
    double natural =
        switch (quantity) {
          case COMPRESSIBILITY_FACTOR -> 1;
          case PRESSURE -> density.orElse(0) * gasConstant() * temperature;
          case SECOND_VIRIAL_COEFFICIENT -> criticalVolume;
          case RESIDUAL_INTERNAL_ENERGY -> criticalEnergy * density.orElse(0) * criticalVolume;
          case ENTHALPY_OF_VAPORISATION -> criticalEnergy;
          default -> 0;
        };
    return Math.max(Math.abs(value), natural / 10);
  }

  private @Nullable Phase phase(DataPoint point, OptionalDouble density, OptionalDouble pressure) {
    OptionalDouble critical = fluid.criticalTemperature();
    if (critical.isPresent() && point.temperature() >= critical.getAsDouble()) {
      return Phase.SUPERCRITICAL;
    }
    if (point.phase().isPresent() || critical.isEmpty()) {
      return point.phase().orElse(null);
    }
    if (density.isPresent() && criticalDensity().isPresent()) {
      return density.getAsDouble() > criticalDensity().getAsDouble() ? Phase.LIQUID : Phase.VAPOUR;
    }
    return pressure.isEmpty()
        ? null
        : sideOfVapourPressure(
            point.temperature() / critical.getAsDouble(), pressure.getAsDouble());
  }

  /** Draws ln p against 1/T through the acentric factor's point; undecided close to that line. */
  private @Nullable Phase sideOfVapourPressure(double reducedTemperature, double pressure) {
    if (fluid.criticalPressure().isEmpty() || fluid.acentricFactor().isEmpty() || pressure <= 0) {
      return null;
    }
    double slope = Math.log(10) * 7 / 3 * (1 + fluid.acentricFactor().getAsDouble());
    double line = slope * (1 - 1 / reducedTemperature);
    double above = Math.log(pressure / fluid.criticalPressure().getAsDouble()) - line;
    if (Math.abs(above) < -line / 4) {
      return null;
    }
    return above > 0 ? Phase.LIQUID : Phase.VAPOUR;
  }

  private static boolean isNear(double value, OptionalDouble critical, double fraction) {
    return critical.isPresent() && Math.abs(value / critical.getAsDouble() - 1) <= fraction;
  }
}

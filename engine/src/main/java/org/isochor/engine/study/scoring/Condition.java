package org.isochor.engine.study.scoring;

import java.util.List;
import java.util.Optional;
import org.isochor.api.data.Quantity;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Phase;

/**
 * The state at which a model is asked for a value.
 *
 * @param kind what fixes the state besides the temperature
 * @param temperature K
 * @param given the pressure or the density, for those kinds
 * @param branches where the root at a given pressure is sought, in order
 */
public record Condition(Kind kind, double temperature, double given, List<Branch> branches) {
  public enum Kind {
    PRESSURE,
    DENSITY,
    SATURATED_LIQUID,
    SATURATED_VAPOUR,
    ZERO_DENSITY
  }

  public static Condition atPressure(double temperature, double pressure, List<Branch> branches) {
    return new Condition(Kind.PRESSURE, temperature, pressure, branches);
  }

  public static Condition atDensity(double temperature, double density) {
    return new Condition(Kind.DENSITY, temperature, density, List.of());
  }

  /** Returns the condition of a quantity that depends on temperature alone, if it is one. */
  public static Optional<Condition> implied(Quantity quantity, double temperature) {
    return switch (quantity) {
      case SECOND_VIRIAL_COEFFICIENT ->
          Optional.of(new Condition(Kind.ZERO_DENSITY, temperature, 0, List.of()));
      case SATURATED_LIQUID_DENSITY -> Optional.of(saturated(temperature, Phase.LIQUID));
      case VAPOUR_PRESSURE, SATURATED_VAPOUR_DENSITY, ENTHALPY_OF_VAPORISATION ->
          Optional.of(saturated(temperature, Phase.VAPOUR));
      default -> Optional.empty();
    };
  }

  public static Condition saturated(double temperature, Phase side) {
    Kind kind = side == Phase.LIQUID ? Kind.SATURATED_LIQUID : Kind.SATURATED_VAPOUR;
    return new Condition(kind, temperature, 0, List.of());
  }

  public boolean isSaturated() {
    return kind == Kind.SATURATED_LIQUID || kind == Kind.SATURATED_VAPOUR;
  }
}

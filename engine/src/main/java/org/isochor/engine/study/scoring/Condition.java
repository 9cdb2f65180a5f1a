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
 * @param given the pressure or the density, for those kinds; at a mixture's equilibrium the
 *     measured pressure, or NaN
 * @param branches where the root at a given pressure is sought, in order
 * @param composition the mole fractions of a mixture's phase; none for a pure fluid
 * @param other those measured in a second phase, which only tell which solution is meant
 */
public record Condition(
    Kind kind,
    double temperature,
    double given,
    List<Branch> branches,
    List<Double> composition,
    List<Double> other) {
  public enum Kind {
    PRESSURE,
    DENSITY,
    SATURATED_LIQUID,
    SATURATED_VAPOUR,
    ZERO_DENSITY,
    // Of mixtures. What a kind names is computed, and its measured value is only a start.
    BUBBLE_PRESSURE,
    DEW_PRESSURE,
    BUBBLE_TEMPERATURE,
    DEW_TEMPERATURE,
    /** A liquid and its vapour at T and p. */
    SPLIT,
    /** Two liquids at T and p. */
    LIQUID_SPLIT,
    /** The critical point of a composition. */
    CRITICAL
  }

  private Condition(Kind kind, double temperature, double given, List<Branch> branches) {
    this(kind, temperature, given, branches, List.of(), List.of());
  }

  /** Returns the same state of a mixture with these mole fractions. */
  Condition of(List<Double> fractions) {
    return new Condition(kind, temperature, given, branches, fractions, List.of());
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

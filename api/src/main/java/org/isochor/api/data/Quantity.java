package org.isochor.api.data;

import java.util.Arrays;
import org.isochor.api.error.UnknownNameException;

/** What a column of data holds. Later releases may add quantities. */
public enum Quantity {
  TEMPERATURE("T", "K"),
  PRESSURE("p", "Pa"),
  DENSITY("rho", "mol/m3"),
  COMPRESSIBILITY_FACTOR("Z", "1"),
  /** Against the ideal gas at the same temperature and density. */
  RESIDUAL_INTERNAL_ENERGY("u_residual", "J/mol"),
  /** Against the ideal gas at the same temperature and density. */
  RESIDUAL_ENTROPY("s_residual", "J/(mol K)"),
  ISOCHORIC_HEAT_CAPACITY("cv", "J/(mol K)"),
  ISOBARIC_HEAT_CAPACITY("cp", "J/(mol K)"),
  SPEED_OF_SOUND("w", "m/s"),
  SECOND_VIRIAL_COEFFICIENT("B", "m3/mol"),
  VAPOUR_PRESSURE("p_sat", "Pa"),
  SATURATED_LIQUID_DENSITY("rho_liquid", "mol/m3"),
  SATURATED_VAPOUR_DENSITY("rho_vapour", "mol/m3"),
  ENTHALPY_OF_VAPORISATION("h_vaporisation", "J/mol"),
  /**
   * The dynamic viscosity.
   *
   * @since 1.1
   */
  VISCOSITY("viscosity", "Pa s"),
  /**
   * The thermal conductivity.
   *
   * @since 1.1
   */
  THERMAL_CONDUCTIVITY("thermal_conductivity", "W/(m K)"),
  /**
   * A mixture's bubble pressure, at the temperature and the liquid's composition. This and the
   * quantities below are scored and fitted, but no point holds them: they are read from its
   * temperature, pressure and compositions.
   *
   * @since 1.1
   */
  BUBBLE_PRESSURE("p_bubble", "Pa"),
  /**
   * At the temperature and the vapour's composition.
   *
   * @since 1.1
   */
  DEW_PRESSURE("p_dew", "Pa"),
  /**
   * At the pressure and the liquid's composition.
   *
   * @since 1.1
   */
  BUBBLE_TEMPERATURE("T_bubble", "K"),
  /**
   * At the pressure and the vapour's composition.
   *
   * @since 1.1
   */
  DEW_TEMPERATURE("T_dew", "K"),
  /**
   * The first component's mole fraction in the vapour, at the liquid's bubble point.
   *
   * @since 1.1
   */
  VAPOUR_COMPOSITION("y", "1"),
  /**
   * The first component's mole fraction in the liquid, at the temperature and pressure.
   *
   * @since 1.1
   */
  LIQUID_COMPOSITION("x", "1"),
  /**
   * The same in a second liquid.
   *
   * @since 1.1
   */
  SECOND_LIQUID_COMPOSITION("x_second", "1"),
  /**
   * At the mixture's composition.
   *
   * @since 1.1
   */
  CRITICAL_TEMPERATURE("T_critical", "K"),
  /**
   * At the mixture's composition.
   *
   * @since 1.1
   */
  CRITICAL_PRESSURE("p_critical", "Pa");

  private final String key;
  private final String unit;

  Quantity(String key, String unit) {
    this.key = key;
    this.unit = unit;
  }

  /** Returns the quantity with that key, or fails naming the near matches. */
  public static Quantity ofKey(String key) {
    for (Quantity quantity : values()) {
      if (quantity.key.equals(key)) {
        return quantity;
      }
    }
    throw new UnknownNameException(
        "property", key, Arrays.stream(values()).map(Quantity::key).toList());
  }

  /** Returns the name on the command line and in JSON. */
  public String key() {
    return key;
  }

  /** Returns the SI molar unit. */
  public String unit() {
    return unit;
  }

  /**
   * Returns whether only mixtures have it, so that no point holds it.
   *
   * @since 1.1
   */
  public boolean isOfMixtures() {
    return switch (this) {
      case BUBBLE_PRESSURE,
          DEW_PRESSURE,
          BUBBLE_TEMPERATURE,
          DEW_TEMPERATURE,
          CRITICAL_TEMPERATURE,
          CRITICAL_PRESSURE ->
          true;
      default -> isMoleFraction();
    };
  }

  /**
   * Returns whether it is a mole fraction, whose deviations are absolute, in mole percent.
   *
   * @since 1.1
   */
  public boolean isMoleFraction() {
    return this == VAPOUR_COMPOSITION
        || this == LIQUID_COMPOSITION
        || this == SECOND_LIQUID_COMPOSITION;
  }
}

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
  THERMAL_CONDUCTIVITY("thermal_conductivity", "W/(m K)");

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
}

package org.isochor.api.thermo;

import java.util.Arrays;
import org.isochor.api.error.UnknownNameException;

/**
 * A property of a state. Residual properties are against the ideal gas at the same temperature and
 * density. Later releases may add properties.
 */
public enum Property implements Variable {
  TEMPERATURE("T", "K"),
  PRESSURE("p", "Pa"),
  DENSITY("rho", "mol/m3"),
  /** The vapour's share of the amount of substance. */
  QUALITY("quality", "1"),
  COMPRESSIBILITY_FACTOR("Z", "1"),
  INTERNAL_ENERGY("u", "J/mol"),
  ENTHALPY("h", "J/mol"),
  ENTROPY("s", "J/(mol K)"),
  GIBBS_ENERGY("g", "J/mol"),
  HELMHOLTZ_ENERGY("a", "J/mol"),
  ISOCHORIC_HEAT_CAPACITY("cv", "J/(mol K)"),
  ISOBARIC_HEAT_CAPACITY("cp", "J/(mol K)"),
  SPEED_OF_SOUND("w", "m/s"),
  JOULE_THOMSON_COEFFICIENT("joule_thomson", "K/Pa"),
  /** Isothermal. */
  COMPRESSIBILITY("compressibility", "1/Pa"),
  /** Isothermal. */
  BULK_MODULUS("bulk_modulus", "Pa"),
  /** Isobaric, of the volume. */
  EXPANSIVITY("expansivity", "1/K"),
  /** The slope of an isochore. */
  THERMAL_PRESSURE_COEFFICIENT("thermal_pressure_coefficient", "Pa/K"),
  FUGACITY("fugacity", "Pa"),
  FUGACITY_COEFFICIENT("fugacity_coefficient", "1"),
  RESIDUAL_INTERNAL_ENERGY("u_residual", "J/mol"),
  RESIDUAL_ENTHALPY("h_residual", "J/mol"),
  RESIDUAL_ENTROPY("s_residual", "J/(mol K)"),
  RESIDUAL_GIBBS_ENERGY("g_residual", "J/mol"),
  RESIDUAL_HELMHOLTZ_ENERGY("a_residual", "J/mol"),
  RESIDUAL_ISOCHORIC_HEAT_CAPACITY("cv_residual", "J/(mol K)"),
  RESIDUAL_ISOBARIC_HEAT_CAPACITY("cp_residual", "J/(mol K)"),
  /**
   * The reciprocal of the density.
   *
   * @since 1.1
   */
  VOLUME("v", "m3/mol"),
  /**
   * The slope of ln p against ln rho along an isentrope; cp/cv only in an ideal gas.
   *
   * @since 1.1
   */
  ISENTROPIC_EXPONENT("isentropic_exponent", "1"),
  /**
   * The slope of ln T against ln rho along an isentrope.
   *
   * @since 1.1
   */
  GRUENEISEN_PARAMETER("grueneisen", "1"),
  /**
   * Of gas dynamics: 1 plus the slope of ln w against ln rho along an isentrope.
   *
   * @since 1.1
   */
  FUNDAMENTAL_DERIVATIVE("fundamental_derivative", "1"),
  /**
   * Dynamic.
   *
   * @since 1.1
   */
  VISCOSITY("viscosity", "Pa s"),
  /**
   * Of one phase.
   *
   * @since 1.1
   */
  THERMAL_CONDUCTIVITY("thermal_conductivity", "W/(m K)"),
  /**
   * Between the saturated liquid and vapour of a pure fluid, from a published correlation.
   *
   * @since 1.1
   */
  SURFACE_TENSION("surface_tension", "N/m");

  private final String key;
  private final String unit;

  Property(String key, String unit) {
    this.key = key;
    this.unit = unit;
  }

  /** Returns the property with that key, or fails naming the near matches. */
  public static Property ofKey(String key) {
    for (Property property : values()) {
      if (property.key.equals(key)) {
        return property;
      }
    }
    throw new UnknownNameException(
        "property", key, Arrays.stream(values()).map(Property::key).toList());
  }

  /** Returns the name on the command line and in JSON. */
  @Override
  public String key() {
    return key;
  }

  /** Returns the SI molar unit. */
  @Override
  public String unit() {
    return unit;
  }
}

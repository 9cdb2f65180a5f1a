package org.isochor.engine.solve.surface;

import org.isochor.api.thermo.Derivative;
import org.isochor.api.thermo.Property;
import org.jspecify.annotations.Nullable;

/** Says what a model or fluid lacks for a property. */
public final class Availability {
  private Availability() {}

  /** Returns the lack in words, or null if the property can be known. */
  public static @Nullable String whyUnavailable(
      Equation equation, Property property, boolean anchored) {
    if (property == Property.SURFACE_TENSION) {
      return equation.fluid.surfaceTension().isPresent()
          ? null
          : "there is no correlation of it for " + equation.fluid.name();
    }
    boolean energy =
        isCaloric(property)
            || property == Property.GIBBS_ENERGY
            || property == Property.HELMHOLTZ_ENERGY;
    if (needsTemperatureDerivatives(property) && !equation.hasTemperatureDerivatives) {
      return equation.messages.oneIsotherm();
    }
    if (isMechanical(property) || equation.hasCalorics() || (energy && anchored)) {
      return null;
    }
    String remedy = energy ? "; anchor h and s at one state to have them on its isotherm" : "";
    if (!equation.hasIdealGasLimit) {
      return equation.messages.noIdealGasLimit() + remedy;
    }
    return energy || needsHeatCapacity(property) ? equation.messages.noHeatCapacity() : null;
  }

  /** Does the same for a derivative of the Helmholtz energy. */
  public static @Nullable String whyUnavailable(Equation equation, Derivative derivative) {
    if (derivative.inverseTemperature() > 0 && !equation.hasTemperatureDerivatives) {
      return equation.messages.oneIsotherm();
    }
    return derivative.density() == 0 && !equation.hasIdealGasLimit
        ? equation.messages.noIdealGasLimit()
        : null;
  }

  /** Returns whether the property is u, h or s. */
  public static boolean isCaloric(Property property) {
    return property == Property.INTERNAL_ENERGY
        || property == Property.ENTHALPY
        || property == Property.ENTROPY;
  }

  /** Returns whether the property comes from the pressure alone. */
  static boolean isMechanical(Property property) {
    return switch (property) {
      case TEMPERATURE,
          PRESSURE,
          DENSITY,
          VOLUME,
          QUALITY,
          COMPRESSIBILITY_FACTOR,
          COMPRESSIBILITY,
          BULK_MODULUS,
          EXPANSIVITY,
          THERMAL_PRESSURE_COEFFICIENT ->
          true;
      default -> false;
    };
  }

  private static boolean needsHeatCapacity(Property property) {
    return switch (property) {
      case ISOCHORIC_HEAT_CAPACITY,
          ISOBARIC_HEAT_CAPACITY,
          SPEED_OF_SOUND,
          JOULE_THOMSON_COEFFICIENT,
          ISENTROPIC_EXPONENT,
          GRUENEISEN_PARAMETER,
          FUNDAMENTAL_DERIVATIVE ->
          true;
      default -> false;
    };
  }

  private static boolean needsTemperatureDerivatives(Property property) {
    return switch (property) {
      case EXPANSIVITY, THERMAL_PRESSURE_COEFFICIENT -> true;
      case FUGACITY, FUGACITY_COEFFICIENT, RESIDUAL_GIBBS_ENERGY, RESIDUAL_HELMHOLTZ_ENERGY ->
          false;
      default -> !isMechanical(property);
    };
  }
}

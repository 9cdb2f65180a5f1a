package org.isochor.engine.data.heading;

import java.util.Locale;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.thermo.Property;
import org.jspecify.annotations.Nullable;

/** What a column can hold: a quantity of data, a variable of a state to compute, or a label. */
public enum Kind {
  TEMPERATURE(Quantity.TEMPERATURE, Property.TEMPERATURE),
  PRESSURE(Quantity.PRESSURE, Property.PRESSURE),
  VAPOUR_PRESSURE(Quantity.VAPOUR_PRESSURE, Property.PRESSURE),
  DENSITY(Quantity.DENSITY, Property.DENSITY),
  COMPRESSIBILITY_FACTOR(Quantity.COMPRESSIBILITY_FACTOR, null),
  RESIDUAL_ENERGY(Quantity.RESIDUAL_INTERNAL_ENERGY, null),
  RESIDUAL_ENTROPY(Quantity.RESIDUAL_ENTROPY, null),
  CV(Quantity.ISOCHORIC_HEAT_CAPACITY, null),
  CP(Quantity.ISOBARIC_HEAT_CAPACITY, null),
  SPEED_OF_SOUND(Quantity.SPEED_OF_SOUND, null),
  SECOND_VIRIAL(Quantity.SECOND_VIRIAL_COEFFICIENT, null),
  VAPORISATION(Quantity.ENTHALPY_OF_VAPORISATION, null),
  VISCOSITY(Quantity.VISCOSITY, null),
  CONDUCTIVITY(Quantity.THERMAL_CONDUCTIVITY, null),
  ENERGY(null, Property.INTERNAL_ENERGY),
  ENTHALPY(null, Property.ENTHALPY),
  ENTROPY(null, Property.ENTROPY),
  QUALITY(null, Property.QUALITY),
  PHASE(null, null),
  FLUID(null, null);

  private final @Nullable Quantity quantity;
  private final @Nullable Property input;

  Kind(@Nullable Quantity quantity, @Nullable Property input) {
    this.quantity = quantity;
    this.input = input;
  }

  public @Nullable Quantity quantity() {
    return quantity;
  }

  public @Nullable Property input() {
    return input;
  }

  public String key() {
    if (quantity != null) {
      return quantity.key();
    }
    return input != null ? input.key() : name().toLowerCase(Locale.ROOT);
  }

  public String siUnit() {
    if (quantity != null) {
      return quantity.unit();
    }
    return input != null ? input.unit() : "1";
  }

  public boolean isLabel() {
    return this == PHASE || this == FLUID;
  }

  public boolean isTransport() {
    return this == VISCOSITY || this == CONDUCTIVITY;
  }

  public boolean hasArbitraryZero() {
    return this == ENERGY || this == ENTHALPY || this == ENTROPY;
  }

  /** Returns whether the saturated liquid and vapour each have a value of their own. */
  public boolean differsByPhase() {
    return switch (this) {
      case TEMPERATURE, PRESSURE, VAPOUR_PRESSURE, SECOND_VIRIAL, VAPORISATION, QUALITY -> false;
      default -> !isLabel();
    };
  }

  /** Refuses a value, in SI units, that no fluid can have. */
  public void check(double value) {
    String need =
        switch (this) {
          case TEMPERATURE -> value > 0 ? null : "above absolute zero";
          case VAPOUR_PRESSURE, CV, CP, VISCOSITY, CONDUCTIVITY -> value > 0 ? null : "above 0";
          case DENSITY, SPEED_OF_SOUND, VAPORISATION -> value >= 0 ? null : "at least 0";
          default -> null;
        };
    if (need != null || !Double.isFinite(value)) {
      throw new InvalidInputException(
          key() + " must be " + (Double.isFinite(value) ? need : "finite"));
    }
  }
}

package org.isochor.api.thermo;

import org.isochor.api.unit.Unit;

/**
 * What a state is given by or asked for: a {@link Property} or a {@link PartialDerivative}, in its
 * SI molar unit or in another. Immutable, and compared by value.
 *
 * <pre>{@code
 * State steam = water.state(TEMPERATURE.in("degC"), 500, PRESSURE.in("bar"), 80);
 * steam.get(ENTHALPY.byMass());
 * steam.get(Variable.ofKey("dh/dT@p").in("kJ/(kg K)"));
 * }</pre>
 *
 * @since 1.1
 */
public sealed interface Variable permits Property, PartialDerivative, ConvertedVariable {
  /** Returns the property or derivative with a key such as "h", "dh/dp@rho" or "dp/dT@sat". */
  static Variable ofKey(String key) {
    return key.contains("/") || key.contains("@")
        ? PartialDerivative.ofKey(key)
        : Property.ofKey(key);
  }

  /** Returns the name on the command line and in JSON. */
  String key();

  /** Returns the unit of its values. */
  String unit();

  /** Returns this in any unit of its kind, molar or by mass; fails if the unit is of another. */
  default Variable in(String unit) {
    return new ConvertedVariable(si(), Unit.parse(unit));
  }

  /**
   * Returns this in its SI unit with kilograms in place of moles. A mixture's quality is always by
   * mole, and is refused by mass.
   */
  default Variable byMass() {
    return in(si() == Property.QUALITY ? "kg/kg" : si().unit().replace("mol", "kg"));
  }

  /** Returns the property or derivative itself, which is in its SI molar unit. */
  default Variable si() {
    return this;
  }

  /** Converts a value in this unit to the SI molar one, given the molar mass in kg/mol. */
  default double toSi(double value, double molarMass) {
    return value;
  }

  /** Converts a value in the SI molar unit to this one, given the molar mass in kg/mol. */
  default double fromSi(double value, double molarMass) {
    return value;
  }
}

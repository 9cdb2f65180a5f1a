package org.isochor.engine.solve.state;

import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.ReferenceState;
import org.isochor.api.unit.Constants;

/**
 * The saturated liquid at which IIR, ASHRAE or NBP fixes enthalpy and entropy.
 *
 * @param given its temperature or its pressure
 * @param enthalpy J/kg
 * @param entropy J/(kg K)
 */
public record NamedReference(Property given, double value, double enthalpy, double entropy) {
  public static NamedReference of(ReferenceState reference) {
    if (reference.equals(ReferenceState.IIR)) {
      return new NamedReference(Property.TEMPERATURE, 273.15, 200e3, 1e3);
    }
    return reference.equals(ReferenceState.NBP)
        ? new NamedReference(Property.PRESSURE, Constants.ATMOSPHERE, 0, 0)
        : new NamedReference(Property.TEMPERATURE, 233.15, 0, 0);
  }

  /** Returns the failure for a model that has no such liquid. */
  public static NoSuchStateException missing(ReferenceState reference, NoSuchStateException cause) {
    return new NoSuchStateException(
        "The " + reference + " reference state needs a saturated liquid. " + cause.getMessage(),
        cause.state());
  }
}

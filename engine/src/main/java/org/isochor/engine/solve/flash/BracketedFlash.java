package org.isochor.engine.solve.flash;

import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.jspecify.annotations.Nullable;

/** Finds a state with no start, along a line on which a given u, h or s rises. One thread only. */
final class BracketedFlash {
  private final IsothermalFlash flash;
  private @Nullable IsobaricFlash isobar;
  private @Nullable IsochoricFlash isochore;
  private @Nullable IsentropicFlash isentrope;

  BracketedFlash(IsothermalFlash flash) {
    this.flash = flash;
  }

  /** Takes values from the equation's own zero; false means that only a scan can tell. */
  boolean solve(Property first, double firstValue, Property second, double value, Branch branch) {
    if (first == Property.PRESSURE) {
      if (isobar == null) {
        isobar = new IsobaricFlash(flash);
      }
      return isobar.solve(firstValue, second, value, branch);
    }
    if (isochore == null) {
      isochore = new IsochoricFlash(flash);
    }
    if (first == Property.DENSITY) {
      return isochore.solve(firstValue, second, value, branch);
    }
    if (isentrope == null) {
      isentrope = new IsentropicFlash(flash, isochore);
    }
    return isentrope.solve(first, firstValue, value, branch);
  }
}

package org.isochor.plugin.kermanpour;

import org.isochor.api.unit.Constants;

/**
 * The units in which the procedures work: K and nm, or none for the reduced fluid.
 *
 * @param reduced whether the fluid is the reduced one
 */
record Units(boolean reduced) {
  static final Units REAL = new Units(false);

  double gasConstant() {
    return reduced ? 1 : Constants.GAS_CONSTANT;
  }

  /** Returns the unit of length in metres. */
  double length() {
    return reduced ? 1 : 1e-9;
  }

  double numberDensity(double molarDensity) {
    return reduced ? molarDensity : molarDensity * Constants.AVOGADRO * Math.pow(length(), 3);
  }

  /** Returns a density in mol/L. */
  double shown(double molarDensity) {
    return reduced ? molarDensity : molarDensity / 1000;
  }

  /** Returns a well depth as the route shows it: Table III's numbers are in J/mol. */
  double depth(Route route, double kelvin) {
    return route == Route.CORRECTED ? kelvin : kelvin * gasConstant();
  }

  String depthHeading(Route route, String name) {
    return heading(name, route == Route.CORRECTED ? "K" : "J/mol");
  }

  String heading(String name, String unit) {
    return reduced ? name : name + " (" + unit + ")";
  }
}

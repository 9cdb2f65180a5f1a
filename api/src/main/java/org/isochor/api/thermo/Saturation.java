package org.isochor.api.thermo;

import java.util.List;

/**
 * Liquid and vapour of a pure fluid in equilibrium. Immutable and thread-safe; implemented by the
 * engine alone.
 */
public interface Saturation {
  /** Returns the temperature, K. */
  double temperature();

  /** Returns the vapour pressure, Pa. */
  double pressure();

  /** Returns the liquid's density, mol/m3. */
  double liquidDensity();

  /** Returns the vapour's density, mol/m3. */
  double vapourDensity();

  /**
   * Returns the vapour's enthalpy less the liquid's, J/mol; it needs no ideal-gas heat capacity.
   */
  double enthalpyOfVaporisation();

  State liquid();

  State vapour();

  /** Returns the warnings of both phases, each once. */
  List<String> warnings();
}

package org.isochor.api.thermo;

import java.util.List;

/** Liquid and vapour in equilibrium. Implemented by the engine alone. */
public interface Saturation {
  double temperature();

  double pressure();

  double liquidDensity();

  double vapourDensity();

  double enthalpyOfVaporisation();

  State liquid();

  State vapour();

  List<String> warnings();
}

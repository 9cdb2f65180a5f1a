package org.isochor.app.plot;

/** Whether densities, enthalpies and entropies are shown per mole or per kilogram. */
public enum Basis {
  MOLAR,
  MASS
}

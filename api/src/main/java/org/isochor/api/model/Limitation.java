package org.isochor.api.model;

/**
 * Something that a model cannot know. The engine withholds what depends on it. Later releases may
 * add limitations.
 */
public enum Limitation {
  /**
   * The Helmholtz energy is known only up to a function of temperature. Pressure and isothermal
   * differences exist; absolute energies, heat capacities, fugacity and saturation do not.
   */
  NO_IDEAL_GAS_LIMIT,

  /** The parameters hold at one temperature, so there are no temperature derivatives. */
  ONE_ISOTHERM
}

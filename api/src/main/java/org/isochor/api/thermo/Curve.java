package org.isochor.api.thermo;

/** A characteristic curve. Each meets zero density at its characteristic temperature. */
public enum Curve {
  /** Z = 1; starts at the Boyle temperature. */
  ZENO("zeno"),
  /** Z is stationary along an isotherm; starts at the Boyle temperature. */
  BOYLE("boyle"),
  /** The Joule-Thomson coefficient is zero; starts at the highest inversion temperature. */
  INVERSION("inversion"),
  /** Z is stationary along an isochore; starts where the second virial coefficient peaks. */
  AMAGAT("amagat");

  private final String key;

  Curve(String key) {
    this.key = key;
  }

  /** Returns the name on the command line. */
  public String key() {
    return key;
  }
}

package org.isochor.api.thermo;

/** What a state is. */
public enum Phase {
  LIQUID("liquid"),
  VAPOUR("vapour"),
  /**
   * For a pure fluid, at or above the critical temperature at any pressure. For a mixture, above
   * both its pseudo-critical temperature and pressure.
   */
  SUPERCRITICAL("supercritical"),
  TWO_PHASE("two-phase"),
  /**
   * Three or four phases of a mixture.
   *
   * @since 1.1
   */
  MULTIPHASE("multiphase");

  private final String key;

  Phase(String key) {
    this.key = key;
  }

  /** Returns the name in JSON. */
  public String key() {
    return key;
  }
}

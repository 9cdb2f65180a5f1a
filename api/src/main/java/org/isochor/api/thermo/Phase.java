package org.isochor.api.thermo;

/** What a state is. */
public enum Phase {
  LIQUID("liquid"),
  VAPOUR("vapour"),
  /** At or above the critical temperature, at any pressure. */
  SUPERCRITICAL("supercritical"),
  TWO_PHASE("two-phase");

  private final String key;

  Phase(String key) {
    this.key = key;
  }

  /** Returns the name in JSON. */
  public String key() {
    return key;
  }
}

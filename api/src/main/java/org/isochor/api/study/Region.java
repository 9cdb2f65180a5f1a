package org.isochor.api.study;

/** A part of the fluid's phase diagram, judged from the data and the fluid's own constants. */
public enum Region {
  LIQUID("liquid"),
  VAPOUR("vapour"),
  SUPERCRITICAL("supercritical"),
  NEAR_CRITICAL("near-critical");

  private final String key;

  Region(String key) {
    this.key = key;
  }

  /** Returns the name in JSON. */
  public String key() {
    return key;
  }
}

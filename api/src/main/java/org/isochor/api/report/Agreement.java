package org.isochor.api.report;

/** How a recomputed value stands to the printed one, from best to worst. */
public enum Agreement {
  AGREES("agrees"),
  KNOWN_DIFFERENCE("known-difference"),
  DIFFERS("differs");

  private final String key;

  Agreement(String key) {
    this.key = key;
  }

  /** Returns the name in JSON. */
  public String key() {
    return key;
  }
}

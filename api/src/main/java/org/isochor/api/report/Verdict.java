package org.isochor.api.report;

import java.util.Locale;

/**
 * How a paper's {@link Claim} stands.
 *
 * @since 1.1
 */
public enum Verdict {
  /** Every case passes. */
  HOLDS,
  /** Some cases pass, and some do not. */
  PARTLY,
  /** No case passes. */
  FAILS,
  /** There is no case to try. */
  UNTESTABLE;

  /** Returns the name in JSON. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}

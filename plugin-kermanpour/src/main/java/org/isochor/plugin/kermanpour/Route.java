package org.isochor.plugin.kermanpour;

import org.isochor.api.Analysis;

/** The two readings of the paper. */
enum Route {
  /** The physical root of Eq. 19, with I6 and I12 as functions of rho d^3. */
  CORRECTED("corrected"),
  /** The other root, with the packing fraction in I6 and I12: what made Table III. */
  AS_PRINTED("as-printed");

  static final Analysis.Option OPTION =
      new Analysis.Option("route", CORRECTED.key, "corrected, or as-printed to follow the paper");

  static final String WARNING =
      "The as-printed route takes the root of Eq. 19 whose packing fraction is above 1, which no"
          + " fluid has. It correlates energies only: its epsilon and sigma describe no pair"
          + " potential.";

  private final String key;

  Route(String key) {
    this.key = key;
  }

  static Route of(Analysis.Input input) {
    String key = input.oneOf(OPTION.name(), CORRECTED.key, AS_PRINTED.key);
    return key.equals(CORRECTED.key) ? CORRECTED : AS_PRINTED;
  }

  /** Returns the packing fraction of the hard spheres whose residual entropy is s R (Eq. 19). */
  double packingFraction(double s) {
    double printedNumerator = 2 - s + Math.sqrt(4 - s);
    // The roots multiply to -s/(3 - s), which gives the small one without cancellation.
    return this == CORRECTED ? -s / printedNumerator : printedNumerator / (3 - s);
  }

  /** Returns the argument of I6 and I12. */
  double argument(double packingFraction) {
    return this == CORRECTED ? 6 / Math.PI * packingFraction : packingFraction;
  }

  @Override
  public String toString() {
    return key;
  }
}

package org.isochor.api.report;

import java.util.Optional;

/**
 * A printed value beside the computed one.
 *
 * @param row the row's name, such as "T* 1.75, rho* 0.8"
 * @param column the column's name and unit
 * @param printed the value in the paper
 * @param computed the value from the engine
 * @param tolerance the absolute difference allowed
 * @param knownDifference why the two differ, and what is expected instead
 */
public record ReproducedValue(
    String row,
    String column,
    double printed,
    double computed,
    double tolerance,
    Optional<KnownDifference> knownDifference) {

  /**
   * An explained difference, pinned so that it too can fail.
   *
   * @param expected the value that the computed one must have
   * @param tolerance the absolute difference allowed from it
   * @param reason the cause
   */
  public record KnownDifference(double expected, double tolerance, String reason) {}

  public static ReproducedValue of(
      String row, String column, double printed, double computed, double tolerance) {
    return new ReproducedValue(row, column, printed, computed, tolerance, Optional.empty());
  }

  /** Returns this value held to an expected one instead of the printed one. */
  public ReproducedValue knownToBe(double expected, double within, String reason) {
    return new ReproducedValue(
        row,
        column,
        printed,
        computed,
        tolerance,
        Optional.of(new KnownDifference(expected, within, reason)));
  }

  /** Returns how the computed value stands; one that is NaN differs. */
  public Agreement status() {
    if (knownDifference.isPresent()) {
      KnownDifference known = knownDifference.get();
      return Math.abs(computed - known.expected()) <= known.tolerance()
          ? Agreement.KNOWN_DIFFERENCE
          : Agreement.DIFFERS;
    }
    return Math.abs(computed - printed) <= tolerance ? Agreement.AGREES : Agreement.DIFFERS;
  }
}

package org.isochor.api.report;

import java.util.Locale;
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
 * @param role what the comparison can show; since 1.1
 */
public record ReproducedValue(
    String row,
    String column,
    double printed,
    double computed,
    double tolerance,
    Optional<KnownDifference> knownDifference,
    Role role) {

  /**
   * What a comparison can show. Only an independent value is counted as agreeing with the paper.
   * The role does not change the {@link #status}, so a value that is not within its tolerance of a
   * bound also needs a known difference.
   *
   * @since 1.1
   */
  public enum Role {
    /** Neither side was made from the other. */
    INDEPENDENT,
    /**
     * The calculation was fitted to the printed value, or that value is not in the paper as such.
     */
    DEPENDENT,
    /** An error measured on other states than the paper's: it should not exceed the printed one. */
    UPPER_BOUND,
    /** A quality of fit measured on other states: it should not fall below the printed one. */
    LOWER_BOUND
  }

  /**
   * The kinds of known difference.
   *
   * @since 1.1
   */
  public enum Kind {
    /** The paper is wrong, and the right value is known. */
    ERRATUM,
    /** The paper used states, data or constants that it does not print. */
    NOT_COMPARABLE,
    /** The two should agree, and no cause has been found. */
    UNEXPLAINED;

    /** Returns the name in JSON. */
    public String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * A difference that is on record, pinned so that it too can fail.
   *
   * @param expected the value that the computed one must have
   * @param tolerance the absolute difference allowed from it
   * @param reason the cause, or what is known of it
   * @param kind its kind, if the plugin states one; since 1.1
   */
  public record KnownDifference(
      double expected, double tolerance, String reason, Optional<Kind> kind) {
    /** Makes a difference of no stated kind. */
    public KnownDifference(double expected, double tolerance, String reason) {
      this(expected, tolerance, reason, Optional.empty());
    }
  }

  /** Makes an independent value. */
  public ReproducedValue(
      String row,
      String column,
      double printed,
      double computed,
      double tolerance,
      Optional<KnownDifference> knownDifference) {
    this(row, column, printed, computed, tolerance, knownDifference, Role.INDEPENDENT);
  }

  public static ReproducedValue of(
      String row, String column, double printed, double computed, double tolerance) {
    return new ReproducedValue(row, column, printed, computed, tolerance, Optional.empty());
  }

  /** Returns this value held to an expected one instead of the printed one. */
  public ReproducedValue knownToBe(double expected, double within, String reason) {
    return with(new KnownDifference(expected, within, reason));
  }

  /**
   * Returns this value held to an expected one, as a difference of the given kind.
   *
   * @since 1.1
   */
  public ReproducedValue knownToBe(double expected, double within, Kind kind, String reason) {
    return with(new KnownDifference(expected, within, reason, Optional.of(kind)));
  }

  /**
   * Returns this value in another role.
   *
   * @since 1.1
   */
  public ReproducedValue as(Role other) {
    return new ReproducedValue(row, column, printed, computed, tolerance, knownDifference, other);
  }

  /**
   * Returns whether the printed value is a bound, and the computed one keeps to it within the
   * tolerance.
   *
   * @since 1.1
   */
  public boolean isWithinBound() {
    return (role == Role.UPPER_BOUND && computed <= printed + tolerance)
        || (role == Role.LOWER_BOUND && computed >= printed - tolerance);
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

  private ReproducedValue with(KnownDifference known) {
    return new ReproducedValue(row, column, printed, computed, tolerance, Optional.of(known), role);
  }
}

package org.isochor.api.model;

import java.util.Optional;
import org.isochor.api.error.InvalidInputException;

/**
 * A property that the author knows from elsewhere, at the equilibrium state that two others fix.
 * Properties are named by their keys, as on the command line, and values are SI and molar.
 * Immutable.
 *
 * <pre>{@code
 * PinnedProperty.of("water", "T", 373.15, "quality", 0, "rho", 53200).within(1e-4)
 * }</pre>
 *
 * @since 1.1
 */
public final class PinnedProperty {
  /** A property's key, with its value. */
  public record Given(String property, double value) {
    public Given {
      if (!Double.isFinite(value)) {
        throw new InvalidInputException(
            "The " + property + " of a pin must be finite, not " + value);
      }
    }
  }

  private final String fluid;
  private final Optional<String> set;
  private final Given first;
  private final Given second;
  private final Given expected;
  private final double tolerance;

  private PinnedProperty(
      String fluid,
      Optional<String> set,
      Given first,
      Given second,
      Given expected,
      double tolerance) {
    if (first.property().equals(second.property())
        || expected.property().equals(first.property())
        || expected.property().equals(second.property())) {
      throw new InvalidInputException(
          "A pin needs three different properties: two that fix the state, and one to compare");
    }
    if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
      throw new InvalidInputException(
          "The tolerance of a pinned value must be finite and 0 or more, not " + tolerance);
    }
    this.fluid = fluid;
    this.set = set;
    this.first = first;
    this.second = second;
    this.expected = expected;
    this.tolerance = tolerance;
  }

  /** Pins a property of the default set to a relative difference of 1e-9. */
  public static PinnedProperty of(
      String fluid,
      String first,
      double firstValue,
      String second,
      double secondValue,
      String property,
      double value) {
    return new PinnedProperty(
        fluid,
        Optional.empty(),
        new Given(first, firstValue),
        new Given(second, secondValue),
        new Given(property, value),
        1e-9);
  }

  /** Returns this pin for a named parameter set. */
  public PinnedProperty forSet(String name) {
    return new PinnedProperty(fluid, Optional.of(name), first, second, expected, tolerance);
  }

  /** Returns this pin with another tolerance. */
  public PinnedProperty within(double relativeDifference) {
    return new PinnedProperty(fluid, set, first, second, expected, relativeDifference);
  }

  /** Returns the fluid's name. */
  public String fluid() {
    return fluid;
  }

  /** Returns the parameter set; empty for the default one. */
  public Optional<String> set() {
    return set;
  }

  /** Returns one of the two properties that fix the state. */
  public Given first() {
    return first;
  }

  /** Returns the other. */
  public Given second() {
    return second;
  }

  /** Returns what the model must give. */
  public Given expected() {
    return expected;
  }

  /** Returns the relative difference allowed. */
  public double tolerance() {
    return tolerance;
  }
}

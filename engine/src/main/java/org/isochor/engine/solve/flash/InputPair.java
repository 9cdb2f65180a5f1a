package org.isochor.engine.solve.flash;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.isochor.engine.solve.surface.Availability;
import org.isochor.engine.solve.surface.Domain;
import org.isochor.engine.solve.surface.Equation;

/** Two properties that fix a state, in the order T, p, rho, quality, u, h, s. */
public final class InputPair {
  private static final Set<Property> INPUTS =
      EnumSet.of(
          Property.TEMPERATURE,
          Property.PRESSURE,
          Property.DENSITY,
          Property.QUALITY,
          Property.INTERNAL_ENERGY,
          Property.ENTHALPY,
          Property.ENTROPY);

  /** The start of the message for anything else. */
  public static final String NEEDED =
      "A state needs two different ones of T, p, rho or v, h, s, u and quality";

  /** One more than the greatest {@link #caloricIndex}. */
  static final int CALORIC_PAIRS = 12;

  public final Property first;
  public final Property second;
  public final Branch branch;

  /** Whether the caller's order is the other one. */
  public final boolean isSwapped;

  /** A volume is taken as a density, whose value {@link #forSolver} gives. */
  public InputPair(Property given, Property otherGiven, Branch branch) {
    Property one = given == Property.VOLUME ? Property.DENSITY : given;
    Property other = otherGiven == Property.VOLUME ? Property.DENSITY : otherGiven;
    if (one == other || !INPUTS.contains(one) || !INPUTS.contains(other)) {
      throw new InvalidInputException(NEEDED + ", not " + given.key() + " and " + otherGiven.key());
    }
    isSwapped = one.compareTo(other) > 0;
    first = isSwapped ? other : one;
    second = isSwapped ? one : other;
    this.branch = Objects.requireNonNull(branch, "branch");
    if (is(Property.INTERNAL_ENERGY, Property.ENTHALPY)) {
      throw new InvalidInputException(
          "h and u do not fix a state: in a dilute gas both depend on temperature alone");
    }
    if (branch == Branch.HOMOGENEOUS && !is(Property.TEMPERATURE, Property.DENSITY)) {
      throw new InvalidInputException(
          "The homogeneous equation is evaluated from T and rho, not from "
              + given.key()
              + " and "
              + otherGiven.key());
    }
    if (branch != Branch.STABLE && has(Property.QUALITY)) {
      throw new InvalidInputException("A quality fixes the phase already; name no phase with it");
    }
  }

  /** Returns a given value as the solvers take it: a volume becomes a density. */
  public static double forSolver(Equation equation, Property property, double value) {
    if (property != Property.VOLUME) {
      return value;
    }
    Domain.requirePositive(equation, property, value);
    return 1 / value;
  }

  public boolean is(Property one, Property other) {
    return first == one && second == other;
  }

  boolean has(Property property) {
    return first == property || second == property;
  }

  /** Numbers the pairs of p, rho, u or h with u, h or s. */
  int caloricIndex() {
    int row = first == Property.PRESSURE ? 0 : first == Property.DENSITY ? 1 : 2 + index(first);
    return 3 * row + index(second);
  }

  /** Numbers u, h and s. */
  static int index(Property caloric) {
    return caloric == Property.INTERNAL_ENERGY ? 0 : caloric == Property.ENTHALPY ? 1 : 2;
  }

  /** Returns whether ordinary fluids have several states with the same two values. */
  boolean isOftenAmbiguous() {
    return switch (first) {
      case TEMPERATURE -> Availability.isCaloric(second);
      case PRESSURE -> second == Property.DENSITY;
      default -> has(Property.QUALITY);
    };
  }
}

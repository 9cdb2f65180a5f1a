package org.isochor.api.thermo;

import java.util.List;
import java.util.Map;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Substance;

/**
 * What a {@link BoundFluid} and a {@link BoundMixture} have in common. Immutable and thread-safe:
 * results do not depend on what was asked before. No method needs a guess. Implemented by the
 * engine alone.
 *
 * @since 1.1
 */
public interface BoundSubstance {
  /** Returns the model, its provider and the user's overrides. */
  ModelChoice choice();

  Substance substance();

  /** Returns the molar mass, kg/mol. */
  double molarMass();

  /** Returns the gas constant in use, J/(mol K); 1 for the reduced fluid. */
  double gasConstant();

  /** Returns this with other values for some parameters. Nothing is recompiled. */
  BoundSubstance with(Map<String, Double> values);

  /** Returns this with another zero of enthalpy and entropy. */
  BoundSubstance with(ReferenceState reference);

  /** Returns the equilibrium state with two of T, p, rho, v, h, s, u and quality given. */
  State state(Property first, double firstValue, Property second, double secondValue);

  /** Returns the state on a branch; an {@code AmbiguousStateException} if there are several. */
  State state(
      Property first, double firstValue, Property second, double secondValue, Branch branch);

  /** Takes the two values in any units, as in {@code PRESSURE.in("bar")}. */
  default State state(Variable first, double firstValue, Variable second, double secondValue) {
    return state(first, firstValue, second, secondValue, Branch.STABLE);
  }

  /** Takes the two values in any units, and a branch. */
  State state(
      Variable first, double firstValue, Variable second, double secondValue, Branch branch);

  /** Returns every equilibrium state with the given values; an empty list if there is none. */
  List<? extends State> states(
      Property first, double firstValue, Property second, double secondValue);

  /** Takes the two values in any units. */
  List<? extends State> states(
      Variable first, double firstValue, Variable second, double secondValue);

  /**
   * Returns a calculation of some properties for arrays of the two given ones. Its values are those
   * of single calls, to the last bit.
   */
  Batch batch(Property first, Property second, Branch branch, List<Property> results);

  /** Takes and gives values in any units, and gives derivatives too. */
  Batch batch(Variable first, Variable second, Branch branch, List<? extends Variable> results);
}

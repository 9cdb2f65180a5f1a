package org.isochor.api.thermo;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Range;

/**
 * A model with a value for each parameter, for one fluid. Immutable and thread-safe: results do not
 * depend on what was asked before. No method needs a guess. Implemented by the engine alone.
 */
public interface BoundFluid extends BoundSubstance {
  /** Returns the model, its provider and the user's overrides. */
  @Override
  ModelChoice choice();

  /** Returns the fluid; for a model that is made for one, the model's own. */
  Fluid fluid();

  @Override
  default Fluid substance() {
    return fluid();
  }

  @Override
  default double molarMass() {
    return fluid().molarMass();
  }

  /** Returns the set from which the values came, if any. */
  Optional<ParameterSet> parameterSet();

  /** Returns the value of every parameter, in SI units and in the model's order. */
  Map<String, Double> parameters();

  /**
   * Returns the stated range: the set's sides, else the model's, and not below the triple point.
   */
  Range range();

  /** Returns the gas constant in use, J/(mol K); 1 for the reduced fluid. */
  @Override
  double gasConstant();

  /** Returns the density at which the equation ends; infinite if it does not. */
  double densityLimit(double temperature);

  /** Returns this fluid with other values for some parameters. Nothing is recompiled. */
  @Override
  BoundFluid with(Map<String, Double> values);

  /** Returns this fluid with another zero of enthalpy and entropy. */
  @Override
  BoundFluid with(ReferenceState reference);

  /**
   * Returns this fluid solving every saturation from the equation, with no Chebyshev expansion.
   * Cheaper for a few calls, as in a fit; the results agree to 1e-10. {@code with} keeps it so.
   */
  BoundFluid exact();

  /**
   * Returns the equilibrium state with two of T, p, rho, v, h, s, u and quality given, in either
   * order. The pair h, u fixes none.
   *
   * @throws org.isochor.api.error.InvalidInputException if the pair or a value is impossible
   * @throws org.isochor.api.error.NoSuchStateException if the model has no such state
   * @throws org.isochor.api.error.AmbiguousStateException if it has several; see {@link #states}
   */
  @Override
  default State state(Property first, double firstValue, Property second, double secondValue) {
    return state(first, firstValue, second, secondValue, Branch.STABLE);
  }

  /** Returns the state on a branch; an {@code AmbiguousStateException} if there are several. */
  @Override
  State state(
      Property first, double firstValue, Property second, double secondValue, Branch branch);

  /**
   * Returns every equilibrium state with the given values; an empty list if there is none. If any
   * is stable and inside the stated range, the others are left out.
   */
  @Override
  List<State> states(Property first, double firstValue, Property second, double secondValue);

  @Override
  List<State> states(Variable first, double firstValue, Variable second, double secondValue);

  /** Returns the change in u, h, s, g or a along an isotherm; it needs no ideal gas. */
  double isothermalChange(Property property, State from, State to);

  /**
   * Returns the vapour-liquid critical point of the equation, or throws a {@code
   * NoSuchStateException}.
   */
  State criticalPoint();

  /**
   * Returns the coexisting phases at a temperature, K, or throws a {@code NoSuchStateException}.
   */
  Saturation saturationAtTemperature(double temperature);

  /** Returns the coexisting phases at a pressure, Pa, or throws a {@code NoSuchStateException}. */
  Saturation saturationAtPressure(double pressure);

  /** Returns the temperature at which the saturation curve ends, at or above 0.1 Tc. */
  double lowestSaturationTemperature();

  /** Returns where the metastable phases end, at a temperature of the saturation curve. */
  Spinodals spinodals(double temperature);

  /** Returns the acentric factor that the equation's own vapour pressure gives. */
  double acentricFactor();

  /**
   * Returns a virial coefficient of the density series or one of its temperature derivatives.
   *
   * @param order 2 for B, 3 for C, and so on
   * @param temperatureDerivative how many times it is differentiated by T
   */
  double virial(int order, int temperatureDerivative, double temperature);

  /** Returns the temperature at which a curve meets zero density. */
  double characteristicTemperature(Curve curve);

  /** Returns states along a curve, from near zero density to saturation or the model's limit. */
  List<State> curve(Curve curve);

  /** Returns one derivative of the residual Helmholtz energy. */
  double derivative(Derivative derivative, double temperature, double density);

  /** Returns compiled code that gives several derivatives at once, sharing their work. */
  Evaluator evaluator(List<Derivative> derivatives);

  /** Returns a calculation of some properties for arrays of the two given ones. */
  @Override
  Batch batch(Property first, Property second, Branch branch, List<Property> results);
}

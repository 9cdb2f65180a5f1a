package org.isochor.api.thermo;

import java.util.List;
import java.util.Map;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Mixture;

/**
 * A model with values for every component and pair of a mixture. Every state has equal fugacities
 * and a closed mass balance, and has been tested for stability unless a branch was named.
 * Implemented by the engine alone.
 *
 * <pre>{@code
 * BoundMixture gas = engine.bindMixture("peng-robinson", "methane:0.9,propane:0.1");
 * for (MixturePhase phase : gas.state(TEMPERATURE, 200, PRESSURE, 3e6).phases()) { ... }
 * }</pre>
 *
 * @since 1.1
 */
public interface BoundMixture extends BoundSubstance {
  @Override
  Mixture substance();

  /** Returns each component as a pure fluid, with the model and values that it has here. */
  List<BoundFluid> components();

  /** Says in words how the components are mixed. */
  String mixingRule();

  /** Returns the values in force for a pair of components, given by position. */
  BinarySet binarySet(int first, int second);

  /** Returns what holds for every state, such as the pairs that have no binary parameters. */
  List<String> warnings();

  /** Returns the same equation at another composition, by mole in any one unit. This is cheap. */
  BoundMixture withComposition(double... amounts);

  /** Takes the keys of {@code ModelChoice.with}, such as {@code kij.methane.ethane}. */
  @Override
  BoundMixture with(Map<String, Double> values);

  /** Sets the zero for the present composition; a saturated liquid is one at its bubble point. */
  @Override
  BoundMixture with(ReferenceState reference);

  /**
   * Returns the equilibrium state, in up to four phases. A quality of 0 is the bubble point, and 1
   * the dew point. T with h or u, and a quality with anything but T or p, are not offered.
   *
   * @throws org.isochor.api.error.InvalidInputException if the pair or a value is impossible
   * @throws org.isochor.api.error.NoSuchStateException if the model has no such state
   * @throws org.isochor.api.error.AmbiguousStateException if it has several; see {@link #states}
   */
  @Override
  default MixtureState state(
      Property first, double firstValue, Property second, double secondValue) {
    return state(first, firstValue, second, secondValue, Branch.STABLE);
  }

  /** Any branch but the stable one gives a single phase, which need not be the equilibrium. */
  @Override
  MixtureState state(
      Property first, double firstValue, Property second, double secondValue, Branch branch);

  @Override
  default MixtureState state(
      Variable first, double firstValue, Variable second, double secondValue) {
    return state(first, firstValue, second, secondValue, Branch.STABLE);
  }

  @Override
  MixtureState state(
      Variable first, double firstValue, Variable second, double secondValue, Branch branch);

  /** Gives both dew points where there is retrograde condensation, by rising T or p. */
  @Override
  List<MixtureState> states(Property first, double firstValue, Property second, double secondValue);

  @Override
  List<MixtureState> states(Variable first, double firstValue, Variable second, double secondValue);

  /**
   * Writes each component's ln phi to the start of {@code results}, for one homogeneous phase that
   * need not be stable. It makes no state, and is meant for the inner loop of your own solver.
   *
   * @param moleFractions in the order of the components, summing to 1 within 1e-10; the mixture's
   *     own composition is ignored
   * @throws org.isochor.api.error.UnavailableException if the pressure there is not positive
   */
  void lnPhi(double temperature, double density, double[] moleFractions, double[] results);

  /** Returns the curves on which a second phase appears, with their critical points and peaks. */
  Envelope envelope();

  /**
   * Returns every critical point of this composition at a positive pressure, stable or not, by
   * rising density. There may be none.
   */
  List<MixtureCriticalPoint> criticalPoints();

  /**
   * Returns the stable critical point of least density, or throws a {@code NoSuchStateException}.
   */
  MixtureState criticalPoint();

  /**
   * Returns the states at which the homogeneous liquid and vapour cease to be metastable, against
   * any change in density or composition; or throws a {@code NoSuchStateException}.
   */
  Spinodals spinodals(double temperature);

  /**
   * Returns the critical lines of two components, each in the order in which it is drawn. Where a
   * line ceases to be stable, its last stable point is the critical end point. This method and the
   * two diagrams ignore the composition, and refuse any other number of components with an {@code
   * InvalidInputException}.
   */
  List<List<MixtureCriticalPoint>> criticalLines();

  /** Returns the p-xy diagram of two components. */
  BinaryDiagram diagramAtTemperature(double temperature);

  /** Returns the T-xy diagram of two components. */
  BinaryDiagram diagramAtPressure(double pressure);

  /** Returns the density at which the equation ends. */
  double densityLimit(double temperature);
}

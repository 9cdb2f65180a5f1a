package org.isochor.engine.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.Batch;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Curve;
import org.isochor.api.thermo.Derivative;
import org.isochor.api.thermo.Evaluator;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.ReferenceState;
import org.isochor.api.thermo.Saturation;
import org.isochor.api.thermo.Spinodals;
import org.isochor.api.thermo.State;
import org.isochor.api.thermo.Variable;
import org.isochor.engine.mixture.surface.PureComponent;
import org.isochor.engine.solve.curve.CharacteristicCurve;
import org.isochor.engine.solve.flash.FlashSolver;
import org.isochor.engine.solve.flash.InputPair;
import org.isochor.engine.solve.flash.PhaseDiagram;
import org.isochor.engine.solve.saturation.Coexistence;
import org.isochor.engine.solve.saturation.SaturationSolver;
import org.isochor.engine.solve.state.ReferenceOffset;
import org.isochor.engine.solve.state.Solution;
import org.isochor.engine.solve.surface.Availability;
import org.isochor.engine.solve.surface.Domain;
import org.isochor.engine.solve.surface.Equation;
import org.isochor.engine.solve.warning.ModelCaveats;
import org.isochor.engine.transport.FluidTransport;
import org.jspecify.annotations.Nullable;

/** The engine's {@link BoundFluid}. Each call works in a solver of its own. */
final class BoundModel implements BoundFluid {
  private static final int MAX_ORDER = 20;

  final PhaseDiagram diagram;
  final Equation equation;
  private final Binding binding;
  private final @Nullable ReferenceState reference;
  private final boolean exact;
  private final Supplier<ReferenceOffset> lazyOffset = this::offset;

  /** Threads may race to fill this; each would store an equal, immutable value. */
  private @Nullable ReferenceOffset offset;

  private volatile @Nullable FluidTransport transport;

  BoundModel(Binding binding, @Nullable ReferenceState reference, boolean exact) {
    this.binding = binding;
    this.reference = reference;
    this.exact = exact;
    diagram = binding.diagram();
    equation = diagram.equation;
  }

  ReferenceOffset offset() {
    ReferenceOffset known = offset;
    if (known == null) {
      known = References.offset(this, reference);
      offset = known;
    }
    return known;
  }

  FluidTransport transport() {
    FluidTransport known = transport;
    if (known == null) {
      known = new FluidTransport(diagram, binding.parameters());
      transport = known;
    }
    return known;
  }

  @Nullable String whyUnavailable(Property property, boolean anchored) {
    return FluidTransport.gives(property)
        ? transport().whyUnavailable(property)
        : Availability.whyUnavailable(equation, property, anchored);
  }

  FlashSolver newSolver() {
    return new FlashSolver(diagram, exact, lazyOffset);
  }

  SaturationSolver newSaturationSolver() {
    return new SaturationSolver(diagram.curve, exact);
  }

  PureComponent asComponent() {
    return new PureComponent(equation, diagram.curve, lazyOffset);
  }

  @Override
  public ModelChoice choice() {
    return binding.choice();
  }

  @Override
  public Fluid fluid() {
    return equation.fluid;
  }

  @Override
  public Optional<ParameterSet> parameterSet() {
    return binding.set();
  }

  @Override
  public Map<String, Double> parameters() {
    return binding.parameters();
  }

  @Override
  public Range range() {
    return equation.range;
  }

  @Override
  public double gasConstant() {
    return equation.gasConstant;
  }

  @Override
  public double densityLimit(double temperature) {
    Domain.requirePositive(equation, Property.TEMPERATURE, temperature);
    return equation.densityLimit(temperature);
  }

  @Override
  public BoundFluid with(Map<String, Double> values) {
    ModelChoice changed = choice();
    for (Map.Entry<String, Double> value : values.entrySet()) {
      changed = changed.with(value.getKey(), value.getValue());
    }
    if (!changed.mixtureOverrides().equals(choice().mixtureOverrides())) {
      Binder.requirePure(changed, fluid());
    }
    Binding rebound = Binder.binding(changed, binding.requested());
    // Transport constants leave the equation as it is, and all that is known of it.
    boolean sameEquation =
        equation.model.parameters().stream().noneMatch(own -> values.containsKey(own.name()));
    return new BoundModel(sameEquation ? rebound.with(diagram) : rebound, reference, exact);
  }

  @Override
  public BoundFluid with(ReferenceState newReference) {
    BoundModel changed = new BoundModel(binding, newReference, exact);
    changed.offset(); // A reference state that does not exist should fail here, not at some later
    // call.
    return changed;
  }

  @Override
  public BoundFluid exact() {
    return exact ? this : new BoundModel(binding, reference, true);
  }

  @Override
  public State state(
      Property first, double firstValue, Property second, double secondValue, Branch branch) {
    InputPair pair = new InputPair(first, second, branch);
    double one = InputPair.forSolver(equation, first, firstValue);
    double other = InputPair.forSolver(equation, second, secondValue);
    Solution solution = pair.isSwapped ? solve(pair, other, one) : solve(pair, one, other);
    SolvedState state = new SolvedState(this, solution, first, firstValue, second, secondValue);
    if (pair.is(Property.TEMPERATURE, Property.DENSITY)) {
      state.properties(); // Nothing has evaluated the equation yet, and it may be undefined here.
    }
    return state;
  }

  @Override
  public State state(
      Variable first, double firstValue, Variable second, double secondValue, Branch branch) {
    return state(
        Variables.given(first, fluid()),
        first.toSi(firstValue, molarMass()),
        Variables.given(second, fluid()),
        second.toSi(secondValue, molarMass()),
        branch);
  }

  private Solution solve(InputPair pair, double first, double second) {
    try {
      return newSolver().solve(pair, first, second);
    } catch (NoSuchStateException none) {
      throw pair.is(Property.TEMPERATURE, Property.PRESSURE) && pair.branch == Branch.STABLE
          ? ModelCaveats.explain(none, equation, first, second)
          : none;
    }
  }

  @Override
  public List<State> states(
      Property first, double firstValue, Property second, double secondValue) {
    InputPair pair = new InputPair(first, second, Branch.STABLE);
    double one = InputPair.forSolver(equation, first, firstValue);
    double other = InputPair.forSolver(equation, second, secondValue);
    List<State> states = new ArrayList<>();
    for (Solution solution :
        newSolver().solveAll(pair, pair.isSwapped ? other : one, pair.isSwapped ? one : other)) {
      states.add(new SolvedState(this, solution, first, firstValue, second, secondValue));
    }
    return List.copyOf(states);
  }

  @Override
  public List<State> states(
      Variable first, double firstValue, Variable second, double secondValue) {
    return states(
        Variables.given(first, fluid()),
        first.toSi(firstValue, molarMass()),
        Variables.given(second, fluid()),
        second.toSi(secondValue, molarMass()));
  }

  @Override
  public double isothermalChange(Property property, State from, State to) {
    return References.isothermalChange(this, property, from, to);
  }

  @Override
  public State criticalPoint() {
    return new SolvedState(this, newSolver().criticalPoint());
  }

  @Override
  public Saturation saturationAtTemperature(double temperature) {
    return new SaturatedPhases(this, newSaturationSolver().atTemperature(temperature));
  }

  @Override
  public Saturation saturationAtPressure(double pressure) {
    Coexistence state = newSaturationSolver().atPressure(pressure);
    state.pressure = pressure;
    return new SaturatedPhases(this, state);
  }

  @Override
  public double lowestSaturationTemperature() {
    return diagram.curve.lowestSaturationTemperature();
  }

  @Override
  public Spinodals spinodals(double temperature) {
    double[] densities = newSaturationSolver().spinodals(temperature);
    return new Spinodals(
        spinodal(temperature, densities[0], Phase.LIQUID),
        spinodal(temperature, densities[1], Phase.VAPOUR));
  }

  private State spinodal(double temperature, double density, Phase phase) {
    return new SolvedState(
        this,
        new Solution()
            .onePhase(temperature, density, Double.NaN, phase, Solution.Stability.MARGINAL));
  }

  @Override
  public double acentricFactor() {
    State critical = criticalPoint();
    return -1
        - Math.log10(
            saturationAtTemperature(0.7 * critical.temperature()).pressure() / critical.pressure());
  }

  @Override
  public double virial(int order, int temperatureDerivative, double temperature) {
    requireOrder("a virial coefficient", order, 2);
    requireOrder("a temperature derivative", temperatureDerivative, 0);
    Domain.requirePositive(equation, Property.TEMPERATURE, temperature);
    double value = equation.virial(order, temperatureDerivative).applyAsDouble(temperature);
    if (!Double.isFinite(value) || equation.hasHiddenCancellation()) {
      throw new UnavailableException(
          equation.messages.subject()
              + " has no virial coefficient of order "
              + order
              + ": "
              + (equation.lostOrders() > 0
                  ? equation.messages.cancellation()
                  : "that derivative is not finite at zero density"),
          Map.of("T", temperature));
    }
    return value;
  }

  static void requireOrder(String what, int order, int least) {
    if (order < least || order > MAX_ORDER) {
      throw new OutOfDomainException(
          "The order of " + what + " must be from " + least + " to " + MAX_ORDER + ", not " + order,
          order < least ? least : MAX_ORDER);
    }
  }

  @Override
  public double characteristicTemperature(Curve curve) {
    return new CharacteristicCurve(diagram, exact, curve).temperature();
  }

  @Override
  public List<State> curve(Curve curve) {
    List<State> states = new ArrayList<>();
    for (Solution solution : new CharacteristicCurve(diagram, exact, curve).states()) {
      states.add(new SolvedState(this, solution));
    }
    return List.copyOf(states);
  }

  @Override
  public double derivative(Derivative derivative, double temperature, double density) {
    double[] result = new double[1];
    evaluator(List.of(derivative)).evaluate(temperature, density, result);
    return result[0];
  }

  @Override
  public Evaluator evaluator(List<Derivative> derivatives) {
    return new CompiledEvaluator(equation, derivatives);
  }

  @Override
  public Batch batch(Property first, Property second, Branch branch, List<Property> results) {
    return batch((Variable) first, second, branch, results);
  }

  @Override
  public Batch batch(
      Variable first, Variable second, Branch branch, List<? extends Variable> results) {
    return new FluidBatch(this, new BatchRequest(fluid(), first, second, branch, results), true);
  }

  @Override
  public String toString() {
    return choice().label() + " for " + fluid().name();
  }
}

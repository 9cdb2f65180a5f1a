package org.isochor.engine.bind;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.model.Substance;
import org.isochor.api.thermo.PartialDerivative;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.api.thermo.Variable;
import org.isochor.api.unit.Unit;
import org.isochor.engine.solve.state.PartialDerivatives;
import org.isochor.engine.solve.state.Properties;
import org.isochor.engine.solve.state.Solution;
import org.isochor.engine.solve.surface.Messages;
import org.isochor.engine.solve.warning.StateWarnings;
import org.isochor.engine.transport.FluidTransport;
import org.isochor.engine.transport.PureTransport;
import org.jspecify.annotations.Nullable;

/** The engine's {@link State}. It evaluates the equation when a property first needs that. */
final class SolvedState extends AbstractState {
  final BoundModel owner;
  final Solution solution;
  private final Property first;
  private final double firstValue;
  private final Property second;
  private final double secondValue;
  private volatile @Nullable Properties properties;

  SolvedState(BoundModel owner, Solution solution) {
    this(
        owner,
        solution,
        Property.TEMPERATURE,
        solution.temperature,
        Property.DENSITY,
        solution.density);
  }

  /** Takes over the solution. The two given values are returned as given, to the last bit. */
  SolvedState(
      BoundModel owner,
      Solution solution,
      Property first,
      double firstValue,
      Property second,
      double secondValue) {
    this.owner = owner;
    this.solution = solution;
    this.first = first;
    this.firstValue = firstValue;
    this.second = second;
    this.secondValue = secondValue;
  }

  Properties properties() {
    Properties known = properties;
    if (known == null) {
      known = new Properties(owner.equation, owner.offset()).load(solution);
      properties = known;
    }
    return known;
  }

  @Override
  public double get(Property property) {
    double value = valueOrNaN(property);
    if (Double.isNaN(value)) {
      throw absent(property, reason(property), solution);
    }
    return value;
  }

  static UnavailableException absent(Variable variable, @Nullable String reason, Solution where) {
    return new UnavailableException(
        variable.key() + " is absent: " + reason,
        Map.of("T", where.temperature, "rho", where.density));
  }

  @Override
  public double get(Property property, String unit) {
    return Unit.parse(property.unit())
        .convert(get(property), Unit.parse(unit), owner.fluid().molarMass());
  }

  @Override
  public OptionalDouble find(Property property) {
    double value = valueOrNaN(property);
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  @Override
  public Optional<String> whyAbsent(Property property) {
    return Double.isNaN(valueOrNaN(property))
        ? Optional.ofNullable(reason(property))
        : Optional.empty();
  }

  @Override
  protected double derivative(PartialDerivative derivative) {
    return PartialDerivatives.whyUnavailable(owner.equation, derivative) == null
        ? new PartialDerivatives(owner.equation).value(derivative, properties())
        : Double.NaN;
  }

  @Override
  protected String whyNoDerivative(PartialDerivative derivative) {
    String lack = PartialDerivatives.whyUnavailable(owner.equation, derivative);
    return lack != null
        ? lack
        : new PartialDerivatives(owner.equation).whyUndefined(derivative, properties());
  }

  @Override
  protected Substance substance() {
    return owner.fluid();
  }

  @Override
  public double molarMass() {
    return owner.molarMass();
  }

  @Override
  public Phase phase() {
    return solution.phase;
  }

  @Override
  public List<String> warnings() {
    return StateWarnings.of(owner.diagram, solution, properties());
  }

  @Override
  public List<String> warnings(Property property) {
    return FluidTransport.gives(property)
        ? new PureTransport(owner.transport()).warnings(property, solution)
        : List.of();
  }

  @Override
  public String toString() {
    Messages messages = owner.equation.messages;
    return phase().key()
        + " at "
        + messages.given(Property.TEMPERATURE, temperature())
        + ", "
        + messages.given(Property.PRESSURE, pressure())
        + ", "
        + messages.given(Property.DENSITY, density());
  }

  private @Nullable String reason(Property property) {
    return FluidTransport.gives(property)
        ? new PureTransport(owner.transport()).whyAbsent(property, solution)
        : properties().whyAbsent(property);
  }

  private double valueOrNaN(Property property) {
    if (FluidTransport.gives(property)) {
      return new PureTransport(owner.transport()).value(property, solution);
    }
    double known =
        property == first
            ? firstValue
            : property == second ? secondValue : Properties.known(solution, property);
    return Double.isNaN(known) ? properties().valueIfKnown(property) : known;
  }
}

package org.isochor.engine.bind.mixture;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.api.unit.Unit;
import org.isochor.engine.solve.surface.Messages;

/** What a mixture's state and its phases share: the ways to ask for a property. */
abstract class MixedState implements State {
  final MixtureModel owner;

  MixedState(MixtureModel owner) {
    this.owner = owner;
  }

  /** Returns a property that the model can give; not finite if this state has none. */
  abstract double value(Property property);

  /** Says why {@link #value} is not finite. */
  abstract String whyUndefined(Property property);

  abstract double molarMass();

  @Override
  public final OptionalDouble find(Property property) {
    double value = owner.binding.whyUnavailable(property) == null ? value(property) : Double.NaN;
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  @Override
  public final Optional<String> whyAbsent(Property property) {
    return find(property).isPresent()
        ? Optional.empty()
        : Optional.ofNullable(owner.binding.whyUnavailable(property))
            .or(() -> Optional.of(whyUndefined(property)));
  }

  @Override
  public final double get(Property property) {
    return find(property)
        .orElseThrow(() -> absent(property.key(), whyAbsent(property).orElseThrow()));
  }

  @Override
  public final double get(Property property, String unit) {
    return Unit.parse(property.unit()).convert(get(property), Unit.parse(unit), molarMass());
  }

  final UnavailableException absent(String what, String reason) {
    return new UnavailableException(
        what + " is absent: " + reason, Map.of("T", temperature(), "rho", density()));
  }

  @Override
  public final String toString() {
    Messages messages = owner.equation.messages;
    return phase().key()
        + " at "
        + messages.given(Property.TEMPERATURE, temperature())
        + ", "
        + messages.given(Property.PRESSURE, pressure())
        + ", "
        + messages.given(Property.DENSITY, density());
  }
}

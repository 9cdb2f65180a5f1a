package org.isochor.engine.bind.mixture;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isochor.api.model.Substance;
import org.isochor.api.thermo.PartialDerivative;
import org.isochor.api.thermo.Property;
import org.isochor.engine.bind.AbstractState;
import org.isochor.engine.solve.state.PartialDerivatives;
import org.isochor.engine.solve.state.TangentPlane;
import org.isochor.engine.solve.surface.Messages;
import org.jspecify.annotations.Nullable;

/** What a mixture's state and its phases share: the ways to ask for a property. */
abstract class MixedState extends AbstractState {
  final MixtureModel owner;

  MixedState(MixtureModel owner) {
    this.owner = owner;
  }

  /** Returns a property that the model can give; not finite if this state has none. */
  abstract double value(Property property);

  /** Says why {@link #value} is not finite. */
  abstract String whyUndefined(Property property);

  /** Returns the plane in which a derivative is taken, or null if it needs a quality in vain. */
  abstract @Nullable TangentPlane tangentPlane(PartialDerivative derivative);

  @Override
  protected final Substance substance() {
    return owner.substance();
  }

  @Override
  protected final double derivative(PartialDerivative derivative) {
    TangentPlane plane = whyUnavailable(derivative).isEmpty() ? tangentPlane(derivative) : null;
    return plane == null ? Double.NaN : plane.value(derivative);
  }

  @Override
  protected final String whyNoDerivative(PartialDerivative derivative) {
    return whyUnavailable(derivative)
        .or(
            () ->
                Optional.ofNullable(tangentPlane(derivative))
                    .map(plane -> plane.whyUndefined(derivative)))
        .orElseGet(() -> whyUndefined(Property.QUALITY));
  }

  private Optional<String> whyUnavailable(PartialDerivative derivative) {
    return owner.equation.components.stream()
        .map(each -> PartialDerivatives.whyUnavailable(each.equation, derivative))
        .filter(Objects::nonNull)
        .findFirst();
  }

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
    return get(property.in(unit));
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

package org.isochor.engine.formula;

import java.util.Optional;
import java.util.function.Function;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.PinnedProperty;
import org.isochor.api.thermo.Property;
import org.isochor.api.unit.Unit;
import org.isochor.engine.formula.Statements.Pin;
import org.isochor.engine.formula.Statements.Quantity;

/** Reads a file's pinned values. */
final class Pins {
  private Pins() {}

  /** A pin is for the fluid that it names, or else for the model's own. */
  static PinnedProperty read(
      Source source,
      Expander expander,
      Pin pin,
      Function<Token, Fluid> bundled,
      Optional<Fluid> own) {
    Token at = pin.result().name();
    Optional<Node> named = Optional.ofNullable(pin.clauses().get("for"));
    Fluid fluid =
        named
            .map(name -> bundled.apply(name.token()))
            .or(() -> own)
            .orElseThrow(() -> source.error(at, "say whose value this is: add for \"argon\""));
    if (own.isPresent() && named.isPresent() && !own.get().name().equals(fluid.name())) {
      throw source.error(named.get().token(), "the model is for " + own.get() + " alone");
    }
    String first = property(source, pin.first()).key();
    String second = property(source, pin.second()).key();
    String result = property(source, pin.result()).key();
    double firstValue = value(source, expander, pin.first(), fluid);
    double secondValue = value(source, expander, pin.second(), fluid);
    double value = value(source, expander, pin.result(), fluid);
    Node set = pin.clauses().get("set");
    Node within = pin.clauses().get("within");
    PinnedProperty exact =
        source.at(
            at,
            () ->
                PinnedProperty.of(
                    fluid.name(), first, firstValue, second, secondValue, result, value));
    PinnedProperty ofSet = set == null ? exact : exact.forSet(set.name());
    if (within == null) {
      return ofSet;
    }
    double tolerance = expander.number(within, Scope.top(0));
    return source.at(within.token(), () -> ofSet.within(tolerance));
  }

  private static Property property(Source source, Quantity quantity) {
    return source.at(quantity.name(), () -> Property.ofKey(quantity.name().text()));
  }

  /** The fluid is known here, so a unit may be by mass. */
  private static double value(Source source, Expander expander, Quantity quantity, Fluid fluid) {
    double number = expander.number(quantity.value(), Scope.top(0));
    Unit si = Unit.parse(property(source, quantity).unit());
    return quantity
        .unit()
        .map(
            unit ->
                source.at(
                    unit, () -> Unit.parse(unit.text()).convert(number, si, fluid.molarMass())))
        .orElse(number);
  }
}

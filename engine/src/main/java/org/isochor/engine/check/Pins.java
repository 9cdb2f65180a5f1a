package org.isochor.engine.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.PinnedProperty;
import org.isochor.api.model.PinnedProperty.Given;
import org.isochor.api.model.PinnedValue;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.engine.fluids.Fluids;

/** The check of the values that an author pinned. */
final class Pins {
  /** A pin of either kind, with the way to compute it. */
  record Pin(
      Fluid fluid,
      Optional<String> set,
      Given expected,
      double tolerance,
      Function<Grid, Computed> computation) {}

  /** What the model gives, and where. */
  record Computed(double value, String state) {}

  private Pins() {}

  static List<Pin> of(Model model) {
    Function<String, Fluid> fluids = name -> model.fluid().orElseGet(() -> Fluids.find(name));
    List<Pin> pins = new ArrayList<>();
    for (PinnedValue pin : model.pinnedValues()) {
      pins.add(
          new Pin(
              fluids.apply(pin.fluid()),
              pin.set(),
              new Given(Property.PRESSURE.key(), pin.pressure()),
              pin.tolerance(),
              grid ->
                  new Computed(
                      grid.pressure(pin.temperature(), pin.density()),
                      grid.state(pin.temperature(), pin.density()))));
    }
    for (PinnedProperty pin : model.pinnedProperties()) {
      pins.add(
          new Pin(
              fluids.apply(pin.fluid()),
              pin.set(),
              pin.expected(),
              pin.tolerance(),
              grid -> compute(pin, grid)));
    }
    return pins;
  }

  private static Computed compute(PinnedProperty pin, Grid grid) {
    Given first = pin.first();
    Given second = pin.second();
    String where = describe(first, grid) + ", " + describe(second, grid);
    String pinned = pin.expected().property();
    try {
      State state =
          grid.bound()
              .state(
                  Property.ofKey(first.property()),
                  first.value(),
                  Property.ofKey(second.property()),
                  second.value());
      return new Computed(state.get(Property.ofKey(pinned)), where);
    } catch (IsochorException e) {
      // Elsewhere a missing state is a weakness, but here the author has promised one.
      throw new InvalidInputException(
          "the pinned " + pinned + " at " + where + " cannot be computed: " + e.getMessage(), e);
    }
  }

  private static String describe(Given given, Grid grid) {
    return given.property() + " = " + Grid.number(given.value()) + unit(given.property(), grid);
  }

  private static String unit(String key, Grid grid) {
    Property property = Property.ofKey(key);
    return property.unit().equals("1") || grid.bound().fluid().isReduced()
        ? ""
        : " " + property.unit();
  }

  static Result check(ModelChoice subject, Grid grid) {
    Optional<String> inForce = grid.bound().parameterSet().map(ParameterSet::name);
    int matched = 0;
    for (Pin pin : of(subject.model())) {
      boolean sameSet =
          pin.set().isEmpty() ? subject.setName().isEmpty() : pin.set().equals(inForce);
      if (!sameSet || !subject.overrides().isEmpty() || !pin.fluid().equals(grid.bound().fluid())) {
        continue;
      }
      Computed computed = pin.computation().apply(grid);
      double expected = pin.expected().value();
      if (!(Math.abs(computed.value() - expected) <= pin.tolerance() * Math.abs(expected))) {
        String unit = unit(pin.expected().property(), grid);
        return Result.failure(
            String.format(
                Locale.ROOT,
                "%s is %.10g%s, not the pinned %.10g%s, at %s: a relative difference of %.1e, where the pin is within(%.1e)%s",
                pin.expected().property(),
                computed.value(),
                unit,
                expected,
                unit,
                computed.state(),
                Math.abs(computed.value() / expected - 1),
                pin.tolerance(),
                inForce.map(name -> "; the set '" + name + "' is in force").orElse("")));
      }
      matched++;
    }
    return matched == 0
        ? Result.skipped("none for these parameters")
        : Result.passed(matched + " matched");
  }
}

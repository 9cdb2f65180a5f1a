package org.isochor.engine.bind.mixture;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Property;
import org.isochor.engine.bind.Binder;
import org.isochor.engine.mixture.surface.MixtureEquation;
import org.isochor.engine.solve.surface.Availability;
import org.isochor.engine.transport.FluidTransport;
import org.jspecify.annotations.Nullable;

/** What a mixture's model was bound to, shared by every composition and reference state. */
final class MixtureBinding {
  final BiFunction<ModelChoice, Fluid, BoundFluid> pureBinder;
  final ModelChoice choice;
  final List<BoundFluid> components;
  final MixtureEquation equation;
  final BinarySet[][] pairs;
  final String rule;
  final List<String> warnings;

  /** By ordinal: the properties that are known to be available. A race only repeats the check. */
  private final boolean[] available = new boolean[Property.values().length];

  MixtureBinding(
      BiFunction<ModelChoice, Fluid, BoundFluid> pureBinder,
      ModelChoice choice,
      List<BoundFluid> components,
      MixtureEquation equation,
      BinarySet[][] pairs,
      String rule,
      List<String> warnings) {
    this.pureBinder = pureBinder;
    this.choice = choice;
    this.components = components;
    this.equation = equation;
    this.pairs = pairs;
    this.rule = rule;
    this.warnings = warnings;
  }

  /** Returns what a component lacks for a property, or null if all have what it needs. */
  @SuppressWarnings("EnumOrdinal")
  @Nullable String whyUnavailable(Property property) {
    if (available[property.ordinal()]) {
      return null;
    }
    if (property == Property.SURFACE_TENSION) {
      return "its correlations are of pure fluids, and no rule mixes them";
    }
    for (int i = 0; i < equation.size; i++) {
      String lack =
          FluidTransport.gives(property)
              ? Binder.transportOf(components.get(i)).whyUnavailable(property)
              : Availability.whyUnavailable(equation.components.get(i).equation, property, false);
      if (lack != null) {
        return lack;
      }
    }
    available[property.ordinal()] = true;
    return null;
  }

  void require(Property property) {
    String lack = whyUnavailable(property);
    if (lack != null) {
      throw new UnavailableException(property.key() + " is absent: " + lack, Map.of());
    }
  }
}

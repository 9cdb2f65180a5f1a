package org.isochor.engine.bind;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.TransportParameters;
import org.isochor.engine.compile.Kernels;

/**
 * A user who gives every parameter that a model needs, and names no set, has described the fluid in
 * full. A set that a later release adds must not switch on another term beside those values.
 */
public final class OwnValues {
  private OwnValues() {}

  /** Returns the choice, with the defaults in place of a set's values that would add a term. */
  public static ModelChoice alone(ModelChoice choice, Fluid fluid) {
    Model model = choice.model();
    Map<String, Double> given = choice.overrides();
    List<String> needed =
        model.parameters().stream()
            .filter(parameter -> parameter.defaultValue().isEmpty())
            .map(Parameter::name)
            .toList();
    Kernels kernels = Kernels.of(model);
    if (!kernels.hasOptionalTerms()
        || choice.setName().isPresent()
        || needed.isEmpty()
        || !given.keySet().containsAll(needed)) {
      return choice;
    }
    ParameterSet set = choice.setFor(fluid).orElse(null);
    if (set == null) {
      return choice;
    }
    List<String> others =
        set.values().keySet().stream()
            .filter(name -> !needed.contains(name) && TransportParameters.named(name).isEmpty())
            .toList();
    if (!Collections.disjoint(others, given.keySet())) {
      return choice;
    }
    ModelChoice bare = ModelChoice.of(model);
    for (Map.Entry<String, Double> value : given.entrySet()) {
      bare = bare.with(value.getKey(), value.getValue());
    }
    Map<String, Double> defaults = Binder.startingValues(bare, fluid);
    if (code(kernels, defaults).equals(code(kernels, Binder.startingValues(choice, fluid)))) {
      return choice;
    }
    ModelChoice own = choice;
    for (String name : others) {
      own = own.with(name, Objects.requireNonNull(defaults.get(name)));
    }
    return own.withNote(
        "%s are all given for %s, so %s are not taken from the set %s. To keep them, name it: %s:%s."
            .formatted(
                String.join(", ", needed),
                fluid.name(),
                String.join(", ", others),
                set.name(),
                choice.label(),
                set.name()));
  }

  private static Kernels code(Kernels general, Map<String, Double> values) {
    return general.forValues(name -> Objects.requireNonNull(values.get(name)));
  }
}

package org.isochor.engine.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.isochor.api.error.MissingParametersException;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.jspecify.annotations.Nullable;

/**
 * All the values of a bound mixture, as sets. They make a choice that needs none of the user's
 * overrides, and that leaves any other component or pair to the model's own sets.
 *
 * @param base the main model, with its own sets
 * @param sets those of the components that have the main model, by name
 * @param others the components that have another, each with its set, by name
 * @param pairs the values of the pairs
 */
public record MixtureSets(
    ModelChoice base,
    Map<String, ParameterSet> sets,
    Map<String, ModelChoice> others,
    List<BinarySet> pairs) {

  /** Leaves out a component whose values are all the model's defaults. */
  public static MixtureSets of(BoundMixture bound) {
    return of(
        bound, each -> each.parameterSet().isPresent() || !each.choice().overrides().isEmpty());
  }

  /** Takes the test of which components need a set. */
  static MixtureSets of(BoundMixture bound, Predicate<BoundFluid> needsSet) {
    ModelChoice base = bound.choice();
    Map<String, ParameterSet> sets = new LinkedHashMap<>();
    Map<String, ModelChoice> others = new LinkedHashMap<>();
    List<BinarySet> pairs = new ArrayList<>();
    List<BoundFluid> components = bound.components();
    for (int i = 0; i < components.size(); i++) {
      BoundFluid component = components.get(i);
      String name = component.fluid().name();
      if (!component
          .choice()
          .model()
          .equals(ownModel(base, bound.substance().components().get(i)))) {
        others.put(name, alone(component.choice(), SavedFits.fullSet(component)));
      } else if (needsSet.test(component)) {
        sets.put(name, SavedFits.fullSet(component));
      }
      for (int j = i + 1; j < components.size(); j++) {
        pairs.add(bound.binarySet(i, j));
      }
    }
    return new MixtureSets(base, sets, others, pairs);
  }

  private static @Nullable Model ownModel(ModelChoice base, Fluid fluid) {
    try {
      return base.forFluid(fluid).model();
    } catch (MissingParametersException notOfTheFamily) {
      return null;
    }
  }

  private static ModelChoice alone(ModelChoice choice, ParameterSet set) {
    return ModelChoice.of(choice.model(), choice.provider(), List::of).withSet(set);
  }

  /** Returns this with another set for the component that the set names. */
  public MixtureSets with(ParameterSet set) {
    String name = set.fluid().orElseThrow();
    Map<String, ParameterSet> changedSets = new LinkedHashMap<>(sets);
    Map<String, ModelChoice> changedOthers = new LinkedHashMap<>(others);
    if (changedOthers.computeIfPresent(name, (key, own) -> alone(own, set)) == null) {
      changedSets.put(name, set);
    }
    return new MixtureSets(base, changedSets, changedOthers, pairs);
  }

  /** Returns this with other values for a pair that it has, in the same order. */
  public MixtureSets with(BinarySet pair) {
    return new MixtureSets(
        base,
        sets,
        others,
        pairs.stream()
            .map(
                old ->
                    old.first().equals(pair.first()) && old.second().equals(pair.second())
                        ? pair
                        : old)
            .toList());
  }

  public ModelChoice choice() {
    List<ParameterSet> all = new ArrayList<>(sets.values());
    for (ParameterSet set : base.sets()) {
      if (base.setName().isEmpty()) {
        all.add(set);
      } else if (set.name().equals(base.setName().get())) {
        all.add(preferred(set));
      }
    }
    ModelChoice choice =
        ModelChoice.of(base.model(), base.provider(), () -> all)
            .labelled(base.label())
            .withBinarySets(() -> StoredPairs.beside(base, sets));
    choice = base.source().map(choice::withSource).orElse(choice);
    for (String note : base.notes()) {
      choice = choice.withNote(note);
    }
    for (Map.Entry<String, ModelChoice> other : others.entrySet()) {
      choice = choice.forComponent(other.getKey(), other.getValue());
    }
    List<BinarySet> given = pairs.stream().filter(pair -> !pair.source().isEmpty()).toList();
    // Stored pairs count only where all components have one model.
    return others.isEmpty()
        ? choice.withBinarySets(() -> given)
        : choice.withBinaryOverrides(given);
  }

  /** The set that the user named stays the one for any further component. */
  private static ParameterSet preferred(ParameterSet set) {
    ParameterSet.Builder copy =
        ParameterSet.builder(set.name(), set.origin()).source(set.source()).range(set.range());
    set.fluid().ifPresent(copy::fluid);
    set.values().forEach(copy::value);
    return copy.build();
  }
}

package org.isochor.engine.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.engine.json.BinaryJson;
import org.isochor.engine.json.JsonValue;
import org.isochor.engine.json.ParameterJson;

/** Writes and reads what the saved fit of a mixture holds besides its model. */
final class SavedMixtures {
  private static final String OTHER_SET = "set_of_other_fluids";
  private static final String FLUIDS = "fluids";
  private static final String COMPONENT_MODELS = "component_models";

  private SavedMixtures() {}

  /** Every value is written, defaults too, so that the file means the same to a later release. */
  static Map<String, Object> document(BoundMixture bound) {
    ModelChoice choice = bound.choice();
    MixtureSets sets = MixtureSets.of(bound, component -> !component.parameters().isEmpty());
    Map<String, Object> heading = SavedFits.heading(choice);
    setOfOtherFluids(bound).ifPresent(name -> heading.put(OTHER_SET, name));
    List<Object> fluids = new ArrayList<>();
    Map<String, Object> others = new LinkedHashMap<>();
    for (BoundFluid component : bound.components()) {
      Fluid fluid = component.fluid();
      if (sets.others().containsKey(fluid.name())) {
        others.put(fluid.name(), SavedFits.document(component));
      } else if (component.choice().model().fluid().isEmpty() && !SavedFits.isBundled(fluid)) {
        fluids.add(FluidJson.write(fluid));
      }
    }
    if (!fluids.isEmpty()) {
      heading.put(FLUIDS, fluids);
    }
    if (!others.isEmpty()) {
      heading.put(COMPONENT_MODELS, others);
    }
    List<Object> pairs =
        sets.pairs().stream().map(pair -> BinaryJson.writePair(sourced(pair), choice)).toList();
    return ParameterJson.document(
        choice.model(), heading, List.copyOf(sets.sets().values()), pairs);
  }

  /**
   * The choice that a fit makes names no set, but holds only those of the name that it was given.
   */
  private static Optional<String> setOfOtherFluids(BoundMixture bound) {
    Set<String> own =
        bound.components().stream().map(each -> each.fluid().name()).collect(Collectors.toSet());
    List<ParameterSet> others =
        bound.choice().sets().stream()
            .filter(set -> set.fluid().filter(own::contains).isEmpty())
            .toList();
    boolean ofOneName =
        !others.isEmpty()
            && others.stream()
                .allMatch(set -> set.isPreferred() && set.name().equals(others.get(0).name()));
    return bound
        .choice()
        .setName()
        .or(() -> ofOneName ? Optional.of(others.get(0).name()) : Optional.empty());
  }

  private static BinarySet sourced(BinarySet pair) {
    return pair.source().isEmpty()
        ? new BinarySet(
            pair.first(), pair.second(), pair.values(), "the default, when it was saved")
        : pair;
  }

  /** Returns the components that the user defined. */
  static List<Fluid> fluids(JsonValue document) {
    return document.find(FLUIDS).map(JsonValue::elements).orElse(List.of()).stream()
        .map(json -> json.explain(() -> FluidJson.read(json)))
        .toList();
  }

  /** Takes the main model, and the way to read the pure fit of a component that has another. */
  static ModelChoice read(
      JsonValue document, ModelChoice main, Function<JsonValue, ModelChoice> pureFit) {
    document.allowOnly(
        List.of(
            "format",
            "version",
            "model",
            "provider",
            "model_file",
            OTHER_SET,
            FLUIDS,
            COMPONENT_MODELS,
            "sets",
            "pairs"));
    // The set may have come from a file of the user's, which the model does not have.
    ModelChoice base =
        document
            .find(OTHER_SET)
            .map(JsonValue::text)
            .filter(name -> main.sets().stream().anyMatch(set -> set.name().equals(name)))
            .map(main::withSet)
            .orElse(main);
    Map<String, ParameterSet> sets = new LinkedHashMap<>();
    for (ParameterSet set : ParameterJson.read(document, main.model())) {
      if (set.fluid().isEmpty() || sets.put(set.fluid().get(), set) != null) {
        throw document.get("sets").error("each set must be for a fluid of its own");
      }
    }
    Map<String, ModelChoice> others = new LinkedHashMap<>();
    for (String name : document.find(COMPONENT_MODELS).map(JsonValue::keys).orElse(List.of())) {
      others.put(name, pureFit.apply(document.get(COMPONENT_MODELS).get(name)));
    }
    ModelChoice unpaired = new MixtureSets(base, sets, others, List.of()).choice();
    List<BinarySet> pairs = BinaryJson.readPairs(document.get("pairs"), unpaired);
    return new MixtureSets(base, sets, others, pairs).choice();
  }
}

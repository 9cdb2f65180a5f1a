package org.isochor.engine.plugin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Range;
import org.jspecify.annotations.Nullable;

/** Gives a variant the parameter sets of its base, for the parameters that it keeps. */
public final class Inheritance {
  private Inheritance() {}

  /** The variant's own sets come first, and take from the base's the values that they leave out. */
  public static ModelChoice of(ModelChoice variant, ModelChoice base) {
    AtomicReference<@Nullable List<ParameterSet>> known = new AtomicReference<>();
    ModelChoice choice =
        ModelChoice.of(
                variant.model(),
                variant.provider(),
                () ->
                    Objects.requireNonNull(
                        known.updateAndGet(sets -> sets == null ? sets(variant, base) : sets)))
            .withBinarySets(() -> binarySets(variant.model(), base))
            .withBinarySets(variant::binarySets);
    for (String note : base.notes()) {
      choice = choice.withNote(note);
    }
    return choice;
  }

  private static List<ParameterSet> sets(ModelChoice variant, ModelChoice base) {
    Model model = variant.model();
    Optional<String> onlyFluid = model.fluid().map(Fluid::name);
    List<ParameterSet> inherited =
        base.sets().stream()
            .filter(
                set ->
                    onlyFluid.isEmpty() || set.fluid().isEmpty() || set.fluid().equals(onlyFluid))
            .map(set -> restricted(set, model, base))
            .filter(set -> !set.values().isEmpty())
            .toList();
    List<ParameterSet> sets = new ArrayList<>();
    for (ParameterSet own : variant.sets()) {
      List<ParameterSet> ofFluid =
          inherited.stream().filter(set -> set.fluid().equals(own.fluid())).toList();
      sets.add(
          ofFluid.stream()
              .filter(set -> set.name().equals(own.name()))
              .findFirst()
              .or(() -> ofFluid.stream().filter(ParameterSet::isPreferred).findFirst())
              .map(fallback -> completed(own, fallback))
              .orElse(own));
    }
    for (ParameterSet set : inherited) {
      if (variant.sets().stream()
          .noneMatch(own -> own.name().equals(set.name()) && own.fluid().equals(set.fluid()))) {
        sets.add(set);
      }
    }
    return List.copyOf(sets);
  }

  /** Standard errors and deviations describe the base's equation, and stay behind. */
  private static ParameterSet restricted(ParameterSet set, Model model, ModelChoice base) {
    ParameterSet.Builder kept =
        heading(set).source((set.source() + " (for " + base.model() + ")").strip());
    kept(set.values(), model.parameters()).forEach(kept::value);
    return kept.build();
  }

  private static ParameterSet completed(ParameterSet own, ParameterSet fallback) {
    if (own.values().keySet().containsAll(fallback.values().keySet())) {
      return own;
    }
    Map<Bound, Double> sides = new LinkedHashMap<>(fallback.range().bounds());
    sides.putAll(own.range().bounds());
    ParameterSet.Builder both =
        heading(own)
            .range(new Range(sides))
            .source(
                own.source().isEmpty()
                    ? fallback.source()
                    : own.source() + "; other values: " + fallback.source());
    fallback.values().forEach(both::value);
    own.values().forEach(both::value);
    own.standardErrors().forEach(both::standardError);
    own.deviations().forEach(both::deviation);
    return both.build();
  }

  private static ParameterSet.Builder heading(ParameterSet set) {
    ParameterSet.Builder copy =
        ParameterSet.builder(set.name(), set.origin())
            .range(set.range())
            .preferred(set.isPreferred());
    set.fluid().ifPresent(copy::fluid);
    set.fittedTo().forEach(copy::fittedTo);
    return copy;
  }

  /** A kij means something else once the variant has left its base's way of mixing. */
  private static List<BinarySet> binarySets(Model model, ModelChoice base) {
    if (model.mixture().isEmpty() != base.model().mixture().isEmpty()) {
      return List.of();
    }
    List<Parameter> parameters = ModelChoice.of(model).binaryParameters();
    // The errors of a fit describe the base's equation, and stay behind.
    return base.binarySets().stream()
        .map(
            set ->
                new BinarySet(
                    set.first(),
                    set.second(),
                    kept(set.values(), parameters),
                    set.fitted().isEmpty()
                        ? set.source()
                        : "for " + base.model() + ": " + set.source()))
        .toList();
  }

  private static Map<String, Double> kept(Map<String, Double> values, List<Parameter> parameters) {
    Map<String, Double> kept = new LinkedHashMap<>(values);
    kept.keySet().retainAll(parameters.stream().map(Parameter::name).toList());
    return kept;
  }
}

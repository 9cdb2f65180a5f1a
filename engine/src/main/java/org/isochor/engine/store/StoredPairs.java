package org.isochor.engine.store;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;

/**
 * A pair that was fitted with its components' default sets makes up for their errors, and would be
 * wrong beside other sets: a kij for nonpolar carbon dioxide, say, beside the quadrupolar set.
 */
public final class StoredPairs {
  private StoredPairs() {}

  /** Returns the stored pairs that suit the sets chosen for each fluid. */
  public static List<BinarySet> of(ModelChoice model, Function<String, ModelChoice> choiceOfFluid) {
    return model.binarySets().stream()
        .filter(
            pair ->
                pair.fitted().isEmpty()
                    || Stream.of(pair.first(), pair.second())
                        .allMatch(fluid -> hasDefaultSet(model, choiceOfFluid.apply(fluid), fluid)))
        .toList();
  }

  /** Returns those that go with a fit's sets, by fluid, and marks any whose fluid it changed. */
  static List<BinarySet> beside(ModelChoice model, Map<String, ParameterSet> sets) {
    Predicate<String> isChanged =
        fluid ->
            sets.containsKey(fluid) && !sets.get(fluid).name().equals(defaultSetName(model, fluid));
    return of(model, fluid -> model).stream()
        .map(
            pair ->
                pair.fitted().isPresent()
                        && (isChanged.test(pair.first()) || isChanged.test(pair.second()))
                    ? new BinarySet(
                        pair.first(),
                        pair.second(),
                        pair.values(),
                        pair.source() + "; but with other pure parameters than these",
                        pair.fitted())
                    : pair)
        .toList();
  }

  private static String defaultSetName(ModelChoice model, String fluid) {
    return chosen(model, fluid, ParameterSet::isPreferred)
        .map(ParameterSet::name)
        .orElse(SavedFits.UNNAMED_SET);
  }

  /** Returns those that suit any sets. */
  static List<BinarySet> published(ModelChoice model) {
    return model.binarySets().stream().filter(pair -> pair.fitted().isEmpty()).toList();
  }

  /** A component's own choice may come from a file, whose default set is not the model's. */
  private static boolean hasDefaultSet(ModelChoice model, ModelChoice own, String fluid) {
    return chosen(
            own, fluid, set -> own.setName().map(set.name()::equals).orElse(set.isPreferred()))
        .map(ParameterSet::values)
        .equals(chosen(model, fluid, ParameterSet::isPreferred).map(ParameterSet::values));
  }

  private static Optional<ParameterSet> chosen(
      ModelChoice choice, String fluid, Predicate<ParameterSet> isChosen) {
    return choice.sets().stream()
        .filter(set -> set.fluid().orElse(fluid).equals(fluid) && isChosen.test(set))
        .min(Comparator.comparing(set -> set.fluid().isEmpty()));
  }
}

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

  /** Returns those that suit any sets. */
  static List<BinarySet> published(ModelChoice model) {
    return model.binarySets().stream().filter(pair -> pair.fitted().isEmpty()).toList();
  }

  /** A component's own choice may come from a file, whose default set is not the model's. */
  private static boolean hasDefaultSet(ModelChoice model, ModelChoice own, String fluid) {
    return values(
            own, fluid, set -> own.setName().map(set.name()::equals).orElse(set.isPreferred()))
        .equals(values(model, fluid, ParameterSet::isPreferred));
  }

  private static Optional<Map<String, Double>> values(
      ModelChoice choice, String fluid, Predicate<ParameterSet> isChosen) {
    return choice.sets().stream()
        .filter(set -> set.fluid().orElse(fluid).equals(fluid) && isChosen.test(set))
        .min(Comparator.comparing(set -> set.fluid().isEmpty()))
        .map(ParameterSet::values);
  }
}

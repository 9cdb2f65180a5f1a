package org.isochor.engine.store;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
                        .allMatch(fluid -> hasDefaultSet(choiceOfFluid.apply(fluid), fluid)))
        .toList();
  }

  /** Returns those that suit any sets. */
  static List<BinarySet> published(ModelChoice model) {
    return model.binarySets().stream().filter(pair -> pair.fitted().isEmpty()).toList();
  }

  private static boolean hasDefaultSet(ModelChoice choice, String fluid) {
    return choice.setName().isEmpty()
        || choice.sets().stream()
            .filter(set -> set.isPreferred() && set.fluid().equals(Optional.of(fluid)))
            .findFirst()
            .map(ParameterSet::name)
            .equals(choice.setName());
  }
}

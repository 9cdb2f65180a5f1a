package org.isochor.app.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.study.Comparison;
import org.isochor.api.study.Comparison.Entry;
import org.isochor.api.study.OwnRange;
import org.isochor.api.study.Score;
import org.isochor.api.study.Statistics;
import org.isochor.api.thermo.BoundMixture;

/** What the terminal and the report both say of where a model stands in a comparison. */
public final class Standings {
  public static final String PARTIAL_RULE =
      "A model is partial if, at some point outside its own range, it fails or is off by over 50 %."
          + " Every other model is ranked on all the points, so a narrow range wins no place.";
  public static final String OWN_RANGE =
      "the points that both the model's authors and its parameters cover";
  public static final String HELD_OUT =
      "each point predicted by a repeat of the fit that left it out";
  public static final String MODEL_FLUID =
      "published for model fluids only, so a real fluid is no test of its paper";

  public static final String KIJ =
      "the pair's binary parameter; none: the model has no value for it, and mixes without one;"
          + " own: it has other binary parameters";

  private Standings() {}

  /** Returns the general models, best first, and then the partial ones. */
  public static List<Entry> inOrder(Comparison comparison) {
    return Stream.concat(comparison.generalRanking().stream(), comparison.partialModels().stream())
        .toList();
  }

  public static String label(Entry entry) {
    return entry.bound().choice().label();
  }

  /** Returns the place among the general models; a partial one has none. */
  public static Optional<Integer> rank(Comparison comparison, Entry entry) {
    List<String> labels = comparison.generalRanking().stream().map(Standings::label).toList();
    return Optional.of(labels.indexOf(label(entry)) + 1).filter(rank -> rank > 0);
  }

  /** Returns the statistics that judge a model: for a partial one, those of its stated range. */
  public static Statistics judged(Entry entry, Score score) {
    return entry.isPartial() ? score.insideRange() : score.overall();
  }

  /** Returns how many points the statistics cover, computed or not. */
  public static int size(Statistics statistics) {
    return statistics.points() + statistics.failed();
  }

  /** Returns the coverage in whole percent, which is 0 or 100 only if it is exactly so. */
  public static long coveragePercent(OwnRange own) {
    long percent = Math.round(100 * own.coverage());
    return own.coverage() == 0 || own.coverage() == 1
        ? percent
        : Math.max(1, Math.min(99, percent));
  }

  /** Returns the label and error of the general model that is best on a model's own points. */
  public static Optional<Map.Entry<String, Double>> bestGeneral(OwnRange own) {
    return own.generalErrors().entrySet().stream().findFirst();
  }

  /** Says how many general models do worse on a model's own points, as "12 of 17". */
  public static Optional<String> beats(OwnRange own) {
    if (own.generalErrors().isEmpty()) {
      return Optional.empty();
    }
    double error = own.heldOutError().orElse(own.error().orElseThrow());
    long worse = own.generalErrors().values().stream().filter(other -> other > error).count();
    return Optional.of(worse + " of " + own.generalErrors().size());
  }

  /** Returns whether a real fluid meets a model whose published sets are all for model fluids. */
  public static boolean isOfModelFluids(Entry entry) {
    Set<String> fluids =
        entry.bound().choice().sets().stream()
            .filter(set -> set.origin() == ParameterSet.Origin.PUBLISHED)
            .map(set -> set.fluid().orElse(Fluid.REDUCED.name()))
            .collect(Collectors.toSet());
    return fluids.equals(Set.of(Fluid.REDUCED.name()))
        && !entry.bound().substance().isReduced()
        && entry.bound().choice().model().parameters().stream()
            .anyMatch(parameter -> parameter.reducedValue().isPresent());
  }

  /** Returns a pair's kij in brief; for more components, how many pairs have values. */
  public static String binaryValues(Entry entry) {
    BoundMixture mixture = (BoundMixture) entry.bound();
    int size = mixture.components().size();
    if (size > 2) {
      long known =
          IntStream.range(0, size)
              .flatMap(
                  j ->
                      IntStream.range(0, j)
                          .filter(i -> !mixture.binarySet(i, j).source().isEmpty()))
              .count();
      return known + " of " + size * (size - 1) / 2 + " pairs";
    }
    BinarySet pair = mixture.binarySet(0, 1);
    Double kij = pair.values().get(Parameter.kij().name());
    if (pair.source().isEmpty()) {
      return "none";
    }
    boolean varies = pair.values().getOrDefault(Parameter.kijSlope().name(), 0.0) != 0;
    return kij == null
        ? "own"
        : varies ? "f(T)" : String.format(Locale.ROOT, "%.4f", kij).replace("-0.0000", "0.0000");
  }

  /** Returns the unit of a quantity's deviations. */
  public static String unit(Quantity quantity) {
    return quantity.isMoleFraction() ? "mol %" : "%";
  }
}

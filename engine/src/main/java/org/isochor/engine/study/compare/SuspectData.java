package org.isochor.engine.study.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.isochor.api.data.Quantity;
import org.isochor.api.study.Comparison;
import org.isochor.api.study.Deviation;
import org.isochor.api.study.Score;

/** Notices a data set that no model comes near, as when its units or its fluid are mistaken. */
final class SuspectData {

  private SuspectData() {}

  static List<String> warnings(List<Comparison.Entry> ranking, Quantity quantity) {
    Map<String, Boolean> reached = new LinkedHashMap<>();
    for (Comparison.Entry entry : ranking) {
      if (!reached.isEmpty() && !reached.containsValue(false)) {
        // Each further model would be computed again for nothing.
        break;
      }
      for (Score score : entry.scores()) {
        if (score.quantity() == quantity) {
          shareNear(score)
              .forEach((source, share) -> reached.merge(source, share >= 0.5, Boolean::logicalOr));
        }
      }
    }
    reached.values().removeIf(Boolean::booleanValue);
    return reached.keySet().stream()
        .map(
            source ->
                "At most points of "
                    + source
                    + ", every model fails or misses "
                    + quantity.key()
                    + " by over "
                    + ScoredModel.BREAKDOWN
                    + " %. Check the units in its heading, "
                    + (quantity.isOfMixtures()
                        ? "and whose fractions its columns hold; if they are right, the pair needs a kij (--refit)."
                        : "and that it is of this fluid."))
        .toList();
  }

  private static Map<String, Double> shareNear(Score score) {
    return score.deviations().stream()
        .collect(
            Collectors.groupingBy(
                Deviation::source,
                LinkedHashMap::new,
                Collectors.averagingInt(point -> ScoredModel.breaksDown(point) ? 0 : 1)));
  }
}

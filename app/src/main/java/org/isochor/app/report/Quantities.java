package org.isochor.app.report;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.isochor.api.data.Quantity;
import org.isochor.api.study.Comparison;
import org.isochor.api.study.Comparison.Entry;
import org.isochor.api.study.Score;

/** The properties of a comparison. */
public final class Quantities {
  private Quantities() {}

  /** Returns every property that was asked of the models, the ranking one first. */
  static List<Quantity> of(Comparison comparison) {
    Set<Quantity> all = new LinkedHashSet<>(List.of(comparison.rankedBy()));
    for (Entry entry : comparison.ranking()) {
      entry.scores().forEach(score -> all.add(score.quantity()));
      all.addAll(entry.unavailable().keySet());
    }
    return List.copyOf(all);
  }

  static Optional<Score> score(Entry entry, Quantity quantity) {
    return entry.scores().stream().filter(score -> score.quantity() == quantity).findFirst();
  }

  public static String name(Quantity quantity) {
    return quantity.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}

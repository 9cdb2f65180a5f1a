package org.isochor.app.report;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.isochor.api.report.Agreement;
import org.isochor.api.report.ReproducedTable;
import org.isochor.api.report.ReproducedValue;
import org.isochor.api.report.ReproducedValue.Role;

/** What a recomputed value tells a reader: its status, refined by its role and its kind. */
public enum Outcome {
  AGREES("Agreeing", "an independent calculation gives the printed value"),
  WITHIN_BOUND(
      "Within a bound", "a statistic on other states is at least as good as the printed one"),
  NOT_INDEPENDENT(
      "Not independent",
      "it matches, but was fitted to the printed value, or that value is our own arithmetic"),
  ERRATUM("Errata", "the paper is wrong, and the right value is known"),
  NOT_COMPARABLE(
      "Not comparable", "the paper used states, data or constants that it does not print"),
  UNEXPLAINED("Unexplained", "the two should agree, and no cause has been found"),
  KNOWN_DIFFERENCE("Known differences", "the plugin gives a reason, but no kind"),
  DIFFERS("Differing", "neither the printed value nor the one on record, so the command fails");

  private final String caption;
  private final String meaning;

  Outcome(String caption, String meaning) {
    this.caption = caption;
    this.meaning = meaning;
  }

  public static Outcome of(ReproducedValue value) {
    if (value.status() == Agreement.DIFFERS) {
      return DIFFERS;
    }
    if (value.isWithinBound()) {
      return WITHIN_BOUND;
    }
    if (value.status() == Agreement.AGREES) {
      return value.role() == Role.INDEPENDENT ? AGREES : NOT_INDEPENDENT;
    }
    return value
        .knownDifference()
        .flatMap(ReproducedValue.KnownDifference::kind)
        .map(
            kind ->
                switch (kind) {
                  case ERRATUM -> ERRATUM;
                  case NOT_COMPARABLE -> NOT_COMPARABLE;
                  case UNEXPLAINED -> UNEXPLAINED;
                })
        .orElse(KNOWN_DIFFERENCE);
  }

  /** Counts the values of some tables. Outcomes that none has are left out. */
  public static Map<Outcome, Long> count(List<ReproducedTable> tables) {
    Map<Outcome, Long> counts = new EnumMap<>(Outcome.class);
    tables.forEach(table -> table.values().forEach(each -> counts.merge(of(each), 1L, Long::sum)));
    return counts;
  }

  /** Returns the name in JSON and in tables. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the heading of a count. */
  String caption() {
    return caption;
  }

  public String meaning() {
    return meaning;
  }
}

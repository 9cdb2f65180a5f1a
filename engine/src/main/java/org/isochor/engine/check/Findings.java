package org.isochor.engine.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isochor.api.study.CheckReport;

/** The kit's report on one model for one fluid. */
record Findings(String model, String fluid, List<CheckReport.Item> items) implements CheckReport {
  private record Line(String check, Outcome outcome, String message) implements Item {
    @Override
    public String toString() {
      return "  " + outcome.name().toLowerCase(Locale.ROOT) + ": " + check + ": " + message;
    }
  }

  static Findings of(String model, String fluid, Map<String, Result> results) {
    return new Findings(model, fluid, List.of()).with("", results);
  }

  /** Returns this report with more checks, each named after a prefix. */
  Findings with(String prefix, Map<String, Result> results) {
    List<Item> all = new ArrayList<>(items);
    results.forEach(
        (check, result) -> all.add(new Line(prefix + check, result.outcome(), result.message())));
    return new Findings(model, fluid, List.copyOf(all));
  }

  @Override
  public boolean passed() {
    return failures().findAny().isEmpty();
  }

  @Override
  public void assertPassed() {
    if (!passed()) {
      throw new AssertionError(listing(failures()));
    }
  }

  @Override
  public String toString() {
    return listing(items.stream());
  }

  private Stream<Item> failures() {
    return items.stream().filter(item -> item.outcome() == Outcome.FAILURE);
  }

  private String listing(Stream<Item> lines) {
    return lines
        .map(Item::toString)
        .collect(Collectors.joining("\n", model + " for " + fluid + "\n", ""));
  }
}

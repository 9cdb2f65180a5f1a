package org.isochor.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.Mixture;
import org.isochor.api.study.Comparison;
import org.isochor.api.study.Score;
import org.isochor.api.study.Statistics;
import org.isochor.app.cli.output.Grid;
import org.isochor.app.cli.output.Numbers;
import org.isochor.app.cli.output.Terminal;
import org.isochor.app.report.FailedPoints;
import org.isochor.app.report.Standings;

/** A comparison for the eye: the ranking, then the other properties, then who is missing. */
final class ComparisonTables {
  private final Comparison comparison;
  private final List<Comparison.Entry> entries;
  private final Terminal terminal;

  ComparisonTables(Comparison comparison, Terminal terminal) {
    this.comparison = comparison;
    this.entries = Standings.inOrder(comparison);
    this.terminal = terminal;
  }

  void print(boolean detail, boolean deviations) {
    if (!entries.isEmpty()) {
      new RankingTables(comparison, terminal).print();
      printOtherProperties();
    }
    if (detail) {
      printDetail();
    }
    if (deviations) {
      terminal.line("");
      ComparisonRecords.grid(comparison, true).printTable(terminal);
    }
    terminal.line("");
    if (comparison.substance() instanceof Mixture) {
      printFailedPoints();
    }
    printFailedEverywhere();
    printLeftOut();
    String providers =
        entries.stream()
            .map(entry -> entry.bound().choice().provider().toString())
            .distinct()
            .sorted()
            .collect(Collectors.joining(", "));
    terminal.paragraph("Plugins: " + (providers.isEmpty() ? "none" : providers));
  }

  private void printOtherProperties() {
    List<Quantity> others =
        entries.stream()
            .flatMap(entry -> entry.scores().stream())
            .map(Score::quantity)
            .filter(quantity -> quantity != comparison.rankedBy())
            .distinct()
            .sorted()
            .toList();
    if (others.isEmpty()) {
      return;
    }
    Grid grid =
        new Grid(
            Lists.joined(
                List.of("    model"), others.stream().map(ComparisonTables::heading).toList()));
    for (Comparison.Entry entry : entries) {
      if (entry.isPartial() && entry.scores().size() == 1) {
        continue;
      }
      List<Object> cells = new ArrayList<>(List.of(RankingTables.name(comparison, entry)));
      for (Quantity quantity : others) {
        cells.add(
            new Grid.Figure(
                score(entry, quantity)
                    .map(score -> aad(Standings.judged(entry, score)))
                    .orElse("-")));
      }
      grid.add(cells);
    }
    terminal.line("");
    terminal.line(
        "AAD of the other properties in % (!: some points failed; -: the model gives none"
            + (comparison.partialModels().stream().anyMatch(entry -> entry.scores().size() > 1)
                ? "; partial models: in their stated range)"
                : ")"));
    terminal.line("");
    grid.printTable(terminal);
  }

  private void printDetail() {
    Grid grid =
        new Grid(Lists.joined(List.of("model", "property", "region"), Scores.STATISTICS_HEADINGS));
    Grid absent = new Grid("model", "property", "why there is none");
    for (Comparison.Entry entry : entries) {
      String label = Standings.label(entry);
      for (Score score : entry.scores()) {
        Scores.parts(score)
            .forEach(
                (region, part) ->
                    grid.add(
                        Lists.joined(
                            List.of(label, score.quantity().key(), region), Scores.figures(part))));
      }
      entry.unavailable().forEach((quantity, why) -> absent.row(label, quantity.key(), why));
    }
    for (Grid table : absent.isEmpty() ? List.of(grid) : List.of(grid, absent)) {
      terminal.line("");
      table.printTable(terminal);
    }
  }

  private void printFailedPoints() {
    Grid grid = new Grid("failed points of", "beyond its critical locus", "others");
    for (Comparison.Entry entry : entries) {
      FailedPoints failed = FailedPoints.of(entry);
      if (!failed.isEmpty() && !entry.unavailable().containsKey(comparison.rankedBy())) {
        grid.row(
            Standings.label(entry),
            FailedPoints.describe(failed.beyondCriticalLocus(), comparison),
            FailedPoints.describe(failed.others(), comparison));
      }
    }
    if (!grid.isEmpty()) {
      grid.printTable(terminal);
      terminal.paragraph("--deviations names every point, with the cause of its failure.");
      terminal.line("");
    }
  }

  private void printFailedEverywhere() {
    Grid grid = new Grid("no point computed", "why, at the first");
    for (Comparison.Entry entry : entries) {
      String why = entry.unavailable().get(comparison.rankedBy());
      if (why != null) {
        grid.row(Standings.label(entry), why);
      }
    }
    if (!grid.isEmpty()) {
      grid.printTable(terminal);
      terminal.line("");
    }
  }

  private void printLeftOut() {
    if (comparison.skipped().isEmpty()) {
      return;
    }
    Grid grid = new Grid("not ranked", "why");
    comparison
        .skipped()
        .forEach(
            (model, why) ->
                grid.row(
                    model, why.startsWith(model + " ") ? why.substring(model.length() + 1) : why));
    grid.printTable(terminal);
    terminal.line("");
  }

  private static String heading(Quantity quantity) {
    return quantity.key().replace("_residual", "_res").replace("_vaporisation", "_vap")
        + (quantity.isMoleFraction() ? " (mol %)" : "");
  }

  private static String aad(Statistics statistics) {
    return (statistics.failed() > 0 ? "!" : "") + Numbers.percent(statistics.aad());
  }

  static Optional<Score> score(Comparison.Entry entry, Quantity quantity) {
    return entry.scores().stream().filter(score -> score.quantity() == quantity).findFirst();
  }
}

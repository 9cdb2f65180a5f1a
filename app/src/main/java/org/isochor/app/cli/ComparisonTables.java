package org.isochor.app.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.study.Comparison;
import org.isochor.api.study.Region;
import org.isochor.api.study.Score;
import org.isochor.api.study.Statistics;
import org.isochor.app.cli.output.Grid;
import org.isochor.app.cli.output.Numbers;
import org.isochor.app.cli.output.Terminal;

/** A comparison for the eye: the ranking, then the other properties, then who is missing. */
final class ComparisonTables {
  private final Comparison comparison;
  private final List<Comparison.Entry> entries;
  private final Terminal terminal;

  ComparisonTables(Comparison comparison, Terminal terminal) {
    this.comparison = comparison;
    this.entries = comparison.ranking();
    this.terminal = terminal;
  }

  void print(boolean detail, boolean deviations) {
    if (!entries.isEmpty()) {
      printRanking();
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
    printFailedEverywhere();
    printLeftOut();
    String providers =
        entries.stream()
            .map(entry -> entry.fluid().choice().provider().toString())
            .distinct()
            .sorted()
            .collect(Collectors.joining(", "));
    terminal.paragraph("Plugins: " + (providers.isEmpty() ? "none" : providers));
  }

  private void printRanking() {
    Quantity rankedBy = comparison.rankedBy();
    boolean refitted = entries.stream().anyMatch(entry -> entry.fit().isPresent());
    boolean scored = refitted || entries.stream().anyMatch(this::scoreIsNotAad);
    List<Region> regions = regions();
    String data = comparison.data().stream().map(DataSet::name).collect(Collectors.joining(", "));
    terminal.paragraph(
        comparison.fluid() + ": deviations of " + rankedBy.key() + " in %, on " + data);
    terminal.line("");
    List<String> headings = new ArrayList<>(List.of("    model"));
    headings.addAll(refitted ? List.of("free") : List.of());
    headings.addAll(scored ? List.of("score") : List.of());
    headings.addAll(Scores.STATISTICS_HEADINGS);
    regions.forEach(region -> headings.add(heading(region)));
    Grid grid = new Grid(headings);
    for (Comparison.Entry entry : entries) {
      List<Object> cells = new ArrayList<>(List.of(name(entry)));
      if (refitted) {
        cells.add(entry.fit().map(fit -> fit.free().size()).orElse(0));
      }
      if (scored) {
        cells.add(Scores.figure(OptionalDouble.of(entry.rankingError())));
      }
      Optional<Score> score = score(entry, rankedBy);
      cells.addAll(
          score
              .map(found -> Scores.figures(found.overall()))
              .orElse(Collections.nCopies(Scores.STATISTICS.size(), Optional.empty())));
      for (Region region : regions) {
        Optional<Statistics> part = score.map(found -> found.byRegion().get(region));
        cells.add(Scores.figure(part.map(Statistics::aad).orElse(OptionalDouble.empty())));
      }
      grid.add(cells);
    }
    grid.printUnbroken(terminal);
    terminal.line("");
    printLegend(refitted, scored, !regions.isEmpty());
  }

  private void printLegend(boolean refitted, boolean scored, boolean regions) {
    if (scored) {
      terminal.paragraph(
          (refitted ? "score: the cross-validated AAD after fitting" : "score: the AAD")
              + ", with each failed point, and each deviation above 100 %, counted as 100 %.");
    }
    terminal.paragraph(
        "outside: beyond the model's stated range, and scored all the same."
            + (regions ? " Under each region is its AAD." : ""));
    if (entries.stream().anyMatch(Comparison.Entry::isFittedOnData)) {
      terminal.line("*: the parameters were fitted to these very data.");
    }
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
      List<Object> cells = new ArrayList<>(List.of(name(entry)));
      for (Quantity quantity : others) {
        cells.add(new Grid.Figure(score(entry, quantity).map(ComparisonTables::aad).orElse("-")));
      }
      grid.add(cells);
    }
    terminal.line("");
    terminal.line(
        "AAD of the other properties in % (!: some points failed; -: the model gives none)");
    terminal.line("");
    grid.printTable(terminal);
  }

  private void printDetail() {
    Grid grid =
        new Grid(Lists.joined(List.of("model", "property", "region"), Scores.STATISTICS_HEADINGS));
    Grid absent = new Grid("model", "property", "why there is none");
    for (Comparison.Entry entry : entries) {
      String label = ComparisonRecords.label(entry);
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

  private void printFailedEverywhere() {
    Grid grid = new Grid("no point computed", "why, at the first");
    for (Comparison.Entry entry : entries) {
      String why = entry.unavailable().get(comparison.rankedBy());
      if (why != null) {
        grid.row(ComparisonRecords.label(entry), why);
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

  private List<Region> regions() {
    return entries.stream()
        .flatMap(entry -> score(entry, comparison.rankedBy()).stream())
        .flatMap(score -> score.byRegion().keySet().stream())
        .distinct()
        .sorted()
        .toList();
  }

  private boolean scoreIsNotAad(Comparison.Entry entry) {
    return score(entry, comparison.rankedBy())
        .filter(score -> score.overall().failed() > 0 || score.overall().max().orElse(0) > 100)
        .isPresent();
  }

  private String name(Comparison.Entry entry) {
    return String.format(
        Locale.ROOT,
        "%2d  %s%s",
        entries.indexOf(entry) + 1,
        ComparisonRecords.label(entry),
        entry.isFittedOnData() ? "*" : "");
  }

  private static String heading(Region region) {
    return switch (region) {
      case SUPERCRITICAL -> "supercr";
      case NEAR_CRITICAL -> "near-cr";
      default -> region.key();
    };
  }

  private static String heading(Quantity quantity) {
    return quantity.key().replace("_residual", "_res").replace("_vaporisation", "_vap");
  }

  private static String aad(Score score) {
    return (score.overall().failed() > 0 ? "!" : "") + Numbers.percent(score.overall().aad());
  }

  private static Optional<Score> score(Comparison.Entry entry, Quantity quantity) {
    return entry.scores().stream().filter(score -> score.quantity() == quantity).findFirst();
  }
}

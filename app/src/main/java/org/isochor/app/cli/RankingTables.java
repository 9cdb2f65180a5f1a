package org.isochor.app.cli;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.isochor.api.data.DataSet;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.study.Comparison;
import org.isochor.api.study.Comparison.Entry;
import org.isochor.api.study.OwnRange;
import org.isochor.api.study.Region;
import org.isochor.api.study.Score;
import org.isochor.api.study.Statistics;
import org.isochor.app.cli.output.Grid;
import org.isochor.app.cli.output.Numbers;
import org.isochor.app.cli.output.Terminal;
import org.isochor.app.report.Standings;

/** The head of a comparison: the general models ranked, the partial ones apart, and the legend. */
final class RankingTables {
  private final Comparison comparison;
  private final Terminal terminal;
  private final boolean refitted;

  /** Each remark that a printed column or mark needs. */
  private final Set<String> legend = new LinkedHashSet<>();

  private record TableColumn(String heading, Function<Entry, Object> cell) {}

  RankingTables(Comparison comparison, Terminal terminal) {
    this.comparison = comparison;
    this.terminal = terminal;
    refitted = comparison.ranking().stream().anyMatch(entry -> entry.fit().isPresent());
  }

  static String name(Comparison comparison, Entry entry) {
    return "%2s  %s%s%s"
        .formatted(
            Standings.rank(comparison, entry).map(String::valueOf).orElse(""),
            Standings.label(entry),
            entry.isFittedOnData() ? "*" : "",
            Standings.isOfModelFluids(entry) ? "~" : "");
  }

  void print() {
    int points = Standings.size(ranked(comparison.ranking().get(0)).overall());
    terminal.paragraph(
        "%s: deviations of %s in %s at %d %s, on %s"
            .formatted(
                comparison.substance(),
                comparison.rankedBy().key(),
                Standings.unit(comparison.rankedBy()),
                points,
                points == 1 ? "point" : "points",
                comparison.data().stream().map(DataSet::name).collect(Collectors.joining(", "))));
    comparison.data().stream()
        .flatMap(set -> set.notes().stream())
        .filter(note -> note.startsWith("Computed, not measured"))
        .distinct()
        .forEach(terminal::paragraph);
    if (!comparison.generalRanking().isEmpty()) {
      printGeneral(comparison.generalRanking());
    }
    if (!comparison.partialModels().isEmpty()) {
      printPartial(comparison.partialModels());
    }
    if (comparison.ranking().stream().anyMatch(Entry::isFittedOnData)) {
      legend.add("*: the parameters were fitted to these very data.");
    }
    if (comparison.ranking().stream().anyMatch(Standings::isOfModelFluids)) {
      legend.add("~: " + Standings.MODEL_FLUID + ".");
    }
    terminal.print(legend.isEmpty() ? "" : "\n");
    legend.forEach(terminal::paragraph);
  }

  private void printGeneral(List<Entry> entries) {
    legend.add(
        "AAD: the average absolute deviation"
            + (ranked(entries.get(0)).byRegion().isEmpty()
                ? "."
                : ", which also stands under each region."));
    List<TableColumn> columns =
        errors(
            entries,
            entry -> ranked(entry).overall(),
            entry -> OptionalDouble.of(entry.rankingError()),
            Entry::heldOutError);
    if (comparison.substance() instanceof Mixture) {
      columns.add(new TableColumn("kij", entry -> new Grid.Figure(Standings.binaryValues(entry))));
      legend.add("kij: " + Standings.KIJ + ".");
      print("model", entries, columns);
      return;
    }
    for (Region region : Region.values()) {
      Function<Entry, Optional<Statistics>> part =
          entry -> Optional.ofNullable(ranked(entry).byRegion().get(region));
      if (part.apply(entries.get(0)).isPresent()) {
        columns.add(percents(heading(region), entry -> part.apply(entry).orElseThrow().aad()));
      }
    }
    if (entries.stream().anyMatch(entry -> entry.ownRange().coverage() < 1)) {
      columns.add(
          new TableColumn("own range", entry -> new Grid.Figure(inBrief(entry.ownRange()))));
      explainOwnRange();
    }
    print("model", entries, columns);
  }

  private void printPartial(List<Entry> entries) {
    List<TableColumn> columns = new ArrayList<>();
    columns.add(new TableColumn("own range", entry -> new Grid.Figure(coverage(entry.ownRange()))));
    columns.addAll(
        errors(
            entries,
            entry -> entry.ownRange().statistics(),
            entry -> entry.ownRange().error(),
            entry -> entry.ownRange().heldOutError()));
    if (!comparison.generalRanking().isEmpty()) {
      columns.add(
          new TableColumn(
              "beats", entry -> new Grid.Figure(Standings.beats(entry.ownRange()).orElse("-"))));
      columns.add(
          new TableColumn(
              "best general model there",
              entry -> Standings.bestGeneral(entry.ownRange()).map(this::describe)));
    }
    print("partial model", entries, columns);
    explainOwnRange();
    legend.add(
        Standings.PARTIAL_RULE
            + (comparison.generalRanking().isEmpty()
                ? ""
                : " beats: general models that do worse on the same points."));
  }

  /** Returns the columns of both tables, less those that would say nothing. */
  private List<TableColumn> errors(
      List<Entry> entries,
      Function<Entry, Statistics> statistics,
      Function<Entry, OptionalDouble> score,
      Function<Entry, OptionalDouble> heldOut) {
    List<TableColumn> columns = new ArrayList<>();
    if (refitted && comparison.substance() instanceof Fluid) {
      columns.add(
          new TableColumn("free", entry -> entry.fit().map(fit -> fit.free().size()).orElse(0)));
    }
    boolean failures = entries.stream().map(statistics).anyMatch(all -> all.failed() > 0);
    if (refitted
        || failures
        || entries.stream().map(statistics).anyMatch(all -> all.max().orElse(0) > 100)) {
      columns.add(percents("score", score));
      legend.add(
          (refitted
                  ? "score: the cross-validated AAD of a fit to " + fittedKeys()
                  : "score: the AAD")
              + ", with a failed point or a deviation above 100 % counted as 100 %.");
    }
    if (failures) {
      columns.add(new TableColumn("failed", entry -> statistics.apply(entry).failed()));
    }
    columns.add(percents("AAD", statistics.andThen(Statistics::aad)));
    if (!refitted && entries.stream().map(heldOut).anyMatch(OptionalDouble::isPresent)) {
      // Beside the figure that it checks, which is the score or else the AAD.
      columns.add(1, percents("held-out", heldOut));
      legend.add("held-out: " + Standings.HELD_OUT + ".");
    }
    columns.add(percents("bias", statistics.andThen(Statistics::bias)));
    columns.add(percents("max", statistics.andThen(Statistics::max)));
    return columns;
  }

  private void print(String first, List<Entry> entries, List<TableColumn> columns) {
    Grid grid =
        new Grid(
            Lists.joined(
                List.of("    " + first), columns.stream().map(TableColumn::heading).toList()));
    for (Entry entry : entries) {
      grid.add(
          Lists.joined(
              List.<Object>of(name(comparison, entry)),
              columns.stream().map(column -> column.cell().apply(entry)).toList()));
    }
    terminal.line("");
    grid.printUnbroken(terminal);
  }

  private void explainOwnRange() {
    legend.add("own range: " + Standings.OWN_RANGE + ".");
  }

  private String fittedKeys() {
    return comparison.ranking().stream()
        .flatMap(entry -> entry.fit().stream())
        .flatMap(fit -> fit.scores().stream())
        .map(score -> score.quantity().key())
        .distinct()
        .collect(Collectors.joining(", "));
  }

  private String describe(Map.Entry<String, Double> rival) {
    boolean heldOut =
        !refitted
            && comparison.ranking().stream()
                .anyMatch(
                    entry ->
                        Standings.label(entry).equals(rival.getKey())
                            && entry.heldOutError().isPresent());
    return Numbers.percent(rival.getValue())
        + " "
        + rival.getKey()
        + (heldOut ? "*, held out" : "");
  }

  private Score ranked(Entry entry) {
    return ComparisonTables.score(entry, comparison.rankedBy()).orElseThrow();
  }

  private static TableColumn percents(String heading, Function<Entry, OptionalDouble> value) {
    return new TableColumn(heading, entry -> Scores.figure(value.apply(entry)));
  }

  private static String inBrief(OwnRange own) {
    if (own.coverage() == 1 || own.error().isEmpty()) {
      return own.error().isEmpty() ? "none" : "all";
    }
    return "%s on %3d".formatted(Numbers.percent(own.error()), Standings.size(own.statistics()));
  }

  private static String coverage(OwnRange own) {
    int points = Standings.size(own.statistics());
    return "%d %s, %2d %%"
        .formatted(points, points == 1 ? "point" : "points", Standings.coveragePercent(own));
  }

  private static String heading(Region region) {
    return switch (region) {
      case SUPERCRITICAL -> "supercr";
      case NEAR_CRITICAL -> "near-cr";
      default -> region.key();
    };
  }
}

package org.isochor.app.report;

import static org.isochor.app.report.Parts.heading;
import static org.isochor.app.report.Parts.numberHeading;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.Mixture;
import org.isochor.api.study.Comparison;
import org.isochor.api.study.Comparison.Entry;
import org.isochor.api.study.OwnRange;
import org.isochor.api.study.Region;
import org.isochor.api.study.Score;
import org.isochor.api.study.Statistics;

/**
 * The tables of a comparison, whose rows are the general models, best first, then the partial ones.
 */
final class ScoreTables {
  /** The percentages at which a cell's shade deepens. */
  private static final double[] SHADES = {0.3, 1, 3, 10, 30};

  private final Comparison comparison;
  private final List<Entry> entries;
  private final boolean refitted;

  ScoreTables(Comparison comparison) {
    this.comparison = comparison;
    entries = Standings.inOrder(comparison);
    refitted = entries.stream().anyMatch(entry -> entry.fit().isPresent());
  }

  Html ranking() {
    List<Entry> general = comparison.generalRanking();
    boolean mixed = comparison.substance() instanceof Mixture;
    List<Html> headings = new ArrayList<>(List.of(numberHeading("Score"), heading("")));
    headings.addAll(fitHeadings(general));
    headings.addAll(statisticsHeadings());
    for (String last : mixed ? List.of("kij") : List.of("Own range: points", "Own range: score")) {
      headings.add(Html.of("th.number.wrap", last));
    }
    return table(
        general,
        headings,
        (entry, row) -> {
          row.add(
              Html.of("td.number.name", Parts.percent(OptionalDouble.of(entry.rankingError()))),
              Html.of("td.bar").add(bar(entry.rankingError())));
          row.add(fitCells(general, entry, entry.heldOutError()));
          row.add(statistics(entry, comparison.rankedBy()));
          OwnRange own = entry.ownRange();
          row.add(
              mixed
                  ? List.of(Html.of("td.number", Standings.binaryValues(entry)))
                  : List.of(Parts.tally(Standings.size(own.statistics())), percent(own.error())));
        });
  }

  Html partialModels() {
    List<Entry> partial = comparison.partialModels();
    List<Html> headings =
        new ArrayList<>(
            Stream.of("Points", "Coverage", "Score").map(Parts::numberHeading).toList());
    headings.addAll(fitHeadings(partial));
    Stream.of("Bias", "Max", "Failed", "Beats").map(Parts::numberHeading).forEach(headings::add);
    headings.addAll(List.of(heading("Best general model there"), numberHeading("Its score")));
    return table(
        partial,
        headings,
        (entry, row) -> {
          OwnRange own = entry.ownRange();
          row.add(
              Parts.tally(Standings.size(own.statistics())),
              Html.of("td.number", Standings.coveragePercent(own) + " %"),
              Html.of("td.number.name", Parts.percent(own.error())));
          row.add(fitCells(partial, entry, own.heldOutError()));
          Optional<Map.Entry<String, Double>> best = Standings.bestGeneral(own);
          row.add(
              percent(own.statistics().bias()),
              percent(own.statistics().max()),
              Parts.tally(own.statistics().failed()),
              Html.of("td.number", Standings.beats(own).orElse(Parts.ABSENT)),
              Html.of("td", best.map(Map.Entry::getKey).orElse(Parts.ABSENT)),
              percent(best.stream().mapToDouble(Map.Entry::getValue).findFirst()));
        });
  }

  /** Returns the points at which each model of a mixture fails, or nothing if none does. */
  Html failedPoints() {
    List<Entry> failing =
        entries.stream().filter(entry -> !FailedPoints.of(entry).isEmpty()).toList();
    return failing.isEmpty()
        ? Html.group()
        : Html.group()
            .add(
                Html.of("h3", "Points that a model could not compute"),
                table(
                    failing,
                    List.of(heading("Beyond its critical locus"), heading("Others")),
                    (entry, row) -> {
                      FailedPoints failed = FailedPoints.of(entry);
                      row.add(
                          Html.of(
                              "td",
                              FailedPoints.describe(failed.beyondCriticalLocus(), comparison)),
                          Html.of("td", FailedPoints.describe(failed.others(), comparison)));
                    }));
  }

  /** After a refit the score is itself held out, and the column gives the free parameters. */
  private List<Html> fitHeadings(List<Entry> rows) {
    if (refitted) {
      return List.of(numberHeading("Parameters"));
    }
    return anyHeldOut(rows) ? List.of(numberHeading("Held out")) : List.of();
  }

  private List<Html> fitCells(List<Entry> rows, Entry entry, OptionalDouble heldOut) {
    if (refitted) {
      return List.of(Parts.tally(entry.fit().map(fit -> fit.free().size()).orElse(0)));
    }
    return anyHeldOut(rows) ? List.of(percent(heldOut)) : List.of();
  }

  private static boolean anyHeldOut(List<Entry> rows) {
    return rows.stream().anyMatch(entry -> entry.heldOutError().isPresent());
  }

  private static Html percent(OptionalDouble value) {
    return Html.of(value.isEmpty() ? "td.number.faint" : "td.number", Parts.percent(value));
  }

  Html allProperties() {
    List<Quantity> quantities = Quantities.of(comparison);
    return table(
        entries,
        quantities.stream().map(q -> Html.of("th.number.wrap", Quantities.name(q))).toList(),
        (entry, row) -> {
          for (Quantity quantity : quantities) {
            Html cell =
                shaded(
                    Quantities.score(entry, quantity).map(score -> Standings.judged(entry, score)));
            String reason = entry.unavailable().get(quantity);
            row.add(reason == null ? cell : cell.set("title", reason));
          }
        });
  }

  Html byRegion(Quantity quantity) {
    List<Region> regions =
        Stream.of(Region.values())
            .filter(
                region ->
                    comparison.ranking().stream()
                        .anyMatch(entry -> inRegion(entry, quantity, region).isPresent()))
            .toList();
    List<Html> headings = new ArrayList<>(statisticsHeadings());
    headings.add(Html.of("th.number.wrap", "AAD in range"));
    regions.forEach(region -> headings.add(Html.of("th.number.wrap", "AAD " + region.key())));
    return table(
        entries,
        headings,
        (entry, row) -> {
          row.add(statistics(entry, quantity));
          row.add(shaded(Quantities.score(entry, quantity).map(Score::insideRange)));
          regions.forEach(region -> row.add(shaded(inRegion(entry, quantity, region))));
        });
  }

  private Html table(List<Entry> shown, List<Html> headings, BiConsumer<Entry, Html> cells) {
    List<String> labels = entries.stream().map(Standings::label).toList();
    List<Html> rows = new ArrayList<>();
    for (Entry entry : shown) {
      String label = Standings.label(entry);
      Html name =
          Html.of("td.name")
              .add(Html.of("a", label).set("href", "#model-" + (labels.indexOf(label) + 1)));
      if (entry.isFittedOnData()) {
        name.add(Html.of("abbr", "†").set("title", "fitted to these data"));
      }
      if (Standings.isOfModelFluids(entry)) {
        name.add(Html.of("abbr", "‡").set("title", Standings.MODEL_FLUID));
      }
      String rank = Standings.rank(comparison, entry).map(String::valueOf).orElse("");
      Html row = Html.of("tr").add(Html.of("td.number.faint", rank), name);
      cells.accept(entry, row);
      rows.add(row);
    }
    List<Html> all = new ArrayList<>(List.of(numberHeading("#"), heading("Model")));
    all.addAll(headings);
    return Parts.table(all, rows);
  }

  private static List<Html> statisticsHeadings() {
    return Stream.of("AAD", "Bias", "RMS", "Max", "Points", "Outside", "Failed")
        .map(Parts::numberHeading)
        .toList();
  }

  private static List<Html> statistics(Entry entry, Quantity quantity) {
    Optional<Score> score = Quantities.score(entry, quantity);
    if (score.isEmpty()) {
      String reason = entry.unavailable().getOrDefault(quantity, "");
      return List.of(Html.of("td.faint", "not available").set("colspan", "7").set("title", reason));
    }
    return statistics(Standings.judged(entry, score.get()));
  }

  private static List<Html> statistics(Statistics all) {
    return Stream.concat(
            Stream.of(all.aad(), all.bias(), all.rms(), all.max())
                .map(value -> Html.of("td.number", Parts.percent(value))),
            Stream.of(all.points(), all.outside(), all.failed()).map(Parts::tally))
        .toList();
  }

  private static Optional<Statistics> inRegion(Entry entry, Quantity quantity, Region region) {
    return Quantities.score(entry, quantity)
        .filter(score -> !entry.isPartial())
        .map(score -> score.byRegion().get(region))
        .filter(statistics -> statistics.points() + statistics.failed() > 0);
  }

  /** Returns a cell with the AAD, starred if points failed, and the rest in its tooltip. */
  private static Html shaded(Optional<Statistics> statistics) {
    if (statistics.isEmpty()) {
      return Html.of("td.number.faint", Parts.ABSENT);
    }
    Statistics s = statistics.get();
    long shade = DoubleStream.of(SHADES).filter(limit -> s.aad().orElse(0) >= limit).count();
    return Html.of("td.number.shade-" + shade, Parts.percent(s.aad()))
        .add(Html.of("span.mark", s.failed() > 0 ? "*" : ""))
        .set(
            "title",
            "bias %s, RMS %s, max %s; %s, %d outside, %d failed"
                .formatted(
                    Parts.percent(s.bias()),
                    Parts.percent(s.rms()),
                    Parts.percent(s.max()),
                    Parts.count(s.points(), "point"),
                    s.outside(),
                    s.failed()));
  }

  /** Returns a bar on a logarithmic scale from 0.1 % to 100 %. */
  private static Html bar(double percent) {
    double share = Math.max(0.02, Math.min(1, (Math.log10(percent) + 1) / 3));
    return Html.of("span").set("style", String.format(Locale.ROOT, "width:%.0f%%", 100 * share));
  }
}

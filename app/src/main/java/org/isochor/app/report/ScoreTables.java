package org.isochor.app.report;

import static org.isochor.app.report.Parts.heading;
import static org.isochor.app.report.Parts.numberHeading;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isochor.api.data.Quantity;
import org.isochor.api.study.Comparison;
import org.isochor.api.study.Comparison.Entry;
import org.isochor.api.study.Region;
import org.isochor.api.study.Score;
import org.isochor.api.study.Statistics;

/** The tables of a comparison, each with a row for every model in the ranking's order. */
final class ScoreTables {
  /** The percentages at which a cell's shade deepens. */
  private static final double[] SHADES = {0.3, 1, 3, 10, 30};

  private final Comparison comparison;

  ScoreTables(Comparison comparison) {
    this.comparison = comparison;
  }

  Html ranking() {
    boolean refitted = comparison.ranking().stream().anyMatch(entry -> entry.fit().isPresent());
    List<Html> headings = new ArrayList<>(List.of(numberHeading("Score"), heading("")));
    if (refitted) {
      headings.add(numberHeading("Parameters"));
    }
    headings.addAll(statisticsHeadings());
    return table(
        headings,
        (entry, row) -> {
          row.add(
              Html.of("td.number.name", Parts.percent(OptionalDouble.of(entry.rankingError()))),
              Html.of("td.bar").add(bar(entry.rankingError())));
          if (refitted) {
            row.add(Parts.tally(entry.fit().map(fit -> fit.free().size()).orElse(0)));
          }
          row.add(statistics(entry, comparison.rankedBy()));
        });
  }

  Html allProperties() {
    List<Quantity> quantities = Quantities.of(comparison);
    return table(
        quantities.stream().map(q -> Html.of("th.number.wrap", Quantities.name(q))).toList(),
        (entry, row) -> {
          for (Quantity quantity : quantities) {
            Html cell = shaded(Quantities.score(entry, quantity).map(Score::overall));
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
        headings,
        (entry, row) -> {
          row.add(statistics(entry, quantity));
          row.add(shaded(Quantities.score(entry, quantity).map(Score::insideRange)));
          regions.forEach(region -> row.add(shaded(inRegion(entry, quantity, region))));
        });
  }

  private Html table(List<Html> headings, BiConsumer<Entry, Html> cells) {
    List<Html> rows = new ArrayList<>();
    for (Entry entry : comparison.ranking()) {
      int rank = rows.size() + 1;
      Html name =
          Html.of("td.name")
              .add(Html.of("a", entry.fluid().choice().label()).set("href", "#model-" + rank));
      if (entry.isFittedOnData()) {
        name.add(Html.of("abbr", "†").set("title", "fitted to these data"));
      }
      Html row = Html.of("tr").add(Html.of("td.number.faint", Integer.toString(rank)), name);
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
    Statistics all = score.get().overall();
    return Stream.concat(
            Stream.of(all.aad(), all.bias(), all.rms(), all.max())
                .map(value -> Html.of("td.number", Parts.percent(value))),
            Stream.of(all.points(), all.outside(), all.failed()).map(Parts::tally))
        .toList();
  }

  private static Optional<Statistics> inRegion(Entry entry, Quantity quantity, Region region) {
    return Quantities.score(entry, quantity)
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

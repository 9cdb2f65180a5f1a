package org.isochor.app.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.report.Chart;
import org.isochor.api.study.Comparison;
import org.isochor.api.study.Comparison.Entry;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.app.chart.Look;
import org.isochor.app.plot.PlotKind;
import org.isochor.app.plot.Plots;

/** The page for a comparison of models. */
final class ComparisonPage {
  /** More models than this hide one another, so the rest start switched off. */
  private static final int SHOWN_AT_FIRST = 4;

  private final Comparison comparison;
  private final ScoreTables tables;
  private final Page page;

  private ComparisonPage(Comparison comparison) {
    this.comparison = comparison;
    tables = new ScoreTables(comparison);
    String fluid = comparison.fluid().isReduced() ? "the reduced fluid" : comparison.fluid().name();
    page = new Page("comparison", "Equations of state for " + fluid, summary(comparison));
  }

  static Page of(Comparison comparison) {
    ComparisonPage builder = new ComparisonPage(comparison);
    builder.addRanking();
    if (!comparison.ranking().isEmpty()) {
      if (Quantities.of(comparison).size() > 1) {
        builder.addProperties();
      }
      builder.addDeviations();
      builder.addEnvelopes();
      builder.addModels();
    }
    builder.addData();
    return builder.page;
  }

  private static String summary(Comparison comparison) {
    if (comparison.ranking().isEmpty()) {
      return "No model could take part.";
    }
    Entry best = comparison.ranking().get(0);
    return "%s on %s, ranked by %s. First is %s, at %s %%."
        .formatted(
            Parts.count(comparison.ranking().size(), "model"),
            Parts.count(
                comparison.data().stream().mapToInt(set -> set.points().size()).sum(),
                "data point"),
            Quantities.name(comparison.rankedBy()),
            label(best),
            Parts.percent(OptionalDouble.of(best.rankingError())));
  }

  private void addRanking() {
    boolean refitted = comparison.ranking().stream().anyMatch(entry -> entry.fit().isPresent());
    boolean marked = comparison.ranking().stream().anyMatch(Entry::isFittedOnData);
    page.section(
        "ranking",
        "Ranking",
        note(
            "Deviations in "
                + Quantities.name(comparison.rankedBy())
                + ", in percent: 100 (model − data)/|data|. The score is the average absolute"
                + " deviation (AAD)"
                + (refitted ? " of points held out of each fit" : "")
                + ", with each deviation capped at 100 % and each failed point counted as 100 %; its bar"
                + " is logarithmic. Points outside a model's stated range are scored too."
                + (marked ? " † marks parameters that were fitted to these very data." : "")),
        tables.ranking(),
        Parts.warnings(comparison.warnings()),
        reasons("could not take part", comparison.skipped()));
  }

  private void addProperties() {
    Map<String, String> unavailable = new LinkedHashMap<>();
    for (Entry entry : comparison.ranking()) {
      Set<String> reasons = new LinkedHashSet<>(entry.unavailable().values());
      if (!reasons.isEmpty()) {
        unavailable.put(label(entry), String.join("\n", reasons));
      }
    }
    page.section(
        "properties",
        "All properties",
        note(
            "AAD in percent: the deeper the shade, the larger. * marks a figure that leaves out"
                + " failed points. Rest the pointer on a cell for its other statistics."),
        tables.allProperties(),
        reasons("cannot give some property", unavailable));
  }

  private void addDeviations() {
    Html regions = Html.group();
    for (Quantity quantity : Quantities.of(comparison)) {
      regions.add(
          Html.of("div.regions")
              .add(
                  Html.of("h3", "Statistics of " + Quantities.name(quantity)),
                  tables.byRegion(quantity)));
    }
    page.script("comparison", DeviationData.of(comparison, SHOWN_AT_FIRST));
    page.section(
        "deviations",
        "Deviations",
        Html.of("div.tabs").set("id", "property-tabs"),
        Html.of("figure").set("id", "deviation-plot"),
        regions,
        Html.of("h3", "Where each model errs"),
        Html.of("div").set("id", "maps"));
  }

  private void addEnvelopes() {
    List<BoundFluid> models = comparison.ranking().stream().map(Entry::fluid).toList();
    Set<String> warnings = new LinkedHashSet<>();
    Html figures = Html.of("div.figures");
    try {
      for (PlotKind kind : List.of(PlotKind.COEXISTENCE, PlotKind.VAPOUR_PRESSURE)) {
        figures.add(
            envelope(Plots.draw(kind, models, comparison.data(), List.of(), warnings::add)));
      }
    } catch (UnavailableException e) {
      warnings.add(e.getMessage());
    }
    Html omitted = Html.list("ul.note", List.copyOf(warnings));
    page.section(
        "envelopes",
        "Phase envelopes",
        figures,
        warnings.size() > 1 ? Parts.details("What is not drawn, and why", omitted) : omitted);
  }

  /** Gives each model the look that it has in the deviation plot. */
  private Html envelope(Chart chart) {
    Map<String, Look> looks = new HashMap<>(Look.of(chart));
    List<String> drawn = new ArrayList<>();
    for (int rank = 0; rank < comparison.ranking().size(); rank++) {
      String label = label(comparison.ranking().get(rank));
      if (looks.replace(label, Look.at(rank)) != null) {
        drawn.add(label);
      }
    }
    return page.figure(chart, looks, drawn.stream().skip(SHOWN_AT_FIRST).toList());
  }

  private void addModels() {
    Html cards = Html.of("div.cards");
    int rank = 1;
    for (Entry entry : comparison.ranking()) {
      cards.add(ModelCard.of(entry.fluid(), entry.fit()).set("id", "model-" + rank++));
    }
    page.section("models", "Models", cards);
  }

  private void addData() {
    Html cards = Html.of("div.cards");
    for (DataSet set : comparison.data()) {
      cards.add(
          Html.of("article.card")
              .add(
                  Html.of("h3", set.name()),
                  Html.of("p", Parts.count(set.points().size(), "point")),
                  Html.list("ul.note", set.notes())));
    }
    page.section("data", "Data", cards);
  }

  private static Html reasons(String what, Map<String, String> byModel) {
    if (byModel.isEmpty()) {
      return Html.group();
    }
    Html list = Html.of("dl");
    byModel.forEach((model, reason) -> list.add(Parts.definition(model, reason)));
    return Parts.details(Parts.count(byModel.size(), "model") + " " + what, list);
  }

  private static Html note(String text) {
    return Html.of("p.note", text);
  }

  private static String label(Entry entry) {
    return entry.fluid().choice().label();
  }
}

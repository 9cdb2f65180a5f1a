package org.isochor.app.report;

import static org.isochor.app.report.Standings.label;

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
import org.isochor.api.model.Mixture;
import org.isochor.api.report.Chart;
import org.isochor.api.study.Comparison;
import org.isochor.api.study.Comparison.Entry;
import org.isochor.api.study.Score;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.app.chart.Look;
import org.isochor.app.plot.PlotKind;
import org.isochor.app.plot.Plots;

/** The page for a comparison of models. */
final class ComparisonPage {
  /** More models than this hide one another, so the rest start switched off. */
  private static final int SHOWN_AT_FIRST = 4;

  /** The data points of one kind, from one file, that an envelope is drawn over. */
  private static final int MAX_ENVELOPE_POINTS = 2_000;

  /** The models whose phase diagrams are traced, which takes far longer than scoring them. */
  private static final int MAX_DRAWN_MIXTURES = 6;

  private final Comparison comparison;
  private final List<Entry> entries;
  private final List<DataSet> drawnData;
  private final ScoreTables tables;
  private final Page page;

  private ComparisonPage(Comparison comparison) {
    this.comparison = comparison;
    entries = Standings.inOrder(comparison);
    drawnData =
        comparison.data().stream().map(set -> Thinning.ofData(set, MAX_ENVELOPE_POINTS)).toList();
    tables = new ScoreTables(comparison);
    String fluid =
        comparison.substance().isReduced() ? "the reduced fluid" : comparison.substance().name();
    page = new Page("comparison", "Equations of state for " + fluid, summary(comparison));
  }

  static Page of(Comparison comparison) {
    ComparisonPage builder = new ComparisonPage(comparison);
    builder.addRanking();
    if (!comparison.partialModels().isEmpty()) {
      builder.addPartialModels();
    }
    if (!comparison.ranking().isEmpty()) {
      if (Quantities.of(comparison).size() > 1) {
        builder.addProperties();
      }
      builder.addDeviations();
      if (comparison.substance() instanceof Mixture mixture) {
        builder.addDiagrams(mixture);
      } else {
        builder.addEnvelopes();
      }
      builder.addModels();
    }
    builder.addData();
    return builder.page;
  }

  private static String summary(Comparison comparison) {
    if (comparison.ranking().isEmpty()) {
      return "No model could take part.";
    }
    String first =
        comparison.generalRanking().stream()
            .findFirst()
            .map(
                best ->
                    " First is %s, at %s %%."
                        .formatted(
                            label(best), Parts.percent(OptionalDouble.of(best.rankingError()))))
            .orElse("");
    int partial = comparison.partialModels().size();
    Score ranked =
        Quantities.score(comparison.ranking().get(0), comparison.rankedBy()).orElseThrow();
    return "%s, ranked by %s at %s.%s%s"
        .formatted(
            Parts.count(comparison.ranking().size(), "model"),
            Quantities.name(comparison.rankedBy()),
            Parts.count(Standings.size(ranked.overall()), "data point"),
            first,
            partial == 0 ? "" : " Shown apart: " + Parts.count(partial, "partial model") + ".");
  }

  private void addRanking() {
    boolean refitted = entries.stream().anyMatch(entry -> entry.fit().isPresent());
    boolean heldOut =
        !refitted && entries.stream().anyMatch(entry -> entry.heldOutError().isPresent());
    boolean mixed = comparison.substance() instanceof Mixture;
    page.section(
        "ranking",
        "Ranking",
        note(
            "Deviations in "
                + Quantities.name(comparison.rankedBy())
                + (comparison.rankedBy().isMoleFraction()
                    ? ", in mole percent: 100 (model − data)."
                    : ", in percent: 100 (model − data)/|data|.")
                + " The score is the average absolute"
                + " deviation (AAD)"
                + (refitted ? " of points held out of each fit" : "")
                + ", with each deviation capped at 100 % and each failed point counted as 100 %; its bar"
                + " is logarithmic. Points outside a model's stated range are scored too."
                + (mixed
                    ? " The column kij gives " + Standings.KIJ
                    : " Its own range is " + Standings.OWN_RANGE)
                + "."
                + (entries.stream().anyMatch(Entry::isFittedOnData)
                    ? " † marks parameters that were fitted to these very data."
                    : "")
                + (heldOut ? " The held-out score has " + Standings.HELD_OUT + "." : "")
                + (entries.stream().anyMatch(Standings::isOfModelFluids)
                    ? " ‡ marks a theory " + Standings.MODEL_FLUID + "."
                    : "")),
        comparison.generalRanking().isEmpty() ? Html.group() : tables.ranking(),
        mixed ? tables.failedPoints() : Html.group(),
        Parts.warnings(comparison.warnings()),
        reasons("could not take part", comparison.skipped()));
  }

  private void addPartialModels() {
    page.section(
        "partial",
        "Partial models",
        note(
            Standings.PARTIAL_RULE
                + " Each row below is on the model's own range alone, and so are the general models"
                + " that it is set against. One that was fitted to these data counts with its"
                + " held-out score."),
        tables.partialModels());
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
                + " failed points. Rest the pointer on a cell for its other statistics."
                + (Quantities.of(comparison).stream().anyMatch(Quantity::isMoleFraction)
                    ? " The deviation of a composition is absolute, in mole percent."
                    : "")
                + partialRows()),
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
                  partialRows().isEmpty() ? Html.group() : note(partialRows().strip()),
                  tables.byRegion(quantity)));
    }
    page.script("comparison", DeviationData.of(comparison, drawnData, SHOWN_AT_FIRST));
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
    List<BoundFluid> models = entries.stream().map(Entry::fluid).toList();
    Set<String> warnings = new LinkedHashSet<>();
    Html figures = Html.of("div.figures");
    try {
      for (PlotKind kind : List.of(PlotKind.COEXISTENCE, PlotKind.VAPOUR_PRESSURE)) {
        figures.add(envelope(Plots.draw(kind, models, drawnData, List.of(), warnings::add)));
      }
    } catch (UnavailableException e) {
      warnings.add(e.getMessage());
    }
    Html omitted = Html.list("ul.note", List.copyOf(warnings));
    page.section(
        "envelopes",
        "Phase envelopes",
        size(drawnData) < size(comparison.data())
            ? note("The data are thinned here, to their extremes and a random sample.")
            : Html.group(),
        figures,
        warnings.size() > 1 ? Parts.details("What is not drawn, and why", omitted) : omitted);
  }

  private void addDiagrams(Mixture mixture) {
    List<BoundMixture> models =
        entries.stream()
            .limit(MAX_DRAWN_MIXTURES)
            .map(entry -> (BoundMixture) entry.bound())
            .toList();
    MixtureDiagrams diagrams = new MixtureDiagrams(mixture, models, drawnData);
    if (diagrams.charts().isEmpty() && diagrams.omissions().isEmpty()) {
      return;
    }
    page.section(
        "diagrams",
        "Phase diagrams",
        note(
            "The stable equilibria of the first "
                + Parts.count(models.size(), "model")
                + ", over the data. Curves are traced up to 100 MPa. 'isochor plot' draws any other model."),
        Html.of("div.figures").add(diagrams.charts().stream().map(this::envelope).toList()),
        diagrams.omissions().isEmpty()
            ? Html.group()
            : Parts.details(
                "What is not drawn, and why", Html.list("ul.note", diagrams.omissions())));
  }

  /** Gives each model the look that it has in the deviation plot. */
  private Html envelope(Chart chart) {
    Map<String, Look> looks = new HashMap<>(Look.of(chart));
    List<String> drawn = new ArrayList<>();
    for (int rank = 0; rank < entries.size(); rank++) {
      String label = label(entries.get(rank));
      if (looks.replace(label, Look.at(rank)) != null) {
        drawn.add(label);
      }
    }
    return page.figure(chart, looks, drawn.stream().skip(SHOWN_AT_FIRST).toList());
  }

  private void addModels() {
    Html cards = Html.of("div.cards");
    int rank = 1;
    for (Entry entry : entries) {
      cards.add(ModelCard.of(entry.bound(), entry.fit()).set("id", "model-" + rank++));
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

  private String partialRows() {
    return comparison.partialModels().isEmpty()
        ? ""
        : " The rows without a rank are of partial models, inside their stated ranges.";
  }

  private static int size(List<DataSet> data) {
    return data.stream().mapToInt(set -> set.points().size()).sum();
  }
}

package org.isochor.app.report;

import static org.isochor.app.report.Parts.heading;
import static org.isochor.app.report.Parts.numberHeading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isochor.api.model.Provider;
import org.isochor.api.report.Agreement;
import org.isochor.api.report.ReproducedTable;
import org.isochor.api.report.ReproducedValue;
import org.isochor.api.report.ReproducedValue.KnownDifference;
import org.isochor.api.report.Reproduction;
import org.isochor.app.chart.Lettering;

/** The page that sets papers' printed values beside the computed ones. */
final class ReproductionPage {
  private ReproductionPage() {}

  static Page of(Map<Provider, Reproduction> papers) {
    List<ReproducedTable> tables =
        papers.values().stream().flatMap(paper -> paper.tables().stream()).toList();
    Page page = new Page("reproduction", "The papers, recomputed", summary(papers.size(), tables));
    List<Html> overview = new ArrayList<>();
    List<Provider> plugins = List.copyOf(papers.keySet());
    papers.forEach(
        (plugin, paper) -> {
          for (int i = 0; i < paper.tables().size(); i++) {
            String anchor = anchor(plugins.indexOf(plugin), i);
            overview.add(
                overviewRow(i == 0 ? plugin.toString() : "", paper.tables().get(i), anchor));
          }
        });
    page.section(
        "overview",
        "Overview",
        Html.of(
            "p.note",
            "A value agrees if it is within its tolerance of the printed one. A known difference"
                + " has a stated cause, and is held to an expected value of its own."),
        Parts.table(
            List.of(
                heading("Plugin"),
                heading("Table"),
                heading("Status"),
                numberHeading("Agree"),
                numberHeading("Known differences"),
                numberHeading("Differ")),
            overview));
    papers.forEach((plugin, paper) -> addPaper(page, plugins.indexOf(plugin), plugin, paper));
    return page;
  }

  private static String summary(int papers, List<ReproducedTable> tables) {
    List<ReproducedValue> values = tables.stream().flatMap(t -> t.values().stream()).toList();
    return "%s in %s of %s. Agreeing: %d. Known differences: %d. Differing: %d."
        .formatted(
            Parts.count(values.size(), "value"),
            Parts.count(tables.size(), "table"),
            Parts.count(papers, "paper"),
            count(values, Agreement.AGREES),
            count(values, Agreement.KNOWN_DIFFERENCE),
            count(values, Agreement.DIFFERS));
  }

  private static Html overviewRow(String plugin, ReproducedTable table, String anchor) {
    return Html.of(plugin.isEmpty() ? "tr" : "tr.first")
        .add(
            Html.of("td.name", plugin),
            Html.of("td").add(Html.of("a", table.table()).set("href", "#" + anchor)),
            Html.of("td").add(badge(table.status())))
        .add(
            Stream.of(Agreement.values())
                .map(status -> Parts.tally(count(table.values(), status)))
                .toList());
  }

  private static void addPaper(Page page, int number, Provider plugin, Reproduction paper) {
    Html content =
        Html.group().add(Parts.citation(paper.paper()), Html.of("p.note", "Plugin " + plugin));
    for (int i = 0; i < paper.tables().size(); i++) {
      content.add(table(paper.tables().get(i)).set("id", anchor(number, i)));
    }
    if (!paper.figures().isEmpty()) {
      content.add(Html.of("h3", "Figures, redrawn"), page.figures(paper.figures()));
    }
    if (!paper.omissions().isEmpty()) {
      Html list = Html.of("dl");
      paper.omissions().forEach(o -> list.add(Parts.definition(o.item(), o.reason())));
      content.add(Html.of("h3", "Not recomputed"), list);
    }
    page.section("paper-" + number, plugin.id(), content);
  }

  private static Html table(ReproducedTable table) {
    List<String> reasons =
        table.values().stream()
            .flatMap(value -> value.knownDifference().stream())
            .map(KnownDifference::reason)
            .distinct()
            .toList();
    List<Html> headings =
        new ArrayList<>(
            List.of(
                heading("Row"),
                heading("Column"),
                numberHeading("Printed"),
                numberHeading("Computed"),
                numberHeading("Difference"),
                numberHeading("Tolerance"),
                heading("Status")));
    if (!reasons.isEmpty()) {
      headings.add(heading("Expected, and why"));
    }
    // Differences go first, where a table that scrolls cannot hide them.
    List<Html> rows =
        table.values().stream()
            .sorted(Comparator.comparing(ReproducedValue::status).reversed())
            .map(value -> row(value, reasons))
            .toList();
    return Html.of("article.long")
        .add(
            Html.of("h3", table.table() + " ")
                .add(badge(table.status()), Html.of("small", Parts.count(rows.size(), "value"))),
            Html.of("p.note", table.description()),
            Parts.table(headings, rows),
            Html.list("ol.reasons", reasons));
  }

  private static Html row(ReproducedValue value, List<String> reasons) {
    Html row =
        Html.of("tr")
            .add(
                Html.of("td", Lettering.label(value.row())),
                Html.of("td", Lettering.label(value.column())),
                Parts.number(value.printed(), 8),
                Parts.number(value.computed(), 6),
                Parts.number(value.computed() - value.printed(), 2),
                Parts.number(value.tolerance(), 2),
                Html.of("td").add(badge(value.status())));
    if (!reasons.isEmpty()) {
      row.add(value.knownDifference().map(k -> expected(k, reasons)).orElse(Html.of("td")));
    }
    return row;
  }

  private static Html expected(KnownDifference known, List<String> reasons) {
    return Html.of(
            "td.expected",
            "%s ± %s, note %d"
                .formatted(
                    Lettering.number(known.expected(), 6),
                    Lettering.number(known.tolerance(), 2),
                    reasons.indexOf(known.reason()) + 1))
        .set("title", known.reason());
  }

  private static Html badge(Agreement status) {
    return Html.of("span.badge." + status.key(), status.key());
  }

  private static long count(List<ReproducedValue> values, Agreement status) {
    return values.stream().filter(value -> value.status() == status).count();
  }

  private static String anchor(int paper, int table) {
    return "paper-" + paper + "-table-" + table;
  }
}

package org.isochor.app.report;

import static org.isochor.app.report.Parts.heading;
import static org.isochor.app.report.Parts.numberHeading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isochor.api.model.Provider;
import org.isochor.api.report.Claim;
import org.isochor.api.report.ReproducedTable;
import org.isochor.api.report.ReproducedValue;
import org.isochor.api.report.ReproducedValue.KnownDifference;
import org.isochor.api.report.Reproduction;
import org.isochor.api.report.Verdict;
import org.isochor.app.chart.Lettering;

/** The page that judges papers' claims, and sets their printed values beside the computed ones. */
final class ReproductionPage {
  private ReproductionPage() {}

  static Page of(Map<Provider, Reproduction> papers) {
    List<ReproducedTable> tables =
        papers.values().stream().flatMap(paper -> paper.tables().stream()).toList();
    List<Claim> claims = papers.values().stream().flatMap(each -> each.claims().stream()).toList();
    Page page =
        new Page(
            "reproduction",
            "The papers, recomputed",
            summary(claims) + summary(papers.size(), tables));
    List<Provider> plugins = List.copyOf(papers.keySet());
    if (!claims.isEmpty()) {
      addVerdicts(page, papers, plugins);
    }
    papers.forEach((plugin, paper) -> addPaper(page, plugins.indexOf(plugin), plugin, paper));
    addOverview(page, papers, plugins, Outcome.count(tables).keySet());
    return page;
  }

  private static String summary(List<Claim> claims) {
    if (claims.isEmpty()) {
      return "";
    }
    return Stream.of(Verdict.values())
        .map(of -> of.key() + " " + claims.stream().filter(each -> each.verdict() == of).count())
        .collect(
            Collectors.joining(
                ", ", "Verdicts on " + Parts.count(claims.size(), "claim") + ": ", ".\n"));
  }

  private static String summary(int papers, List<ReproducedTable> tables) {
    Map<Outcome, Long> counts = Outcome.count(tables);
    counts.putIfAbsent(Outcome.DIFFERS, 0L);
    return "%s in %s of %s. %s"
        .formatted(
            Parts.count(counts.values().stream().mapToLong(count -> count).sum(), "value"),
            Parts.count(tables.size(), "table"),
            Parts.count(papers, "paper"),
            counts.entrySet().stream()
                .map(count -> count.getKey().caption() + ": " + count.getValue() + ".")
                .collect(Collectors.joining(" ")));
  }

  private static void addVerdicts(
      Page page, Map<Provider, Reproduction> papers, List<Provider> plugins) {
    List<Html> rows = new ArrayList<>();
    papers.forEach(
        (plugin, paper) -> {
          for (int i = 0; i < paper.claims().size(); i++) {
            Claim claim = paper.claims().get(i);
            String anchor = anchor(plugins.indexOf(plugin), "claim", i);
            long passed = claim.cases().stream().filter(Claim.Case::passed).count();
            rows.add(
                linkedRow(i == 0 ? plugin.id() : "", claim.statement(), anchor)
                    .add(
                        Html.of("td").add(badge(claim.verdict())),
                        Html.of(
                            "td.number",
                            claim.cases().isEmpty()
                                ? Parts.ABSENT
                                : passed + " of " + claim.cases().size())));
          }
        });
    page.section(
        "verdicts",
        "Verdicts",
        Html.of(
            "p.note",
            "Each claim is tried on several cases. It holds if every case passes its test, fails if"
                + " none does, and otherwise holds partly. Follow a claim for its test and figures."),
        Parts.table(
            List.of(
                heading("Paper"),
                heading("Claim"),
                heading("Verdict"),
                numberHeading("Cases passed")),
            rows));
  }

  private static void addOverview(
      Page page, Map<Provider, Reproduction> papers, List<Provider> plugins, Set<Outcome> found) {
    List<Html> rows = new ArrayList<>();
    papers.forEach(
        (plugin, paper) -> {
          for (int i = 0; i < paper.tables().size(); i++) {
            ReproducedTable table = paper.tables().get(i);
            Map<Outcome, Long> counts = Outcome.count(List.of(table));
            String anchor = anchor(plugins.indexOf(plugin), "table", i);
            rows.add(
                linkedRow(i == 0 ? plugin.id() : "", table.table(), anchor)
                    .add(
                        found.stream()
                            .map(of -> Parts.tally(counts.getOrDefault(of, 0L)))
                            .toList()));
          }
        });
    List<Html> headings = new ArrayList<>(List.of(heading("Paper"), heading("Table")));
    found.forEach(outcome -> headings.add(numberHeading(outcome.caption())));
    page.section(
        "overview",
        "Values by table",
        Html.of("dl")
            .add(found.stream().map(of -> Parts.definition(of.caption(), of.meaning())).toList()),
        Parts.table(headings, rows));
  }

  /** Starts a row of a listing, in which only a paper's first row names it. */
  private static Html linkedRow(String plugin, String text, String anchor) {
    return Html.of(plugin.isEmpty() ? "tr" : "tr.first")
        .add(
            Html.of("td.name", plugin),
            Html.of("td").add(Html.of("a", text).set("href", "#" + anchor)));
  }

  private static Html claim(Claim claim) {
    Html article =
        Html.of("article.snug")
            .add(
                Html.of("h3").add(badge(claim.verdict())).text(" " + claim.statement()),
                Html.of("p.note", claim.evidence()));
    List<Html> rows =
        claim.cases().stream()
            .map(
                each ->
                    Html.of("tr")
                        .add(
                            Html.of("td", each.name()),
                            Html.of("td", each.figure()),
                            Html.of("td", each.passed() ? "passed" : "failed")))
            .toList();
    boolean allNamed =
        claim.cases().stream().allMatch(each -> claim.evidence().contains(each.name()));
    List<Html> headings = List.of(heading("Case"), heading("Figure"), heading("Result"));
    return allNamed
        ? article
        : article.add(Parts.details("All " + rows.size() + " cases", Parts.table(headings, rows)));
  }

  private static void addPaper(Page page, int number, Provider plugin, Reproduction paper) {
    Html content =
        Html.group().add(Parts.citation(paper.paper()), Html.of("p.note", "Plugin " + plugin));
    for (int i = 0; i < paper.claims().size(); i++) {
      content.add(claim(paper.claims().get(i)).set("id", anchor(number, "claim", i)));
    }
    for (int i = 0; i < paper.tables().size(); i++) {
      content.add(table(paper.tables().get(i)).set("id", anchor(number, "table", i)));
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
                heading("Outcome")));
    if (!reasons.isEmpty()) {
      headings.add(heading("Expected, and why"));
    }
    // Differences go first, where a table that scrolls cannot hide them.
    List<Html> rows =
        table.values().stream()
            .sorted(Comparator.comparing(Outcome::of).reversed())
            .map(value -> row(value, reasons))
            .toList();
    Html title = Html.of("h3", table.table());
    Outcome.count(List.of(table))
        .forEach((of, count) -> title.text(" ").add(badge(of).text(" " + count)));
    return Html.of("article.long")
        .add(
            title,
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
                Html.of("td").add(badge(Outcome.of(value))));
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

  private static Html badge(Outcome outcome) {
    String colour =
        switch (outcome) {
          case AGREES, WITHIN_BOUND -> "agrees";
          case ERRATUM, UNEXPLAINED, KNOWN_DIFFERENCE -> "known-difference";
          case NOT_INDEPENDENT, NOT_COMPARABLE -> "faint";
          case DIFFERS -> "differs";
        };
    return Html.of("span.badge." + colour, outcome.key()).set("title", outcome.meaning());
  }

  private static Html badge(Verdict verdict) {
    String colour =
        switch (verdict) {
          case HOLDS -> "agrees";
          case PARTLY -> "known-difference";
          case FAILS -> "differs";
          case UNTESTABLE -> "faint";
        };
    return Html.of("span.badge." + colour, verdict.key());
  }

  private static String anchor(int paper, String part, int index) {
    return "paper-" + paper + "-" + part + "-" + index;
  }
}

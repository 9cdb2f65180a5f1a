package org.isochor.app.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.isochor.api.model.Provider;
import org.isochor.api.report.Agreement;
import org.isochor.api.report.Claim;
import org.isochor.api.report.ReproducedTable;
import org.isochor.api.report.ReproducedValue;
import org.isochor.api.report.ReproducedValue.KnownDifference;
import org.isochor.api.report.Reproduction;
import org.isochor.api.report.Verdict;
import org.isochor.app.cli.output.Format;
import org.isochor.app.cli.output.Grid;
import org.isochor.app.cli.output.Json;
import org.isochor.app.cli.output.Numbers;
import org.isochor.app.cli.output.Terminal;
import org.isochor.app.report.Outcome;

/** The verdicts on papers' claims, and printed values beside computed ones, in each format. */
final class ReproductionOutput {
  private static final List<String> VALUE =
      List.of(
          "row",
          "column",
          "printed",
          "computed",
          "tolerance",
          "status",
          "expected",
          "reason",
          "kind",
          "outcome");

  private static final String VERDICT_RULE =
      "A claim holds if every case passes its test, fails if none does, and otherwise holds partly.";

  private final Map<Provider, Reproduction> papers;

  ReproductionOutput(Map<Provider, Reproduction> papers) {
    this.papers = papers;
  }

  boolean anyDiffers() {
    return tables().stream().anyMatch(table -> table.status() == Agreement.DIFFERS);
  }

  /** Prints claims and values. CSV is one table, so it has the values alone. */
  void print(Format format, Terminal terminal, boolean everyValue) {
    switch (format) {
      case TABLE -> {
        papers.forEach((provider, paper) -> printPaper(terminal, provider, paper, everyValue));
        printSummary(terminal);
        terminal.print(
            everyValue
                ? ""
                : "--detail shows printed beside computed, and the reason for each difference.\n");
      }
      case CSV -> values().printCsv(terminal);
      case JSON -> Json.print(json(), terminal);
    }
  }

  void printClaims(Format format, Terminal terminal) {
    switch (format) {
      case TABLE -> {
        papers.forEach((provider, paper) -> printVerdicts(terminal, provider, paper));
        terminal.paragraph(VERDICT_RULE);
      }
      case CSV -> {
        Grid grid = new Grid("plugin", "claim", "verdict", "evidence");
        papers.forEach(
            (by, paper) ->
                paper
                    .claims()
                    .forEach(
                        each ->
                            grid.row(
                                by.id(), each.statement(), each.verdict().key(), evidence(each))));
        grid.printCsv(terminal);
      }
      case JSON -> Json.print(new Json().with("claims", claims()), terminal);
    }
  }

  private List<ReproducedTable> tables() {
    return papers.values().stream().flatMap(paper -> paper.tables().stream()).toList();
  }

  private List<Json> claims() {
    List<Json> claims = new ArrayList<>();
    papers.forEach(
        (provider, paper) -> {
          for (Claim claim : paper.claims()) {
            Grid cases = new Grid("case", "passed", "figure");
            claim.cases().forEach(each -> cases.row(each.name(), each.passed(), each.figure()));
            claims.add(
                new Json()
                    .with("plugin", provider.id())
                    .with("claim", claim.statement())
                    .with("verdict", claim.verdict().key())
                    .with("evidence", evidence(claim))
                    .with("cases", cases.objects()));
          }
        });
    return claims;
  }

  private static String evidence(Claim claim) {
    return claim.evidence().replace('\n', ' ');
  }

  private Json json() {
    List<Json> results = new ArrayList<>();
    Grid omissions = new Grid("plugin", "item", "reason");
    papers.forEach(
        (provider, paper) -> {
          for (ReproducedTable table : paper.tables()) {
            Grid values = new Grid(VALUE);
            table.values().forEach(value -> values.add(cells(value)));
            results.add(
                new Json()
                    .with("plugin", provider.id())
                    .with("version", provider.version())
                    .with("paper", paper.paper())
                    .with("table", table.table())
                    .with("description", table.description())
                    .with("status", table.status().key())
                    .with("values", values.objects()));
          }
          paper
              .omissions()
              .forEach(each -> omissions.row(provider.id(), each.item(), each.reason()));
        });
    return new Json()
        .with("claims", claims())
        .with("results", results)
        .with("omissions", omissions.objects());
  }

  private Grid values() {
    Grid grid = new Grid(Lists.joined(List.of("plugin", "version", "table"), VALUE));
    papers.forEach(
        (provider, paper) -> {
          for (ReproducedTable table : paper.tables()) {
            List<Object> first = List.of(provider.id(), provider.version(), table.table());
            table.values().forEach(value -> grid.add(Lists.joined(first, cells(value))));
          }
        });
    return grid;
  }

  private static void printVerdicts(Terminal terminal, Provider provider, Reproduction paper) {
    terminal.paragraph(provider.id() + ": " + paper.paper());
    terminal.line("");
    for (Claim claim : paper.claims()) {
      terminal.paragraph("  " + claim.verdict().name() + ": " + claim.statement());
      claim.evidence().lines().forEach(line -> terminal.paragraph("    " + line));
      terminal.line("");
    }
  }

  private static void printPaper(
      Terminal terminal, Provider provider, Reproduction paper, boolean everyValue) {
    printVerdicts(terminal, provider, paper);
    for (ReproducedTable table : paper.tables()) {
      printTable(terminal, table, everyValue);
    }
    for (Reproduction.Omission omission : paper.omissions()) {
      terminal.paragraph(
          "  "
              + omission.item()
              + ": not recomputed."
              + (everyValue ? " " + omission.reason() : ""));
    }
    terminal.line("");
  }

  /** Prints the counts of verdicts and of outcomes by paper, and what the words mean. */
  private void printSummary(Terminal terminal) {
    if (papers.values().stream().anyMatch(paper -> !paper.claims().isEmpty())) {
      printCounts(
          terminal,
          "Claims",
          Arrays.stream(Verdict.values()).map(Verdict::key).toList(),
          paper -> paper.claims().stream().map(claim -> claim.verdict().key()).toList());
      terminal.paragraph(VERDICT_RULE);
      terminal.line("");
    }
    List<Outcome> found = List.copyOf(Outcome.count(tables()).keySet());
    printCounts(
        terminal,
        "Values",
        found.stream().map(Outcome::key).toList(),
        paper ->
            paper.tables().stream()
                .flatMap(table -> table.values().stream())
                .map(value -> Outcome.of(value).key())
                .toList());
    found.forEach(each -> terminal.paragraph(each.key() + ": " + each.meaning() + "."));
    if (!anyDiffers()) {
      terminal.line("Every value matches the paper, or the difference that is on record for it.");
    }
  }

  /** Prints how often each key occurs among those of each paper. */
  private void printCounts(
      Terminal terminal,
      String title,
      List<String> keys,
      Function<Reproduction, List<String>> keysOf) {
    Map<String, List<String>> rows = new LinkedHashMap<>();
    papers.forEach((provider, paper) -> rows.put(provider.toString(), keysOf.apply(paper)));
    if (rows.size() > 1) {
      rows.put("all", rows.values().stream().flatMap(List::stream).toList());
    }
    Grid grid = new Grid(Lists.joined(List.of(title), keys));
    rows.forEach(
        (name, found) -> {
          List<Object> row = new ArrayList<>(List.of(name));
          keys.forEach(key -> row.add(Collections.frequency(found, key)));
          grid.add(row);
        });
    grid.printTable(terminal);
  }

  /** Prints a table's outcomes; and its values and reasons, or else only the values that differ. */
  private static void printTable(Terminal terminal, ReproducedTable table, boolean everyValue) {
    List<String> reasons =
        table.values().stream().flatMap(value -> reason(value).stream()).distinct().toList();
    terminal.paragraph(
        Outcome.count(List.of(table)).entrySet().stream()
            .map(count -> count.getKey().key() + " " + count.getValue())
            .collect(Collectors.joining(", ", "  " + table.table() + ": ", "")));
    if (everyValue) {
      terminal.paragraph("    " + table.description());
    }
    Grid grid = new Grid("    row", "column", "printed", "computed", "tolerance", "outcome");
    for (ReproducedValue value : table.values()) {
      if (everyValue || value.status() == Agreement.DIFFERS) {
        String pinned =
            value
                .knownDifference()
                .map(
                    known ->
                        " [%s], expected %s"
                            .formatted(
                                reasons.indexOf(known.reason()) + 1,
                                Numbers.brief(known.expected())))
                .orElse("");
        grid.row(
            "    " + value.row(),
            value.column(),
            new Grid.Figure(Numbers.brief(value.printed())),
            value.computed(),
            new Grid.Figure(Numbers.brief(value.tolerance())),
            Outcome.of(value).key() + pinned);
      }
    }
    if (grid.isEmpty()) {
      return;
    }
    grid.printTable(terminal);
    for (int i = 0; i < reasons.size(); i++) {
      terminal.paragraph("    [" + (i + 1) + "] " + reasons.get(i));
    }
    terminal.line("");
  }

  private static List<Object> cells(ReproducedValue value) {
    return List.of(
        value.row(),
        value.column(),
        value.printed(),
        value.computed(),
        value.tolerance(),
        value.status().key(),
        value.knownDifference().map(KnownDifference::expected),
        reason(value),
        value.knownDifference().flatMap(KnownDifference::kind).map(ReproducedValue.Kind::key),
        Outcome.of(value).key());
  }

  private static Optional<String> reason(ReproducedValue value) {
    return value.knownDifference().map(KnownDifference::reason);
  }
}

package org.isochor.app.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.isochor.api.model.Provider;
import org.isochor.api.report.Agreement;
import org.isochor.api.report.ReproducedTable;
import org.isochor.api.report.ReproducedValue;
import org.isochor.api.report.Reproduction;
import org.isochor.app.cli.output.Grid;
import org.isochor.app.cli.output.Json;
import org.isochor.app.cli.output.Numbers;
import org.isochor.app.cli.output.Terminal;

/** Printed values beside computed ones, in each format. */
final class ReproductionOutput {
  private static final List<String> VALUE =
      List.of("row", "column", "printed", "computed", "tolerance", "status", "expected", "reason");

  private final Map<Provider, Reproduction> papers;

  ReproductionOutput(Map<Provider, Reproduction> papers) {
    this.papers = papers;
  }

  long count(Agreement status) {
    return papers.values().stream()
        .flatMap(paper -> paper.tables().stream())
        .filter(table -> table.status() == status)
        .count();
  }

  Json json() {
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
    return new Json().with("results", results).with("omissions", omissions.objects());
  }

  Grid values() {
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

  void printTables(Terminal terminal, boolean everyValue) {
    papers.forEach(
        (provider, paper) -> {
          terminal.paragraph(provider + ": " + paper.paper());
          for (ReproducedTable table : paper.tables()) {
            printTable(terminal, table, everyValue);
          }
          terminal.print(everyValue && !paper.omissions().isEmpty() ? "\n" : "");
          for (Reproduction.Omission omission : paper.omissions()) {
            terminal.paragraph("  " + omission.item() + ": not recomputed. " + omission.reason());
          }
          terminal.line("");
        });
    terminal.line(
        "Tables: "
            + Arrays.stream(Agreement.values())
                .map(status -> count(status) + " " + status.key())
                .collect(Collectors.joining(", "))
            + (everyValue ? "." : ". --detail shows printed beside computed."));
  }

  /** Prints a table's status and reasons; and its values, or else only those that differ. */
  private static void printTable(Terminal terminal, ReproducedTable table, boolean everyValue) {
    List<String> reasons =
        table.values().stream().flatMap(value -> reason(value).stream()).distinct().toList();
    long agreeing =
        table.values().stream().filter(value -> value.status() == Agreement.AGREES).count();
    terminal.print(everyValue ? "\n" : "");
    terminal.paragraph(
        "  %s: %s (%s of %s values agree)"
            .formatted(table.table(), table.status().key(), agreeing, table.values().size()));
    if (everyValue) {
      terminal.paragraph("    " + table.description());
    }
    Grid grid = new Grid("    row", "column", "printed", "computed", "tolerance", "status");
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
            value.status().key() + pinned);
      }
    }
    if (!grid.isEmpty()) {
      grid.printTable(terminal);
    }
    for (int i = 0; i < reasons.size(); i++) {
      terminal.paragraph("    [" + (i + 1) + "] " + reasons.get(i));
    }
  }

  private static List<Object> cells(ReproducedValue value) {
    return List.of(
        value.row(),
        value.column(),
        value.printed(),
        value.computed(),
        value.tolerance(),
        value.status().key(),
        value.knownDifference().map(ReproducedValue.KnownDifference::expected),
        reason(value));
  }

  private static Optional<String> reason(ReproducedValue value) {
    return value.knownDifference().map(ReproducedValue.KnownDifference::reason);
  }
}

package org.isochor.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.isochor.api.Analysis;
import org.isochor.api.PluginInfo;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataSet;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Provider;
import org.isochor.api.report.Report;
import org.isochor.api.report.Table;
import org.isochor.app.cli.input.Assignment;
import org.isochor.app.cli.output.Format;
import org.isochor.app.cli.output.Grid;
import org.isochor.app.cli.output.Json;
import org.isochor.app.cli.output.Provenance;
import org.isochor.app.cli.output.Terminal;
import org.isochor.app.report.HtmlReports;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Runs a paper's procedure on data. With no name, lists them and their options.",
    footer = {
      "  isochor analyse",
      "  isochor analyse NAME -f argon --data isotherms.csv OPTION=VALUE --report analysis.html"
    })
final class AnalyseCommand extends FormattedCommand {
  @Parameters(index = "0", arity = "0..1", paramLabel = "NAME", description = "The analysis.")
  private @Nullable String name;

  @Parameters(index = "1..*", paramLabel = "OPTION=VALUE", description = "Its own options.")
  private List<String> options = new ArrayList<>();

  @Option(
      names = {"-f", "--fluid"},
      paramLabel = "FLUID",
      order = 2,
      description = Selection.FLUID_HELP)
  private @Nullable String fluidName;

  @Mixin private DataOptions data = new DataOptions();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      order = 40,
      description = "Saves the model that the analysis arrives at, as JSON that -m takes back.")
  private @Nullable Path out;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      order = 41,
      description = "Also writes one HTML page, with charts, that works offline.")
  private @Nullable Path page;

  @Option(
      names = "--charts",
      paramLabel = "DIR",
      order = 42,
      description = "Also writes each chart as an SVG file.")
  private @Nullable Path charts;

  @Override
  int run(Session session) {
    Format format = format();
    PropertyEngine engine = session.engine();
    Terminal terminal = session.terminal();
    if (name == null) {
      list(engine, format, terminal);
      return SUCCESS;
    }
    data.checkOutput(session, Objects.toString(out, null), ".json");
    data.checkOutput(session, Objects.toString(page, null), ".html", ".htm");
    Fluid fluid = fluidName == null ? null : Selection.pure(engine.substance(fluidName));
    if (fluid == null && data.isGiven()) {
      throw new InvalidInputException("Name the fluid of the data, as in -f argon or -f reduced");
    }
    List<DataSet> sets = data.read(session, fluid == null ? Fluid.REDUCED : fluid);
    Report report = engine.analyse(name, fluid, sets, Assignment.parseAll(options, "T=120K"));
    if (format == Format.JSON) {
      Json.print(json(report, name, engine), terminal);
    } else {
      print(report, format, terminal);
    }
    report.warnings().forEach(terminal::warning);
    save(report, name, engine, terminal);
    return SUCCESS;
  }

  private void save(Report report, String id, PropertyEngine engine, Terminal terminal) {
    if (page != null) {
      HtmlReports.analysis(report, page);
      terminal.note("Wrote " + page);
    }
    if (charts != null) {
      ChartOutput.save(report.charts(), charts, id, terminal);
    }
    if (out != null) {
      if (report.model().isEmpty()) {
        throw new InvalidInputException(id + " arrives at no model, so --out has nothing to save");
      }
      engine.save(report.model().get(), out);
      terminal.note("Wrote " + out);
    }
  }

  private static void print(Report report, Format format, Terminal terminal) {
    boolean table = format == Format.TABLE;
    if (table) {
      terminal.paragraph(report.title());
    }
    boolean first = !table;
    for (Table each : report.tables()) {
      terminal.print(first ? "" : "\n");
      first = false;
      if (table) {
        terminal.paragraph(each.title());
      } else if (report.tables().size() > 1) {
        new Grid(each.title()).printCsv(terminal);
      }
      Grid grid = new Grid(each.columns());
      each.rows().forEach(row -> grid.add(cells(row)));
      grid.print(format, terminal);
    }
    for (String note : report.notes()) {
      if (table) {
        terminal.line("");
        terminal.paragraph(note);
      } else {
        terminal.note(note);
      }
    }
  }

  private static List<Object> cells(List<Object> row) {
    return row.stream().map(cell -> cell.equals("") ? Optional.empty() : cell).toList();
  }

  private static Json json(Report report, String id, PropertyEngine engine) {
    List<Json> tables = new ArrayList<>();
    for (Table table : report.tables()) {
      tables.add(
          new Json()
              .with("title", table.title())
              .with("columns", table.columns())
              .with("rows", table.rows().stream().map(AnalyseCommand::cells).toList()));
    }
    Optional<Provider> provider =
        engine.plugins().stream()
            .filter(plugin -> plugin.analyses().stream().anyMatch(each -> each.id().equals(id)))
            .map(PluginInfo::provider)
            .findFirst();
    return new Json()
        .with("analysis", id)
        .with("plugin", provider.map(Provider::id))
        .with("version", provider.map(Provider::version))
        .with("title", report.title())
        .with("notes", report.notes())
        .with("warnings", report.warnings())
        .with("tables", tables)
        .with("charts", report.charts().stream().map(ChartOutput::json).toList())
        .with("model", report.model().map(Provenance::json));
  }

  private static void list(PropertyEngine engine, Format format, Terminal terminal) {
    Grid grid = new Grid("id", "plugin", "description", "options");
    for (PluginInfo plugin : engine.plugins()) {
      for (Analysis analysis : plugin.analyses()) {
        if (format == Format.TABLE) {
          describe(analysis, terminal);
        }
        Grid options = new Grid("name", "default", "description");
        analysis.options().forEach(o -> options.row(o.name(), o.defaultValue(), o.description()));
        String names =
            analysis.options().stream().map(Analysis.Option::name).collect(Collectors.joining(" "));
        grid.row(
            analysis.id(),
            plugin.provider().id(),
            analysis.description(),
            format == Format.JSON ? options.objects() : names);
      }
    }
    if (format != Format.TABLE) {
      grid.print(format, terminal);
    }
  }

  private static void describe(Analysis analysis, Terminal terminal) {
    terminal.line(analysis.id());
    terminal.paragraph("  " + analysis.description());
    Grid options = new Grid("", "");
    for (Analysis.Option option : analysis.options()) {
      options.row("    " + option.name() + "=" + option.defaultValue(), option.description());
    }
    options.printTable(terminal);
  }
}

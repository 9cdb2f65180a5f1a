package org.isochor.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataSet;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Substance;
import org.isochor.api.report.Chart;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.api.thermo.Property;
import org.isochor.app.chart.ChartFiles;
import org.isochor.app.cli.input.Assignment;
import org.isochor.app.cli.input.Values;
import org.isochor.app.cli.output.Format;
import org.isochor.app.cli.output.Json;
import org.isochor.app.cli.output.Provenance;
import org.isochor.app.cli.output.Terminal;
import org.isochor.app.plot.ChartUnits;
import org.isochor.app.plot.PlotKind;
import org.isochor.app.plot.Plots;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Draws a diagram of one or more models over the data, as SVG or PNG.",
    footer = {
      "  isochor plot coexistence -m MODEL,OTHER -f argon --out dome.svg",
      "  isochor plot isotherms -m MODEL -f argon T=120,150,300K --out isotherms.png",
      "  isochor plot p-xy -m MODEL -f methane,ethane T=250,280K --data vle.csv"
    })
final class PlotCommand extends FormattedCommand {
  private static final List<Property> LEVELS =
      List.of(Property.TEMPERATURE, Property.PRESSURE, Property.DENSITY);

  @Parameters(
      index = "0",
      paramLabel = "KIND",
      description =
          "isotherms, isochores, coexistence, vapour-pressure, p-h, t-s, virials or curves; for a mixture"
              + " envelope, p-xy, T-xy or critical-lines.")
  private String kindKey = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "NAME=VALUES",
      description =
          "The lines to draw, as a list or a range: T for isotherms, p-h and p-xy, rho for"
              + " isochores, p for t-s and T-xy, order for virials.")
  private @Nullable String levels;

  @Option(
      names = {"-m", "--model"},
      paramLabel = "MODEL,..",
      hideParamSyntax = true,
      order = 1,
      description = Selection.MODEL_HELP + OneModel.DEFAULT_HELP)
  private List<String> references = new ArrayList<>();

  @Mixin private Selection selection = new Selection();
  @Mixin private DataOptions data = new DataOptions();

  @Option(names = "--no-data", order = 14, description = "Leaves the reference tables out.")
  private boolean noData;

  @Mixin private ReferenceOption reference = new ReferenceOption();

  @Mixin private UnitOptions units = new UnitOptions();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      order = 40,
      description =
          "The .svg or .png file; by default KIND.svg. With --format csv or json the points are"
              + " printed, and a file is written only if named.")
  private @Nullable Path out;

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      order = 41,
      description = "Replaces the title; '' draws none.")
  private @Nullable String title;

  @Override
  int run(Session session) {
    PlotKind kind = PlotKind.ofKey(kindKey);
    Path file = out == null && format() == Format.TABLE ? defaultFile(kind) : out;
    data.checkOutput(session, Objects.toString(file, null), ".svg", ".png");
    PropertyEngine engine = session.engine();
    List<ModelChoice> named = Selection.models(session, references);
    Substance substance = selection.substance(session, named);
    List<ModelChoice> models = named.isEmpty() ? List.of(session.defaultModel(substance)) : named;
    Plots.requireKind(kind, substance);
    Substance drawn =
        kind.isOfMixture() && kind != PlotKind.ENVELOPE
            ? Mixture.of(substance.components())
            : substance;
    List<BoundSubstance> bound =
        selection.adjusted(engine, models, substance).stream()
            .map(model -> engine.bindSubstance(model, drawn))
            .toList();
    Terminal terminal = session.terminal();
    Chart chart = draw(session, kind, drawn, bound);
    if (title != null) {
      chart = new Chart(title, chart.x(), chart.y(), chart.series());
    }
    session.workspace().drawn(chart, substance);
    if (file != null) {
      ChartFiles.write(chart, file);
      terminal.note("Wrote " + file);
    }
    if (format() == Format.JSON) {
      List<Json> provenance = bound.stream().map(Provenance::json).toList();
      Json.print(ChartOutput.json(chart).with("provenance", provenance), terminal);
    } else if (format() == Format.CSV) {
      ChartOutput.grid(chart).printCsv(terminal);
    }
    return SUCCESS;
  }

  private Chart draw(
      Session session, PlotKind kind, Substance substance, List<BoundSubstance> bound) {
    List<DataSet> points = data.read(session, substance, selection.basis());
    List<Double> values = levels(session, kind, substance);
    ChartUnits shown = units.ofChart(substance);
    Consumer<String> warnings = session.terminal()::warning;
    if (!(substance instanceof Fluid fluid)) {
      List<BoundMixture> models = bound.stream().map(BoundMixture.class::cast).toList();
      return Plots.drawMixture(kind, models, points, values, shown, warnings);
    }
    List<BoundFluid> models =
        bound.stream()
            .map(BoundFluid.class::cast)
            .map(each -> bound.size() > 1 ? reference.applyInCommon(each) : reference.applyTo(each))
            .toList();
    // A default model's tables would only repeat its lines.
    boolean tabulated = points.isEmpty() && !noData && !references.isEmpty();
    return Plots.draw(
        kind,
        models,
        tabulated ? session.engine().referenceData(fluid) : points,
        values,
        shown,
        warnings);
  }

  private static Path defaultFile(PlotKind kind) {
    Path file = Path.of(kind.key() + ".svg");
    if (Files.exists(file)) {
      throw new InvalidInputException(
          file + " already exists. Name the file with --out, to replace it or to write another.");
    }
    return file;
  }

  private List<Double> levels(Session session, PlotKind kind, Substance substance) {
    if (levels == null) {
      return List.of();
    }
    String unit =
        kind.levelUnit()
            .orElseThrow(
                () -> new InvalidInputException("plot " + kind.key() + " takes no " + levels));
    String name =
        LEVELS.stream()
            .filter(property -> property.unit().equals(unit))
            .map(Property::key)
            .findFirst()
            .orElse("order");
    Assignment given = Assignment.parse(levels, name + "=2,3");
    if (!given.name().equalsIgnoreCase(name)) {
      throw new InvalidInputException(
          "plot " + kind.key() + " takes values of " + name + ", not of " + given.name());
    }
    units.warnIfBare(session, name, given.value(), unit, substance);
    return new Values(substance).many(name, given.value(), unit);
  }
}

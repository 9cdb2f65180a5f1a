package org.isochor.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.thermo.BinaryDiagram;
import org.isochor.api.thermo.BinaryDiagram.Region;
import org.isochor.api.thermo.BinaryDiagram.ThreePhaseLine;
import org.isochor.api.thermo.BinaryDiagram.TieLine;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.MixtureCriticalPoint;
import org.isochor.api.thermo.Property;
import org.isochor.app.cli.input.Assignment;
import org.isochor.app.cli.input.Values;
import org.isochor.app.cli.output.Column;
import org.isochor.app.cli.output.Format;
import org.isochor.app.cli.output.Json;
import org.isochor.app.cli.output.Row;
import org.isochor.app.cli.output.RowPrinter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Computes the p-xy diagram of two components at T, or their T-xy diagram at p.",
    footer = {
      "  isochor diagram -m MODEL -f methane,ethane T=250K",
      "  isochor diagram -m MODEL -f ethanol,water p=1atm --format csv"
    })
final class DiagramCommand extends FormattedCommand {
  private static final List<Property> VARIABLES = List.of(Property.TEMPERATURE, Property.PRESSURE);

  /** The fractions of the first component in a liquid, a second liquid and the vapour. */
  private record Entry(
      String kind, int region, double temperature, double pressure, double x, double x2, double y) {
    static Entry of(String kind, int region, TieLine tie, boolean liquids) {
      return new Entry(
          kind,
          region,
          tie.temperature(),
          tie.pressure(),
          tie.x(),
          liquids ? tie.y() : Double.NaN,
          liquids ? Double.NaN : tie.y());
    }

    Json json() {
      Json object = new Json().with("T", temperature).with("p", pressure).with("x", x);
      if (!Double.isNaN(x2)) {
        object.with("x2", x2);
      }
      return Double.isNaN(y) ? object : object.with("y", y);
    }
  }

  @Parameters(paramLabel = "NAME=VALUE", description = "One value of T or of p, as in T=250K.")
  private List<String> values = new ArrayList<>();

  @Mixin private OneModel model = new OneModel();
  @Mixin private UnitOptions units = new UnitOptions();

  @Override
  int run(Session session) {
    Map<Property, String> typed = Assignment.parseProperties(values, VARIABLES, "T=250K");
    if (typed.size() != 1) {
      throw new InvalidInputException("Give either T or p, as in T=250K.");
    }
    BoundMixture bound =
        model
            .choose(session)
            .withoutComposition()
            .bindMixture("Name two, as in -f methane,ethane.");
    Mixture mixture = bound.substance();
    Property fixed = typed.keySet().iterator().next();
    String text = typed.values().iterator().next();
    double value = new Values(mixture).one(fixed, text);
    units.warnIfBare(session, fixed.key(), text, fixed.unit(), mixture);
    Fluid first = mixture.components().get(0);
    List<Column> columns =
        List.of(
            Column.KIND,
            Column.CURVE.renamed("region", "number of the region"),
            Column.of(Property.TEMPERATURE),
            Column.of(Property.PRESSURE),
            Column.MOLE_FRACTION.renamed("x", "mole fraction, liquid").ofComponent(first),
            Column.MOLE_FRACTION.renamed("x2", "mole fraction, second liquid").ofComponent(first),
            Column.MOLE_FRACTION.renamed("y", "mole fraction, vapour").ofComponent(first));
    RowPrinter printer = units.printer(session, format(), columns, mixture);
    BinaryDiagram diagram =
        fixed == Property.TEMPERATURE
            ? bound.diagramAtTemperature(value)
            : bound.diagramAtPressure(value);
    List<String> warnings = new ArrayList<>(diagram.warnings());
    if (diagram.regions().isEmpty()) {
      warnings.add(mixture + " is one phase throughout at " + fixed.key() + " = " + text);
    }
    if (format() == Format.JSON) {
      Json document = new Json().with(fixed.key(), value).with("component", first.name());
      printer.printDocument(json(document, diagram), bound, warnings);
    } else {
      printer.printAll(
          Stream.of(tieLines(diagram), azeotropes(diagram), critical(diagram), threePhase(diagram))
              .flatMap(List::stream)
              .map(entry -> row(columns, bound, entry))
              .toList(),
          bound,
          warnings);
    }
    return SUCCESS;
  }

  private static Row row(List<Column> columns, BoundMixture bound, Entry entry) {
    Row row = Row.of(columns, bound);
    row.add(entry.kind);
    if (entry.region > 0) {
      row.add(entry.region);
    } else {
      row.skip(1);
    }
    for (double value : List.of(entry.temperature, entry.pressure, entry.x, entry.x2, entry.y)) {
      if (Double.isNaN(value)) {
        row.skip(1);
      } else {
        row.add(value);
      }
    }
    return row;
  }

  private static Json json(Json document, BinaryDiagram diagram) {
    List<Json> regions = new ArrayList<>();
    for (Region region : diagram.regions()) {
      regions.add(new Json().with("kind", kind(region)).with("points", json(entries(region, 0))));
    }
    return document
        .with("regions", regions)
        .with("azeotropes", json(azeotropes(diagram)))
        .with("critical", json(critical(diagram)))
        .with("three_phase", json(threePhase(diagram)));
  }

  private static List<Json> json(List<Entry> entries) {
    return entries.stream().map(Entry::json).toList();
  }

  private static String kind(Region region) {
    return region.liquidSplit() ? "liquid-liquid" : "vapour-liquid";
  }

  private static List<Entry> entries(Region region, int number) {
    return region.tieLines().stream()
        .map(tie -> Entry.of(kind(region), number, tie, region.liquidSplit()))
        .toList();
  }

  private static List<Entry> tieLines(BinaryDiagram diagram) {
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < diagram.regions().size(); i++) {
      entries.addAll(entries(diagram.regions().get(i), i + 1));
    }
    return entries;
  }

  private static List<Entry> azeotropes(BinaryDiagram diagram) {
    return diagram.azeotropes().stream().map(tie -> Entry.of("azeotrope", 0, tie, false)).toList();
  }

  private static List<Entry> critical(BinaryDiagram diagram) {
    List<Entry> entries = new ArrayList<>();
    for (MixtureCriticalPoint point : diagram.criticalPoints()) {
      double x = point.moleFractions().get(0);
      entries.add(
          new Entry(
              "critical", 0, point.temperature(), point.pressure(), x, Double.NaN, Double.NaN));
    }
    return entries;
  }

  private static List<Entry> threePhase(BinaryDiagram diagram) {
    List<Entry> entries = new ArrayList<>();
    for (ThreePhaseLine line : diagram.threePhaseLines()) {
      entries.add(
          new Entry(
              "three-phase",
              0,
              line.temperature(),
              line.pressure(),
              line.x1(),
              line.x2(),
              line.y()));
    }
    return entries;
  }
}

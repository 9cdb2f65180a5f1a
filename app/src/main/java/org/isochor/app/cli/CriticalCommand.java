package org.isochor.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.model.Mixture;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.api.thermo.Curve;
import org.isochor.api.thermo.MixtureCriticalPoint;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.app.cli.output.Column;
import org.isochor.app.cli.output.Provenance;
import org.isochor.app.cli.output.Row;
import org.isochor.app.cli.output.RowPrinter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Finds the critical point; for two components with no amounts, the critical lines.",
    footer = {
      "  isochor critical -m MODEL -f argon",
      "  isochor critical -m MODEL -f methane:0.9,propane:0.1",
      "  isochor critical -m MODEL -f methane,propane --format csv"
    })
final class CriticalCommand extends FormattedCommand {
  private static final List<Property> PROPERTIES =
      StateColumns.parse(List.of("T", "p", "rho", "Z"));
  private static final List<Curve> CURVES = List.of(Curve.BOYLE, Curve.INVERSION, Curve.AMAGAT);

  @Mixin private OneModel model = new OneModel();

  @Option(
      names = "--all",
      order = 6,
      description = "Prints every critical point of a mixture, the unstable ones too.")
  private boolean all;

  @Mixin private UnitOptions units = new UnitOptions();

  @Override
  int run(Session session) {
    BoundSubstance bound = model.choose(session).bindSubstance();
    if (bound instanceof BoundFluid pure) {
      printPure(session, pure);
    } else if (bound instanceof BoundMixture mixture) {
      if (!mixture.substance().hasComposition() && mixture.components().size() == 2) {
        printMany(session, mixture, mixture.criticalLines(), true);
      } else if (all) {
        printMany(session, mixture, List.of(mixture.criticalPoints()), false);
      } else {
        printStable(session, mixture);
      }
    }
    return SUCCESS;
  }

  private static List<Column> columnsOfPoint() {
    List<Column> columns = new ArrayList<>();
    for (Column column : PROPERTIES.stream().map(Column::of).toList()) {
      columns.add(column.renamed(column.key(), "critical " + column.description()));
    }
    return columns;
  }

  private void printPure(Session session, BoundFluid bound) {
    List<Column> columns = columnsOfPoint();
    columns.add(new Column("omega", "1", "acentric factor"));
    columns.add(new Column("T_boyle", "K", "Boyle temperature"));
    columns.add(new Column("T_inversion", "K", "highest inversion temperature"));
    columns.add(new Column("T_amagat", "K", "temperature at which B peaks"));
    RowPrinter printer = units.printer(session, format(), columns, bound.fluid());
    State critical = bound.criticalPoint();
    Row row = Row.of(columns, bound);
    PROPERTIES.forEach(property -> row.add(critical, property));
    row.addIfKnown(bound::acentricFactor);
    CURVES.forEach(curve -> row.addIfKnown(() -> bound.characteristicTemperature(curve)));
    row.warn(critical.warnings());
    printer.printOnly(row);
  }

  private void printStable(Session session, BoundMixture bound) {
    List<Column> columns =
        Lists.joined(columnsOfPoint(), Column.MOLE_FRACTION.ofComponents(bound.substance()));
    RowPrinter printer = units.printer(session, format(), columns, bound.substance());
    State critical = bound.criticalPoint();
    Row row = Row.of(columns, bound);
    PROPERTIES.forEach(property -> row.add(critical, property));
    row.addAll(bound.substance().moleFractions());
    row.warn(critical.warnings());
    long stable = bound.criticalPoints().stream().filter(MixtureCriticalPoint::stable).count();
    if (stable > 1) {
      row.warn(
          List.of(
              "This is the least dense of "
                  + stable
                  + " stable critical points; --all prints them"));
    }
    printer.printOnly(row);
  }

  private void printMany(
      Session session,
      BoundMixture bound,
      List<List<MixtureCriticalPoint>> lines,
      boolean numbered) {
    Mixture mixture = bound.substance();
    List<Column> columns = new ArrayList<>(numbered ? List.of(Column.CURVE) : List.of());
    columns.addAll(columnsOfPoint());
    columns.addAll(Column.MOLE_FRACTION.ofComponents(mixture));
    columns.add(Column.STABLE);
    List<Row> rows = new ArrayList<>();
    for (int line = 0; line < lines.size(); line++) {
      for (MixtureCriticalPoint point : lines.get(line)) {
        double[] x = point.moleFractions().stream().mapToDouble(Double::doubleValue).toArray();
        Row row = Row.of(columns, bound);
        row.per(mixture.byMole(x).molarMass());
        if (numbered) {
          row.add(line + 1);
        }
        row.add(point.temperature());
        row.add(point.pressure());
        row.add(point.density());
        row.add(point.pressure() / (point.density() * bound.gasConstant() * point.temperature()));
        row.addAll(x);
        row.add(point.stable());
        rows.add(row);
      }
    }
    if (rows.isEmpty()) {
      throw new NoSuchStateException(
          bound.choice() + " has no critical point for " + Provenance.composition(mixture),
          Map.of());
    }
    units.printer(session, format(), columns, mixture).print(rows.iterator(), List::of);
  }
}

package org.isochor.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Curve;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.app.cli.output.Column;
import org.isochor.app.cli.output.Row;
import org.isochor.app.cli.output.RowPrinter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Finds the equation's critical point, acentric factor and Boyle temperature.",
    footer = "  isochor critical -m MODEL -f argon")
final class CriticalCommand extends FormattedCommand {
  private static final List<Property> PROPERTIES =
      StateColumns.parse(List.of("T", "p", "rho", "Z"));
  private static final List<Curve> CURVES = List.of(Curve.BOYLE, Curve.INVERSION, Curve.AMAGAT);

  @Mixin private OneModel model = new OneModel();
  @Mixin private UnitOptions units = new UnitOptions();

  @Override
  int run(Session session) {
    List<Column> columns = new ArrayList<>();
    for (Column column : PROPERTIES.stream().map(Column::of).toList()) {
      columns.add(column.renamed(column.key(), "critical " + column.description()));
    }
    columns.add(new Column("omega", "1", "acentric factor"));
    columns.add(new Column("T_boyle", "K", "Boyle temperature"));
    columns.add(new Column("T_inversion", "K", "highest inversion temperature"));
    columns.add(new Column("T_amagat", "K", "temperature at which B peaks"));
    BoundFluid bound = model.choose(session).bind();
    RowPrinter printer = units.printer(session, format(), columns, bound.fluid());
    State critical = bound.criticalPoint();
    Row row = Row.of(columns, bound);
    PROPERTIES.forEach(property -> row.add(critical, property));
    row.addIfKnown(bound::acentricFactor);
    CURVES.forEach(curve -> row.addIfKnown(() -> bound.characteristicTemperature(curve)));
    row.warn(critical.warnings());
    printer.printOnly(row);
    return SUCCESS;
  }
}

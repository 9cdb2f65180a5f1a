package org.isochor.plugin.farrokhpour;

import java.util.List;
import java.util.stream.Stream;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.report.ResourceTable;
import org.isochor.api.report.ResourceTable.Row;

/**
 * A row of Table I or II.
 *
 * @param lambda the width of the square well
 * @param temperature T*
 * @param density rho*
 * @param cells the row as printed
 */
record PrintedRow(double lambda, double temperature, double density, Row cells) {
  /** The width of Table I, and the only one for which the lattice equations hold. */
  static final double USUAL_WIDTH = 1.5;

  static final String SIMULATION = "simulation";

  static List<PrintedRow> table(int number) {
    return ResourceTable.read(PrintedRow.class.getResourceAsStream("table-" + number + ".csv"))
        .stream()
        .map(
            row ->
                new PrintedRow(
                    row.has("lambda") ? row.number("lambda") : USUAL_WIDTH,
                    row.number("T*"),
                    row.number("rho*"),
                    row))
        .toList();
  }

  static List<PrintedRow> all() {
    return Stream.concat(table(1).stream(), table(2).stream()).toList();
  }

  /** Returns the square-well simulations that the paper quotes for a width; none for most. */
  static List<DataSet> simulations(double lambda) {
    List<DataPoint> points =
        all().stream()
            .filter(row -> row.lambda == lambda)
            .map(
                row ->
                    DataPoint.at(row.temperature)
                        .value(Quantity.DENSITY, row.density)
                        .value(Quantity.COMPRESSIBILITY_FACTOR, row.printed(SIMULATION))
                        .build())
            .toList();
    return points.isEmpty()
        ? List.of()
        : List.of(DataSet.of("the square-well simulations that the paper quotes", points));
  }

  /** Returns whether the row prints the Z of a model, named by its id. */
  boolean prints(String id) {
    return cells.has(heading(id));
  }

  /** Returns the Z of a model, or of {@link #SIMULATION}. */
  double printed(String id) {
    return cells.number(heading(id));
  }

  private static String heading(String id) {
    return "Z_" + id.replace('-', '_');
  }
}

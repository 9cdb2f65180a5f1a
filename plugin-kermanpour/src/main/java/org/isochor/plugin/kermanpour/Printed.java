package org.isochor.plugin.kermanpour;

import java.util.List;
import java.util.Optional;
import org.isochor.api.report.ResourceTable;
import org.isochor.api.report.ResourceTable.Row;
import org.isochor.api.unit.Constants;

/** The paper's Tables I to III. */
final class Printed {
  private Printed() {}

  static List<Row> table(int number) {
    return ResourceTable.read(Printed.class.getResourceAsStream("table-" + number + ".csv"));
  }

  /** Returns an isotherm's row of Table III. */
  static Optional<Row> row(Isotherm isotherm) {
    return table(3).stream()
        .filter(row -> isotherm.isAt(row.text("fluid"), row.number("T")))
        .findFirst();
  }

  static Optional<Potential> potential(Isotherm isotherm) {
    return row(isotherm)
        .map(
            row ->
                new Potential(row.number("epsilon") / Constants.GAS_CONSTANT, row.number("sigma")));
  }
}

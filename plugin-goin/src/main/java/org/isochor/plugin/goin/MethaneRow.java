package org.isochor.plugin.goin;

import java.util.List;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.report.ResourceTable;
import org.isochor.api.unit.Unit;

/**
 * A row of Table 1, in its units: degR, psia and lbmol/ft3.
 *
 * @param temperature where
 * @param pressure where
 * @param measured the measured density
 * @param calculated the density that the paper calculates
 * @param expected the density that its printed constants give
 */
record MethaneRow(
    double temperature, double pressure, double measured, double calculated, double expected) {
  static final String FLUID = "methane";
  static final Unit DENSITY_UNIT = Unit.parse("lbmol/ft3");

  static List<MethaneRow> all() {
    return ResourceTable.read(MethaneRow.class.getResourceAsStream("table-1.csv")).stream()
        .map(
            row ->
                new MethaneRow(
                    row.number("T (degR)"),
                    row.number("p (psia)"),
                    row.number("measured (lbmol/ft3)"),
                    row.number("calculated (lbmol/ft3)"),
                    row.number("expected (lbmol/ft3)")))
        .toList();
  }

  static DataSet measurements() {
    return DataSet.of(
        "the measured densities of the paper's Table 1",
        all().stream().map(row -> row.point(row.measured)).toList());
  }

  /** Returns the paper's calculated densities, as if they were data. */
  static DataSet calculations() {
    return DataSet.of(
        "the calculated densities of the paper's Table 1",
        all().stream().map(row -> row.point(row.calculated)).toList());
  }

  DataPoint point(double density) {
    return DataPoint.at(Unit.parse("degR").convert(temperature, Unit.parse("K")))
        .value(Quantity.PRESSURE, Unit.parse("psia").convert(pressure, Unit.parse("Pa")))
        .value(Quantity.DENSITY, DENSITY_UNIT.convert(density, Unit.parse("mol/m3")))
        .build();
  }
}

package org.isochor.plugin.goin;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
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
    try (InputStream content =
        Objects.requireNonNull(MethaneRow.class.getResourceAsStream("table-1.csv"))) {
      return new String(content.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .skip(2)
          .map(
              line -> Arrays.stream(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray())
          .map(cells -> new MethaneRow(cells[0], cells[1], cells[2], cells[3], cells[5]))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static DataSet measurements() {
    return DataSet.of(
        "the measured densities of the paper's Table 1",
        all().stream().map(MethaneRow::point).toList());
  }

  DataPoint point() {
    return DataPoint.at(Unit.parse("degR").convert(temperature, Unit.parse("K")))
        .value(Quantity.PRESSURE, Unit.parse("psia").convert(pressure, Unit.parse("Pa")))
        .value(Quantity.DENSITY, DENSITY_UNIT.convert(measured, Unit.parse("mol/m3")))
        .build();
  }
}

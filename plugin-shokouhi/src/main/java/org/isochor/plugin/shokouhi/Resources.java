package org.isochor.plugin.shokouhi;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.Fluid;

/** The tables that ship in this plugin. */
final class Resources {
  private Resources() {}

  /** Returns reference values on the isotherms of Tables 1 and 3; none for other fluids. */
  static List<DataSet> isotherms(Fluid fluid) {
    String name = "isotherms/" + fluid.name() + ".csv";
    return Resources.class.getResource(name) == null
        ? List.of()
        : List.of(states(name, "the paper's isotherms of " + fluid));
  }

  /** Reads T, p, rho and perhaps cv, in SI units. */
  static DataSet states(String name, String title) {
    List<Quantity> columns =
        List.of(
            Quantity.TEMPERATURE,
            Quantity.PRESSURE,
            Quantity.DENSITY,
            Quantity.ISOCHORIC_HEAT_CAPACITY);
    List<DataPoint> points = new ArrayList<>();
    for (List<String> cells : rows(name)) {
      DataPoint.Builder point = DataPoint.at(Double.parseDouble(cells.get(0)));
      for (int i = 1; i < cells.size(); i++) {
        point.value(columns.get(i), Double.parseDouble(cells.get(i)));
      }
      points.add(point.build());
    }
    return DataSet.of(title, points);
  }

  /** Returns a table's cells as written, without its comments and heading. */
  static List<List<String>> rows(String name) {
    try (InputStream content =
        Objects.requireNonNull(Resources.class.getResourceAsStream(name), name)) {
      return new String(content.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .skip(1)
          .map(line -> List.of(line.split(",", -1)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

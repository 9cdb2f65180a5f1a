package org.isochor.plugin.shokouhi;

import java.util.ArrayList;
import java.util.List;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.Fluid;
import org.isochor.api.report.ResourceTable;
import org.isochor.api.report.ResourceTable.Row;

/** The tables that ship in this plugin. */
final class Resources {
  private static final String CV = "cv (J/(mol K))";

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
    List<DataPoint> points = new ArrayList<>();
    for (Row row : rows(name)) {
      DataPoint.Builder point =
          DataPoint.at(row.number("T (K)"))
              .value(Quantity.PRESSURE, row.number("p (Pa)"))
              .value(Quantity.DENSITY, row.number("density (mol/m3)"));
      if (row.has(CV)) {
        point.value(Quantity.ISOCHORIC_HEAT_CAPACITY, row.number(CV));
      }
      points.add(point.build());
    }
    return DataSet.of(title, points);
  }

  static List<Row> rows(String name) {
    return ResourceTable.read(Resources.class.getResourceAsStream(name));
  }
}

package org.isochor.engine.fluids;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.isochor.api.unit.Constants;

/** The tabulated ideal-gas heat capacities. */
final class HeatCapacityTable {
  private static final Set<String> LINEAR = Set.of("CO2", "COS", "N2O");

  record Entry(double temperature, double overR) {}

  private HeatCapacityTable() {}

  static Map<String, List<Entry>> read() throws IOException {
    Map<String, List<Entry>> table = new TreeMap<>();
    try (InputStream in = HeatCapacityTable.class.getResourceAsStream("ideal-gas-cp.csv")) {
      new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .skip(2)
          .map(line -> line.split(",", -1))
          .forEach(
              cells ->
                  table
                      .computeIfAbsent(cells[0], name -> new ArrayList<>())
                      .add(
                          new Entry(
                              Double.parseDouble(cells[1]),
                              Double.parseDouble(cells[2]) / Constants.GAS_CONSTANT)));
    }
    return table;
  }

  /** Returns the relative deviation from the table that a fluid's terms may have. */
  static double tolerance(String fluid) {
    // R14's table is from a polynomial that bends upwards at its top, as no vibration can.
    return fluid.equals("r14") ? 0.012 : 0.00195;
  }

  /** Returns cp/R with every rotation and vibration of the molecule excited. */
  static double classicalLimit(String formula) {
    int atoms =
        Pattern.compile("[A-Z][a-z]?(\\d*)")
            .matcher(formula)
            .results()
            .mapToInt(
                element -> element.group(1).isEmpty() ? 1 : Integer.parseInt(element.group(1)))
            .sum();
    return atoms == 1 ? 2.5 : 3 * atoms - (atoms == 2 || LINEAR.contains(formula) ? 1.5 : 2);
  }

  /** Returns cp/R from the constant followed by pairs of coefficient and temperature. */
  static double einstein(double[] terms, double temperature) {
    double sum = terms[0];
    for (int i = 1; i < terms.length; i += 2) {
      double half = terms[i + 1] / (2 * temperature);
      sum += terms[i] * Math.pow(half / Math.sinh(half), 2);
    }
    return sum;
  }
}

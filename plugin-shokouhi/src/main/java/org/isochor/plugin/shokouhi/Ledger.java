package org.isochor.plugin.shokouhi;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.isochor.api.report.ReproducedTable;
import org.isochor.api.report.ReproducedValue;

/** Collects one table's values, and holds each known difference to its pinned value. */
final class Ledger {
  /** What a constant that the paper found by fitting may differ by. */
  private static final double FITTED = 1e-3;

  private static final Map<String, String> REASONS =
      Map.of(
          "states",
              "The paper does not print its state points; these are reference states on the same isotherm.",
          "critical",
              "At argon's critical temperature the model is still below its own, and has a liquid and a vapour.",
          "srk", "Soave-Redlich-Kwong's densities are much closer to the reference than printed.",
          "150K", "Table 1's b, A and B for T/Tc = 1.0000 are those of 150 K, not of 150.69 K.",
          "alpha",
              "Three terms of Eq. 18 follow the tabulated alpha only roughly, least of all when it is hot.",
          "b", "Table 3's b does not lie on Eq. 17 with the constants of Table 4b.",
          "reciprocal", "Table 3's A or B is not exactly Table 4a's constant over T.",
          "few",
              "Table 4a does not come from the printed isotherms alone, which fix a2 and a3 poorly.",
          "co-volume",
              "The two or three printed values of b fix epsilon poorly, and not all lie on Eq. 17.",
          "table-5", "Table 5 does not follow exactly from the constants of Tables 4a and 4b.");

  private final Map<List<String>, List<String>> pinned = new HashMap<>();
  private final List<ReproducedValue> values = new ArrayList<>();
  private final String table;

  Ledger(String table) {
    this.table = table;
    for (List<String> row : Resources.rows("known-differences.csv")) {
      if (row.get(0).equals(table)) {
        pinned.put(row.subList(1, 3), row.subList(3, 5));
      }
    }
  }

  /** Adds a value that must agree to one unit in its last printed digit. */
  void toLastDigit(String row, String column, String printed, double computed) {
    add(ReproducedValue.of(row, column, Double.parseDouble(printed), computed, lastDigit(printed)));
  }

  /** Adds a fitted constant, printed with more digits than a fit gives. */
  void fitted(String row, String column, double printed, double computed) {
    add(ReproducedValue.of(row, column, printed, computed, FITTED * Math.abs(printed)));
  }

  ReproducedTable table(String description) {
    return new ReproducedTable(table, description, values);
  }

  private void add(ReproducedValue value) {
    List<String> pin = pinned.get(List.of(value.row(), value.column()));
    values.add(
        pin == null
            ? value
            : value.knownToBe(
                Double.parseDouble(pin.get(0)),
                lastDigit(pin.get(0)),
                Objects.requireNonNull(REASONS.get(pin.get(1)))));
  }

  private static double lastDigit(String number) {
    return new BigDecimal(number).ulp().doubleValue();
  }
}

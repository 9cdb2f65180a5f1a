package org.isochor.plugin.shokouhi;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isochor.api.report.ReproducedTable;
import org.isochor.api.report.ReproducedValue;
import org.isochor.api.report.ReproducedValue.Kind;
import org.isochor.api.report.ReproducedValue.Role;
import org.isochor.api.report.ResourceTable.Row;

/** Collects one table's values, and holds each known difference to its pinned value. */
final class Ledger {
  /** What a constant that the paper found by fitting may differ by. */
  private static final double FITTED = 1e-3;

  /** The causes that known-differences.csv names. */
  private enum Cause {
    STATES(
        Kind.NOT_COMPARABLE,
        "The paper does not print its state points, so its figure is tested as a bound on reference states of the same isotherm."),
    CRITICAL(
        Kind.NOT_COMPARABLE,
        "At argon's critical temperature the model is still below its own, and has a liquid and a vapour."),
    SRK(
        Kind.UNEXPLAINED,
        "Soave-Redlich-Kwong's densities are much closer to the reference than printed."),
    AT_150K(
        Kind.ERRATUM,
        "Table 1's b, A and B for T/Tc = 1.0000 are those of 150 K, not of 150.69 K."),
    ALPHA(
        Kind.NOT_COMPARABLE,
        "Eq. 18 is only a fit to alpha, on isotherms that are not all printed. It is roughest when hot."),
    B(Kind.UNEXPLAINED, "Table 3's b does not lie on Eq. 17 with the constants of Table 4b."),
    RECIPROCAL(Kind.UNEXPLAINED, "Table 3's A or B is not exactly Table 4a's constant over T."),
    FEW(
        Kind.NOT_COMPARABLE,
        "Table 4a does not come from the printed isotherms alone, which fix a2 and a3 poorly."),
    CO_VOLUME(
        Kind.NOT_COMPARABLE,
        "The two or three printed values of b fix epsilon poorly, and not all lie on Eq. 17."),
    TABLE_5(
        Kind.UNEXPLAINED,
        "Table 5 does not follow exactly from the constants of Tables 4a and 4b.");

    private final Kind kind;
    private final String reason;

    Cause(Kind kind, String reason) {
      this.kind = kind;
      this.reason = reason;
    }
  }

  private final Map<List<String>, Row> pinned = new HashMap<>();
  private final List<ReproducedValue> values = new ArrayList<>();
  private final String table;

  Ledger(String table) {
    this.table = table;
    for (Row row : Resources.rows("known-differences.csv")) {
      if (row.text("table").equals(table)) {
        pinned.put(List.of(row.text("row"), row.text("column")), row);
      }
    }
  }

  /** Adds a value that must agree to one unit in its last printed digit. */
  void toLastDigit(String row, String column, String printed, double computed) {
    toLastDigit(row, column, printed, computed, Role.INDEPENDENT);
  }

  /** Adds a value in the given role, with one unit in its last printed digit as its tolerance. */
  void toLastDigit(String row, String column, String printed, double computed, Role role) {
    add(
        ReproducedValue.of(row, column, Double.parseDouble(printed), computed, lastDigit(printed))
            .as(role));
  }

  /** Adds a fitted constant, printed with more digits than a fit gives. */
  void fitted(String row, String column, double printed, double computed) {
    add(ReproducedValue.of(row, column, printed, computed, FITTED * Math.abs(printed)));
  }

  /** Adds a fitted constant from a fluid's row of Table 4. */
  void fitted(Row cells, String column, double computed) {
    fitted(cells.text("fluid"), column, cells.number(column), computed);
  }

  ReproducedTable table(String description) {
    return new ReproducedTable(table, description, values);
  }

  private void add(ReproducedValue value) {
    Row pin = pinned.get(List.of(value.row(), value.column()));
    if (pin == null) {
      values.add(value);
      return;
    }
    Cause cause = Cause.valueOf(pin.text("reason"));
    // A gap that other states cannot account for must not pass as a bound that was kept.
    Role role = cause.kind == Kind.UNEXPLAINED ? Role.INDEPENDENT : value.role();
    values.add(
        value
            .as(role)
            .knownToBe(
                pin.number("expected"), lastDigit(pin.text("expected")), cause.kind, cause.reason));
  }

  private static double lastDigit(String number) {
    return new BigDecimal(number).ulp().doubleValue();
  }
}

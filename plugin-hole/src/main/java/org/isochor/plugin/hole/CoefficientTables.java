package org.isochor.plugin.hole;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.isochor.api.report.ReproducedTable;
import org.isochor.api.report.ReproducedValue;
import org.isochor.api.report.ReproducedValue.Kind;
import org.isochor.api.report.ReproducedValue.Role;
import org.isochor.api.report.ResourceTable.Row;
import org.isochor.api.report.Text;

/** Tables 1, 2 and 6: the steps from data to the three forms of a. */
final class CoefficientTables {
  /** The lowest reduced temperature of Fig. 2, about which Table 2 is expanded. */
  static final double COLDEST = 0.6;

  /** The volume of the row in Table 2 whose C5 has lost its sign and first digit. */
  private static final double MISPRINTED_ROW = 0.512;

  private static final double TRUE_C5 = -113.131;

  private final Paper paper;

  CoefficientTables(Paper paper) {
    this.paper = paper;
  }

  List<ReproducedTable> all() {
    List<ReproducedTable> tables = new ArrayList<>(List.of(lines(), polynomials()));
    if (paper.hasRivals()) {
      tables.add(powerLaws());
    }
    tables.add(temperatureLaws());
    return tables;
  }

  /** Returns a from a row of Table 2, with the misprint mended or not. */
  static double polynomial(Row row, double t, boolean mended) {
    double a = 0;
    for (int i = 0; i <= 5; i++) {
      double c =
          mended && i == 5 && row.number("v") == MISPRINTED_ROW ? TRUE_C5 : row.number("C" + i);
      a += c * Math.pow(Math.log(t / COLDEST), i);
    }
    return a;
  }

  private ReproducedTable lines() {
    Equation narrow = paper.equation(HoleModels.NARROW, "argon");
    List<ReproducedValue> values = new ArrayList<>();
    for (Row row : Paper.table(1)) {
      double h = narrow.a(1, row.number("v"));
      double f = (narrow.a(0.8, row.number("v")) - h) / Math.log(0.8);
      values.add(ReproducedValue.of(Paper.name(row, "v"), "h", row.number("h"), h, 0.0005));
      values.add(ReproducedValue.of(Paper.name(row, "v"), "f", row.number("f"), f, 0.002));
    }
    return new ReproducedTable(
        "Table 1",
        "Intercept and slope of a against ln t, from Eqs. 37 and 38, which were fitted to them.",
        values);
  }

  private ReproducedTable polynomials() {
    Equation wide = paper.equation(HoleModels.WIDE, "argon");
    double tolerance = 0.006;
    List<ReproducedValue> values = new ArrayList<>();
    for (Row row : Paper.table(2)) {
      for (double t : new double[] {COLDEST, 0.7, 0.8, 0.9, 1}) {
        double printed = polynomial(row, t, false);
        ReproducedValue value =
            ReproducedValue.of(
                    Paper.name(row, "v"),
                    "a at t " + Text.number(t),
                    printed,
                    wide.a(t, row.number("v")),
                    tolerance)
                .as(Role.DEPENDENT);
        values.add(
            row.number("v") == MISPRINTED_ROW && t > COLDEST
                ? value.knownToBe(
                    polynomial(row, t, true),
                    tolerance,
                    Kind.ERRATUM,
                    "C5 at v 0.512 is a misprint: 13.131 for -113.131.")
                : value);
      }
    }
    return new ReproducedTable(
        "Table 2",
        "Each row's polynomial beside Eq. 41, at five temperatures. Its variable is ln(t/0.6), not the printed ln t. The paper prints only the coefficients: their values here are our arithmetic, and no independent check.",
        values);
  }

  private ReproducedTable powerLaws() {
    Equation gas = paper.equation(HoleModels.GAS, "argon");
    String reason =
        "The isotherm nearest the critical point differs by 0.6 % in A; the cause was not found.";
    List<ReproducedValue> values = new ArrayList<>();
    for (Row row : Paper.table(6)) {
      SimpleRegression line =
          Plotting.regression(
              ParameterAnalysis.logarithms("", gas, paper.leeKesler(row.number("t"))));
      ReproducedValue a =
          ReproducedValue.of(
              Paper.name(row, "t"), "A", row.number("A"), Math.exp(line.getIntercept()), 0.001);
      ReproducedValue n =
          ReproducedValue.of(Paper.name(row, "t"), "n", row.number("n"), line.getSlope(), 0.001);
      boolean nearCritical = values.isEmpty();
      values.add(nearCritical ? a.knownToBe(0.6676, 1e-4, Kind.UNEXPLAINED, reason) : a);
      values.add(nearCritical ? n.knownToBe(-0.9075, 1e-4, Kind.UNEXPLAINED, reason) : n);
    }
    return new ReproducedTable(
        "Table 6",
        "A and n from the straight lines of Fig. 4, on Lee and Kesler's equation at the 15 pressures of their tables.",
        values);
  }

  private ReproducedTable temperatureLaws() {
    Equation gas = paper.equation(HoleModels.GAS, "argon");
    String reason =
        "Eqs. 61 and 62 miss Table 6, from which they are said to come, by up to 7 %. The equations made Tables 7 and 9.";
    List<ReproducedValue> values = new ArrayList<>();
    for (Row row : Paper.table(6)) {
      double amplitude = gas.a(row.number("t"), 1);
      double n = Math.log(gas.a(row.number("t"), Math.E) / amplitude) - 1;
      values.add(
          ReproducedValue.of(Paper.name(row, "t"), "A", row.number("A"), amplitude, 0.001)
              .knownToBe(row.number("expected A"), 1e-4, Kind.UNEXPLAINED, reason));
      values.add(
          ReproducedValue.of(Paper.name(row, "t"), "n", row.number("n"), n, 0.001)
              .knownToBe(row.number("expected n"), 1e-4, Kind.UNEXPLAINED, reason));
    }
    return new ReproducedTable(
        "Eqs. 61 and 62", "The model's A and n beside those of Table 6.", values);
  }
}

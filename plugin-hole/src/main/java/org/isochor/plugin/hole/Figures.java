package org.isochor.plugin.hole;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.isochor.api.model.Fluid;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.ResourceTable.Row;
import org.isochor.api.report.Series;
import org.isochor.api.report.Text;

/** The paper's seven figures. */
final class Figures {
  /** As many of the paper's liquids as one chart can tell apart. */
  private static final List<String> LIQUIDS =
      List.of(
          "krypton",
          "methane",
          "nitrogen",
          "carbon-dioxide",
          "propane",
          "hexane",
          "ammonia",
          "water");

  /** Fig. 3 ends here, or its dilute states would squeeze the rest against the axis. */
  private static final double MAX_VOLUME = 6;

  private static final int CURVE_STEPS = 40;

  private final Paper paper;
  private final Equation gas;

  Figures(Paper paper) {
    this.paper = paper;
    gas = paper.equation(HoleModels.GAS, "argon");
  }

  List<Chart> all() {
    List<Fluid> liquids = LIQUIDS.stream().map(paper.engine()::fluid).toList();
    return List.of(
        narrow(),
        wide(),
        gasIsotherms(),
        gasLogarithms(),
        virial(),
        LinearityAnalysis.chart(
            "Fig. 6: Eq. 25 for liquids near 0.8 Tc",
            LinearityAnalysis.bundled(
                paper.engine(), HoleModels.WIDE, LinearityAnalysis.PAPER_TEMPERATURE, liquids)),
        bulkModuli());
  }

  private Chart narrow() {
    return liquid(
        "Fig. 1: a of liquid argon, Eq. 36 (lines) and Table 1",
        paper.equation(HoleModels.NARROW, "argon"),
        Paper.table(1),
        List.of(0.8, 0.85, 0.9, 0.95, 1.0),
        (row, t) -> row.number("h") + row.number("f") * Math.log(t));
  }

  private Chart wide() {
    List<Row> rows = Paper.table(2);
    return liquid(
        "Fig. 2: a of liquid argon, Eq. 41 (lines) and Table 2",
        paper.equation(HoleModels.WIDE, "argon"),
        List.of(rows.get(0), rows.get(3), rows.get(6), rows.get(9)),
        List.of(CoefficientTables.COLDEST, 0.7, 0.8, 0.9, 1.0),
        (row, t) -> CoefficientTables.polynomial(row, t, true));
  }

  private static Chart liquid(
      String title,
      Equation equation,
      List<Row> rows,
      List<Double> ts,
      ToDoubleBiFunction<Row, Double> printed) {
    List<Series> series = new ArrayList<>();
    for (Row row : rows) {
      series.add(
          Series.curve(
              Paper.name(row, "v"),
              Series.Style.LINE,
              Math.log(ts.get(0)),
              0,
              CURVE_STEPS,
              x -> equation.a(Math.exp(x), row.number("v"))));
      series.add(
          Series.of(
              Paper.name(row, "v"),
              Series.Style.MARKERS,
              ts,
              Math::log,
              t -> printed.applyAsDouble(row, t)));
    }
    return new Chart(title, Axis.linear("ln t"), Axis.linear("a"), series);
  }

  private Chart gasIsotherms() {
    ToDoubleFunction<Pvt> volume = point -> gas.v(point.density());
    List<Series> series = new ArrayList<>();
    for (double t : new double[] {1.1, 1.4, 2, 4}) {
      String name = "t " + Text.number(t);
      series.add(
          Series.curve(
              name, Series.Style.LINE, 0.5, MAX_VOLUME, CURVE_STEPS, v -> gas.a(t, v) / v));
      if (paper.hasRivals()) {
        List<Pvt> data =
            paper.leeKesler(t).stream()
                .filter(point -> volume.applyAsDouble(point) < MAX_VOLUME)
                .toList();
        series.add(
            Series.of(
                name,
                Series.Style.MARKERS,
                data,
                volume,
                point -> gas.a(point) / volume.applyAsDouble(point)));
      }
    }
    return new Chart(
        "Fig. 3: argon gas, Eq. 59 (lines) and Lee-Kesler",
        Axis.linear("v"),
        Axis.linear("a/v"),
        series);
  }

  private Chart gasLogarithms() {
    List<Series> series = new ArrayList<>();
    for (double t : new double[] {1.1, 1.4, 2, 4}) {
      String name = "t " + Text.number(t);
      series.add(
          Series.curve(
              name,
              Series.Style.LINE,
              -0.7,
              7,
              CURVE_STEPS,
              x -> Math.log(gas.a(t, Math.exp(x))) - x));
      if (paper.hasRivals()) {
        series.add(ParameterAnalysis.logarithms(name, gas, paper.leeKesler(t)));
      }
    }
    return new Chart(
        "Fig. 4: argon gas, Eq. 60 (lines) and Lee-Kesler",
        Axis.linear("ln v"),
        Axis.linear("ln(a/v)"),
        series);
  }

  private Chart virial() {
    List<Series> series =
        Stream.of(1.0, 2.0, 5.0)
            .map(
                v ->
                    Series.curve(
                        "v " + Text.number(v),
                        Series.Style.LINE,
                        1.1,
                        4,
                        CURVE_STEPS,
                        t -> (gas.a(t, v) - 1) * v))
            .toList();
    return new Chart(
        "Fig. 5: (a - 1) v of argon gas, at three volumes",
        Axis.linear("t"),
        Axis.linear("(a - 1) v"),
        series);
  }

  private Chart bulkModuli() {
    List<Row> rows = Paper.table(5);
    List<Series> series = new ArrayList<>();
    series.add(
        Series.of(
            "measured",
            Series.Style.MARKERS,
            rows,
            row -> row.number("p"),
            row -> row.number("measured")));
    for (String id : List.of(HoleModels.NARROW, HoleModels.WIDE)) {
      Equation krypton = paper.equation(id, "krypton");
      series.add(
          Series.of(
              id,
              Series.Style.LINE,
              rows,
              row -> row.number("p"),
              row -> ResultTables.bulkModulus(krypton, row)));
    }
    return new Chart(
        "Fig. 7: bulk modulus of krypton at 170 K",
        Axis.linear("p (atm)"),
        Axis.linear("K (atm)"),
        series);
  }
}

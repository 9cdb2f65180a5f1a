package org.isochor.plugin.hole;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.isochor.api.Analysis;
import org.isochor.api.Analysis.Input;
import org.isochor.api.model.Range;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Report;
import org.isochor.api.report.Series;
import org.isochor.api.report.Table;

/** The adjustable parameter a of each state (Eq. 24), and A and n of each gas isotherm (Eq. 60). */
final class ParameterAnalysis {
  static final Analysis ANALYSIS =
      Analysis.of(
          "hole-a",
          "The parameter a of each state, beside the models' a; needs " + Pvt.NEEDS,
          ParameterAnalysis::run);

  private ParameterAnalysis() {}

  private static Report run(Input input) {
    Report.Builder report = Report.builder("The hole-theory parameter a of " + Pvt.fluid(input));
    List<Pvt> points = Pvt.of(input, report);
    List<Equation> models =
        HoleModels.IDS.stream()
            .map(id -> Equation.of(input.engine(), id, Pvt.fluid(input)))
            .toList();
    report.table(states(models, points));
    report.note("A model's column is empty outside its range.");
    Equation liquid = Equation.of(input.engine(), HoleModels.WIDE, Pvt.fluid(input));
    Equation gas = Equation.of(input.engine(), HoleModels.GAS, Pvt.fluid(input));
    addLiquid(liquid, points.stream().filter(liquid::suits).toList(), report);
    Range range = gas.bound().range();
    addGas(
        gas,
        points.stream()
            .filter(point -> gas.suits(point) && range.containsPressure(point.pressure()))
            .toList(),
        report);
    return report.build();
  }

  /** Returns ln(a/v) against ln v: a line of intercept ln A and slope n. */
  static Series logarithms(String name, Equation gas, List<Pvt> isotherm) {
    return Series.of(
        name,
        Series.Style.MARKERS,
        isotherm,
        point -> Math.log(gas.v(point.density())),
        point -> Math.log(gas.a(point) / gas.v(point.density())));
  }

  private static Table states(List<Equation> models, List<Pvt> points) {
    Equation any = models.get(0);
    List<String> columns = new ArrayList<>(List.of("T (K)", "p (MPa)", "t", "v", "a"));
    columns.addAll(HoleModels.IDS);
    List<List<Object>> rows = new ArrayList<>();
    for (Pvt point : points) {
      List<Object> row =
          new ArrayList<>(
              List.of(
                  point.temperature(),
                  point.pressure() / 1e6,
                  any.t(point.temperature()),
                  any.v(point.density()),
                  any.a(point)));
      models.forEach(model -> row.add(model.holdsAt(point) ? model.modelA(point) : ""));
      rows.add(row);
    }
    return new Table("a by state", columns, rows);
  }

  private static void addLiquid(Equation liquid, List<Pvt> points, Report.Builder report) {
    List<Series> series = new ArrayList<>();
    for (List<Pvt> isotherm : Pvt.isotherms(points)) {
      String name = Plotting.name(isotherm);
      ToDoubleFunction<Pvt> v = point -> liquid.v(point.density());
      series.add(Series.of(name, Series.Style.MARKERS, isotherm, v, liquid::a));
      List<Pvt> inRange = isotherm.stream().filter(liquid::holdsAt).toList();
      if (inRange.size() > 1) {
        series.add(Series.of(name, Series.Style.LINE, inRange, v, liquid::modelA));
      }
    }
    if (!series.isEmpty()) {
      report.chart(
          new Chart(
              "Liquid: data, and " + liquid + " as lines",
              Axis.linear("v = V/Vc"),
              Axis.linear("a"),
              series));
    }
  }

  private static void addGas(Equation gas, List<Pvt> points, Report.Builder report) {
    List<List<Object>> rows = new ArrayList<>();
    List<Series> series = new ArrayList<>();
    for (List<Pvt> isotherm : Pvt.isotherms(points)) {
      Series markers = logarithms(Plotting.name(isotherm), gas, isotherm);
      SimpleRegression line = Plotting.regression(markers);
      if (line.getN() >= 3 && Double.isFinite(line.getRSquare())) {
        double temperature = isotherm.get(0).temperature();
        rows.add(
            List.of(
                temperature,
                gas.t(temperature),
                markers.points().size(),
                Math.exp(line.getIntercept()),
                line.getSlope(),
                line.getRSquare()));
        series.addAll(List.of(markers, Plotting.straightLine(markers)));
      }
    }
    if (!rows.isEmpty()) {
      report.note(
          "The gas isotherms end at the greatest pressure of " + gas + "; beyond it they bend.");
      report.table(
          new Table(
              "Gas isotherms: a/v = A v^n", List.of("T (K)", "t", "points", "A", "n", "r2"), rows));
      report.chart(
          new Chart(
              "Gas: data and their straight lines",
              Axis.linear("ln v"),
              Axis.linear("ln(a/v)"),
              series));
    }
  }
}

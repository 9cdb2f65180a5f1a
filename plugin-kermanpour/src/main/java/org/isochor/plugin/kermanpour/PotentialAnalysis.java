package org.isochor.plugin.kermanpour;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.isochor.api.model.Bound;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Range;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Report;
import org.isochor.api.report.Series;
import org.isochor.api.report.Table;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.plugin.kermanpour.Theory.Line;
import org.isochor.plugin.kermanpour.Theory.Result;

/** The effective pair potential of each dense isotherm (Eqs. 13 and 24 to 26, Table III). */
final class PotentialAnalysis extends Procedure {
  PotentialAnalysis() {
    super(
        "potential",
        "Effective pair potential",
        "Well depth and diameter of the effective pair potential on each dense isotherm",
        MIN_DENSITY);
  }

  @Override
  void analyse(Input input, Theory theory, List<Isotherm> isotherms, Report.Builder report) {
    List<Result> results = solveDense(input, theory, isotherms, report);
    report.table(table(theory.route(), results));
    // The lines of different fluids lie too far apart to share a scale.
    results.stream()
        .collect(
            Collectors.groupingBy(
                result -> result.isotherm().fluid().name(),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach((fluid, own) -> report.chart(lines("The straight line of Eq. 24: " + fluid, own)));
    parameterCharts("Effective pair potential", theory.route(), results).forEach(report::chart);
    if (theory.route() == Route.CORRECTED && input.hasFluid()) {
      report.model(meanModel(input, results));
      report.note("The resulting model has the mean epsilon and sigma of these isotherms.");
    }
  }

  private static Table table(Route route, List<Result> results) {
    Units units = results.get(0).isotherm().units();
    boolean iterated = route == Route.CORRECTED;
    List<String> columns =
        new ArrayList<>(List.of("fluid", units.heading("T", "K"), "points", "r2"));
    if (iterated) {
      columns.add(units.heading("first epsilon", "K"));
      columns.add(units.heading("first sigma", "nm"));
    }
    columns.add(units.depthHeading(route, "epsilon"));
    columns.add(units.heading("sigma", "nm"));
    List<List<Object>> rows = new ArrayList<>();
    for (Result result : results) {
      Isotherm isotherm = result.isotherm();
      List<Object> row = new ArrayList<>();
      row.add(isotherm.fluid().name());
      row.add(isotherm.temperature());
      row.add(isotherm.points().size());
      row.add(result.line().regression().getRSquare());
      if (iterated) {
        row.add(result.first().epsilon());
        row.add(result.first().sigma());
      }
      row.add(units.depth(route, result.last().epsilon()));
      row.add(result.last().sigma());
      rows.add(row);
    }
    return new Table("Potential by isotherm", columns, rows);
  }

  static Chart lines(String title, List<Result> results) {
    List<Series> series = new ArrayList<>();
    results.forEach(result -> series.addAll(plot(result.isotherm(), result.line())));
    return lineChart(title, results.get(0).isotherm().units(), series);
  }

  static Chart lineChart(String title, Units units, List<Series> series) {
    return new Chart(
        title,
        Axis.linear(units.heading("I12/(I6 d^6)", "1/nm6")),
        Axis.linear(units.heading("left side of Eq. 24 over R", "K nm6")),
        series);
  }

  /** Returns an isotherm's points in Eq. 24, and the straight line through them. */
  static List<Series> plot(Isotherm isotherm, Line line) {
    DoubleSummaryStatistics span =
        line.points().stream().mapToDouble(Series.Point::x).summaryStatistics();
    List<Double> ends = List.of(span.getMin(), span.getMax());
    return List.of(
        new Series(isotherm.toString(), Series.Style.MARKERS, line.points()),
        Series.of(
            isotherm.toString(), Series.Style.LINE, ends, x -> x, line.regression()::predict));
  }

  /** Returns epsilon and sigma against temperature. */
  static List<Chart> parameterCharts(String title, Route route, List<Result> results) {
    Units units = results.get(0).isotherm().units();
    Axis temperature = Axis.linear(units.heading("T", "K"));
    return List.of(
        new Chart(
            title + ": well depth",
            temperature,
            Axis.linear(units.depthHeading(route, "epsilon")),
            byFluid(results, potential -> units.depth(route, potential.epsilon()))),
        new Chart(
            title + ": diameter",
            temperature,
            Axis.linear(units.heading("sigma", "nm")),
            byFluid(results, Potential::sigma)));
  }

  private static List<Series> byFluid(List<Result> results, ToDoubleFunction<Potential> value) {
    Map<String, List<Series.Point>> points = new LinkedHashMap<>();
    for (Result result : results) {
      points
          .computeIfAbsent(result.isotherm().fluid().name(), unused -> new ArrayList<>())
          .add(
              new Series.Point(
                  result.isotherm().temperature(), value.applyAsDouble(result.last())));
    }
    List<Series> series = new ArrayList<>();
    points.forEach((fluid, list) -> series.add(new Series(fluid, Series.Style.MARKERS, list)));
    return series;
  }

  private static BoundFluid meanModel(Input input, List<Result> results) {
    Isotherm coldest = results.get(0).isotherm();
    Isotherm hottest = results.get(results.size() - 1).isotherm();
    double epsilon = results.stream().mapToDouble(r -> r.last().epsilon()).average().orElseThrow();
    double sigma = results.stream().mapToDouble(r -> r.last().sigma()).average().orElseThrow();
    ParameterSet set =
        ParameterSet.builder("effective-pair", ParameterSet.Origin.REFITTED)
            .fluid(input.fluid().name())
            .source("Mean effective pair potential of " + results.size() + " dense isotherms")
            .value("epsilon", epsilon)
            .value("sigma", sigma * coldest.units().length())
            .range(
                Range.UNBOUNDED
                    .with(Bound.MIN_TEMPERATURE, coldest.temperature() * (1 - Isotherm.SCATTER))
                    .with(Bound.MAX_TEMPERATURE, hottest.temperature() * (1 + Isotherm.SCATTER)))
            .build();
    return input.engine().bind(input.engine().model(Kermanpour.ID).withSet(set), input.fluid());
  }
}

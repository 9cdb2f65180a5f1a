package org.isochor.plugin.kermanpour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Report;
import org.isochor.api.report.Series;
import org.isochor.api.report.Table;
import org.isochor.plugin.kermanpour.Theory.Result;

/** The cut-off C = d/sigma as a cubic in the reduced density (Eq. 29, Fig. 8). */
final class CutOffAnalysis extends Procedure {

  private static final int CURVE_STEPS = 40;

  CutOffAnalysis() {
    super(
        "cut-off",
        "Cut-off correlation",
        "Refits d/sigma as a cubic in the reduced density, beside Eq. 29",
        MIN_DENSITY);
  }

  @Override
  void analyse(Input input, Theory theory, List<Isotherm> isotherms, Report.Builder report) {
    List<Series> fluids = cutOffs(theory, solveDense(input, theory, isotherms, report));
    List<Series.Point> points = all(fluids);
    PolynomialFunction refitted = cubic(points);
    report.table(
        new Table(
            "C = c0 + c1 rho* + c2 rho*^2 + c3 rho*^3, on " + points.size() + " states",
            List.of("correlation", "c0", "c1", "c2", "c3", "AAD (%)"),
            List.of(
                row("Eq. 29", Potential.PRINTED_CUT_OFF, points),
                row("refitted", refitted, points))));
    if (theory.route() == Route.CORRECTED) {
      report.note(
          "Eq. 29 belongs to the as-printed route and does not apply to these diameters. They"
              + " depend on temperature too, which a cubic in density cannot follow.");
    }
    report.chart(chart("Cut-off against reduced density", theory.route(), fluids));
  }

  /** Returns each fluid's C against rho*, with the diameters from entropy. */
  static List<Series> cutOffs(Theory theory, List<Result> results) {
    Map<String, List<Series.Point>> byFluid = new LinkedHashMap<>();
    for (Result result : results) {
      Potential potential = result.last();
      Series one =
          result
              .isotherm()
              .markers(
                  potential::reducedDensity,
                  point -> point.diameter(theory.entropicPacking(point)) / potential.sigma());
      byFluid
          .computeIfAbsent(result.isotherm().fluid().name(), unused -> new ArrayList<>())
          .addAll(one.points());
    }
    return byFluid.entrySet().stream()
        .map(fluid -> new Series(fluid.getKey(), Series.Style.MARKERS, fluid.getValue()))
        .toList();
  }

  static Chart chart(String title, Route route, List<Series> fluids) {
    List<Series.Point> points = all(fluids);
    List<Series> series = new ArrayList<>(fluids);
    series.add(curve("refitted", Series.Style.LINE, cubic(points), points));
    if (route == Route.AS_PRINTED) {
      series.add(curve("Eq. 29", Series.Style.DASHED, Potential.PRINTED_CUT_OFF, points));
    }
    return new Chart(title, Axis.linear("rho*"), Axis.linear("C = d/sigma"), series);
  }

  static List<Series.Point> all(List<Series> fluids) {
    return fluids.stream().flatMap(fluid -> fluid.points().stream()).toList();
  }

  /** Returns the least-squares cubic through points. */
  static PolynomialFunction cubic(List<Series.Point> points) {
    long distinct = points.stream().mapToDouble(Series.Point::x).distinct().count();
    if (distinct < 5) {
      throw new InvalidInputException("A cubic needs 5 different densities; there are " + distinct);
    }
    OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
    regression.newSampleData(
        points.stream().mapToDouble(Series.Point::y).toArray(),
        points.stream()
            .map(point -> new double[] {point.x(), Math.pow(point.x(), 2), Math.pow(point.x(), 3)})
            .toArray(double[][]::new));
    return new PolynomialFunction(regression.estimateRegressionParameters());
  }

  private static List<Object> row(
      String name, PolynomialFunction cubic, List<Series.Point> points) {
    double[] c = Arrays.copyOf(cubic.getCoefficients(), 4);
    double aad =
        points.stream()
            .mapToDouble(point -> 100 * Math.abs(cubic.value(point.x()) / point.y() - 1))
            .average()
            .orElseThrow();
    return List.of(name, c[0], c[1], c[2], c[3], aad);
  }

  private static Series curve(
      String name, Series.Style style, PolynomialFunction cubic, List<Series.Point> over) {
    DoubleSummaryStatistics span = over.stream().mapToDouble(Series.Point::x).summaryStatistics();
    return Series.curve(name, style, span.getMin(), span.getMax(), CURVE_STEPS, cubic::value);
  }
}

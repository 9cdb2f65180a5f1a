package org.isochor.plugin.hole;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.isochor.api.Analysis;
import org.isochor.api.Analysis.Input;
import org.isochor.api.Analysis.Option;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Report;
import org.isochor.api.report.Series;
import org.isochor.api.report.Table;

/** Whether (Z - a) v^2 of a liquid is the straight line in 1/v^2 that Eq. 25 claims (Fig. 6). */
final class LinearityAnalysis {
  /** The reduced temperature of Fig. 6. */
  static final double PAPER_TEMPERATURE = 0.8;

  private static final Option MODEL =
      new Option("model", HoleModels.WIDE, "the liquid model that gives a");
  private static final Option TEMPERATURE =
      new Option(
          "t", String.valueOf(PAPER_TEMPERATURE), "T/Tc; each fluid's nearest isotherm is taken");

  /** A line through two points would show nothing. */
  private static final int MIN_POINTS = 3;

  /** More liquids than this cannot be told apart on one chart. */
  private static final int LIQUIDS_IN_A_CHART = 8;

  /**
   * One liquid's isotherm.
   *
   * @param equation the model that gives a
   * @param t its reduced temperature
   * @param markers the two sides of Eq. 25
   */
  record Line(Equation equation, double t, Series markers) {
    /** Takes the isotherm nearest to a reduced temperature, if one has enough points in range. */
    static Optional<Line> nearest(double t, Equation equation, List<Pvt> points) {
      return Pvt.isotherms(points.stream().filter(equation::holdsAt).toList()).stream()
          .filter(
              isotherm ->
                  isotherm.stream().mapToDouble(Pvt::density).distinct().count() >= MIN_POINTS)
          .min(
              Comparator.comparingDouble(
                  isotherm -> Math.abs(equation.t(isotherm.get(0).temperature()) - t)))
          .map(isotherm -> of(equation, isotherm));
    }

    private static Line of(Equation equation, List<Pvt> isotherm) {
      ToDoubleFunction<Pvt> square = point -> Math.pow(equation.v(point.density()), 2);
      return new Line(
          equation,
          equation.t(isotherm.get(0).temperature()),
          Series.of(
              equation.bound().fluid().name(),
              Series.Style.MARKERS,
              isotherm,
              point -> 1 / square.applyAsDouble(point),
              point -> (point.z() - equation.modelA(point)) * square.applyAsDouble(point)));
    }

    List<Object> row() {
      SimpleRegression line = Plotting.regression(markers);
      double zcOverT = equation.parameter("Zc") / t;
      return List.of(
          markers.name(),
          t,
          markers.points().size(),
          line.getRSquare(),
          line.getSlope(),
          3 * zcOverT / 8,
          line.getIntercept(),
          -5 * zcOverT / 4);
    }
  }

  static final Analysis ANALYSIS =
      Analysis.of(
          "hole-linearity",
          "Tests Eq. 25 on a liquid isotherm, by default of every tabulated fluid; needs "
              + Pvt.NEEDS,
          LinearityAnalysis::run,
          MODEL,
          TEMPERATURE);

  private LinearityAnalysis() {}

  private static Report run(Input input) {
    String model = input.option(MODEL.name());
    double t = input.number(TEMPERATURE.name(), "1");
    if (input.engine().model(model).model().id().equals(HoleModels.GAS) || !(t > 0 && t <= 1)) {
      throw new InvalidInputException(
          "Eq. 25 is tested on liquids: it needs a liquid model, and t above 0 and at most 1");
    }
    Report.Builder report = Report.builder("Linearity of Eq. 25, with a from " + model);
    List<Line> lines;
    if (input.hasFluid() || !input.data().isEmpty()) {
      Equation equation = Equation.of(input.engine(), model, input.fluid());
      lines = Line.nearest(t, equation, Pvt.of(input, report)).stream().toList();
    } else {
      lines = bundled(input.engine(), model, t, input.engine().fluids());
      report.note("The data are computed from reference equations of state, not measured.");
    }
    if (lines.isEmpty()) {
      throw new InvalidInputException(
          "No isotherm has " + MIN_POINTS + " liquid points in the range of " + model);
    }
    report.table(
        new Table(
            "(Z - a) v^2 against 1/v^2",
            List.of(
                "fluid", "t", "points", "r2", "slope", "3 Zc/(8 t)", "intercept", "-5 Zc/(4 t)"),
            lines.stream().map(Line::row).toList()));
    report.note(
        "A straight line is a weak test. The model holds for a fluid only if the slope and the"
            + " intercept are also those of Eq. 25, which stand beside them.");
    for (int i = 0; i < lines.size(); i += LIQUIDS_IN_A_CHART) {
      List<Line> part = lines.subList(i, Math.min(i + LIQUIDS_IN_A_CHART, lines.size()));
      report.chart(
          chart(
              "Eq. 25: "
                  + part.get(0).markers().name()
                  + (part.size() > 1 ? " to " + part.get(part.size() - 1).markers().name() : ""),
              part));
    }
    return report.build();
  }

  /** Returns a line for each of the fluids that has bundled liquid data. */
  static List<Line> bundled(PropertyEngine engine, String model, double t, List<Fluid> fluids) {
    List<Line> lines = new ArrayList<>();
    for (Fluid fluid : fluids) {
      List<Pvt> points = Pvt.in(engine.bundledData(fluid));
      if (!points.isEmpty()) {
        Line.nearest(t, Equation.of(engine, model, fluid), points).ifPresent(lines::add);
      }
    }
    return lines;
  }

  static Chart chart(String title, List<Line> lines) {
    List<Series> series = new ArrayList<>();
    lines.forEach(
        line -> series.addAll(List.of(line.markers(), Plotting.straightLine(line.markers()))));
    return new Chart(title, Axis.linear("1/v^2"), Axis.linear("(Z - a) v^2"), series);
  }
}

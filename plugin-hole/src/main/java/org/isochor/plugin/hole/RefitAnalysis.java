package org.isochor.plugin.hole;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.isochor.api.Analysis;
import org.isochor.api.Analysis.Input;
import org.isochor.api.Analysis.Option;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.CalculationException;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.model.Bound;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Range;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Report;
import org.isochor.api.report.Series;
import org.isochor.api.report.Table;

/** New coefficients of a for one fluid, with the error on points that the fit did not see. */
final class RefitAnalysis {
  private static final Option MODEL =
      new Option("model", HoleModels.WIDE, "one of " + String.join(", ", HoleModels.IDS));

  private static final Option POINTS =
      new Option(
          "points",
          "in-range",
          "in-range for the model's range; all for every liquid, or every supercritical, point");
  private static final int FOLDS = 5;

  /**
   * A model's errors at one point.
   *
   * @param point the data
   * @param a the model's a less the data's
   * @param density the deviation of the density at the point's pressure in percent; NaN if none
   */
  private record Miss(Pvt point, double a, double density) {
    static Miss of(Equation equation, Pvt point) {
      double a = equation.modelA(point) - equation.a(point);
      try {
        double density = equation.atPressure(point.temperature(), point.pressure()).density();
        return new Miss(point, a, 100 * (density / point.density() - 1));
      } catch (CalculationException | OutOfDomainException e) {
        return new Miss(point, a, Double.NaN);
      }
    }
  }

  static final Analysis ANALYSIS =
      Analysis.of(
          "hole-refit",
          "Refits the coefficients of a for one fluid, giving a usable model; needs " + Pvt.NEEDS,
          RefitAnalysis::run,
          MODEL,
          POINTS);

  private RefitAnalysis() {}

  private static Report run(Input input) {
    Equation start = Equation.of(input.engine(), input.option(MODEL.name()), Pvt.fluid(input));
    Report.Builder report = Report.builder(start + " refitted to " + Pvt.fluid(input));
    List<Pvt> points = select(input, start, report);
    Equation fitted = Refit.of(start, points);
    List<Miss> before = misses(start, points);
    List<Miss> after = misses(fitted, points);
    List<Miss> heldOut = heldOut(start, points);
    if (!(densityAad(heldOut).orElse(Double.NaN)
        < densityAad(before).orElse(Double.POSITIVE_INFINITY))) {
      report.warning(
          "The refit predicts held-out densities no better than "
              + start
              + " does: the form of a is the limit here, not its coefficients.");
    }
    if (failures(after) > 0) {
      report.warning(
          "Points whose pressure the refitted model does not reach, left out of its AAD: "
              + failures(after));
    }
    report.table(
        new Table(
            "Errors on " + points.size() + " points",
            List.of("coefficients", "RMS error in a", "density AAD (%)", "no density"),
            List.of(row("before", before), row("refitted", after), row("held out", heldOut))));
    report.table(
        new Table(
            "Coefficients",
            List.of("name", "before", "refitted"),
            Refit.coefficients(start).stream()
                .map(name -> List.<Object>of(name, start.parameter(name), fitted.parameter(name)))
                .toList()));
    report.note(
        "Held out: each fifth of the points, predicted by a fit to the rest. The coefficients are"
            + " strongly correlated: use them together, and only within the range of the data.");
    report.chart(
        new Chart(
            "Density at the data's temperature and pressure",
            Axis.linear("rho (mol/L)"),
            Axis.linear("deviation (%)"),
            List.of(markers("before", before), markers("refitted", after))));
    ModelChoice choice = start.bound().choice().withSet(set(fitted, points, after));
    return report.model(input.engine().bind(choice, Pvt.fluid(input))).build();
  }

  private static List<Pvt> select(Input input, Equation start, Report.Builder report) {
    boolean all = input.oneOf(POINTS.name(), "in-range", "all").equals("all");
    List<Pvt> given = Pvt.of(input, report);
    List<Pvt> points =
        given.stream().filter(point -> all ? start.suits(point) : start.holdsAt(point)).toList();
    String kept = all ? (start.isGas() ? "supercritical" : "liquid") : "in the range of " + start;
    if (points.size() < FOLDS) {
      throw new InvalidInputException(
          "A refit needs at least %s points, but %s of the %s are %s: give more data, or try %sanother model"
              .formatted(FOLDS, points.size(), given.size(), kept, all ? "" : "points=all or "));
    }
    if (points.size() < given.size()) {
      report.note(
          points.size() + " of the " + given.size() + " points are " + kept + " and were used.");
    }
    return points;
  }

  private static List<Miss> misses(Equation equation, List<Pvt> points) {
    return points.stream().map(point -> Miss.of(equation, point)).toList();
  }

  private static List<Miss> heldOut(Equation start, List<Pvt> points) {
    // In their order, one fold could hold the last point of every isotherm.
    List<Pvt> shuffled = new ArrayList<>(points);
    Collections.shuffle(shuffled, new Random(1));
    List<Miss> misses = new ArrayList<>();
    for (int fold = 0; fold < FOLDS; fold++) {
      List<Pvt> seen = new ArrayList<>();
      List<Pvt> unseen = new ArrayList<>();
      for (int i = 0; i < points.size(); i++) {
        (i % FOLDS == fold ? unseen : seen).add(shuffled.get(i));
      }
      misses.addAll(misses(Refit.of(start, seen), unseen));
    }
    return misses;
  }

  private static OptionalDouble densityAad(List<Miss> misses) {
    return misses.stream()
        .mapToDouble(Miss::density)
        .filter(Double::isFinite)
        .map(Math::abs)
        .average();
  }

  private static long failures(List<Miss> misses) {
    return misses.stream().filter(miss -> Double.isNaN(miss.density())).count();
  }

  private static List<Object> row(String name, List<Miss> misses) {
    double square =
        misses.stream().mapToDouble(miss -> miss.a() * miss.a()).average().orElseThrow();

    return List.of(name, Math.sqrt(square), Table.cell(densityAad(misses)), failures(misses));
  }

  private static Series markers(String name, List<Miss> misses) {
    return Series.of(
        name, Series.Style.MARKERS, misses, miss -> miss.point().density() / 1000, Miss::density);
  }

  private static ParameterSet set(Equation fitted, List<Pvt> points, List<Miss> misses) {
    DoubleSummaryStatistics densities =
        points.stream().mapToDouble(Pvt::density).summaryStatistics();
    // The margins keep the data inside the range when their densities are the model's own.
    double margin =
        1
            + misses.stream()
                .mapToDouble(miss -> Math.abs(miss.density()) / 100)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    Range range =
        Range.UNBOUNDED
            .with(Bound.MIN_TEMPERATURE, points.get(0).temperature())
            .with(Bound.MAX_TEMPERATURE, points.get(points.size() - 1).temperature())
            .with(Bound.MIN_DENSITY, densities.getMin() / margin)
            .with(Bound.MAX_DENSITY, densities.getMax() * margin)
            .with(
                Bound.MAX_PRESSURE, points.stream().mapToDouble(Pvt::pressure).max().orElseThrow());
    ParameterSet.Builder set =
        ParameterSet.builder("refitted", ParameterSet.Origin.REFITTED)
            .fluid(fitted.bound().fluid().name())
            .source("Least squares on a (Eq. 24) at " + points.size() + " points")
            .range(range);
    fitted.bound().parameters().forEach(set::value);
    densityAad(misses).ifPresent(aad -> set.deviation(Quantity.DENSITY.key(), aad));
    return set.build();
  }
}

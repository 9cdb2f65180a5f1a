package org.isochor.plugin.shokouhi;

import static org.isochor.plugin.shokouhi.LinearFit.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isochor.api.Analysis;
import org.isochor.api.Analysis.Input;
import org.isochor.api.Analysis.Option;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Report;
import org.isochor.api.report.Series;
import org.isochor.api.report.Table;
import org.isochor.api.report.Text;
import org.isochor.api.study.Fit;

/** Tests the linear isotherm regularity on dense isotherms (Eqs. 1 and 20), and fits it. */
final class LirAnalysis {
  private static final int MIN_POINTS = 3;

  static final Analysis ANALYSIS =
      Analysis.of(
          "shokouhi-lir",
          "Tests dense p-rho isotherms for the linear isotherm regularity, and fits its constants",
          LirAnalysis::run,
          new Option(
              "rho_min",
              "",
              "the lowest density used; by default 1.8 rho_c, a simple fluid's Boyle density"),
          new Option(
              "T_max",
              "",
              "the highest temperature used; by default 5.4 Tc, twice a simple fluid's Boyle temperature"));

  private LirAnalysis() {}

  private static Report run(Input input) {
    Subject subject = Subject.of(input);
    double criticalDensity = subject.criticalDensity();
    double least = subject.values("rho_min", "mol/m3", criticalDensity, Lir.BOYLE_DENSITY)[0];
    double hottest =
        subject.values("T_max", "K", subject.criticalTemperature(), 2 * Lir.BOYLE_TEMPERATURE)[0];
    List<Isotherm> dense =
        subject.neededIsotherms().stream()
            .filter(each -> each.temperature() <= hottest)
            .map(each -> each.between(least, Double.POSITIVE_INFINITY))
            .filter(each -> !each.points().isEmpty())
            .toList();
    String domain =
        "above " + Text.number(least / 1000) + " mol/L and below " + Text.number(hottest) + " K";
    List<Isotherm> lines =
        dense.stream().filter(each -> each.distinctDensities() >= MIN_POINTS).toList();
    if (lines.isEmpty()) {
      throw new InvalidInputException(
          "The data for "
              + subject.fluid()
              + " hold no isotherm with pressure and density at "
              + MIN_POINTS
              + " states or more "
              + domain
              + ". The options rho_min and T_max move these limits.");
    }
    Report.Builder report = Report.builder("Linear isotherm regularity of " + subject.fluid());
    report.note(
        "Used: the "
            + dense.stream().mapToInt(each -> each.points().size()).sum()
            + " points "
            + domain
            + ".");
    reportLinearity(lines, report);
    if (dense.size() > 1) {
      reportFit(subject, dense, report);
    } else {
      report.warning("One isotherm cannot separate A2 from A1, so " + Lir.ID + " was not fitted.");
    }
    return report.build();
  }

  private static void reportLinearity(List<Isotherm> isotherms, Report.Builder report) {
    List<List<Object>> rows = new ArrayList<>();
    List<Series> series = new ArrayList<>();
    for (Isotherm isotherm : isotherms) {
      double[] x = Arrays.stream(isotherm.densities()).map(rho -> rho * rho / 1e6).toArray();
      double[] y = excessTimesVolume(isotherm, 2);
      double[] cubed = excessTimesVolume(isotherm, 3);
      LinearFit line = new LinearFit(y, power(x, 0), x);
      double intercept = line.coefficient(0);
      double slope = line.coefficient(1);
      rows.add(
          List.of(
              isotherm.temperature(),
              x.length,
              intercept,
              slope,
              line.determination(y),
              new LinearFit(cubed, power(x, 0), x).determination(cubed)));
      List<Integer> all = IntStream.range(0, x.length).boxed().toList();
      series.add(Series.of(isotherm.label(), Series.Style.MARKERS, all, i -> x[i], i -> y[i]));
      series.add(
          Series.of(
              isotherm.label(),
              Series.Style.LINE,
              List.of(x[0], x[x.length - 1]),
              at -> at,
              at -> intercept + slope * at));
    }
    report
        .table(
            new Table(
                "(Z - 1) v^2 = A + B rho^2 on each isotherm",
                List.of("T (K)", "points", "A (L2/mol2)", "B (L4/mol4)", "R2", "R2 with v^3"),
                rows))
        .chart(
            new Chart(
                "Linear isotherm regularity",
                Axis.linear("rho^2 (mol2/L2)"),
                Axis.linear("(Z - 1) v^2 (L2/mol2)"),
                series));
  }

  private static void reportFit(Subject subject, List<Isotherm> isotherms, Report.Builder report) {
    ModelChoice lir = subject.engine().model(Lir.ID);
    Fit fit =
        subject
            .engine()
            .fit(lir, subject.fluid())
            .data(Isotherm.asData(isotherms))
            .properties(List.of(Quantity.DENSITY))
            .folds(0)
            .run();
    fit.warnings().forEach(report::warning);
    List<List<Object>> rows =
        fit.free().stream()
            .map(
                name ->
                    List.of(
                        name,
                        lir.model().parameter(name).unit(),
                        fit.value(name),
                        Table.cell(fit.standardError(name))))
            .toList();
    report
        .note(
            Text.format(
                "Eq. 2 fits the densities with an AAD of %.2f %%, and puts the common compression point,"
                    + " sqrt(-A1/B1), at %.1f mol/L.",
                fit.aadAfter(), Math.sqrt(-fit.value("A1") / fit.value("B1")) / 1000))
        .table(
            new Table(
                "Constants of Eq. 2", List.of("constant", "unit", "value", "standard error"), rows))
        .model(fit.fluid());
  }

  /** Returns (Z - 1) v^n, with v in L/mol. */
  private static double[] excessTimesVolume(Isotherm isotherm, int n) {
    return isotherm.points().stream()
        .mapToDouble(
            point ->
                (Isotherm.compressibilityFactor(point) - 1)
                    * Math.pow(1000 / point.get(Quantity.DENSITY), n))
        .toArray();
  }
}

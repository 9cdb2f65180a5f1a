package org.isochor.plugin.shokouhi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.isochor.api.Analysis;
import org.isochor.api.Analysis.Input;
import org.isochor.api.Analysis.Option;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Report;
import org.isochor.api.report.Series;
import org.isochor.api.report.Table;
import org.isochor.api.report.Text;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Derivative;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;

/** Section 5.6: the density at which the isotherms of Z cross. */
final class CompressionPointAnalysis {
  static final Analysis ANALYSIS =
      Analysis.of(
          "shokouhi-compression-point",
          "Finds where the isotherms of Z cross in the dense fluid; takes p-rho-T data, or none",
          CompressionPointAnalysis::run,
          Subject.MODEL,
          Subject.FIT,
          new Option(
              "temperatures",
              "",
              "two or more, as in 170K,180K,200K; by default 1.13, 1.19 and 1.33 Tc"));

  private CompressionPointAnalysis() {}

  private static Report run(Input input) {
    Subject subject = Subject.of(input);
    double[] temperatures =
        subject.values("temperatures", "K", subject.criticalTemperature(), 1.13, 1.19, 1.33);
    if (temperatures.length < 2) {
      throw new InvalidInputException(
          "Isotherms can cross only if there are two different temperatures or more");
    }
    String title = "Common compression point of " + subject.fluid();
    Report.Builder report = Report.builder(title);
    BoundFluid model = subject.model(report);

    List<List<Object>> rows = new ArrayList<>();
    for (int i = 1; i < temperatures.length; i++) {
      double cold = temperatures[i - 1];
      double hot = temperatures[i];
      OptionalDouble found = crossing(model, cold, hot);
      if (found.isEmpty()) {
        report.warning(
            "The isotherms at "
                + Text.number(cold)
                + " and "
                + Text.number(hot)
                + " K do not cross.");
        rows.add(List.of(cold, hot, "", "", ""));
        continue;
      }
      double density = found.getAsDouble();
      State state =
          model.state(Property.TEMPERATURE, cold, Property.DENSITY, density, Branch.HOMOGENEOUS);
      state.warnings().forEach(report::warning);
      rows.add(
          List.of(
              cold,
              hot,
              density / 1000,
              state.get(Property.COMPRESSIBILITY_FACTOR),
              state.pressure() / 1e6));
    }
    return report
        .table(
            new Table(
                "Crossings of neighbouring isotherms",
                List.of("T1 (K)", "T2 (K)", "rho (mol/L)", "Z", "p at T1 (MPa)"),
                rows))
        .chart(chart(title, model, temperatures))
        .build();
  }

  /** Returns the lowest density at which the colder isotherm rises through the hotter. */
  static OptionalDouble crossing(BoundFluid model, double cold, double hot) {
    UnivariateFunction gap = rho -> z(model, cold, rho) - z(model, hot, rho);
    double limit = Math.min(model.densityLimit(cold), model.densityLimit(hot));
    if (Double.isFinite(limit)) {
      double[] grid = Lines.grid(0.05 * limit, 0.99 * limit);
      for (int i = 1; i < grid.length; i++) {
        if (gap.value(grid[i - 1]) < 0 && gap.value(grid[i]) >= 0) {
          return OptionalDouble.of(
              new BrentSolver(1e-12, 1e-9).solve(200, gap, grid[i - 1], grid[i]));
        }
      }
    }
    return OptionalDouble.empty();
  }

  static Chart chart(String title, BoundFluid model, double... temperatures) {
    double limit = Math.min(model.densityLimit(temperatures[0]), 1e6);
    double centre =
        crossing(model, temperatures[0], temperatures[temperatures.length - 1]).orElse(0.7 * limit);
    double end = Math.min(1.12 * centre, 0.99 * limit);
    List<Series> series =
        Arrays.stream(temperatures)
            .mapToObj(
                t ->
                    Series.curve(
                        Text.number(t) + " K",
                        Series.Style.LINE,
                        0.85 * centre / 1000,
                        end / 1000,
                        Lines.STEPS,
                        molar -> z(model, t, 1000 * molar)))
            .toList();
    return new Chart(title, Lines.DENSITY, Axis.linear("Z"), series);
  }

  private static double z(BoundFluid model, double temperature, double density) {
    return 1 + model.derivative(Derivative.of(0, 1), temperature, density);
  }
}

package org.isochor.plugin.shokouhi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isochor.api.Analysis;
import org.isochor.api.Analysis.Input;
import org.isochor.api.Analysis.Option;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Report;
import org.isochor.api.report.Series;
import org.isochor.api.report.Table;
import org.isochor.api.report.Text;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Derivative;

/** Section 4: the term A2 that the linear isotherm regularity takes to be constant (Eq. 21). */
final class ThermalPressureAnalysis {
  private static final String HEADING = "A2 (1e-5 L3/mol3)";
  private static final double TO_HEADING = 1e14;

  static final Analysis ANALYSIS =
      Analysis.of(
          "shokouhi-thermal-pressure",
          "Shows the non-ideal thermal pressure along isotherms; takes p-rho-T data, or none",
          ThermalPressureAnalysis::run,
          Subject.MODEL,
          Subject.FIT,
          new Option(
              "temperatures", "", "a list, as in 100K,300K; by default 0.66, 1, 2 and 4.6 Tc"));

  private ThermalPressureAnalysis() {}

  private static Report run(Input input) {
    Subject subject = Subject.of(input);
    double[] temperatures =
        subject.values("temperatures", "K", subject.criticalTemperature(), 0.66, 1, 2, 4.6);
    Report.Builder report = Report.builder("Non-ideal thermal pressure of " + subject.fluid());
    BoundFluid model = subject.model(report);

    List<String> columns = new ArrayList<>(List.of("rho (mol/L)"));
    Arrays.stream(temperatures).forEach(t -> columns.add("at " + Text.number(t) + " K"));
    List<List<Object>> rows = new ArrayList<>();
    for (int step = 3; step <= 15; step += 2) {
      double density = model.densityLimit(temperatures[0]) * step / 20;
      List<Object> row = new ArrayList<>(List.of(density / 1000));
      Arrays.stream(temperatures)
          .forEach(t -> row.add(thermalPressure(model, t, density) * TO_HEADING));
      rows.add(row);
    }
    return report
        .note("Where A2 levels off with density, (Z - 1)/rho^3 is linear in rho^2 (Eq. 20).")
        .table(new Table(HEADING, columns, rows))
        .chart(chart("Non-ideal thermal pressure of " + subject.fluid(), model, temperatures))
        .build();
  }

  static Chart chart(String title, BoundFluid model, double... temperatures) {
    double limit = model.densityLimit(temperatures[0]);
    List<Series> series =
        Arrays.stream(temperatures)
            .mapToObj(
                t ->
                    Series.curve(
                        Text.number(t) + " K",
                        Series.Style.LINE,
                        0.15 * limit / 1000,
                        0.75 * limit / 1000,
                        Lines.STEPS,
                        molar -> thermalPressure(model, t, 1000 * molar) * TO_HEADING))
            .toList();
    return new Chart(title, Lines.DENSITY, Axis.linear(HEADING), series);
  }

  /** Returns what is left of (Z - 1)/rho^3 without the many-body terms. */
  private static double thermalPressure(BoundFluid model, double temperature, double density) {
    Coefficients at = Coefficients.of(model, temperature);
    double excess = model.derivative(Derivative.of(0, 1), temperature, density);
    return excess / Math.pow(density, 3) - at.attraction() - at.repulsion() * density * density;
  }
}

package org.isochor.plugin.shokouhi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.isochor.api.Analysis;
import org.isochor.api.Analysis.Input;
import org.isochor.api.model.Fluid;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Report;
import org.isochor.api.report.Series;
import org.isochor.api.report.Table;
import org.isochor.api.report.Text;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Curve;

/** Section 5.3: the Joule-Thomson inversion curve beside Gunn, Chueh and Prausnitz's. */
final class InversionAnalysis {
  /** Eq. 26: p/pc against T/Tc. */
  private static final PolynomialFunction GUNN =
      new PolynomialFunction(new double[] {-36.275, 71.598, -41.567, 11.826, -1.6721, 0.091167});

  /** The polynomial is positive between these reduced temperatures, and meaningless beyond. */
  private static final double COLDEST = 0.81;

  private static final double HOTTEST = 5.07;

  /** The acentric factor up to which a fluid counts as simple. */
  private static final double SIMPLE = 0.1;

  static final Analysis ANALYSIS =
      Analysis.of(
          "shokouhi-inversion",
          "Sets a model's Joule-Thomson inversion curve beside Gunn's; takes p-rho-T data, or none",
          InversionAnalysis::run,
          Subject.MODEL,
          Subject.FIT);

  private InversionAnalysis() {}

  private static Report run(Input input) {
    Subject subject = Subject.of(input);
    String title = "Joule-Thomson inversion curve of " + subject.fluid();
    Report.Builder report = Report.builder(title);
    BoundFluid model = subject.model(report);
    if (subject.fluid().acentricFactor().orElse(0) > SIMPLE) {
      report.warning(
          "Gunn's correlation is for simple fluids, whose acentric factor is near zero; "
              + subject.fluid()
              + " is not one.");
    }

    List<Series.Point> curve = reducedCurve(model).points();
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < curve.size(); i += Math.max(1, curve.size() / 15)) {
      Series.Point point = curve.get(i);
      boolean covered = point.y() >= COLDEST && point.y() <= HOTTEST;
      rows.add(
          List.of(
              point.y() * subject.criticalTemperature(),
              point.y(),
              point.x(),
              covered ? GUNN.value(point.y()) : ""));
    }
    Series.Point peak = Collections.max(curve, Comparator.comparingDouble(Series.Point::x));
    double gunnPeak = gunnPeak();
    return report
        .note(
            Text.format(
                "The curve peaks near %.1f pc at %.1f Tc, and Gunn's at %.1f pc and %.1f Tc. It ends at %.1f K."
                    + " Both are reduced by the fluid's own critical point, not the model's.",
                peak.x(),
                peak.y(),
                GUNN.value(gunnPeak),
                gunnPeak,
                model.characteristicTemperature(Curve.INVERSION)))
        .table(new Table("Inversion curve", List.of("T (K)", "T/Tc", "p/pc", "p/pc by Gunn"), rows))
        .chart(chart(title, List.of(model)))
        .build();
  }

  static Chart chart(String title, List<BoundFluid> models) {
    List<Series> series =
        new ArrayList<>(models.stream().map(InversionAnalysis::reducedCurve).toList());
    List<Double> grid = Arrays.stream(Lines.grid(COLDEST, HOTTEST)).boxed().toList();
    series.add(Series.of("Gunn, Eq. 26", Series.Style.DASHED, grid, GUNN::value, t -> t));
    return new Chart(title, Axis.linear("p/pc"), Axis.linear("T/Tc"), series);
  }

  /** Returns the mean distance in pressure from Gunn's curve, in percent of that curve's peak. */
  static double distanceFromGunn(BoundFluid model) {
    double mean =
        reducedCurve(model).points().stream()
            .filter(point -> point.y() >= COLDEST && point.y() <= HOTTEST)
            .mapToDouble(point -> Math.abs(point.x() - GUNN.value(point.y())))
            .average()
            .orElse(Double.NaN);
    return 100 * mean / GUNN.value(gunnPeak());
  }

  /** Returns the reduced temperature at which Gunn's pressure is greatest. */
  private static double gunnPeak() {
    return Minimum.between(COLDEST, HOTTEST, t -> -GUNN.value(t));
  }

  private static Series reducedCurve(BoundFluid model) {
    Fluid fluid = model.fluid();
    return Series.of(
        fluid.name(),
        Series.Style.LINE,
        model.curve(Curve.INVERSION),
        state -> state.pressure() / fluid.criticalPressure().orElseThrow(),
        state -> state.temperature() / fluid.criticalTemperature().orElseThrow());
  }
}

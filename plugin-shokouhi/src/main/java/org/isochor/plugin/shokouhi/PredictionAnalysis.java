package org.isochor.plugin.shokouhi;

import java.util.List;
import org.isochor.api.Analysis;
import org.isochor.api.Analysis.Input;
import org.isochor.api.Analysis.Option;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.model.Fluid;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Report;
import org.isochor.api.report.Table;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.api.unit.Constants;

/**
 * The rest of section 5: virial coefficients, isochores, cv, coexistence and the critical point.
 */
final class PredictionAnalysis {
  static final Analysis ANALYSIS =
      Analysis.of(
          "shokouhi-predictions",
          "Draws B2, B3, isochores, cv, coexistence and vapour pressure over any data, and finds the critical point",
          PredictionAnalysis::run,
          Subject.MODEL,
          Subject.FIT,
          new Option(
              "densities",
              "",
              "the isochores, as in 10mol/L,20mol/L; by default 0.5, 1, 1.5 and 2 rho_c"));

  private PredictionAnalysis() {}

  private static Report run(Input input) {
    Subject subject = Subject.of(input);
    Fluid fluid = subject.fluid();
    double[] densities =
        subject.values("densities", "mol/m3", subject.criticalDensity(), 0.5, 1, 1.5, 2);
    Report.Builder report = Report.builder("Predicted properties of " + fluid);
    BoundFluid model = subject.model(report);
    Predictions predicted = new Predictions(model, subject.data(), subject.isotherms());
    report
        .note(
            "Lines are the model's. Markers are data; on isochores they are interpolated along the isotherms.")
        .chart(
            Lines.chart(
                "Second virial coefficient",
                Lines.TEMPERATURE,
                Predictions.SECOND_VIRIAL,
                predicted.secondVirial()))
        .chart(
            new Chart(
                "Third virial coefficient",
                Lines.TEMPERATURE,
                Axis.linear("B3 (cm6/mol2)"),
                List.of(predicted.virial(3, 1e12))))
        .chart(predicted.pressureOnIsochores("Isochores", densities));
    if (fluid.idealGas().isPresent()) {
      report.chart(predicted.heatCapacityOnIsochores("Isochoric heat capacity", densities));
    } else {
      report.warning(fluid + " has no ideal-gas heat capacity, so cv is not drawn.");
    }
    try {
      report
          .table(criticalPoint(model))
          .chart(
              Lines.chart(
                  "Coexistence curve", Lines.DENSITY, Lines.TEMPERATURE, predicted.coexistence()))
          .chart(
              Lines.chart(
                  "Vapour pressure",
                  Predictions.INVERSE_TEMPERATURE,
                  Predictions.VAPOUR_PRESSURE_AXIS,
                  predicted.vapourPressure()));
    } catch (NoSuchStateException e) {
      report.warning("Coexistence is not drawn. " + e.getMessage());
    }
    return report.build();
  }

  private static Table criticalPoint(BoundFluid model) {
    State found = model.criticalPoint();
    Fluid fluid = model.fluid();
    double temperature = fluid.criticalTemperature().orElseThrow();
    double pressure = fluid.criticalPressure().orElseThrow();
    double density = fluid.criticalDensity().orElse(Double.NaN);
    return new Table(
        "Critical point",
        List.of("of", "T (K)", "rho (mol/L)", "p (MPa)", "Z"),
        List.of(
            List.of(
                "the model",
                found.temperature(),
                found.density() / 1000,
                found.pressure() / 1e6,
                found.get(Property.COMPRESSIBILITY_FACTOR)),
            List.of(
                "the fluid",
                temperature,
                Table.cell(density / 1000),
                pressure / 1e6,
                Table.cell(pressure / (density * Constants.GAS_CONSTANT * temperature)))));
  }
}

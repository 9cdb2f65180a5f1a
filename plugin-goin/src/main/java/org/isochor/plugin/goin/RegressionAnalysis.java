package org.isochor.plugin.goin;

import java.util.ArrayList;
import java.util.List;
import org.isochor.api.Analysis;
import org.isochor.api.Analysis.Input;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Report;
import org.isochor.api.report.Series;
import org.isochor.api.report.Table;
import org.isochor.api.study.Deviation;
import org.isochor.api.study.Fit;

/** The paper's application to methane, for any fluid: epsilon and sigma from densities. */
final class RegressionAnalysis {
  static final Analysis ANALYSIS =
      Analysis.of(
          "goin-regression",
          "Regresses epsilon and sigma on p-rho-T data; by default on the paper's methane",
          RegressionAnalysis::run,
          Request.MODEL);

  private RegressionAnalysis() {}

  private static Report run(Input input) {
    Request request = new Request(input);
    Fluid fluid = request.fluid();
    if (fluid.isReduced()) {
      throw new InvalidInputException(
          "epsilon and sigma are 1 in reduced units: name a real fluid");
    }
    // Given no data, the fit keeps to the part of the bundled tables that is in the model's range.
    boolean bundled = input.data().isEmpty() && !fluid.name().equals(MethaneRow.FLUID);
    ModelChoice model = request.model(Goin.ID, Goin.HIGHER_ORDER_ID);
    Fit fit = regress(input.engine(), model, fluid, bundled ? List.of() : request.data(), 5);
    Deviations densities = new Deviations(fit.scores().get(0).deviations());
    List<List<Object>> rows = new ArrayList<>();
    for (Deviation each : densities.all()) {
      DataPoint point = each.point();
      rows.add(
          List.of(
              point.temperature(),
              point.has(Quantity.PRESSURE) ? point.get(Quantity.PRESSURE) / 1e6 : "",
              each.measured() / 1000,
              Table.cell(1e-3 * each.computed().orElse(Double.NaN)),
              Table.cell(each.percent())));
    }
    Report.Builder report =
        Report.builder("Lennard-Jones parameters of " + fluid)
            .table(
                new Table(
                    "Least squares on relative density",
                    List.of("constant", "value", "standard error"),
                    List.of(
                        List.of(
                            "epsilon (K)",
                            fit.value("epsilon"),
                            Table.cell(fit.standardError("epsilon"))),
                        List.of(
                            "sigma (nm)",
                            1e9 * fit.value("sigma"),
                            Table.cell(1e9 * fit.standardError("sigma").orElse(Double.NaN))),
                        List.of("AAD (%)", fit.aadAfter(), ""),
                        List.of("held-out AAD (%)", Table.cell(fit.crossValidatedAad()), ""))))
            .table(
                new Table(
                    "Densities",
                    List.of("T (K)", "p (MPa)", "data (mol/L)", "model (mol/L)", "deviation (%)"),
                    rows))
            .chart(
                chart(
                    "Density deviations of " + fluid,
                    List.of(densities.series("fitted", each -> each.measured() / 1000))))
            .model(fit.fluid());
    fit.fluid().parameterSet().ifPresent(set -> report.note(set.source() + "."));
    fit.warnings().forEach(report::warning);
    return report.build();
  }

  static Fit regress(
      PropertyEngine engine, ModelChoice model, Fluid fluid, List<DataSet> data, int folds) {
    return engine
        .fit(model, fluid)
        .data(data)
        .free(List.of("epsilon", "sigma"))
        .properties(List.of(Quantity.DENSITY))
        .folds(folds)
        .run();
  }

  static Chart chart(String title, List<Series> series) {
    return new Chart(
        title, Axis.linear("rho (mol/L)"), Axis.linear("deviation of density (%)"), series);
  }
}

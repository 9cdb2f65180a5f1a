package org.isochor.plugin.goin;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.isochor.api.Analysis;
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
final class RegressionAnalysis implements Analysis {
  @Override
  public String id() {
    return "goin-regression";
  }

  @Override
  public String description() {
    return "Regresses epsilon and sigma on p-rho-T data; by default on the paper's methane";
  }

  @Override
  public List<Option> options() {
    return List.of(Request.MODEL);
  }

  @Override
  public Report run(Input input) {
    Request request = new Request(input);
    Fluid fluid = request.fluid();
    if (fluid.isReduced()) {
      throw new InvalidInputException(
          "epsilon and sigma are 1 in reduced units: name a real fluid");
    }
    // Given no data, the fit keeps to the part of the bundled tables that is in the model's range.
    boolean bundled = input.data().isEmpty() && !fluid.name().equals(MethaneRow.FLUID);
    Fit fit =
        regress(input.engine(), request.model(), fluid, bundled ? List.of() : request.data(), 5);
    Deviations densities = new Deviations(fit.scores().get(0).deviations());
    List<List<Object>> rows = new ArrayList<>();
    for (Deviation each : densities.all()) {
      DataPoint point = each.point();
      rows.add(
          List.of(
              point.temperature(),
              point.has(Quantity.PRESSURE) ? point.get(Quantity.PRESSURE) / 1e6 : "",
              each.measured() / 1000,
              Deviations.cell(times(each.computed(), 1e-3)),
              Deviations.cell(each.percent())));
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
                            Deviations.cell(fit.standardError("epsilon"))),
                        List.of(
                            "sigma (nm)",
                            1e9 * fit.value("sigma"),
                            Deviations.cell(times(fit.standardError("sigma"), 1e9))),
                        List.of("AAD (%)", fit.aadAfter(), ""),
                        List.of("held-out AAD (%)", Deviations.cell(fit.crossValidatedAad()), ""))))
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

  private static OptionalDouble times(OptionalDouble value, double factor) {
    return value.stream().map(each -> each * factor).findAny();
  }
}

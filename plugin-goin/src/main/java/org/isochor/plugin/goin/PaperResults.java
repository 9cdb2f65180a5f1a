package org.isochor.plugin.goin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.Fluid;
import org.isochor.api.report.Chart;
import org.isochor.api.report.ReproducedTable;
import org.isochor.api.report.ReproducedValue;
import org.isochor.api.report.ReproducedValue.Kind;
import org.isochor.api.report.Reproduction;
import org.isochor.api.report.Series;
import org.isochor.api.report.Text;
import org.isochor.api.study.Deviation;
import org.isochor.api.study.Fit;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.unit.Unit;

/** The paper's table and figures in the text, recomputed. */
final class PaperResults {
  private static final String OTHER_DATA =
      "The paper does not list the states of its regression. Least squares on the 37 printed densities gives the set table-1.";

  private PaperResults() {}

  static Reproduction reproduce(PropertyEngine engine) {
    Fluid methane = engine.fluid(MethaneRow.FLUID);
    List<DataSet> data = List.of(MethaneRow.measurements());
    BoundFluid published = engine.bind(engine.model(Goin.ID).withSet(Goin.PUBLISHED), methane);
    Deviations printedSet = Deviations.of(engine, published, data, Quantity.DENSITY);
    Fit fit = RegressionAnalysis.regress(engine, published.choice(), methane, data, 0);
    Fit closest =
        RegressionAnalysis.regress(
            engine, published.choice(), methane, List.of(MethaneRow.calculations()), 0);
    String unreachable =
        Text.format(
            "With the printed constants the liquid is about 3 %% too dense, and no epsilon and sigma give the calculated column: the best, %.2f K and %.5f nm, leave %.2f %% on average.",
            closest.value("epsilon"), 1e9 * closest.value("sigma"), closest.aadAfter());
    return new Reproduction(
        Goin.PAPER,
        List.of(densities(printedSet, unreachable), regression(fit, printedSet, unreachable)),
        List.of(
            deviations(printedSet, new Deviations(fit.scores().get(0).deviations())),
            new Perturbation(fit.fluid(), data)
                .chart(
                    "z'(y) of Table 1's methane, with the refitted epsilon and sigma",
                    Map.of("Eq. 17", Goin.coefficients(published)))),
        List.of(
            new Reproduction.Omission(
                "Eqs. 17 and 18",
                "The paper does not print Verlet and Weis's simulations, from which its coefficients, variance and plot of z'(y) come."
                    + " The analysis goin-perturbation takes any others.")),
        new Claims(engine, printedSet, fit).all());
  }

  private static ReproducedTable densities(Deviations printedSet, String reason) {
    List<ReproducedValue> values = new ArrayList<>();
    List<MethaneRow> rows = MethaneRow.all();
    for (int i = 0; i < rows.size(); i++) {
      MethaneRow row = rows.get(i);
      double computed =
          Unit.parse("mol/m3")
              .convert(printedSet.all().get(i).computed().orElse(0), MethaneRow.DENSITY_UNIT);
      ReproducedValue value =
          ReproducedValue.of(
              row.temperature() + " degR, " + row.pressure() + " psia",
              "rho (lbmol/ft3)",
              row.calculated(),
              computed,
              1e-4);
      values.add(value.knownToBe(row.expected(), 1e-5, Kind.UNEXPLAINED, reason));
    }
    return new ReproducedTable(
        "Table 1", "Methane's calculated densities, from the published set", values);
  }

  private static ReproducedTable regression(Fit fit, Deviations printedSet, String reason) {
    return new ReproducedTable(
        "Methane regression",
        "The constants and the average deviation in the text, from the measured densities of Table 1",
        List.of(
            ReproducedValue.of("refitted", "epsilon (K)", 148.48, fit.value("epsilon"), 0.01)
                .knownToBe(147.17, 0.01, Kind.NOT_COMPARABLE, OTHER_DATA),
            ReproducedValue.of("refitted", "sigma (nm)", 0.3695, 1e9 * fit.value("sigma"), 1e-4)
                .knownToBe(0.37269, 1e-5, Kind.NOT_COMPARABLE, OTHER_DATA),
            ReproducedValue.of("refitted", "AAD (%)", 1.26, fit.aadAfter(), 0.01)
                .knownToBe(1.06, 0.01, Kind.NOT_COMPARABLE, OTHER_DATA),
            ReproducedValue.of("published", "AAD (%)", 1.26, printedSet.average().orElse(100), 0.01)
                .knownToBe(2.58, 0.01, Kind.UNEXPLAINED, reason)));
  }

  private static Chart deviations(Deviations printedSet, Deviations refitted) {
    ToDoubleFunction<Deviation> density = each -> each.measured() / 1000;
    Series printed =
        Series.of(
            "as printed",
            Series.Style.MARKERS,
            MethaneRow.all(),
            row -> row.point(row.measured()).get(Quantity.DENSITY) / 1000,
            row -> 100 * (row.calculated() / row.measured() - 1));
    return RegressionAnalysis.chart(
        "Table 1: deviations from methane's measured densities",
        List.of(
            printed,
            printedSet.series("published set", density),
            refitted.series("refitted", density)));
  }
}

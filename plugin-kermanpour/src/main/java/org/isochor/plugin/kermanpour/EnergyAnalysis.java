package org.isochor.plugin.kermanpour;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Report;
import org.isochor.api.report.Series;
import org.isochor.api.report.Table;
import org.isochor.plugin.kermanpour.Isotherm.Point;
import org.isochor.plugin.kermanpour.Theory.Result;

/** The residual energy of Eq. 27 against the data (Tables IV and V). */
final class EnergyAnalysis extends Procedure {

  private static final Option PARAMETERS =
      new Option(
          "parameters",
          "published",
          "on the as-printed route: published (Table III, where it has the isotherm) or fitted");

  EnergyAnalysis() {
    super(
        "energy",
        "Residual energy from the effective pair potential",
        "The residual energy of Eq. 27 beside the data",
        MIN_DENSITY,
        PARAMETERS);
  }

  @Override
  void analyse(Input input, Theory theory, List<Isotherm> isotherms, Report.Builder report) {
    String source = input.oneOf(PARAMETERS.name(), "published", "fitted");
    boolean printed = theory.route() == Route.AS_PRINTED && source.equals("published");
    Units units = isotherms.get(0).units();
    List<List<Object>> summary = new ArrayList<>();
    List<List<Object>> states = new ArrayList<>();
    List<Series> series = new ArrayList<>();
    for (Result result : solveDense(input, theory, isotherms, report)) {
      Isotherm isotherm = result.isotherm();
      Optional<Potential> tabulated = printed ? Printed.potential(isotherm) : Optional.empty();
      Potential potential = tabulated.orElse(result.last());
      ToDoubleFunction<Point> predicted = predicted(theory, potential);
      summary.add(
          List.of(
              isotherm.fluid().name(),
              isotherm.temperature(),
              tabulated.isPresent() ? "Table III" : "fitted",
              aad(isotherm, fromEntropy(theory, tabulated.orElse(result.first()))),
              aad(isotherm, predicted)));
      for (Point point : isotherm.points()) {
        double energy = theory.energy(point, potential, theory.predictedPacking(point, potential));
        states.add(
            List.of(
                isotherm.fluid().name(),
                point.temperature(),
                units.shown(point.density()),
                point.energy() * units.gasConstant(),
                energy * units.gasConstant(),
                predicted.applyAsDouble(point)));
      }
      series.add(isotherm.markers(point -> units.shown(point.density()), predicted));
    }
    String temperature = units.heading("T", "K");
    String density = units.heading("rho", "mol/L");
    report.table(
        new Table(
            "Average absolute deviation by isotherm",
            List.of("fluid", temperature, "potential", "d from entropy (%)", "d predicted (%)"),
            summary));
    List<String> columns =
        List.of(
            "fluid",
            temperature,
            density,
            units.heading("u_residual", "J/mol"),
            units.heading("predicted", "J/mol"),
            "deviation (%)");
    report.table(new Table("Energy by state", columns, states));
    report.note(
        "The predicted diameter is "
            + (theory.route() == Route.CORRECTED
                ? "the minimising one of Eq. 13"
                : "that of Eq. 29")
            + ". The diameter from entropy uses the data, so it shows only how straight Eq. 24 is.");
    report.chart(
        new Chart(
            "Predicted residual energy",
            Axis.linear(density),
            Axis.linear("deviation (%)"),
            series));
  }

  static ToDoubleFunction<Point> fromEntropy(Theory theory, Potential potential) {
    return point -> theory.energyDeviation(point, potential, theory.entropicPacking(point));
  }

  static ToDoubleFunction<Point> predicted(Theory theory, Potential potential) {
    return point ->
        theory.energyDeviation(point, potential, theory.predictedPacking(point, potential));
  }

  private static double aad(Isotherm isotherm, ToDoubleFunction<Point> deviation) {
    return isotherm.points().stream().mapToDouble(deviation).map(Math::abs).average().orElseThrow();
  }
}

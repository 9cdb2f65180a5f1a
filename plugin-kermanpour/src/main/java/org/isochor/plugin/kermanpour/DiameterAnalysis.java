package org.isochor.plugin.kermanpour;

import java.util.ArrayList;
import java.util.List;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Report;
import org.isochor.api.report.Table;
import org.isochor.plugin.kermanpour.Isotherm.Point;

/** The diameter of the hard spheres that have the fluid's entropy (Eq. 19, Figs. 1 and 2). */
final class DiameterAnalysis extends Procedure {
  DiameterAnalysis() {
    super(
        "diameter", "Hard-sphere diameter from entropy", "The hard-sphere diameter of each state");
  }

  @Override
  boolean needsEnergy() {
    return false;
  }

  @Override
  void analyse(Input input, Theory theory, List<Isotherm> isotherms, Report.Builder report) {
    Units units = isotherms.get(0).units();
    List<List<Object>> rows = new ArrayList<>();
    for (Isotherm isotherm : isotherms) {
      for (Point point : isotherm.points()) {
        double eta = theory.entropicPacking(point);
        rows.add(
            List.of(
                isotherm.fluid().name(),
                point.temperature(),
                units.shown(point.density()),
                point.entropy(),
                eta,
                point.diameter(eta)));
      }
    }
    List<String> columns =
        List.of(
            "fluid",
            units.heading("T", "K"),
            units.heading("rho", "mol/L"),
            "s_residual/R",
            "eta",
            units.heading("d", "nm"));
    report.table(new Table("Diameters", columns, rows));
    report.chart(alongIsotherms("Diameter along isotherms", theory, isotherms));
  }

  static Chart alongIsotherms(String title, Theory theory, List<Isotherm> isotherms) {
    Units units = isotherms.get(0).units();
    return new Chart(
        title,
        Axis.linear(units.heading("rho", "mol/L")),
        Axis.linear(units.heading("d", "nm")),
        isotherms.stream()
            .map(
                isotherm ->
                    isotherm.markers(
                        point -> units.shown(point.density()),
                        point -> point.diameter(theory.entropicPacking(point))))
            .toList());
  }
}

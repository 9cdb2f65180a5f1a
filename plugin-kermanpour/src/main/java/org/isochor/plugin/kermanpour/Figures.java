package org.isochor.plugin.kermanpour;

import java.util.ArrayList;
import java.util.List;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.Fluid;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Series;
import org.isochor.api.report.Text;

/** The paper's eight figures on the as-printed route, and two of them corrected. */
final class Figures {
  private final PropertyEngine engine;
  private final Theory printed;
  private final List<Theory.Result> results;

  Figures(PropertyEngine engine, Theory printed, List<Theory.Result> results) {
    this.engine = engine;
    this.printed = printed;
    this.results = results;
  }

  List<Chart> all() {
    Theory corrected = new Theory(engine, Route.CORRECTED);
    Fluid argon = engine.fluid("argon");
    List<Isotherm> dense = isotherms("argon");
    List<Theory.Result> ofArgon = results.subList(0, dense.size());
    List<Isotherm> three =
        results.stream()
            .map(Theory.Result::isotherm)
            .filter(
                one ->
                    one.isAt("argon", 100) || one.isAt("methane", 150) || one.isAt("ethane", 260))
            .toList();
    Isotherm warm = Isotherm.shipped(engine, argon, "argon-200K").get(0);

    List<Chart> charts = new ArrayList<>();
    charts.add(
        DiameterAnalysis.alongIsotherms(
            "Fig. 1, as printed: diameter along isotherms", printed, three));
    charts.add(
        DiameterAnalysis.alongIsotherms(
            "Fig. 1, corrected: diameter along isotherms", corrected, three));
    charts.add(isochores());
    charts.add(
        PotentialAnalysis.lines("Fig. 3, as printed: Eq. 24, dense argon", ofArgon.subList(0, 3)));
    charts.add(
        PotentialAnalysis.lineChart(
            "Fig. 4, as printed: Eq. 24, dilute argon",
            Units.REAL,
            PotentialAnalysis.plot(warm, printed.line(warm.points()))));
    charts.addAll(
        DensityAnalysis.charts(
            "Fig. 5, as printed: well depth along isotherms",
            "Fig. 6, as printed: sigma along isotherms",
            printed,
            DensityAnalysis.wideIsotherms(engine, argon)));
    charts.addAll(
        PotentialAnalysis.parameterCharts("Fig. 7, as printed", Route.AS_PRINTED, ofArgon));
    charts.addAll(
        PotentialAnalysis.parameterCharts(
            "Fig. 7, corrected", Route.CORRECTED, dense.stream().map(corrected::solve).toList()));
    charts.add(
        CutOffAnalysis.chart(
            "Fig. 8, as printed: the cut-off",
            Route.AS_PRINTED,
            CutOffAnalysis.cutOffs(printed, results)));
    return charts;
  }

  private List<Isotherm> isotherms(String fluid) {
    return results.stream()
        .map(Theory.Result::isotherm)
        .filter(one -> one.fluid().name().equals(fluid))
        .toList();
  }

  private Chart isochores() {
    return new Chart(
        "Fig. 2, as printed: diameter along isochores",
        Axis.linear("T (K)"),
        Axis.linear("d (nm)"),
        Isotherm.PAPER_FLUIDS.stream().map(this::isochore).toList());
  }

  private Series isochore(String fluid) {
    List<Isotherm.Point> states =
        Isotherm.shipped(engine, engine.fluid(fluid), fluid + "-isochore").stream()
            .flatMap(one -> one.points().stream())
            .toList();
    return Series.of(
        Text.format("%s %.2f mol/L", fluid, Units.REAL.shown(states.get(0).density())),
        Series.Style.MARKERS,
        states,
        Isotherm.Point::temperature,
        state -> state.diameter(printed.entropicPacking(state)));
  }
}

package org.isochor.plugin.shokouhi;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.isochor.api.PropertyEngine;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Series;
import org.isochor.api.study.Score;
import org.isochor.api.thermo.BoundFluid;

/** The paper's figures, redrawn with its published sets over reference data. */
final class PaperFigures {
  /** The densities of Fig. 6, mol/m3. */
  static final List<Double> ISOCHORES =
      List.of(8761.4, 11265.0, 13407.0, 20026.0, 25030.0, 30040.0);

  static final List<String> SIMPLE_FLUIDS = List.of("argon", "methane", "nitrogen", "neon");

  private final PropertyEngine engine;
  private final List<PrintedIsotherm> printed;

  PaperFigures(PropertyEngine engine, List<PrintedIsotherm> printed) {
    this.engine = engine;
    this.printed = printed;
  }

  List<Chart> all() {
    BoundFluid argon = PaperTables.published(engine, "argon");
    Predictions ofArgon = predictions("argon");
    List<Chart> charts = new ArrayList<>();
    charts.add(
        deviations(
            "Fig. 1a: argon away from its critical temperature", "argon", t -> t < 150 || t > 200));
    charts.add(
        deviations(
            "Fig. 1b: argon at and above its critical temperature",
            "argon",
            t -> t >= 150 && t <= 200));
    charts.add(deviations("Fig. 2: water above its critical temperature", "water", t -> t > 700));
    List<PrintedIsotherm> rows = PrintedIsotherm.of("argon", printed);
    charts.addAll(
        FitCharts.laws(
            "Fig. 3",
            argon,
            rows.stream().mapToDouble(PrintedIsotherm::temperature).toArray(),
            rows.stream()
                .map(row -> Coefficients.ofIsotherm(engine.bind(row.model(), row.fluid())))
                .toList()));
    charts.add(
        ThermalPressureAnalysis.chart(
            "Fig. 4: non-ideal thermal pressure of argon", argon, 100, 150.69, 300, 700));
    charts.add(
        Lines.chart(
            "Fig. 5: second virial coefficient",
            Lines.TEMPERATURE,
            Predictions.SECOND_VIRIAL,
            each(List.of("argon", "nitrogen"), Predictions::secondVirial)));
    charts.add(
        ofArgon.pressureOnIsochores(
            "Fig. 6: isochores of argon", ISOCHORES.stream().mapToDouble(rho -> rho).toArray()));
    charts.add(
        InversionAnalysis.chart(
            "Fig. 7: Joule-Thomson inversion curve",
            SIMPLE_FLUIDS.stream().map(fluid -> PaperTables.published(engine, fluid)).toList()));
    charts.add(
        Lines.chart(
            "Fig. 8: coexistence curve",
            Lines.DENSITY,
            Lines.TEMPERATURE,
            each(SIMPLE_FLUIDS, Predictions::coexistence)));
    charts.add(
        Lines.chart(
            "Fig. 9: vapour pressure",
            Predictions.INVERSE_TEMPERATURE,
            Predictions.VAPOUR_PRESSURE_AXIS,
            each(SIMPLE_FLUIDS, Predictions::vapourPressure)));
    charts.add(
        CompressionPointAnalysis.chart(
            "Fig. 10: common compression point of argon", argon, 170, 180, 200));
    // The caption gives only the first of the four densities.
    charts.add(
        ofArgon.heatCapacityOnIsochores(
            "Fig. 11: isochoric heat capacity of argon", 7510, 15000, 22500, 30000));
    return charts;
  }

  private Chart deviations(String title, String fluid, DoublePredicate temperatures) {
    Map<String, Score> scores = new LinkedHashMap<>();
    PrintedIsotherm.of(fluid, printed).stream()
        .filter(row -> temperatures.test(row.temperature()))
        .forEach(row -> scores.put(row.states().label(), row.density()));
    return FitCharts.deviations(title, scores);
  }

  private List<Series> each(List<String> fluids, Function<Predictions, List<Series>> series) {
    return fluids.stream().flatMap(fluid -> series.apply(predictions(fluid)).stream()).toList();
  }

  private Predictions predictions(String fluid) {
    BoundFluid model = PaperTables.published(engine, fluid);
    return new Predictions(
        model,
        engine.bundledData(model.fluid()),
        PrintedIsotherm.of(fluid, printed).stream().map(PrintedIsotherm::states).toList());
  }
}

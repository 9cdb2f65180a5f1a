package org.isochor.plugin.farrokhpour;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isochor.api.data.Quantity;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Report;
import org.isochor.api.report.Series;
import org.isochor.api.report.Table;
import org.isochor.api.report.Text;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Derivative;

/**
 * Z and energy of several equations beside simulations, as in Tables I to IV and Fig. 1.
 *
 * @param models the equations in reduced units, by name
 * @param states the simulations; may be none
 */
record Lineup(Map<String, BoundFluid> models, List<Simulation> states) {
  static final List<Quantity> QUANTITIES =
      List.of(Quantity.COMPRESSIBILITY_FACTOR, Quantity.RESIDUAL_INTERNAL_ENERGY);

  static final int CURVE_STEPS = 100;

  private static final List<Double> USUAL_TEMPERATURES = List.of(1.33, 1.75, 2.5, 3.0);
  private static final List<Double> USUAL_DENSITIES = List.of(0.1, 0.3, 0.5, 0.65, 0.8);

  /** Returns Z or the residual energy of the equation taken as one phase, as the paper takes it. */
  static double value(BoundFluid model, Quantity quantity, double temperature, double density) {
    return quantity == Quantity.COMPRESSIBILITY_FACTOR
        ? 1 + model.derivative(Derivative.of(0, 1), temperature, density)
        : temperature * model.derivative(Derivative.of(1, 0), temperature, density);
  }

  /** Adds tables, and charts at the given temperatures, or else at a few of the simulations'. */
  void addTo(Report.Builder report, List<Double> asked) {
    List<Double> temperatures = asked.isEmpty() ? someTemperatures() : asked;
    List<Simulation> rows =
        states.isEmpty()
            ? temperatures.stream()
                .flatMap(t -> USUAL_DENSITIES.stream().map(rho -> new Simulation(t, rho, Map.of())))
                .toList()
            : states;
    for (Quantity quantity : QUANTITIES) {
      report.table(table(quantity, rows));
      temperatures.forEach(
          t -> report.chart(chart(label(quantity) + " at T* = " + Text.number(t, 4), quantity, t)));
    }
    if (!states.isEmpty()) {
      report.table(deviations());
    }
  }

  Chart chart(String title, Quantity quantity, double temperature) {
    List<Simulation> here =
        having(quantity).filter(state -> state.temperature() == temperature).toList();
    double densest = Math.max(0.8, here.stream().mapToDouble(Simulation::density).max().orElse(0));
    List<Series> series = new ArrayList<>();
    models.forEach(
        (name, model) ->
            series.add(
                Series.curve(
                    name,
                    series.isEmpty() ? Series.Style.LINE : Series.Style.DASHED,
                    0.01,
                    densest,
                    CURVE_STEPS,
                    rho -> value(model, quantity, temperature, rho))));
    if (!here.isEmpty()) {
      series.add(
          Series.of(
              "simulation",
              Series.Style.MARKERS,
              here,
              Simulation::density,
              state -> simulated(state, quantity)));
    }
    return new Chart(title, Axis.linear("rho*"), Axis.linear(label(quantity)), series);
  }

  private Table table(Quantity quantity, List<Simulation> at) {
    boolean simulated = having(quantity).findAny().isPresent();
    List<String> columns = new ArrayList<>(List.of("T*", "rho*"));
    columns.addAll(models.keySet());
    if (simulated) {
      columns.add("simulation");
    }
    List<List<Object>> rows = new ArrayList<>();
    for (Simulation state : at) {
      List<Object> row = new ArrayList<>(List.of(state.temperature(), state.density()));
      models
          .values()
          .forEach(model -> row.add(value(model, quantity, state.temperature(), state.density())));
      if (simulated) {
        row.add(Table.cell(simulated(state, quantity)));
      }
      rows.add(row);
    }
    return new Table(label(quantity), columns, rows);
  }

  /** Differences, not ratios: Z passes through zero. */
  private Table deviations() {
    List<List<Object>> rows = new ArrayList<>();
    for (Quantity quantity : QUANTITIES) {
      models.forEach(
          (name, model) -> {
            var gaps =
                having(quantity)
                    .mapToDouble(
                        state ->
                            Math.abs(
                                value(model, quantity, state.temperature(), state.density())
                                    - simulated(state, quantity)))
                    .summaryStatistics();
            if (gaps.getCount() > 0) {
              rows.add(
                  List.of(
                      label(quantity), name, gaps.getCount(), gaps.getAverage(), gaps.getMax()));
            }
          });
    }
    return new Table(
        "Absolute differences from the simulations",
        List.of("of", "model", "points", "mean", "max"),
        rows);
  }

  private List<Double> someTemperatures() {
    List<Double> all = states.stream().map(Simulation::temperature).distinct().sorted().toList();
    int shown = Math.min(all.size(), USUAL_TEMPERATURES.size());
    return all.isEmpty()
        ? USUAL_TEMPERATURES
        : IntStream.range(0, shown)
            .mapToObj(i -> all.get(i * (all.size() - 1) / Math.max(1, shown - 1)))
            .toList();
  }

  private Stream<Simulation> having(Quantity quantity) {
    return states.stream().filter(state -> state.values().containsKey(quantity));
  }

  private static double simulated(Simulation state, Quantity quantity) {
    return state.values().getOrDefault(quantity, Double.NaN);
  }

  private static String label(Quantity quantity) {
    return quantity == Quantity.COMPRESSIBILITY_FACTOR ? "Z" : "E/(N epsilon)";
  }
}

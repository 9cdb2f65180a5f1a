package org.isochor.plugin.hole;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.isochor.api.Analysis;
import org.isochor.api.Analysis.Input;
import org.isochor.api.Analysis.Option;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Report;
import org.isochor.api.report.Series;
import org.isochor.api.report.Table;
import org.isochor.api.report.Text;
import org.isochor.api.thermo.State;

/** Entropy, enthalpy, Gibbs energy and bulk modulus along isotherms (Tables 3, 4, 5 and 7). */
final class PropertiesAnalysis {
  private static final Option MODEL =
      new Option(
          "model",
          HoleModels.WIDE,
          "one of " + String.join(", ", HoleModels.IDS) + ", or a saved refit");
  private static final Option TEMPERATURE =
      new Option("T", "", "takes only the isotherm nearest to this temperature");
  private static final Option ENTHALPY =
      new Option("h", "0", "the known enthalpy of the isotherm's least dense state");
  private static final Option ENTROPY = new Option("s", "0", "its known entropy");

  /**
   * One state with its properties.
   *
   * @param point the data
   * @param models the model's values
   * @param data the data's; NaN where they have none
   */
  private record Row(
      Pvt point, Map<IsothermProperty, Double> models, Map<IsothermProperty, Double> data) {
    double model(IsothermProperty property) {
      return Objects.requireNonNull(models.get(property));
    }

    double measured(IsothermProperty property) {
      return Objects.requireNonNull(data.get(property));
    }
  }

  static final Analysis ANALYSIS =
      Analysis.of(
          "hole-properties",
          "S, H, G and the bulk modulus along isotherms, beside the data's; needs " + Pvt.NEEDS,
          PropertiesAnalysis::run,
          MODEL,
          TEMPERATURE,
          ENTHALPY,
          ENTROPY);

  private PropertiesAnalysis() {}

  private static Report run(Input input) {
    Equation equation = Equation.of(input.engine(), input.option(MODEL.name()), Pvt.fluid(input));
    Report.Builder report =
        Report.builder("Properties of " + Pvt.fluid(input) + " from " + equation);
    double h = input.number(ENTHALPY.name(), "J/mol");
    double s = input.number(ENTROPY.name(), "J/(mol K)");
    List<List<Pvt>> isotherms = select(input, equation, report);
    if ((h != 0 || s != 0) && isotherms.size() > 1) {
      throw new InvalidInputException(
          "h and s hold on one isotherm, and the data have "
              + isotherms.size()
              + ": choose it with T");
    }
    List<List<Row>> rows =
        isotherms.stream().map(isotherm -> rows(equation, isotherm, h, s)).toList();
    report.table(table(rows.stream().flatMap(List::stream).toList()));
    report.note(
        "The model is taken at the data's temperature and density. It knows S, H and G only up to"
            + " a constant on each isotherm, so they start from the options s and h at the least"
            + " dense state. The data's values need s_residual and u_residual; their bulk modulus"
            + " K needs w, cp and cv.");
    for (IsothermProperty property : IsothermProperty.values()) {
      report.chart(chart(property, rows));
    }
    return report.build();
  }

  private static List<List<Pvt>> select(Input input, Equation equation, Report.Builder report) {
    List<Pvt> given = Pvt.of(input, report);
    List<Pvt> inRange = given.stream().filter(equation::holdsAt).toList();
    if (inRange.isEmpty()) {
      throw new InvalidInputException(
          "None of the "
              + given.size()
              + " points is in the range of "
              + equation
              + ": try another model");
    }
    if (inRange.size() < given.size()) {
      report.note(inRange.size() + " of the " + given.size() + " points are in the model's range.");
    }
    List<List<Pvt>> isotherms = Pvt.isotherms(inRange);
    if (input.option(TEMPERATURE.name()).isBlank()) {
      return isotherms;
    }
    double wanted = input.number(TEMPERATURE.name(), "K");
    List<Pvt> nearest =
        Collections.min(
            isotherms,
            Comparator.comparingDouble(one -> Math.abs(one.get(0).temperature() - wanted)));
    if (Math.abs(wanted / nearest.get(0).temperature() - 1) > Pvt.SCATTER) {
      report.warning(
          "No isotherm in the model's range is at "
              + Text.number(wanted)
              + " K; the nearest is "
              + Plotting.name(nearest));
    }
    return List.of(nearest);
  }

  private static List<Row> rows(Equation equation, List<Pvt> isotherm, double h, double s) {
    Pvt first = isotherm.get(0);
    double temperature = first.temperature();
    State from = equation.atDensity(temperature, first.density());
    List<Row> rows = new ArrayList<>();
    for (Pvt point : isotherm) {
      State to = equation.atDensity(temperature, point.density());
      Row row =
          new Row(
              point, new EnumMap<>(IsothermProperty.class), new EnumMap<>(IsothermProperty.class));
      for (IsothermProperty property : IsothermProperty.values()) {
        double zero =
            switch (property) {
              case ENTROPY -> s;
              case ENTHALPY -> h;
              case GIBBS_ENERGY -> h - temperature * s;
              case BULK_MODULUS -> 0;
            };
        row.models().put(property, zero + property.of(equation, from, to));
        row.data().put(property, zero + property.of(equation.bound().fluid(), first, point));
      }
      rows.add(row);
    }
    return rows;
  }

  private static Table table(List<Row> rows) {
    List<String> columns = new ArrayList<>(List.of("T (K)", "p (MPa)"));
    List<Function<Row, Double>> cells =
        new ArrayList<>(
            List.of(row -> row.point().temperature(), row -> row.point().pressure() / 1e6));
    for (IsothermProperty property : IsothermProperty.values()) {
      columns.add(property.heading(""));
      cells.add(row -> row.model(property));
      if (rows.stream().anyMatch(row -> Double.isFinite(row.measured(property)))) {
        columns.add(property.symbol() + " of data");
        cells.add(row -> row.measured(property));
      }
    }
    return new Table(
        "By state",
        columns,
        rows.stream()
            .map(row -> cells.stream().map(cell -> Table.cell(cell.apply(row))).toList())
            .toList());
  }

  private static Chart chart(IsothermProperty property, List<List<Row>> isotherms) {
    ToDoubleFunction<Row> pressure = row -> row.point().pressure() / 1e6;
    List<Series> series = new ArrayList<>();
    for (List<Row> rows : isotherms) {
      String name = Plotting.name(List.of(rows.get(0).point()));
      series.add(Series.of(name, Series.Style.LINE, rows, pressure, row -> row.model(property)));
      series.add(
          Series.of(name, Series.Style.MARKERS, rows, pressure, row -> row.measured(property)));
    }
    series.removeIf(each -> each.points().isEmpty());
    return new Chart(
        property.symbol() + ": the model as lines, the data as markers",
        Axis.linear("p (MPa)"),
        Axis.linear(property.heading("")),
        series);
  }
}

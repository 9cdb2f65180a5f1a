package org.isochor.plugin.hole;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.report.Claim;
import org.isochor.api.report.Claim.Case;
import org.isochor.api.report.ReproducedTable;
import org.isochor.api.report.ReproducedValue;
import org.isochor.api.report.ResourceTable.Row;
import org.isochor.api.report.Text;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Derivative;

/**
 * The claims of the paper's abstract and conclusions, tried on its tables and on reference data.
 */
final class Claims {
  /** Our reading of "nearly a factor of 2". */
  private static final double NEARLY_TWO = 1.8;

  /** Our reading of "comparable": the greatest ratio of two errors. */
  private static final double COMPARABLE = 1.5;

  /** The deviation of the liquid's properties that the paper states, in percent. */
  private static final int STATED_DEVIATION = 10;

  /** Our reading of "very good linearity". */
  private static final double STRAIGHT = 0.99;

  private static final List<String> RIVALS =
      List.of(Paper.REDLICH_KWONG, Paper.BENEDICT_WEBB_RUBIN, Paper.PENG_ROBINSON);

  private final Paper paper;
  private final PropertyEngine engine;
  private final List<ReproducedTable> tables;

  Claims(Paper paper, List<ReproducedTable> tables) {
    this.paper = paper;
    this.tables = tables;
    engine = paper.engine();
  }

  List<Claim> all() {
    return List.of(
        againstRivals(
            "For liquid argon it is nearly twice as accurate as Redlich-Kwong, Benedict-Webb-Rubin and Peng-Robinson.",
            "On the bundled states in the range of hole-liquid, its mean error in pressure must be at most 1/"
                + NEARLY_TWO
                + " of the rival's.",
            this::liquidArgon),
        againstRivals(
            "The expressions found for argon also beat the standard equations for other liquids.",
            "On the bundled states in the range of hole-liquid, its mean error in pressure must be below that of the best rival that has constants for the fluid.",
            this::otherLiquids),
        againstRivals(
            "For gases it is comparable with the standard equations.",
            "On the bundled states of argon in the range of hole-gas, its AAD in pressure must be at most "
                + COMPARABLE
                + " times the rival's.",
            this::gas),
        properties(),
        linearity());
  }

  private Claim againstRivals(String statement, String test, Supplier<List<Case>> cases) {
    return paper.hasRivals()
        ? new Claim(statement, test, cases.get())
        : Claim.untestable(
            statement, "It needs the rivals of the baseline plugin, which is not installed.");
  }

  private List<Case> liquidArgon() {
    Errors errors = errors(HoleModels.WIDE, engine.fluid("argon"), point -> 1e6);
    return errors.cases(rival -> rival >= NEARLY_TWO * errors.own(), "MPa");
  }

  private List<Case> gas() {
    Errors errors = errors(HoleModels.GAS, engine.fluid("argon"), point -> point.pressure() / 100);
    return errors.cases(rival -> errors.own() <= COMPARABLE * rival, "%");
  }

  private List<Case> otherLiquids() {
    // Propane is the paper's own example. After it come the widest margins, won or lost.
    return engine.fluids().stream()
        .filter(fluid -> !fluid.name().equals("argon") && !engine.bundledData(fluid).isEmpty())
        .map(fluid -> errors(HoleModels.WIDE, fluid, point -> 1e6))
        .sorted(
            Comparator.comparing((Errors each) -> !each.fluid().equals("propane"))
                .thenComparing(each -> -Math.abs(Math.log(each.own() / each.best()))))
        .map(
            each ->
                new Case(
                    each.fluid(),
                    each.own() < each.best(),
                    Text.format("%.2f against %.2f MPa", each.own(), each.best())))
        .toList();
  }

  /**
   * Mean errors in pressure at the data's temperature and density, which is the paper's measure.
   *
   * @param fluid the fluid's name
   * @param own the hole model's
   * @param rivals each rival's, by id
   */
  private record Errors(String fluid, double own, Map<String, Double> rivals) {
    double best() {
      return Collections.min(rivals.values());
    }

    List<Case> cases(DoublePredicate passes, String unit) {
      return rivals.entrySet().stream()
          .map(
              rival ->
                  new Case(
                      rival.getKey(),
                      passes.test(rival.getValue()),
                      Text.format("%.2f against %.2f %s", own, rival.getValue(), unit)))
          .toList();
    }
  }

  private Errors errors(String id, Fluid fluid, ToDoubleFunction<Pvt> unit) {
    Equation hole = Equation.of(engine, id, fluid);
    List<Pvt> points = Pvt.in(engine.bundledData(fluid)).stream().filter(hole::holdsAt).toList();
    Map<String, Double> rivals = new LinkedHashMap<>();
    for (String rival : RIVALS) {
      ModelChoice choice = engine.model(rival);
      if (!rival.equals(Paper.BENEDICT_WEBB_RUBIN) || choice.setFor(fluid).isPresent()) {
        rivals.put(rival, meanError(engine.bind(choice, fluid), points, unit));
      }
    }
    return new Errors(fluid.name(), meanError(hole.bound(), points, unit), rivals);
  }

  private static double meanError(BoundFluid model, List<Pvt> points, ToDoubleFunction<Pvt> unit) {
    double sum = 0;
    for (Pvt point : points) {
      double temperature = point.temperature();
      double rho = point.density();
      if (rho >= model.densityLimit(temperature)) {
        return Double.POSITIVE_INFINITY;
      }
      double z = 1 + model.derivative(Derivative.of(0, 1), temperature, rho);
      sum +=
          Math.abs(z * rho * model.gasConstant() * temperature - point.pressure())
              / unit.applyAsDouble(point);
    }
    return sum / points.size();
  }

  private Claim properties() {
    List<Case> cases = new ArrayList<>();
    for (IsothermProperty property :
        List.of(
            IsothermProperty.ENTROPY, IsothermProperty.ENTHALPY, IsothermProperty.GIBBS_ENERGY)) {
      cases.add(
          besideMeasured(
              property.symbol(), 4, property.heading(""), "measured " + property.symbol()));
    }
    cases.add(besideMeasured("bulk modulus", 5, "K, wide (atm)", "measured"));
    return new Claim(
        "It gives a liquid's entropy, enthalpy, Gibbs energy and bulk modulus to within 10 %.",
        "The AAD of hole-liquid from the measurements in Tables 4 and 5 must be below "
            + STATED_DEVIATION
            + " %. As in the paper, S, H and G each have a fitted constant, which flatters them.",
        cases);
  }

  /** Sets a recomputed column beside the measurements that the paper prints in the same table. */
  private Case besideMeasured(String name, int number, String column, String measured) {
    List<ReproducedValue> computed =
        tables.stream()
            .filter(table -> table.table().equals("Table " + number))
            .flatMap(table -> table.values().stream())
            .filter(value -> value.column().equals(column))
            .toList();
    List<Row> rows = Paper.table(number);
    double aad =
        IntStream.range(0, rows.size())
            .mapToDouble(
                i -> 100 * Math.abs(computed.get(i).computed() / rows.get(i).number(measured) - 1))
            .average()
            .orElseThrow();
    return new Case(name, aad < STATED_DEVIATION, Text.format("%.1f %%", aad));
  }

  private Claim linearity() {
    List<Case> cases =
        LinearityAnalysis.bundled(
                engine, HoleModels.WIDE, LinearityAnalysis.PAPER_TEMPERATURE, engine.fluids())
            .stream()
            .map(LinearityAnalysis.Line::markers)
            .map(markers -> Map.entry(markers.name(), Plotting.regression(markers).getRSquare()))
            .sorted(Map.Entry.comparingByValue())
            .map(
                r2 ->
                    new Case(
                        r2.getKey(), r2.getValue() >= STRAIGHT, Text.format("%.4f", r2.getValue())))
            .toList();
    return new Claim(
        "(Z - a) v^2 is linear in 1/v^2 for liquids of every kind.",
        "On the bundled isotherm nearest 0.8 Tc, r2 must be at least "
            + STRAIGHT
            + ". This is a weak test, as the slope need not be the theory's.",
        cases);
  }
}

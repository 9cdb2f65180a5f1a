package org.isochor.plugin.kermanpour;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Report;
import org.isochor.api.report.Series;
import org.isochor.api.report.Table;
import org.isochor.plugin.kermanpour.Isotherm.Point;

/** The potential from each three neighbouring states of an isotherm (Figs. 4 to 6). */
final class DensityAnalysis extends Procedure {
  /** Argon's 100, 160 and 220 K of Figs. 5 and 6, over its critical temperature. */
  private static final List<Double> REDUCED_TEMPERATURES = List.of(0.67, 1.08, 1.46);

  /**
   * The potential near one state.
   *
   * @param point the middle one of the three states
   * @param potential from the line through them
   */
  private record Local(Point point, Potential potential) {}

  DensityAnalysis() {
    super(
        "density",
        "Density dependence of the effective pair potential",
        "How the effective pair potential changes along isotherms that reach low density");
  }

  @Override
  List<Isotherm> ownData(Input input) {
    return wideIsotherms(input.engine(), input.fluidOr("argon"));
  }

  /** Returns the engine's isotherms that are nearest to those of Figs. 5 and 6. */
  static List<Isotherm> wideIsotherms(PropertyEngine engine, Fluid fluid) {
    List<Isotherm> all = Isotherm.group(fluid, engine.bundledData(fluid));
    return REDUCED_TEMPERATURES.stream()
        .map(t -> t * fluid.criticalTemperature().orElse(0))
        .flatMap(
            t ->
                all.stream()
                    .min(Comparator.comparingDouble(one -> Math.abs(one.temperature() - t)))
                    .stream())
        .distinct()
        .toList();
  }

  @Override
  void analyse(Input input, Theory theory, List<Isotherm> isotherms, Report.Builder report) {
    Units units = isotherms.get(0).units();
    List<List<Object>> rows = new ArrayList<>();
    int states = 0;
    for (Isotherm isotherm : isotherms) {
      states += isotherm.points().size();
      for (Local local : locals(theory, isotherm)) {
        rows.add(
            List.of(
                local.point().temperature(),
                units.shown(local.point().density()),
                units.depth(theory.route(), local.potential().epsilon()),
                local.potential().sigma()));
      }
    }
    if (rows.isEmpty()) {
      throw new InvalidInputException(
          "No isotherm has three neighbouring states in one phase whose line gives a potential");
    }
    List<String> columns =
        List.of(
            units.heading("T", "K"),
            units.heading("rho", "mol/L"),
            units.depthHeading(theory.route(), "epsilon"),
            units.heading("sigma", "nm"));
    report.table(new Table("Local potential of " + isotherms.get(0).fluid(), columns, rows));
    report.note(
        rows.size()
            + " of "
            + states
            + " states have a potential. The others end an isotherm or"
            + " a phase, or their line of Eq. 24 has no positive slope and negative intercept.");
    charts("Well depth along isotherms", "Diameter along isotherms", theory, isotherms)
        .forEach(report::chart);
  }

  static List<Chart> charts(
      String depthTitle, String diameterTitle, Theory theory, List<Isotherm> isotherms) {
    Units units = isotherms.get(0).units();
    Axis density = Axis.linear(units.heading("rho", "mol/L"));
    return List.of(
        new Chart(
            depthTitle,
            density,
            Axis.linear(units.depthHeading(theory.route(), "epsilon")),
            series(theory, isotherms, local -> units.depth(theory.route(), local.epsilon()))),
        new Chart(
            diameterTitle,
            density,
            Axis.linear(units.heading("sigma", "nm")),
            series(theory, isotherms, Potential::sigma)));
  }

  private static List<Series> series(
      Theory theory, List<Isotherm> isotherms, ToDoubleFunction<Potential> value) {
    return isotherms.stream()
        .map(
            isotherm ->
                Series.of(
                    isotherm.toString(),
                    Series.Style.MARKERS,
                    locals(theory, isotherm),
                    local -> isotherm.units().shown(local.point().density()),
                    local -> value.applyAsDouble(local.potential())))
        .toList();
  }

  private static List<Local> locals(Theory theory, Isotherm isotherm) {
    Fluid fluid = isotherm.fluid();
    double divide =
        isotherm.temperature() < fluid.criticalTemperature().orElse(0)
            ? fluid.criticalDensity().orElse(0)
            : 0;
    List<Local> locals = new ArrayList<>();
    for (int end = MIN_POINTS; end <= isotherm.points().size(); end++) {
      List<Point> three = isotherm.points().subList(end - MIN_POINTS, end);
      if (three.get(0).density() > divide || three.get(2).density() < divide) {
        theory
            .line(three)
            .potential()
            .ifPresent(found -> locals.add(new Local(three.get(1), found)));
      }
    }
    return locals;
  }
}

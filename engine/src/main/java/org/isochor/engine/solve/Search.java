package org.isochor.engine.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.engine.numeric.Roots;

/** Finds every state with two given values, by scanning the line on which the first one holds. */
final class Search {
  private static final double SAME = 1e-7;
  private static final int MOST_STEPS = 80;

  private final Flash flash;
  private final Equation equation;
  private final Branch branch;
  private final List<Solution> found = new ArrayList<>();

  Search(Flash flash, Branch branch) {
    this.flash = flash;
    this.equation = flash.equation;
    this.branch = branch;
  }

  /** Returns the states found: if any is stable and inside the stated range, only such ones. */
  List<Solution> results() {
    List<Solution> stated = new ArrayList<>();
    for (Solution solution : found) {
      Range range = equation.range;
      double pressure =
          Double.isNaN(solution.pressure)
              ? pressure(solution.temperature, solution.density)
              : solution.pressure;
      if (range.containsTemperature(solution.temperature)
          && range.containsDensity(solution.density)
          && range.containsPressure(pressure)
          && !hasNegativeHeatCapacity(solution)) {
        stated.add(solution);
      }
    }
    List<Solution> results = stated.isEmpty() ? found : stated;
    results.sort(
        Comparator.<Solution>comparingDouble(solution -> solution.temperature)
            .thenComparingDouble(solution -> solution.density));
    return results;
  }

  /** Keeps the flash's solution, unless it is known already or is no state that could last. */
  void keep() {
    Solution candidate = flash.solution.copy();
    for (Solution known : found) {
      if (Math.abs(known.temperature / candidate.temperature - 1) < SAME
          && Math.abs(known.density / candidate.density - 1) < SAME) {
        return;
      }
    }
    if (candidate.phase == Phase.TWO_PHASE
        || flash.isotherm(candidate.temperature).slopeAt(candidate.density) > -1e-9) {
      found.add(candidate);
    }
  }

  void alongIsotherm(double temperature, Property property, double value) {
    double limit = flash.densityLimit(temperature);
    double[] grid = Roots.union(Branches.grid(equation, limit), Roots.geometric(1e-280, 1e-12, 8));
    if (flash.dome.locate(temperature) != Dome.Kind.COEXISTING) {
      onePhase(temperature, property, value, grid, 0, limit);
      return;
    }
    Coexistence saturated = flash.dome.state;
    double liquid = branch == Branch.LIQUID ? flash.spinodal(temperature, true) : saturated.liquid;
    double vapour = branch == Branch.VAPOUR ? flash.spinodal(temperature, false) : saturated.vapour;
    if (branch == Branch.STABLE) {
      double atLiquid = flash.caloric(property, temperature, liquid, saturated.pressure);
      twoPhase(
          (value - atLiquid)
              / (flash.caloric(property, temperature, vapour, saturated.pressure) - atLiquid));
    }
    if (branch != Branch.LIQUID) {
      onePhase(temperature, property, value, grid, 0, vapour);
    }
    if (branch != Branch.VAPOUR) {
      onePhase(temperature, property, value, grid, liquid, limit);
    }
  }

  void atPressureAndDensity(double pressure, double density) {
    if (branch == Branch.STABLE && flash.dome.locatePressure(pressure)) {
      Coexistence saturated = flash.dome.state;
      if (density <= saturated.liquid * (1 + Isobar.QUALITY_SLACK)) {
        twoPhase(
            (saturated.liquid - density)
                / (saturated.liquid - saturated.vapour)
                * (saturated.vapour / density));
      }
    }
    DoubleUnaryOperator excess =
        temperature ->
            density < flash.densityLimit(temperature)
                ? pressure(temperature, density) - pressure
                : Double.NaN;
    for (double temperature : Roots.all(excess, temperatures())) {
      if (flash.atDensity(temperature, density, branch)
          && flash.solution.phase != Phase.TWO_PHASE) {
        flash.solution.pressure = pressure;
        keep();
      }
    }
  }

  void alongIsobar(double pressure, Property property, double value) {
    keepAll(
        temperature ->
            flash.atPressure(temperature, pressure, branch)
                ? flash.caloric(property) - value
                : Double.NaN,
        temperatures());
  }

  void alongIsochore(double density, Property property, double value) {
    keepAll(
        temperature ->
            flash.atDensity(temperature, density, branch)
                ? flash.caloric(property) - value
                : Double.NaN,
        temperatures());
  }

  /** Scans in sqrt(1 - T/Tc), in which the saturation curve is smooth to its top. */
  void alongQuality(double quality, Property property, double value) {
    double critical = flash.diagram.critical().temperature();
    double lowest = flash.diagram.lowestSaturationTemperature();
    keepAll(
        x -> {
          flash.solution.saturated(
              flash.dome.atTemperature(Math.max(lowest, critical * (1 - x * x))), quality);
          return property == Property.DENSITY
              ? Math.log(flash.solution.density / value)
              : flash.caloric(property) - value;
        },
        Roots.linear(0, Math.sqrt(1 - lowest / critical), 60));
  }

  /**
   * Finds the states of one phase with an energy and an entropy, from starts all over the surface.
   */
  void overSurface(Property energy, double value, double entropy) {
    double[] temperatures = temperatures();
    for (int i = temperatures.length / 5; i < temperatures.length - 8; i += 8) {
      double limit = flash.densityLimit(temperatures[i]);
      for (double share : Roots.linear(0.05, 0.95, 9)) {
        if (converge(temperatures[i], share * limit, energy, value, entropy)
            && flash.solution.phase != Phase.TWO_PHASE) {
          keep();
        }
      }
    }
  }

  private boolean converge(
      double temperature, double density, Property energy, double value, double entropy) {
    Point point = flash.point();
    for (int i = 0; i < MOST_STEPS; i++) {
      double energyExcess = flash.caloric(energy, temperature, density, Double.NaN) - value;
      double entropyExcess = point.entropy() - entropy;
      double determinant =
          point.byLogTemperature(energy) * point.byLogDensity(Property.ENTROPY)
              - point.byLogDensity(energy) * point.byLogTemperature(Property.ENTROPY);
      double byTemperature =
          (entropyExcess * point.byLogDensity(energy)
                  - energyExcess * point.byLogDensity(Property.ENTROPY))
              / determinant;
      double byDensity =
          (energyExcess * point.byLogTemperature(Property.ENTROPY)
                  - entropyExcess * point.byLogTemperature(energy))
              / determinant;
      double room = 1 - density / flash.densityLimit(temperature);
      double size =
          Math.max(Math.abs(byTemperature), Math.max(Math.abs(byDensity), byDensity / room));
      if (!(size < Double.POSITIVE_INFINITY && point.slope() > 0)) {
        return false;
      }
      temperature *= 1 + byTemperature * Math.min(1, 0.4 / size);
      density *= 1 + byDensity * Math.min(1, 0.4 / size);
      if (size < 1e-8) {
        return flash.atDensity(temperature, density, branch);
      }
    }
    return false;
  }

  private boolean hasNegativeHeatCapacity(Solution solution) {
    return equation.hasCalorics()
        && solution.phase != Phase.TWO_PHASE
        && Double.isFinite(
            flash.caloric(Property.ENTROPY, solution.temperature, solution.density, Double.NaN))
        && flash.point().heatCapacity() < 0;
  }

  private void twoPhase(double quality) {
    if (quality > -Isobar.QUALITY_SLACK && quality < 1 + Isobar.QUALITY_SLACK) {
      flash.solution.saturated(flash.dome.state, Math.max(0, Math.min(1, quality)));
      keep();
    }
  }

  private void onePhase(
      double temperature, Property property, double value, double[] grid, double from, double to) {
    double[] ends =
        from > 0
            ? new double[] {from}
            : to < flash.densityLimit(temperature) ? new double[] {to} : new double[0];
    double[] logarithms =
        Arrays.stream(Roots.union(grid, ends))
            .filter(density -> density >= from && density <= to)
            .map(Math::log)
            .toArray();
    for (double root :
        Roots.all(
            x -> flash.caloric(property, temperature, Math.exp(x), Double.NaN) - value,
            logarithms)) {
      if (flash.atDensity(temperature, Math.max(from, Math.min(to, Math.exp(root))), branch)) {
        keep();
      }
    }
  }

  /** Keeps the zeros of a function that leaves its state in the flash. */
  private void keepAll(DoubleUnaryOperator excess, double[] grid) {
    for (double root : Roots.all(excess, grid)) {
      if (!Double.isNaN(excess.applyAsDouble(root))) {
        keep();
      }
    }
  }

  private double pressure(double temperature, double density) {
    return flash.isotherm(temperature).pressureAt(density) * equation.gasConstant * temperature;
  }

  private double[] temperatures() {
    CriticalPoint critical = flash.diagram.findCritical();
    double scale = critical == null ? equation.temperatureScale() : critical.temperature();
    double widest = Math.exp(Isochore.WIDEST);
    return Roots.union(
        Roots.geometric(scale / widest, 0.1 * scale, 8),
        Roots.geometric(0.1 * scale, scale, 60),
        Roots.geometric(scale, 10 * scale, 30),
        Roots.geometric(10 * scale, scale * widest, 12));
  }
}

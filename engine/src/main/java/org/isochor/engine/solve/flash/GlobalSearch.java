package org.isochor.engine.solve.flash;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.isochor.api.model.Bound;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.engine.numeric.Roots;
import org.isochor.engine.solve.saturation.Coexistence;
import org.isochor.engine.solve.saturation.SaturationSolver;
import org.isochor.engine.solve.surface.Equation;
import org.isochor.engine.solve.surface.StableBranches;
import org.isochor.engine.solve.surface.SurfacePoint;

/** Finds every state with two given values, by scanning the line on which the first one holds. */
final class GlobalSearch {
  private static final int MAX_ITERATIONS = 80;

  private final IsothermalFlash flash;
  private final Equation equation;
  private final Branch branch;
  private final Candidates candidates;

  GlobalSearch(IsothermalFlash flash, Branch branch, Candidates candidates) {
    this.candidates = candidates;
    this.flash = flash;
    this.equation = flash.equation;
    this.branch = branch;
  }

  void alongIsotherm(double temperature, Property property, double value) {
    double limit = flash.densityLimit(temperature);
    double[] grid =
        Roots.union(
            StableBranches.grid(equation, limit),
            Roots.geometric(1e-280, 1e-12, 8),
            Roots.geometric(1e-12, 1e9, 10));
    if (flash.saturation.locate(temperature) != SaturationSolver.IsothermType.COEXISTING) {
      onePhase(temperature, property, value, grid, 0, limit);
      return;
    }
    Coexistence saturated = flash.saturation.state;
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
    if (branch == Branch.STABLE && flash.saturation.locatePressure(pressure)) {
      Coexistence saturated = flash.saturation.state;
      if (density <= saturated.liquid * (1 + IsobaricFlash.QUALITY_TOLERANCE)) {
        twoPhase(saturated.qualityAt(density));
      }
    }
    DoubleUnaryOperator excess =
        temperature ->
            density < flash.densityLimit(temperature)
                ? flash.pressure(temperature, density) - pressure
                : Double.NaN;
    for (double temperature : Roots.all(excess, temperatures())) {
      if (flash.atDensity(temperature, density, branch)
          && flash.solution.phase != Phase.TWO_PHASE) {
        flash.solution.pressure = pressure;
        candidates.keep();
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
    double[] grid = temperatures();
    // The equilibrium curve has a kink at the dome, which could hide a zero next to it.
    for (double root :
        Roots.all(
            temperature -> flash.caloric(property, temperature, density, Double.NaN) - value,
            grid)) {
      if (flash.atDensity(root, density, branch) && flash.solution.phase != Phase.TWO_PHASE) {
        candidates.keep();
      }
    }
    keepAll(
        temperature ->
            flash.atDensity(temperature, density, branch)
                ? flash.caloric(property) - value
                : Double.NaN,
        grid);
  }

  void alongQuality(double quality, Property property, double value) {
    DoubleUnaryOperator excess =
        x -> {
          flash.solution.saturated(saturation(x), quality);
          return property == Property.DENSITY
              ? Math.log(flash.solution.density / value)
              : (flash.caloric(property) - value) / (Math.abs(value) + equation.gasConstant);
        };
    double[] grid = saturationGrid();
    keepAll(excess, grid);
    // At an end of the curve there is no change of sign to find.
    for (double end : new double[] {0, grid[grid.length - 1]}) {
      if (Math.abs(excess.applyAsDouble(end)) < 1e-12) {
        candidates.keep();
      }
    }
  }

  /** Finds the states with an energy and an entropy: in the dome, then from starts all over. */
  void overSurface(Property energy, double value, double entropy) {
    if (branch == Branch.STABLE && flash.diagram.curve.findCritical() != null) {
      for (double x :
          Roots.all(place -> onTieLine(place, entropy).caloric(energy) - value, saturationGrid())) {
        twoPhase(onTieLine(x, entropy).solution.quality);
      }
    }
    double[] temperatures = temperatures();
    for (int i = temperatures.length / 5; i < temperatures.length - 8; i += 10) {
      double limit = flash.densityLimit(temperatures[i]);
      for (double share : Roots.linear(0.05, 0.95, 9)) {
        if (solveFrom(temperatures[i], share * limit, energy, value, entropy)
            && flash.solution.phase != Phase.TWO_PHASE) {
          candidates.keep();
        }
      }
    }
  }

  private boolean solveFrom(
      double temperature, double density, Property energy, double value, double entropy) {
    SurfacePoint point = flash.point();
    for (int i = 0; i < MAX_ITERATIONS; i++) {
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

  /** Returns steps in x = sqrt(1 - T/Tc), in which the saturation curve is smooth to its top. */
  private double[] saturationGrid() {
    return Roots.linear(
        0,
        Math.sqrt(
            1
                - flash.diagram.curve.lowestSaturationTemperature()
                    / flash.diagram.curve.critical().temperature()),
        60);
  }

  private Coexistence saturation(double x) {
    return flash.saturation.atTemperature(
        Math.max(
            flash.diagram.curve.lowestSaturationTemperature(),
            flash.diagram.curve.critical().temperature() * (1 - x * x)));
  }

  /** Moves the flash along the tie line at x to an entropy, which may lie beyond its ends. */
  private IsothermalFlash onTieLine(double x, double entropy) {
    Coexistence state = saturation(x);
    double liquid =
        flash.caloric(Property.ENTROPY, state.temperature, state.liquid, state.pressure);
    double vapour =
        flash.caloric(Property.ENTROPY, state.temperature, state.vapour, state.pressure);
    flash.solution.saturated(state, (entropy - liquid) / (vapour - liquid));
    return flash;
  }

  private void twoPhase(double quality) {
    if (quality > -IsobaricFlash.QUALITY_TOLERANCE
        && quality < 1 + IsobaricFlash.QUALITY_TOLERANCE) {
      flash.solution.saturated(flash.saturation.state, Math.max(0, Math.min(1, quality)));
      candidates.keep();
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
        candidates.keep();
      }
    }
  }

  /** Keeps the zeros of a function that leaves its state in the flash. */
  private void keepAll(DoubleUnaryOperator excess, double[] grid) {
    for (double root : Roots.all(excess, grid)) {
      if (!Double.isNaN(excess.applyAsDouble(root))) {
        candidates.keep();
      }
    }
  }

  private double[] temperatures() {
    double scale = flash.diagram.curve.temperatureScale();
    double widest = Math.exp(IsochoricFlash.MAX_LOG_TEMPERATURE);
    // Properties may jump where the saturation curve ends.
    double end =
        flash.diagram.curve.findCritical() == null
            ? scale
            : flash.diagram.curve.lowestSaturationTemperature();
    return Roots.union(
        new double[] {
          Math.nextDown(end), end, Math.max(end / widest, equation.range.get(Bound.MIN_TEMPERATURE))
        },
        Roots.geometric(scale / widest, 0.1 * scale, 8),
        Roots.geometric(0.1 * scale, scale, 60),
        Roots.geometric(scale, 2 * scale, 28),
        Roots.geometric(2 * scale, 10 * scale, 20),
        Roots.geometric(10 * scale, scale * widest, 12));
  }
}

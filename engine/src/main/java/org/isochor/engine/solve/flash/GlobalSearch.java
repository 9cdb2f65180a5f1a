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

/** Finds every state with two given values, by scanning the line on which the first one holds. */
final class GlobalSearch {
  /** A relative excess this small at an end of the saturation curve is rounding. */
  private static final double END_TOLERANCE = 1e-12;

  /** Fine enough to part the two states that one quality may have with one h or s. */
  private static final int SATURATION_STEPS = 60;

  /** Newton's method is started on every tenth isotherm of the scan. */
  private static final int START_STRIDE = 10;

  /** The isotherms above about a hundred times Tc. */
  private static final int SKIPPED_HOT_STARTS = 8;

  /** The densities at which it is started, over the limit. */
  private static final double[] START_FRACTIONS = Roots.linear(0.05, 0.95, 9);

  /** In a dilute gas s is linear in ln rho, so a few samples span all that a double can hold. */
  private static final double[] DILUTE_DENSITIES =
      Roots.union(Roots.geometric(1e-280, 1e-12, 8), Roots.geometric(1e-12, 1e9, 10));

  /** The scan reaches as far as the iterations do. */
  private static final double MAX_REDUCED_TEMPERATURE =
      Math.exp(IsochoricFlash.MAX_LOG_TEMPERATURE);

  /** The isotherms of a scan, over Tc: 2.5 to 4 % apart where properties bend, wider elsewhere. */
  private static final double[] REDUCED_TEMPERATURES =
      Roots.union(
          Roots.geometric(1 / MAX_REDUCED_TEMPERATURE, 0.1, 8),
          Roots.geometric(0.1, 1, 60),
          Roots.geometric(1, 2, 28),
          Roots.geometric(2, 10, 20),
          Roots.geometric(10, MAX_REDUCED_TEMPERATURE, 12));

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
    double[] grid = Roots.union(StableBranches.grid(equation, limit), DILUTE_DENSITIES);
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
      if (Math.abs(excess.applyAsDouble(end)) < END_TOLERANCE) {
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
    NewtonFlash newton =
        new NewtonFlash(flash, NewtonFlash.CRITICAL_MARGIN)
            .aim(energy, value, Property.ENTROPY, entropy);
    double[] temperatures = temperatures();
    // The coldest fifth and the hottest few are too far from any state to start from.
    for (int i = temperatures.length / 5;
        i < temperatures.length - SKIPPED_HOT_STARTS;
        i += START_STRIDE) {
      double limit = flash.densityLimit(temperatures[i]);
      for (double share : START_FRACTIONS) {
        if (newton.converge(temperatures[i], share * limit)
            && flash.atDensity(newton.temperature, newton.density, branch)
            && flash.solution.phase != Phase.TWO_PHASE) {
          candidates.keep();
        }
      }
    }
  }

  /** Returns steps in x = sqrt(1 - T/Tc), in which the saturation curve is smooth to its top. */
  private double[] saturationGrid() {
    return Roots.linear(
        0,
        Math.sqrt(
            1
                - flash.diagram.curve.lowestSaturationTemperature()
                    / flash.diagram.curve.critical().temperature()),
        SATURATION_STEPS);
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

    // Properties may jump where the saturation curve ends.
    double end =
        flash.diagram.curve.findCritical() == null
            ? scale
            : flash.diagram.curve.lowestSaturationTemperature();
    return Roots.union(
        new double[] {
          Math.nextDown(end),
          end,
          Math.max(end / MAX_REDUCED_TEMPERATURE, equation.range.get(Bound.MIN_TEMPERATURE))
        },
        Arrays.stream(REDUCED_TEMPERATURES).map(reduced -> reduced * scale).toArray());
  }
}

package org.isochor.engine.solve.flash;

import org.isochor.api.model.Bound;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.engine.solve.saturation.Coexistence;
import org.isochor.engine.solve.saturation.SaturationSolver;
import org.isochor.engine.solve.state.Solution;
import org.isochor.engine.solve.surface.Isotherm;
import org.isochor.engine.solve.surface.SurfacePoint;

/** Finds the state at a pressure with a given u, h or s, each of which rises with temperature. */
final class IsobaricFlash {
  /** A quality this far outside 0..1 is rounding. */
  static final double QUALITY_TOLERANCE = 1e-12;

  /** Enough to find a bracket, and then to bisect it to the last bit. */
  private static final int MAX_ITERATIONS = 100;

  /** From inside its basin, Newton's method needs about four. */
  private static final int MAX_NEWTON_2D_ITERATIONS = 8;

  /** Over Tc, for an isobar with no saturation: clear of the peak in cp. */
  private static final double START_TEMPERATURE = 1.2;

  /** The greatest relative fall of T in a step; the greatest rise is a doubling. */
  private static final double MAX_COOLING = 0.3;

  /** Steps in ln T below this, and in ln rho below the next, are inside Newton's basin. */
  private static final double NEWTON_2D_TEMPERATURE_STEP = 0.05;

  /** A longer step in ln T or ln rho has left that basin. */
  private static final double NEWTON_2D_MAX_STEP = 0.1;

  /** A step that has not shrunk to this share of the last does no better than bisection. */
  private static final double MIN_PROGRESS = 0.6;

  /** Extends a bracket downwards; gently, as the liquid soon ends. */
  private static final double BRACKET_COOLING = 0.8;

  /** Extends a bracket upwards. */
  private static final double BRACKET_WARMING = 1.5;

  /**
   * A state this far beyond a bracket or into the dome is on it; ten times the curve's accuracy.
   */
  private static final double BOUNDARY_TOLERANCE = 1e-9;

  private final IsothermalFlash flash;
  private final NewtonStep step = new NewtonStep();
  private final double minStatedTemperature;
  private final double maxStatedTemperature;
  private Property property = Property.ENTHALPY;
  private Branch branch = Branch.STABLE;
  private double pressure;
  private double target;
  private double colder;
  private double warmer;

  IsobaricFlash(IsothermalFlash flash) {
    this.flash = flash;
    minStatedTemperature = flash.equation.range.get(Bound.MIN_TEMPERATURE);
    maxStatedTemperature = flash.equation.range.get(Bound.MAX_TEMPERATURE);
  }

  /** Solves, starting from saturation if there is one; false means that only a scan can tell. */
  boolean solve(double givenPressure, Property givenProperty, double value, Branch givenBranch) {
    branch = givenBranch;
    pressure = givenPressure;
    property = givenProperty;
    target = value;
    colder = 0;
    warmer = Double.POSITIVE_INFINITY;
    if (!flash.saturation.locatePressure(pressure)) {
      double start = START_TEMPERATURE * flash.diagram.curve.temperatureScale();
      return flash.atPressure(start, pressure, branch) && search(flash.caloric(property), branch);
    }
    Coexistence saturated = flash.saturation.state;
    double temperature = saturated.temperature;
    if (branch != Branch.STABLE) {
      return search(
          flash.caloric(
              property,
              temperature,
              branch == Branch.LIQUID ? saturated.liquid : saturated.vapour,
              pressure),
          branch);
    }
    double margin =
        QUALITY_TOLERANCE
            * flash.equation.gasConstant
            * (property == Property.ENTROPY ? 1 : temperature);
    double liquid = flash.caloric(property, temperature, saturated.liquid, pressure);
    if (target < liquid - margin) {
      warmer = temperature;
      return search(liquid, Branch.LIQUID);
    }
    double vapour = flash.caloric(property, temperature, saturated.vapour, pressure);
    if (target > vapour + margin) {
      colder = temperature;
      return search(vapour, Branch.VAPOUR);
    }
    double quality =
        target < liquid + margin
            ? 0
            : target > vapour - margin ? 1 : (target - liquid) / (vapour - liquid);
    flash.solution.saturated(saturated, quality).pressure = pressure;
    return vapour >= liquid;
  }

  /** Runs Newton's method in temperature inside a bracket, from where the flash's point is. */
  private boolean search(double startValue, Branch side) {
    SurfacePoint point = flash.point();

    double value = startValue;
    double temperature = point.temperature;
    double lastGood = temperature;
    double lastStep = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      double next = Double.NaN;
      if (!Double.isNaN(value)) {
        colder = value < target ? temperature : colder;
        warmer = value > target ? temperature : warmer;
        lastGood = temperature;
        step.withPressure(point, property, value - target, 0);
        next = temperature * (1 + Math.max(-MAX_COOLING, Math.min(1, step.inLogTemperature)));
        if (Math.abs(step.inLogTemperature) < NEWTON_2D_TEMPERATURE_STEP
            && Math.abs(step.inLogDensity) < NEWTON_2D_MAX_STEP
            && finishInTwoVariables(point)) {
          return true;
        }
      } else if (temperature < lastGood) {
        colder = temperature;
      } else {
        warmer = temperature;
      }
      boolean open = colder == 0 || warmer == Double.POSITIVE_INFINITY;
      if (!(next > colder
          && next < warmer
          && (open || Math.abs(next - temperature) < MIN_PROGRESS * lastStep))) {
        next =
            colder == 0
                ? BRACKET_COOLING * warmer
                : open ? BRACKET_WARMING * colder : 0.5 * (colder + warmer);
      }
      // Stopping at the ends of the stated range keeps a solution inside it from being passed.
      next =
          stopAt(
              stopAt(next, temperature, minStatedTemperature), temperature, maxStatedTemperature);
      if (next == colder || next == warmer) {
        return false;
      }
      lastStep = Math.abs(next - temperature);
      temperature = next;
      value = flash.atPressure(temperature, pressure, side) ? flash.caloric(property) : Double.NaN;
    }
    return false;
  }

  private static double stopAt(double next, double from, double bound) {
    return (next - bound) * (from - bound) < 0 ? bound : next;
  }

  /** Finishes in temperature and density together, which stays well posed at the critical point. */
  private boolean finishInTwoVariables(SurfacePoint point) {
    double temperature = point.temperature;
    double density = point.density;
    for (int i = 0; i < MAX_NEWTON_2D_ITERATIONS; i++) {
      double size = step.size();
      temperature *= 1 + step.inLogTemperature;
      density *= 1 + step.inLogDensity;
      if (!(size < NEWTON_2D_MAX_STEP
          && temperature > colder * (1 - BOUNDARY_TOLERANCE)
          && temperature < warmer * (1 + BOUNDARY_TOLERANCE))) {
        return false;
      }
      if (size < NewtonStep.TOLERANCE) {
        return point.slope() > -Isotherm.STABILITY_TOLERANCE && accept(temperature, density);
      }
      double value = flash.caloric(property, temperature, density, Double.NaN);
      step.withPressure(
          point,
          property,
          value - target,
          (point.pressure() - pressure) / (density * flash.equation.gasConstant * temperature));
    }
    return false;
  }

  private boolean accept(double temperature, double density) {
    Solution solution = flash.solution;
    boolean exists = flash.atDensity(temperature, density, branch);
    if (!exists
        && flash.saturation.locate(temperature) == SaturationSolver.IsothermType.IRREGULAR) {
      exists = flash.atDensity(temperature, density, Branch.LIQUID);
    }
    if (exists && solution.phase == Phase.TWO_PHASE) {
      boolean liquid = density > solution.liquid * (1 - BOUNDARY_TOLERANCE);
      exists =
          (liquid || density < solution.vapour * (1 + BOUNDARY_TOLERANCE))
              && flash.found(
                  temperature,
                  density,
                  pressure,
                  liquid ? Phase.LIQUID : Phase.VAPOUR,
                  Solution.Stability.STABLE);
    }
    solution.pressure = pressure;
    return exists;
  }
}

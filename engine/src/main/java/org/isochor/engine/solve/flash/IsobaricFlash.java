package org.isochor.engine.solve.flash;

import org.isochor.api.model.Bound;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.engine.solve.saturation.Coexistence;
import org.isochor.engine.solve.saturation.SaturationSolver;
import org.isochor.engine.solve.state.Solution;
import org.isochor.engine.solve.surface.SurfacePoint;

/** Finds the state at a pressure with a given u, h or s, each of which rises with temperature. */
final class IsobaricFlash {
  /** A quality this far outside 0..1 is rounding. */
  static final double QUALITY_TOLERANCE = 1e-12;

  private static final int MAX_ITERATIONS = 100;
  private static final int MAX_NEWTON_2D_ITERATIONS = 8;

  private final IsothermalFlash flash;
  private final double minStatedTemperature;
  private final double maxStatedTemperature;
  private Property property = Property.ENTHALPY;
  private Branch branch = Branch.STABLE;
  private double pressure;
  private double target;
  private double colder;
  private double warmer;
  private double temperatureStep;
  private double densityStep;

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
      double start = 1.2 * flash.diagram.curve.temperatureScale();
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
        newtonStep(point, value, 0);
        next = temperature * (1 + Math.max(-0.3, Math.min(1, temperatureStep)));
        if (Math.abs(temperatureStep) < 0.05
            && Math.abs(densityStep) < 0.1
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
          && (open || Math.abs(next - temperature) < 0.6 * lastStep))) {
        next = colder == 0 ? 0.8 * warmer : open ? 1.5 * colder : 0.5 * (colder + warmer);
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
      double size = Math.max(Math.abs(temperatureStep), Math.abs(densityStep));
      temperature *= 1 + temperatureStep;
      density *= 1 + densityStep;
      if (!(size < 0.1 && temperature > colder * (1 - 1e-9) && temperature < warmer * (1 + 1e-9))) {
        return false;
      }
      if (size < 1e-8) {
        return point.slope() > -1e-9 && accept(temperature, density);
      }
      double value = flash.caloric(property, temperature, density, Double.NaN);
      newtonStep(
          point,
          value,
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
      boolean liquid = density > solution.liquid * (1 - 1e-9);
      exists =
          (liquid || density < solution.vapour * (1 + 1e-9))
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

  /** Sets Newton's steps in ln T and ln rho; the pressure's excess is over rho R T. */
  private void newtonStep(SurfacePoint point, double value, double pressureExcess) {
    double byTemperature = point.byLogTemperature(property);
    double byDensity = point.byLogDensity(property);
    double inverse = 1 / (point.slope() * byTemperature - point.thermalSlope() * byDensity);
    temperatureStep = (pressureExcess * byDensity - (value - target) * point.slope()) * inverse;
    densityStep =
        ((value - target) * point.thermalSlope() - pressureExcess * byTemperature) * inverse;
  }
}

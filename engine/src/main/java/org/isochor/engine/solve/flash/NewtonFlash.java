package org.isochor.engine.solve.flash;

import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.engine.solve.saturation.Coexistence;
import org.isochor.engine.solve.saturation.SaturationSolver;
import org.isochor.engine.solve.state.Solution;
import org.isochor.engine.solve.surface.SurfacePoint;
import org.jspecify.annotations.Nullable;

/**
 * Finds a state from a start nearby, by Newton's method in T and density. The first property is p,
 * rho, u or h and the second u, h or s, from the equation's own zero. One thread only.
 */
final class NewtonFlash {
  /** Enough for damped steps to cross many decades of density. */
  private static final int MAX_ITERATIONS = 80;

  /** Keeps T and density positive, and the density below its limit. */
  private static final double MAX_STEP = 0.4;

  /** Within this share of a saturated density, rounding could decide the phase. */
  private static final double BOUNDARY_MARGIN = 1e-8;

  /** The same within this share of Tc. */
  static final double CRITICAL_MARGIN = 1e-6;

  /** Within this share of Tc, saturation takes integrals, and up to a thousand times as long. */
  static final double COSTLY_SATURATION = 4e-3;

  /**
   * Along an isentrope h or u changes by little in a cold liquid. Below this change over RT, for a
   * unit of ln T or ln rho, rounding is magnified a thousandfold, and a bracket copes better.
   */
  static final double MIN_SENSITIVITY = 1e-3;

  /** Over Tc, the start for one phase where the tie lines lead to no state. */
  private static final double SUPERCRITICAL_START = 1.05;

  private final IsothermalFlash flash;
  private final SurfacePoint point;
  private final double criticalMargin;
  private final NewtonStep step = new NewtonStep();
  private @Nullable TieLine tieLine;
  private Property first = Property.PRESSURE;
  private Property second = Property.ENTHALPY;
  private double firstValue;
  private double secondValue;

  /** Where {@link #converge} ended. */
  double temperature;

  double density;

  /** Declines whatever needs saturation within the given share of Tc. */
  NewtonFlash(IsothermalFlash flash, double criticalMargin) {
    this.criticalMargin = criticalMargin;
    this.flash = flash;
    point = flash.point();
  }

  NewtonFlash aim(Property one, double value, Property other, double otherValue) {
    first = one;
    firstValue = value;
    second = other;
    secondValue = otherValue;
    return this;
  }

  /**
   * Leaves a stable state in the flash, crossing the phase boundary if need be. It declines one on
   * that boundary, so false says nothing of whether there is a state.
   */
  boolean solve(double startTemperature, double startDensity, boolean startsInTwoPhases) {
    if (!startsInTwoPhases && onePhase(startTemperature, startDensity)) {
      return true;
    }
    if (tieLine == null) {
      tieLine = new TieLine(flash, criticalMargin);
    }
    double quality = tieLine.solve(first, firstValue, second, secondValue, startTemperature);
    Coexistence saturated = flash.saturation.state;
    if (quality <= 0 || quality >= 1) {
      return onePhase(saturated.temperature, quality <= 0 ? saturated.liquid : saturated.vapour);
    }
    if (Double.isNaN(quality)) {
      return onePhase(SUPERCRITICAL_START * flash.diagram.curve.temperatureScale(), startDensity);
    }
    flash.solution.saturated(saturated, quality);
    if (first == Property.PRESSURE) {
      flash.solution.pressure = firstValue;
    } else if (first == Property.DENSITY) {
      flash.solution.density = firstValue;
    }
    return quality > TieLine.QUALITY_MARGIN && quality < 1 - TieLine.QUALITY_MARGIN;
  }

  /** Solves the equation taken as one phase, by damped steps that stay where pressure rises. */
  boolean converge(double startTemperature, double startDensity) {
    temperature = startTemperature;
    density = first == Property.DENSITY ? firstValue : startDensity;
    for (int i = 0; i < MAX_ITERATIONS && point.moveTo(temperature, density); i++) {
      point.addIdealGas();
      findStep();
      double limit = flash.densityLimit(temperature);
      double size = Math.max(step.size(), step.inLogDensity / (1 - density / limit));
      if (!(size < Double.POSITIVE_INFINITY && point.slope() > 0)) {
        return false;
      }
      double damping = size > MAX_STEP ? MAX_STEP / size : 1;
      temperature *= 1 + step.inLogTemperature * damping;
      density *= 1 + step.inLogDensity * damping;
      if (size < NewtonStep.TOLERANCE) {
        return true;
      }
    }
    return false;
  }

  private void findStep() {
    double pressure = point.pressure();
    double excess = point.caloric(second, pressure) - secondValue;
    if (first == Property.PRESSURE) {
      step.withPressure(point, second, excess, (pressure - firstValue) / point.idealPressure());
    } else if (first == Property.DENSITY) {
      step.atDensity(point, second, excess);
    } else {
      step.withEntropy(point, first, point.caloric(first, pressure) - firstValue, excess);
    }
  }

  private boolean onePhase(double startTemperature, double startDensity) {
    if (!(converge(startTemperature, startDensity)
        && point.heatCapacity() > 0
        && (first != Property.INTERNAL_ENERGY
            || point.pressure() > MIN_SENSITIVITY * point.idealPressure())
        && density < flash.densityLimit(temperature))) {
      return false;
    }
    Phase phase = stablePhase();
    double pressure = first == Property.PRESSURE ? firstValue : Double.NaN;
    return phase != null
        && flash.found(temperature, density, pressure, phase, Solution.Stability.STABLE);
  }

  /** Returns null unless the state is clear of the dome. */
  private @Nullable Phase stablePhase() {
    double critical = flash.diagram.curve.temperatureScale();
    if (temperature > critical * (1 - CRITICAL_MARGIN)) {
      return temperature > critical * (1 + CRITICAL_MARGIN) ? Phase.SUPERCRITICAL : null;
    }
    // The dome narrows towards its top, so what is outside a colder part of it is outside.
    double colder = critical * (1 - COSTLY_SATURATION);
    Phase phase = phaseOutsideDomeAt(Math.min(temperature, colder));
    return phase == null && temperature > colder && temperature < critical * (1 - criticalMargin)
        ? phaseOutsideDomeAt(temperature)
        : phase;
  }

  private @Nullable Phase phaseOutsideDomeAt(double saturationTemperature) {
    if (flash.saturation.locate(saturationTemperature)
        != SaturationSolver.IsothermType.COEXISTING) {
      return null;
    }
    Coexistence saturated = flash.saturation.state;
    if (density > saturated.liquid * (1 + BOUNDARY_MARGIN)) {
      return Phase.LIQUID;
    }
    return density < saturated.vapour * (1 - BOUNDARY_MARGIN) ? Phase.VAPOUR : null;
  }

  /** Returns the pressure of the state that was just solved, to the method's tolerance. */
  double pressure() {
    return flash.solution.phase == Phase.TWO_PHASE || first == Property.PRESSURE
        ? flash.solution.pressure
        : point.pressure();
  }
}

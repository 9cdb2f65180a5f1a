package org.isochor.engine.solve.flash;

import java.util.Arrays;
import java.util.List;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.Property;
import org.isochor.engine.numeric.Roots;
import org.isochor.engine.solve.saturation.CriticalPoint;
import org.isochor.engine.solve.saturation.SaturationSolver;
import org.isochor.engine.solve.state.Solution;
import org.isochor.engine.solve.surface.SurfacePoint;

/**
 * Knows up to which pressure and density u, h and s rise with temperature everywhere in the stated
 * range. Short of that, one of them fixes a state; beyond, it takes a scan to rule out a second.
 */
final class Monotonicity {
  /** In the order of {@link InputPair#index}. */
  private static final List<Property> CALORICS =
      List.of(Property.INTERNAL_ENERGY, Property.ENTHALPY, Property.ENTROPY);

  /** With the densities, about 800 samples, taken once for an equation. */
  private static final int ISOTHERMS = 24;

  /** The steps on each isotherm, from the liquid to the density limit. */
  private static final int DENSITIES = 32;

  /** Over Tc. A saturation curve that reaches this has not broken off. */
  private static final double FULL_CURVE_TEMPERATURE = 0.2;

  /** Over Tc, the hottest isotherm where the range states no end. */
  private static final double MAX_TEMPERATURE = 20;

  /** Over the critical density. Only the dense fluid misbehaves. */
  private static final double MIN_SUPERCRITICAL_DENSITY = 1.2;

  /** A solved temperature this far below the coldest is on it. */
  private static final double RANGE_TOLERANCE = 1e-9;

  /** Keeps the last sample off the pole at the limit. */
  private static final double MAX_LIMIT_FRACTION = 0.999;

  /** The share of the last good pressure that is trusted between isotherms. */
  private static final double PRESSURE_MARGIN = 0.5;

  private final double coldest;
  private final double maxTemperature;
  private final double maxDensity;
  private final double maxPressure;
  private final double[] pressures = new double[CALORICS.size()];
  private final double[] densities = new double[CALORICS.size()];

  Monotonicity(PhaseDiagram diagram) {
    Arrays.fill(pressures, Double.POSITIVE_INFINITY);
    Arrays.fill(densities, Double.POSITIVE_INFINITY);
    CriticalPoint critical = diagram.curve.findCritical();
    Range range = diagram.equation.range;
    maxTemperature = range.get(Bound.MAX_TEMPERATURE);
    maxDensity = range.get(Bound.MAX_DENSITY);
    maxPressure = range.get(Bound.MAX_PRESSURE);
    coldest =
        critical == null
            ? 0
            : Math.max(
                range.get(Bound.MIN_TEMPERATURE), diagram.curve.lowestSaturationTemperature());
    if (critical != null) {
      if (coldest
          > Math.max(
              range.get(Bound.MIN_TEMPERATURE), FULL_CURVE_TEMPERATURE * critical.temperature())) {
        // The saturation curve breaks off inside the range, and nothing is known below it.
        Arrays.fill(pressures, 0);
        Arrays.fill(densities, 0);
      }
      double hottest =
          Math.max(coldest, Math.min(maxTemperature, MAX_TEMPERATURE * critical.temperature()));
      IsothermalFlash flash = new IsothermalFlash(diagram, true);
      for (double temperature : Roots.geometric(coldest, hottest, ISOTHERMS)) {
        sample(
            flash,
            temperature,
            flash.saturation.locate(temperature) == SaturationSolver.IsothermType.COEXISTING
                ? flash.saturation.state.liquid
                : MIN_SUPERCRITICAL_DENSITY * critical.density());
      }
    }
  }

  /** Returns whether a temperature is not below the range that was looked at. */
  boolean covers(double temperature) {
    return temperature >= coldest * (1 - RANGE_TOLERANCE);
  }

  /** Returns whether a state is not above it either. */
  boolean isInRange(Solution state, double pressure) {
    return state.temperature <= maxTemperature
        && state.density <= maxDensity
        && pressure <= maxPressure;
  }

  boolean holdsAtPressure(double pressure, Property caloric) {
    return pressure < pressures[InputPair.index(caloric)];
  }

  boolean holdsAtDensity(double density, Property caloric) {
    return density < densities[InputPair.index(caloric)];
  }

  private void sample(IsothermalFlash flash, double temperature, double from) {
    SurfacePoint point = flash.point();
    Range range = flash.equation.range;
    double spacing =
        (Math.min(flash.densityLimit(temperature) * MAX_LIMIT_FRACTION, maxDensity) - from)
            / DENSITIES;
    double before = 0;
    for (int i = 0;
        i <= DENSITIES
            && spacing > 0
            && range.containsPressure(before)
            && point.moveTo(temperature, from + i * spacing);
        i++) {
      point.addIdealGas();
      for (int k = 0; k < CALORICS.size(); k++) {
        double atDensity = point.byLogTemperature(CALORICS.get(k));
        double atPressure =
            atDensity - point.byLogDensity(CALORICS.get(k)) * point.thermalSlope() / point.slope();
        // The margins cover what lies between the samples.
        if (!(atDensity > 0)) {
          densities[k] = Math.min(densities[k], i < 2 ? 0 : point.density - 2 * spacing);
        }
        if (!(atPressure > 0 && point.slope() > 0)) {
          pressures[k] = Math.min(pressures[k], PRESSURE_MARGIN * before);
        }
      }
      before = Math.max(before, point.pressure());
    }
  }
}

package org.isochor.engine.solve.flash;

import java.util.Arrays;
import java.util.List;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.Property;
import org.isochor.engine.numeric.Roots;
import org.isochor.engine.solve.saturation.CriticalPoint;
import org.isochor.engine.solve.saturation.SaturationSolver;
import org.isochor.engine.solve.surface.SurfacePoint;

/**
 * Knows up to which pressure and density u, h and s rise with temperature everywhere in the stated
 * range. Short of that, one of them fixes a state; beyond, it takes a scan to rule out a second.
 */
final class Monotonicity {
  private static final List<Property> CALORICS =
      List.of(Property.INTERNAL_ENERGY, Property.ENTHALPY, Property.ENTROPY);
  private static final int ISOTHERMS = 24;
  private static final int DENSITIES = 32;

  private final double coldest;
  private final double[] pressures = new double[CALORICS.size()];
  private final double[] densities = new double[CALORICS.size()];

  Monotonicity(PhaseDiagram diagram) {
    Arrays.fill(pressures, Double.POSITIVE_INFINITY);
    Arrays.fill(densities, Double.POSITIVE_INFINITY);
    CriticalPoint critical = diagram.curve.findCritical();
    Range range = diagram.equation.range;
    coldest =
        critical == null
            ? 0
            : Math.max(
                range.get(Bound.MIN_TEMPERATURE), diagram.curve.lowestSaturationTemperature());
    if (critical != null) {
      if (coldest > Math.max(range.get(Bound.MIN_TEMPERATURE), 0.2 * critical.temperature())) {
        // The saturation curve breaks off inside the range, and nothing is known of what lies
        // below.
        Arrays.fill(pressures, 0);
        Arrays.fill(densities, 0);
      }
      double hottest =
          Math.max(
              coldest, Math.min(range.get(Bound.MAX_TEMPERATURE), 20 * critical.temperature()));
      IsothermalFlash flash = new IsothermalFlash(diagram, true);
      for (double temperature : Roots.geometric(coldest, hottest, ISOTHERMS)) {
        sample(
            flash,
            temperature,
            flash.saturation.locate(temperature) == SaturationSolver.IsothermType.COEXISTING
                ? flash.saturation.state.liquid
                : 1.2 * critical.density());
      }
    }
  }

  /** Returns whether a temperature is not below the range that was looked at. */
  boolean covers(double temperature) {
    return temperature >= coldest * (1 - 1e-9);
  }

  boolean holdsAtPressure(double pressure, Property caloric) {
    return pressure < pressures[CALORICS.indexOf(caloric)];
  }

  boolean holdsAtDensity(double density, Property caloric) {
    return density < densities[CALORICS.indexOf(caloric)];
  }

  private void sample(IsothermalFlash flash, double temperature, double from) {
    SurfacePoint point = flash.point();
    Range range = flash.equation.range;
    double spacing =
        (Math.min(flash.densityLimit(temperature) * 0.999, range.get(Bound.MAX_DENSITY)) - from)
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
          pressures[k] = Math.min(pressures[k], 0.5 * before);
        }
      }
      before = Math.max(before, point.pressure());
    }
  }
}

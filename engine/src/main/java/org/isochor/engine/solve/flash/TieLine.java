package org.isochor.engine.solve.flash;

import org.isochor.api.thermo.Property;
import org.isochor.engine.solve.saturation.Coexistence;
import org.isochor.engine.solve.saturation.SaturationSolver;
import org.isochor.engine.solve.surface.SurfacePoint;

/** Finds the tie line through two given values, by Newton's method in T. One thread only. */
final class TieLine {
  /** Within this of 0 or 1, rounding could decide whether a quality is of two phases. */
  static final double QUALITY_MARGIN = 1e-9;

  /** Enough for the longest steps to cross the whole curve. */
  private static final int MAX_ITERATIONS = 30;

  /** In ln T; the vapour's volume changes many times faster. */
  private static final double MAX_STEP = 0.1;

  /** The share of the distance to Tc that a step may take. */
  private static final double MAX_APPROACH = 0.7;

  /** Near Tc, a step of this many times that distance aims at a state above the dome. */
  private static final double PAST_CRITICAL = 3;

  /** Over Tc, the start in place of a supercritical one. */
  private static final double HOT_START = 0.99;

  private final IsothermalFlash flash;
  private final double hottest;
  private final End liquid = new End();
  private final End vapour = new End();

  /** A saturated phase. Its two given properties are linear in quality: v stands for rho. */
  private static final class End {
    double lever;
    double other;
    double entropy;

    /** The changes of the two with ln T at constant pressure, and with pressure at constant T. */
    double leverByTemperature;

    double otherByTemperature;
    double leverByPressure;
    double otherByPressure;

    void load(SurfacePoint point, Property leverProperty, Property otherProperty, double pressure) {
      double expansion = point.thermalSlope() / point.slope();
      double compression = 1 / (point.idealPressure() * point.slope());
      boolean volume = leverProperty == Property.DENSITY;
      lever = volume ? 1 / point.density : point.caloric(leverProperty, pressure);
      other = point.caloric(otherProperty, pressure);
      entropy = point.entropy();
      double byDensity = volume ? -lever : point.byLogDensity(leverProperty);
      leverByTemperature =
          (volume ? 0 : point.byLogTemperature(leverProperty)) - byDensity * expansion;
      leverByPressure = byDensity * compression;
      otherByTemperature =
          point.byLogTemperature(otherProperty) - point.byLogDensity(otherProperty) * expansion;
      otherByPressure = point.byLogDensity(otherProperty) * compression;
    }

    double leverChange(double pressureChange) {
      return leverByTemperature + leverByPressure * pressureChange;
    }

    double otherChange(double pressureChange) {
      return otherByTemperature + otherByPressure * pressureChange;
    }
  }

  TieLine(IsothermalFlash flash, double criticalMargin) {
    hottest = flash.diagram.curve.temperatureScale() * (1 - criticalMargin);
    this.flash = flash;
  }

  /**
   * Moves the flash's saturation solver to the line, and returns the quality or NaN. The quality
   * lies outside 0..1 if the values are on the line's extension.
   */
  double solve(Property first, double firstValue, Property second, double value, double start) {
    if (first == Property.PRESSURE) {
      return atPressure(firstValue, second, value);
    }
    return first == Property.DENSITY
        ? iterate(first, firstValue, second, value, start)
        : iterate(second, value, first, firstValue, start);
  }

  /** Takes the quality from the density or entropy, and moves T until the other value is met. */
  private double iterate(
      Property lever, double leverValue, Property other, double value, double start) {
    double linear = lever == Property.DENSITY ? 1 / leverValue : leverValue;
    double critical = flash.diagram.curve.temperatureScale();
    double temperature = start < hottest ? start : HOT_START * critical;
    Coexistence saturated = flash.saturation.state;
    boolean warming = false;
    for (int i = 0; i < MAX_ITERATIONS && load(temperature, lever, other); i++) {
      // Clapeyron's equation gives dp/d(ln T), and each change is by ln T along saturation.
      double ofPressure =
          temperature
              * (vapour.entropy - liquid.entropy)
              / (1 / saturated.vapour - 1 / saturated.liquid);
      double width = vapour.lever - liquid.lever;
      double quality = (linear - liquid.lever) / width;
      double ofQuality =
          -mix(liquid.leverChange(ofPressure), vapour.leverChange(ofPressure), quality) / width;
      double ofOther =
          mix(liquid.otherChange(ofPressure), vapour.otherChange(ofPressure), quality)
              + ofQuality * (vapour.other - liquid.other);
      double shortfall = value - mix(liquid.other, vapour.other, quality);
      boolean leaving = quality < 0 ? ofQuality < 0 : quality > 1 && ofQuality > 0;
      if (leaving && shortfall > 0 && (warming || ofOther > 0)) {
        return quality;
      }
      // Well beyond the liquid's end of the lines the other value falls with T, which misleads.
      double step = ofOther > 0 ? shortfall / ofOther : -MAX_STEP;
      double distance = 1 - temperature / critical;
      warming = step > 0;
      temperature *=
          1 + Math.max(-MAX_STEP, Math.min(step, Math.min(MAX_STEP, MAX_APPROACH * distance)));
      // The curve bends ever more sharply towards the critical point.
      if (Math.abs(step) < NewtonStep.TOLERANCE * distance && coexistsAt(temperature)) {
        if (lever == Property.DENSITY) {
          return saturated.qualityAt(leverValue);
        }
        return ofOther > NewtonFlash.MIN_SENSITIVITY * flash.equation.gasConstant * temperature
            ? quality + ofQuality * step
            : Double.NaN;
      }
      if (step > PAST_CRITICAL * distance && distance < MAX_STEP) {
        break;
      }
    }
    return Double.NaN;
  }

  private double atPressure(double pressure, Property property, double value) {
    Coexistence saturated = flash.saturation.state;
    // Where the margin is wide, its purpose is to spare the search inside it.
    if ((hottest < flash.diagram.curve.temperatureScale() * (1 - NewtonFlash.CRITICAL_MARGIN)
            && !(coexistsAt(hottest) && pressure < saturated.pressure))
        || !flash.saturation.locatePressure(pressure)
        || saturated.temperature > hottest) {
      return Double.NaN;
    }
    double ofLiquid = flash.caloric(property, saturated.temperature, saturated.liquid, pressure);
    double ofVapour = flash.caloric(property, saturated.temperature, saturated.vapour, pressure);
    return ofVapour > ofLiquid ? (value - ofLiquid) / (ofVapour - ofLiquid) : Double.NaN;
  }

  private boolean load(double temperature, Property lever, Property other) {
    Coexistence saturated = flash.saturation.state;
    return temperature < hottest
        && coexistsAt(temperature)
        && load(liquid, saturated.liquid, lever, other)
        && load(vapour, saturated.vapour, lever, other);
  }

  private boolean coexistsAt(double temperature) {
    return flash.saturation.locate(temperature) == SaturationSolver.IsothermType.COEXISTING;
  }

  private boolean load(End end, double density, Property lever, Property other) {
    SurfacePoint point = flash.point();
    boolean defined = point.moveTo(flash.saturation.state.temperature, density);
    point.addIdealGas();
    end.load(point, lever, other, flash.saturation.state.pressure);
    return defined;
  }

  private static double mix(double ofLiquid, double ofVapour, double quality) {
    return ofLiquid + quality * (ofVapour - ofLiquid);
  }
}

package org.isochor.engine.solve.flash;

import org.isochor.api.thermo.Property;
import org.isochor.engine.solve.surface.SurfacePoint;

/** A step of Newton's method in ln T and ln rho, towards two given properties. One thread only. */
final class NewtonStep {
  /** The method converges quadratically, so after a step this small the error is rounding. */
  static final double TOLERANCE = 1e-8;

  double inLogTemperature;
  double inLogDensity;

  /** Aims at a value of u, h or s and at a pressure, whose excess is given over rho R T. */
  void withPressure(SurfacePoint point, Property caloric, double excess, double pressureExcess) {
    solve(point, caloric, excess, point.thermalSlope(), point.slope(), pressureExcess);
  }

  /** Aims at a value of u or h and at an entropy. */
  void withEntropy(SurfacePoint point, Property energy, double excess, double entropyExcess) {
    solve(
        point,
        energy,
        excess,
        point.byLogTemperature(Property.ENTROPY),
        point.byLogDensity(Property.ENTROPY),
        entropyExcess);
  }

  /** Aims at a value of u, h or s, and keeps the density. */
  void atDensity(SurfacePoint point, Property caloric, double excess) {
    inLogTemperature = -excess / point.byLogTemperature(caloric);
    inLogDensity = 0;
  }

  double size() {
    return Math.max(Math.abs(inLogTemperature), Math.abs(inLogDensity));
  }

  private void solve(
      SurfacePoint point,
      Property caloric,
      double excess,
      double otherByTemperature,
      double otherByDensity,
      double otherExcess) {
    double byTemperature = point.byLogTemperature(caloric);
    double byDensity = point.byLogDensity(caloric);
    double inverse = 1 / (otherByDensity * byTemperature - otherByTemperature * byDensity);
    inLogTemperature = (otherExcess * byDensity - excess * otherByDensity) * inverse;
    inLogDensity = (excess * otherByTemperature - otherExcess * byTemperature) * inverse;
  }
}

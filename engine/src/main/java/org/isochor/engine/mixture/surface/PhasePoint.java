package org.isochor.engine.mixture.surface;

/** One homogeneous phase, with its fugacity coefficients. Its arrays are never changed. */
public final class PhasePoint {
  public final double temperature;
  public final double pressure;
  public final double density;

  /** The density over its limit, which changes little with composition in a liquid. */
  public final double packing;

  public final double[] x;
  public final double[] lnX;

  /** NaN unless the pressure is positive. */
  public final double[] lnPhi;

  PhasePoint(
      double temperature,
      double pressure,
      double density,
      double packing,
      double[] x,
      double[] lnPhi) {
    this.temperature = temperature;
    this.pressure = pressure;
    this.density = density;
    this.packing = packing;
    this.x = x;
    lnX = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      lnX[i] = Math.log(x[i]);
    }
    this.lnPhi = lnPhi;
  }

  /** Returns ln(f_i/p). */
  public double lnFugacity(int i) {
    return lnX[i] + lnPhi[i];
  }

  /** Returns the largest difference from another phase in a mole fraction or in ln rho. */
  public double distanceTo(PhasePoint other) {
    return Math.max(Math.abs(Math.log(density / other.density)), distanceTo(other.x));
  }

  /** Returns whether {@link #distanceTo} is within a small tolerance, at less cost. */
  public boolean isWithin(double tolerance, PhasePoint other) {
    return Math.abs(density - other.density) <= tolerance * density
        && distanceTo(other.x) <= tolerance;
  }

  double distanceTo(double[] moleFractions) {
    double largest = 0;
    for (int i = 0; i < x.length; i++) {
      largest = Math.max(largest, Math.abs(x[i] - moleFractions[i]));
    }
    return largest;
  }
}

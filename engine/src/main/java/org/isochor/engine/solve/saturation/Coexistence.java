package org.isochor.engine.solve.saturation;

/** Saturated liquid and vapour, overwritten by each solution. */
public final class Coexistence {
  public double temperature = Double.NaN;
  public double pressure;
  public double liquid;
  public double vapour;

  /** Returns the vapour's share by the lever rule; outside 0..1 if the density is of one phase. */
  public double qualityAt(double density) {
    return (liquid - density) / (liquid - vapour) * (vapour / density);
  }

  void set(double newTemperature, double newPressure, double liquidDensity, double vapourDensity) {
    temperature = newTemperature;
    pressure = newPressure;
    liquid = liquidDensity;
    vapour = vapourDensity;
  }
}

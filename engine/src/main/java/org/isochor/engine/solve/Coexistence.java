package org.isochor.engine.solve;

/** Saturated liquid and vapour, overwritten by each solution. */
public final class Coexistence {
  public double temperature = Double.NaN;
  public double pressure;
  public double liquid;
  public double vapour;

  void set(double newTemperature, double newPressure, double liquidDensity, double vapourDensity) {
    temperature = newTemperature;
    pressure = newPressure;
    liquid = liquidDensity;
    vapour = vapourDensity;
  }
}

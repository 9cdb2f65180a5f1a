package org.isochor.engine.mixture.surface;

/** Derivatives by one parameter, at constant T, density and composition. One thread only. */
public interface Sensitivity {
  /** Writes the derivatives of the Aij that were asked for, and of the gradient of n A00. */
  void compute(double temperature, double density, double[] x, double[] terms, double[] gradient);
}

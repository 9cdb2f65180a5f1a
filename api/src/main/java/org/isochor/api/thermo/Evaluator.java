package org.isochor.api.thermo;

/** Compiled code for a fixed list of derivatives. Thread-safe; implemented by the engine alone. */
public interface Evaluator {
  /** Writes the derivatives at one temperature and density to the start of {@code results}. */
  void evaluate(double temperature, double density, double[] results);
}

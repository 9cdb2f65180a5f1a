package org.isochor.engine.compile;

import java.util.function.ToDoubleFunction;

/** A kernel with values for its parameters. Immutable; the caller owns the work array. */
public final class BoundKernel {
  private final Kernel kernel;
  private final double[] constants;

  public BoundKernel(Kernel kernel, ToDoubleFunction<String> parameters) {
    this.kernel = kernel;
    this.constants = kernel.program().constants(parameters);
  }

  public int workSize() {
    return kernel.workSize();
  }

  public void prepare(double temperature, double[] work) {
    kernel.prepare(constants, temperature, 0, work);
  }

  public void run(double temperature, double density, double[] work) {
    kernel.run(constants, temperature, density, work);
  }

  /** Returns the first result, for callers that are in no hurry. */
  public double value(double temperature, double density) {
    double[] work = new double[workSize()];
    run(temperature, density, work);
    return work[0];
  }
}

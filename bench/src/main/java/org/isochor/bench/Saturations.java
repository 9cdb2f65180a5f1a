package org.isochor.bench;

import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Saturation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The vapour pressure and both densities, once the expansions are built. */
@OperationsPerInvocation(Grid.SATURATIONS)
@SuppressWarnings("NullAway.Init")
public class Saturations extends Defaults {
  @Param({"peng-robinson", "reference"})
  public String model;

  private final double[] temperatures = Grid.saturationTemperatures();
  private BoundFluid fluid;

  @Setup
  public void bind() {
    fluid = Grid.bind(model);
  }

  @Benchmark
  public double single() {
    double sum = 0;
    for (double temperature : temperatures) {
      Saturation saturation = fluid.saturationAtTemperature(temperature);
      sum += saturation.pressure() + saturation.liquidDensity() + saturation.vapourDensity();
    }
    return sum;
  }
}

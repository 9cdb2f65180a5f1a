package org.isochor.bench;

import java.util.Map;
import org.isochor.api.PropertyEngine;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.Property;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** T-p flashes with their stability tests, on a grid across the two-phase region. */
@OperationsPerInvocation(MixtureGrid.SIDE * MixtureGrid.SIDE)
@SuppressWarnings("NullAway.Init")
public class MixtureFlashes extends Defaults {
  @Param({"peng-robinson", "pc-saft"})
  public String model;

  @Param({"gas", "binary"})
  public String system;

  private BoundMixture mixture;
  private MixtureGrid grid;

  @Setup
  public void bind() {
    grid = MixtureGrid.of(system);
    mixture = PropertyEngine.load().bindMixture(model, grid.fluid()).with(Map.of("kij", 0.0));
  }

  @Benchmark
  public double single() {
    double sum = 0;
    for (int i = 0; i < MixtureGrid.SIDE; i++) {
      double temperature = grid.temperature(i);
      for (int j = 0; j < MixtureGrid.SIDE; j++) {
        double pressure = grid.pressure(j);
        sum +=
            mixture.state(Property.TEMPERATURE, temperature, Property.PRESSURE, pressure).density();
      }
    }
    return sum;
  }
}

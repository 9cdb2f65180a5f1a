package org.isochor.bench;

import java.util.List;
import org.isochor.api.thermo.Batch;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** Goin's Z over arrays. */
@OperationsPerInvocation(Grid.DERIVATIVES)
public class Compressibility extends Defaults {
  private final BoundFluid fluid = Grid.bind("goin");
  private final Grid grid = Grid.ofDensities(fluid);
  private final Batch batch =
      fluid
          .batch(
              Property.TEMPERATURE,
              Property.DENSITY,
              Branch.HOMOGENEOUS,
              List.of(Property.COMPRESSIBILITY_FACTOR))
          .sequential();
  private final double[][] results = new double[1][Grid.DERIVATIVES];

  @Benchmark
  public double[][] batch() {
    batch.evaluate(grid.temperatures, grid.others, results);
    return results;
  }
}

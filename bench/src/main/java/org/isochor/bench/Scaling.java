package org.isochor.bench;

import java.util.List;
import java.util.stream.IntStream;
import org.isochor.api.thermo.Batch;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** A large batch of densities from T and p, on one thread and on all. */
@OperationsPerInvocation(Scaling.POINTS)
public class Scaling extends Defaults {
  static final int POINTS = 1000 * Grid.FLASHES;

  private final BoundFluid fluid = Grid.bind("peng-robinson");
  private final Grid grid = Grid.ofPressures(fluid);
  private final double[] temperatures = repeated(grid.temperatures);
  private final double[] pressures = repeated(grid.others);
  private final double[] densities = new double[POINTS];
  private final Batch parallel =
      fluid.batch(
          Property.TEMPERATURE, Property.PRESSURE, Branch.STABLE, List.of(Property.DENSITY));
  private final Batch sequential = parallel.sequential();

  @Benchmark
  public double[] oneThread() {
    sequential.evaluate(temperatures, pressures, densities);
    return densities;
  }

  @Benchmark
  public double[] allThreads() {
    parallel.evaluate(temperatures, pressures, densities);
    return densities;
  }

  private static double[] repeated(double[] values) {
    return IntStream.range(0, POINTS).mapToDouble(i -> values[i % values.length]).toArray();
  }
}

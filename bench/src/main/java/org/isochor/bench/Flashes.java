package org.isochor.bench;

import java.util.Arrays;
import java.util.List;
import org.isochor.api.thermo.Batch;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Equilibrium states with no phase given, in a batch and one call at a time. */
@OperationsPerInvocation(Grid.FLASHES)
@SuppressWarnings("NullAway.Init")
public class Flashes extends Defaults {
  private static final String TWO_PHASE = ", two-phase";

  /** The model, the fluid, the two properties given, and those asked for. */
  @Param({
    "reference argon T rho: p h s cv cp w",
    "peng-robinson argon T p: rho",
    "reference argon T p: rho",
    "reference argon p h: T rho",
    "reference argon rho u: T",
    "reference argon h s: T rho",
    "reference water p h: T rho",
    "reference water rho u: T",
    "reference water h s: T rho",
    "reference argon p h: T rho, two-phase",
    "reference argon rho u: T, two-phase",
    "reference argon h s: T rho, two-phase",
    "reference water p h: T rho, two-phase",
    "reference water rho u: T, two-phase",
    "reference water h s: T rho, two-phase"
  })
  public String work;

  private BoundFluid fluid;
  private Property first;
  private Property second;
  private Property[] wanted;
  private double[] firsts;
  private double[] seconds;
  private double[][] results;
  private Batch batch;

  @Setup
  public void prepare() {
    String[] words = work.replace(TWO_PHASE, "").split(":? ", -1);
    fluid = Grid.ENGINE.bind(words[0], words[1]);
    first = Property.ofKey(words[2]);
    second = Property.ofKey(words[3]);
    wanted = Arrays.stream(words).skip(4).map(Property::ofKey).toArray(Property[]::new);
    Grid grid = work.endsWith(TWO_PHASE) ? Grid.ofQualities(fluid) : Grid.ofPressures(fluid);
    firsts = grid.values(fluid, first);
    seconds = grid.values(fluid, second);
    results = new double[wanted.length][Grid.FLASHES];
    batch = fluid.batch(first, second, Branch.STABLE, List.of(wanted)).sequential();
  }

  @Benchmark
  public double[][] batch() {
    batch.evaluate(firsts, seconds, results);
    return results;
  }

  @Benchmark
  public double single() {
    double sum = 0;
    for (int i = 0; i < Grid.FLASHES; i++) {
      State state = fluid.state(first, firsts[i], second, seconds[i]);
      for (Property property : wanted) {
        sum += state.get(property);
      }
    }
    return sum;
  }
}

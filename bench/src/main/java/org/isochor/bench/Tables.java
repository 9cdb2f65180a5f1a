package org.isochor.bench;

import java.util.List;
import java.util.SplittableRandom;
import org.isochor.api.thermo.Batch;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Tables to 1e-6 of a reference equation, read at random states, a quarter of two phases. */
@OperationsPerInvocation(Tables.STATES)
@SuppressWarnings("NullAway.Init")
public class Tables extends Defaults {
  static final int STATES = 100_000;

  @Param({"argon", "water"})
  public String fluid;

  /** The two properties given, and the one asked for beside T. */
  @Param({"p h rho", "rho u p"})
  public String work;

  private final double[] firsts = new double[STATES];
  private final double[] seconds = new double[STATES];
  private final double[][] results = new double[2][STATES];
  private final double[] one = new double[2];
  private Batch table;

  @Setup
  public void prepare() {
    BoundFluid bound = Grid.ENGINE.bind("reference", fluid);
    String[] keys = work.split(" ", -1);
    Property first = Property.ofKey(keys[0]);
    Property second = Property.ofKey(keys[1]);
    State critical = bound.criticalPoint();
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < STATES; i++) {
      State state =
          random.nextInt(4) == 0
              ? bound.state(
                  Property.TEMPERATURE,
                  critical.temperature() * random.nextDouble(0.6, 1),
                  Property.QUALITY,
                  random.nextDouble())
              : bound.state(
                  Property.TEMPERATURE,
                  critical.temperature() * random.nextDouble(0.6, 2),
                  Property.PRESSURE,
                  critical.pressure() * 0.02 * Math.pow(250, random.nextDouble()));
      firsts[i] = state.get(first);
      seconds[i] = state.get(second);
    }
    List<Property> wanted = List.of(Property.TEMPERATURE, Property.ofKey(keys[2]));
    table = bound.batch(first, second, Branch.STABLE, wanted).tabulated(1e-6).sequential();
    table.evaluate(firsts, seconds, results);
  }

  @Benchmark
  public double[][] batch() {
    table.evaluate(firsts, seconds, results);
    return results;
  }

  @Benchmark
  public double single() {
    double sum = 0;
    for (int i = 0; i < STATES; i++) {
      table.computeOne(firsts[i], seconds[i], one);
      sum += one[0] + one[1];
    }
    return sum;
  }
}

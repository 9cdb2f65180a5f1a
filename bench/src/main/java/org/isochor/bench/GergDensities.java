package org.isochor.bench;

import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.TEMPERATURE;

import java.util.ArrayList;
import java.util.List;
import org.isochor.api.PropertyEngine;
import org.isochor.api.thermo.Batch;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.MixtureState;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * GERG-2008 densities at T and p with the phase given, at the one-phase states of the grids of
 * {@link MixtureFlashes}. The temperature changes from each point to the next.
 */
@OperationsPerInvocation(GergDensities.POINTS)
@SuppressWarnings("NullAway.Init")
public class GergDensities extends Defaults {
  static final int POINTS = 1000;

  @Param({"gas", "binary"})
  public String system;

  @Param({"VAPOUR", "LIQUID"})
  public Branch phase;

  private final double[] temperatures = new double[POINTS];
  private final double[] pressures = new double[POINTS];
  private final double[] densities = new double[POINTS];
  private BoundMixture mixture;
  private Batch batch;

  @Setup
  public void bind() {
    MixtureGrid grid = MixtureGrid.of(system);
    mixture = PropertyEngine.load().bindMixture("gerg-2008", grid.fluid());
    double critical = system.equals("gas") ? 1e4 : 7e3;
    List<MixtureState> states = new ArrayList<>();
    for (int j = 0; j < MixtureGrid.SIDE; j++) {
      for (int i = 0; i < MixtureGrid.SIDE; i++) {
        MixtureState state =
            mixture.state(TEMPERATURE, grid.temperature(i), PRESSURE, grid.pressure(j));
        if (state.phases().size() == 1
            && (state.density() > critical) == (phase == Branch.LIQUID)) {
          states.add(state);
        }
      }
    }
    for (int k = 0; k < POINTS; k++) {
      temperatures[k] = states.get(k % states.size()).temperature();
      pressures[k] = states.get(k % states.size()).pressure();
    }
    batch = mixture.batch(TEMPERATURE, PRESSURE, phase, List.of(DENSITY)).sequential();
  }

  @Benchmark
  public double[] batch() {
    batch.evaluate(temperatures, pressures, densities);
    return densities;
  }

  @Benchmark
  public double single() {
    double sum = 0;
    for (int k = 0; k < POINTS; k++) {
      sum += mixture.state(TEMPERATURE, temperatures[k], PRESSURE, pressures[k], phase).density();
    }
    return sum;
  }
}

package org.isochor.bench;

import java.util.Map;
import org.isochor.api.PropertyEngine;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.Envelope;
import org.isochor.api.thermo.Property;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * T-p flashes with their stability tests, on a grid across the two-phase region; and boundaries.
 */
@SuppressWarnings("NullAway.Init")
public class MixtureFlashes extends Defaults {
  private static final int STATES = MixtureGrid.SIDE * MixtureGrid.SIDE;
  private static final int BUBBLE_POINTS = 100;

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
  @OperationsPerInvocation(STATES)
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

  @Benchmark
  @OperationsPerInvocation(BUBBLE_POINTS)
  public double bubblePressure() {
    double span = grid.hottestBubble() - grid.coldestBubble();
    double sum = 0;
    for (int i = 0; i < BUBBLE_POINTS; i++) {
      double temperature = grid.coldestBubble() + span * i / (BUBBLE_POINTS - 1);
      sum += mixture.state(Property.TEMPERATURE, temperature, Property.QUALITY, 0).pressure();
    }
    return sum;
  }

  @Benchmark
  public Envelope envelope() {
    return mixture.envelope();
  }

  /** Over 300-395 K and 100-9,600 mol/m3. The temperature changes at every call. */
  @Benchmark
  @OperationsPerInvocation(STATES)
  public double lnPhi() {
    double[] x = mixture.substance().moleFractions();
    double[] lnPhi = new double[x.length];
    double sum = 0;
    for (int j = 0; j < MixtureGrid.SIDE; j++) {
      for (int i = 0; i < MixtureGrid.SIDE; i++) {
        mixture.lnPhi(300 + 5 * i, 100 + 500 * j, x, lnPhi);
        for (double value : lnPhi) {
          sum += value;
        }
      }
    }
    return sum;
  }
}

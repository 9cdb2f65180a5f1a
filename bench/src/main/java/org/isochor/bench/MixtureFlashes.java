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
@OperationsPerInvocation(MixtureFlashes.SIDE * MixtureFlashes.SIDE)
@SuppressWarnings("NullAway.Init")
public class MixtureFlashes extends Defaults {
  static final int SIDE = 20;
  private static final String GAS =
      "methane:0.943,ethane:0.027,propane:0.0074,butane:0.0049,pentane:0.0027,hexane:0.001,nitrogen:0.014";

  @Param({"peng-robinson", "pc-saft"})
  public String model;

  @Param({"gas", "binary"})
  public String system;

  private BoundMixture mixture;
  private double coldest;
  private double hottest;
  private double highest;

  @Setup
  public void bind() {
    boolean gas = system.equals("gas");
    mixture =
        PropertyEngine.load()
            .bindMixture(model, gas ? GAS : "methane:0.5,propane:0.5")
            .with(Map.of("kij", 0.0));
    coldest = gas ? 150 : 200;
    hottest = gas ? 260 : 330;
    highest = gas ? 9e6 : 1e7;
  }

  @Benchmark
  public double single() {
    double sum = 0;
    for (int i = 0; i < SIDE; i++) {
      double temperature = coldest + (hottest - coldest) * i / (SIDE - 1);
      for (int j = 0; j < SIDE; j++) {
        double pressure = 5e5 + (highest - 5e5) * j / (SIDE - 1);
        sum +=
            mixture.state(Property.TEMPERATURE, temperature, Property.PRESSURE, pressure).density();
      }
    }
    return sum;
  }
}

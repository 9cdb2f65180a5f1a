package org.isochor.bench;

import java.util.List;
import java.util.stream.IntStream;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.Fluid;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;

/** The states that the benchmarks run over. Each differs in temperature from the one before. */
final class Grid {
  static final PropertyEngine ENGINE = PropertyEngine.load();
  static final int DERIVATIVES = 400;
  static final int FLASHES = 300;
  static final int SATURATIONS = 100;

  private static final Fluid ARGON = ENGINE.fluid("argon");
  private static final double TC = ARGON.criticalTemperature().orElseThrow();

  final double[] temperatures;

  /** The values of the other property. */
  final double[] others;

  private final Property other;

  private Grid(Property other, int size) {
    this.other = other;
    temperatures = new double[size];
    others = new double[size];
  }

  /** Binds Goin's equation in reduced units, or another model for argon. */
  static BoundFluid bind(String model) {
    return ENGINE.bind(model, model.equals("goin") ? "reduced" : "argon");
  }

  /** Covers 0.6 to 3 Tc and 0.01 to 2.5 times the critical density. */
  static Grid ofDensities(BoundFluid fluid) {
    boolean reduced = fluid.fluid().isReduced();
    Grid grid = new Grid(Property.DENSITY, DERIVATIVES);
    for (int i = 0; i < DERIVATIVES; i++) {
      grid.temperatures[i] = (reduced ? 1.35 : TC) * step(0.6, 3, i % 20, 20);
      grid.others[i] =
          (reduced ? 0.32 : ARGON.criticalDensity().orElseThrow()) * step(0.01, 2.5, i / 20, 20);
    }
    return grid;
  }

  /** Has a hundred states each of liquid, gas and supercritical fluid. */
  static Grid ofPressures(BoundFluid fluid) {
    double tc = fluid.fluid().criticalTemperature().orElseThrow();
    double pc = fluid.fluid().criticalPressure().orElseThrow();
    Grid grid = new Grid(Property.PRESSURE, FLASHES);
    for (int i = 0; i < FLASHES; i++) {
      double temperature = tc * (i < 200 ? step(0.6, 0.95, i % 10, 10) : step(1.05, 3, i % 10, 10));
      int level = i / 10 % 10;
      grid.temperatures[i] = temperature;
      grid.others[i] =
          i / 100 == 1
              ? fluid.saturationAtTemperature(temperature).pressure() * step(0.1, 0.9, level, 10)
              : pc * step(1.05, 5, level, 10);
    }
    return grid;
  }

  /** Covers 0.6 to 0.95 Tc and qualities of 0.05 to 0.95. */
  static Grid ofQualities(BoundFluid fluid) {
    double tc = fluid.fluid().criticalTemperature().orElseThrow();
    Grid grid = new Grid(Property.QUALITY, FLASHES);
    for (int i = 0; i < FLASHES; i++) {
      grid.temperatures[i] = tc * step(0.6, 0.95, i % 30, 30);
      grid.others[i] = step(0.05, 0.95, i / 30, 10);
    }
    return grid;
  }

  static double[] saturationTemperatures() {
    return IntStream.range(0, SATURATIONS)
        .mapToDouble(i -> TC * step(0.6, 0.99, i, SATURATIONS))
        .toArray();
  }

  /** Returns a property at each state. */
  double[] values(BoundFluid fluid, Property property) {
    double[] values = new double[temperatures.length];
    fluid
        .batch(Property.TEMPERATURE, other, Branch.STABLE, List.of(property))
        .evaluate(temperatures, others, values);
    return values;
  }

  private static double step(double from, double to, int index, int count) {
    return from + (to - from) * index / (count - 1);
  }
}

package org.isochor.acceptance;

import static org.isochor.acceptance.Subjects.ENGINE;
import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.QUALITY;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.isochor.api.error.CalculationException;
import org.isochor.api.model.Bound;
import org.isochor.api.thermo.Batch;
import org.isochor.api.thermo.BatchResult;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.State;
import org.isochor.api.thermo.Variable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds tables to their tolerance, on states that crowd where the surface is not smooth. */
class TableAccuracyTests {
  @ParameterizedTest
  @CsvSource({
    "reference, water, p h, T rho quality s, 1e-6",
    "reference, water, rho u, T p quality w, 1e-6",
    "reference, carbon dioxide, p s, h cp cv, 1e-4",
    "reference, argon, p h, viscosity thermal_conductivity, 1e-4",
    "peng-robinson, propane, u v, p h joule_thomson dh/dp@rho, 1e-6",
    "pc-saft, methane, p u, T v g, 1e-9"
  })
  void everyResultMeetsTheTolerance(
      String model, String fluid, String given, String wanted, double tolerance) {
    check(ENGINE.bind(model, fluid), variables(given), variables(wanted), tolerance, 1200);
  }

  @Tag("on-demand")
  @ParameterizedTest
  @CsvSource({
    "reference, water",
    "reference, carbon dioxide",
    "reference, helium",
    "reference, R134a",
    "peng-robinson, propane",
    "lee-kesler, argon",
    "pc-saft, methanol"
  })
  void soItDoesOnManyMoreStates(String model, String name) {
    BoundFluid fluid = ENGINE.bind(model, name);
    for (String given : List.of("p h", "rho u")) {
      for (String wanted : List.of("T p rho quality", "cv", "w expansivity", "s cp")) {
        for (double tolerance : new double[] {1e-3, 1e-6}) {
          check(fluid, variables(given), variables(wanted), tolerance, 20_000);
        }
      }
    }
  }

  private static void check(
      BoundFluid fluid, List<Variable> given, List<Variable> wanted, double tolerance, int count) {
    List<State> states = states(fluid, count);
    double[] first = states.stream().mapToDouble(state -> state.get(given.get(0))).toArray();
    double[] second = states.stream().mapToDouble(state -> state.get(given.get(1))).toArray();
    Batch batch = fluid.batch(given.get(0), given.get(1), Branch.STABLE, wanted);
    BatchResult exact = batch.compute(first, second);
    BatchResult table = batch.tabulated(tolerance).compute(first, second);
    assertEquals(exact.failures().keySet(), table.failures().keySet());
    assertArrayEquals(exact.phaseOrdinals(), table.phaseOrdinals());
    int interpolated = 0;
    for (int i = 0; i < count; i++) {
      boolean differs = false;
      for (Variable variable : wanted) {
        double expected = exact.values(variable)[i];
        double actual = table.values(variable)[i];
        if (Double.compare(expected, actual) != 0) {
          differs = true;
          double size = Math.max(Math.abs(expected), floor(fluid, variable, states.get(i)));
          assertTrue(
              Math.abs(actual - expected) <= tolerance * size,
              "%s is %s, not %s, at %s".formatted(variable, actual, expected, states.get(i)));
        }
      }
      interpolated += differs ? 1 : 0;
    }
    assertTrue(interpolated > count / 3, "Only " + interpolated + " came from the table");
  }

  private static double floor(BoundFluid fluid, Variable variable, State state) {
    if (Set.of("u", "h", "g", "a").contains(variable.key())) {
      return fluid.gasConstant() * state.temperature();
    }
    return variable.key().equals("s") ? fluid.gasConstant() : variable == QUALITY ? 1 : 0;
  }

  private static List<State> states(BoundFluid fluid, int count) {
    SplittableRandom random = new SplittableRandom(count);
    State critical = fluid.criticalPoint();
    double coldest =
        Math.max(0.4 * critical.temperature(), fluid.range().get(Bound.MIN_TEMPERATURE));
    List<State> states = new ArrayList<>();
    while (states.size() < count) {
      try {
        states.add(state(fluid, critical, coldest, states.size() % 6, random));
      } catch (CalculationException beyondTheModel) {
        // Another is drawn.
      }
    }
    return states;
  }

  private static State state(
      BoundFluid fluid, State critical, double coldest, int kind, SplittableRandom random) {
    double tc = critical.temperature();
    double boiling = random.nextDouble(coldest, tc);
    return switch (kind) {
      case 0 ->
          fluid.state(
              TEMPERATURE,
              random.nextDouble(0.99 * coldest, 2 * tc),
              PRESSURE,
              critical.pressure() * Math.pow(10, random.nextDouble(-4, 1)));
      case 1 -> fluid.state(TEMPERATURE, boiling, QUALITY, random.nextDouble());
      case 2 -> {
        double saturated = fluid.state(TEMPERATURE, boiling, QUALITY, random.nextInt(2)).density();
        yield fluid.state(TEMPERATURE, boiling, DENSITY, saturated * nearOne(random, -9, -2));
      }
      case 3 -> fluid.state(TEMPERATURE, boiling, QUALITY, Math.pow(10, random.nextDouble(-8, -1)));
      case 4 ->
          fluid.state(
              TEMPERATURE,
              tc * nearOne(random, -6, -1),
              DENSITY,
              critical.density() * nearOne(random, -4, -0.3));
      default ->
          fluid.state(
              TEMPERATURE,
              tc * random.nextDouble(0.97, 1.1),
              DENSITY,
              critical.density() * random.nextDouble(0.4, 1.7));
    };
  }

  private static double nearOne(SplittableRandom random, double leastPower, double greatestPower) {
    double offset = Math.pow(10, random.nextDouble(leastPower, greatestPower));
    return random.nextBoolean() ? 1 + offset : 1 - offset;
  }

  private static List<Variable> variables(String keys) {
    return Arrays.stream(keys.split(" ")).map(Variable::ofKey).toList();
  }
}

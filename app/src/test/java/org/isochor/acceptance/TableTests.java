package org.isochor.acceptance;

import static org.isochor.acceptance.Subjects.ENGINE;
import static org.isochor.acceptance.Subjects.assertClose;
import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.ENTHALPY;
import static org.isochor.api.thermo.Property.INTERNAL_ENERGY;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.QUALITY;
import static org.isochor.api.thermo.Property.SPEED_OF_SOUND;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.isochor.api.error.BatchException;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.thermo.Batch;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.ReferenceState;
import org.isochor.api.thermo.State;
import org.isochor.api.thermo.Variable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** How a tabulated batch behaves; {@link TableAccuracyTests} holds it to its tolerance. */
class TableTests {
  private final BoundFluid propane = ENGINE.bind("peng-robinson", "propane");
  private final Batch exact =
      propane.batch(PRESSURE, ENTHALPY, Branch.STABLE, List.of(TEMPERATURE, DENSITY));

  @Test
  void resultsDependOnNeitherOrderNorThreadsAndNoPointAllocates() {
    int size = 20_000;
    double[] p = new SplittableRandom(1).doubles(size, 1e5, 4e6).toArray();
    double[] h = new SplittableRandom(2).doubles(size, -20_000, 10_000).toArray();
    double[][] shared = new double[2][size];
    exact.tabulated(1e-6).evaluate(p, h, shared);
    Batch table = exact.tabulated(1e-6).sequential();
    double[] one = new double[2];
    for (int i = size - 1; i >= 0; i--) {
      table.computeOne(p[i], h[i], one);
      assertArrayEquals(new double[] {shared[0][i], shared[1][i]}, one);
    }

    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    table.evaluate(p, h, shared);
    for (int i = 0; i < size; i++) {
      table.computeOne(p[i], h[i], one);
    }
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;
    assertTrue(allocated < size, allocated + " bytes");
  }

  @Test
  void unitsOrderAndReferenceStateAreThoseOfTheBatch() {
    BoundFluid fluid = propane.with(ReferenceState.IIR);
    Variable enthalpy = ENTHALPY.in("kJ/kg");
    Variable pressure = PRESSURE.in("bar");
    List<Variable> wanted = List.of(TEMPERATURE.in("degC"), DENSITY.byMass());
    double[] results = new double[2];
    fluid
        .batch(enthalpy, pressure, Branch.STABLE, wanted)
        .tabulated(1e-8)
        .computeOne(300, 5, results);
    State state = fluid.state(enthalpy, 300, pressure, 5);
    assertEquals(state.get(wanted.get(0)), results[0], 1e-8 * state.temperature());
    assertClose(state.get(wanted.get(1)), results[1], 1e-8, "density");
  }

  @Test
  void badPointsAndAbsentPropertiesFailAsWithoutATable() {
    Batch batch = propane.batch(PRESSURE, ENTHALPY, Branch.STABLE, List.of(SPEED_OF_SOUND));
    Batch table = batch.tabulated(1e-6);
    double[] p = {1e5, -1, Double.NaN, 1e5, 1e5, 1e5, 1e5};
    double[] h = {0, 0, 0, Double.NaN, Double.NEGATIVE_INFINITY, -1e9, -10_000};
    double[] w = new double[p.length];
    BatchException expected = assertThrows(BatchException.class, () -> batch.evaluate(p, h, w));
    BatchException actual = assertThrows(BatchException.class, () -> table.evaluate(p, h, w));
    assertEquals(expected.getMessage(), actual.getMessage());
    assertEquals(Set.of(1, 2, 3, 4, 5, 6), actual.failures().keySet());
    assertEquals(Set.of(1, 2, 3, 4, 5), table.compute(p, h).failures().keySet());
    table.computeOne(1e5, -10_000, w);
    assertEquals(Double.NaN, w[0]);
    assertThrows(OutOfDomainException.class, () -> table.computeOne(1e5, Double.NaN, w));
  }

  @TestFactory
  Stream<DynamicTest> everyModelAnswersAndFailsAsItsEquationDoes() {
    return Subjects.each(
        Subjects.bundled().stream().filter(Subjects::hasCriticalPoint).toList(),
        TableTests::assertSameAsEquation);
  }

  @Test
  void soDoesAnEquationFarOutsideItsRange() {
    assertSameAsEquation(ENGINE.bind("reference", "water"));
  }

  private static void assertSameAsEquation(BoundFluid fluid) {
    State critical = fluid.criticalPoint();
    double thermal = fluid.gasConstant() * critical.temperature();
    SplittableRandom random = new SplittableRandom(3);
    for (Property given : List.of(PRESSURE, DENSITY)) {
      double[] first = random.doubles(8, 0, 5).map(x -> x * critical.get(given)).toArray();
      double[] u =
          random.doubles(8, -6, 6).map(x -> critical.get(INTERNAL_ENERGY) + x * thermal).toArray();
      Batch batch = fluid.batch(given, INTERNAL_ENERGY, Branch.STABLE, List.of(TEMPERATURE));
      double[] expected = batch.compute(first, u).values(TEMPERATURE);
      double[] actual = batch.tabulated(1e-6).compute(first, u).values(TEMPERATURE);
      for (int i = 0; i < u.length; i++) {
        assertEquals(expected[i], actual[i], expected[i] > 0 ? 1e-6 * expected[i] : 0);
      }
    }
  }

  @Test
  void aFullTableStartsAgainAndGivesTheSameBits() {
    int copies = 500;
    Batch table =
        propane
            .batch(PRESSURE, ENTHALPY, Branch.STABLE, Collections.nCopies(copies, TEMPERATURE))
            .tabulated(1e-3);
    double[] before = new double[copies];
    double[] after = new double[copies];
    table.computeOne(1e6, 0, before);
    // Each of these states has a cell to itself, of 84 kB.
    for (double p = 1e5; p > 1; p /= 1.3) {
      for (double h = 1e4; h < 2e5; h *= 1.35) {
        table.computeOne(p, h, after);
      }
    }
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long allocated = threads.getCurrentThreadAllocatedBytes();
    table.computeOne(1e6, 0, after);
    assertTrue(threads.getCurrentThreadAllocatedBytes() - allocated > 84_000, "It kept the cell");
    assertArrayEquals(before, after);
  }

  @Test
  void waterKeepsItsPhasesAroundItsMaximumOfDensity() {
    BoundFluid water = ENGINE.bind("reference", "water");
    Batch table =
        water.batch(DENSITY, INTERNAL_ENERGY, Branch.STABLE, List.of(QUALITY)).tabulated(1e-3);
    double[] quality = new double[1];
    for (double t = 273.2; t < 285; t += 0.5) {
      for (double rho = 999.5; rho < 1000.1; rho += 0.02) {
        State state = water.state(TEMPERATURE, t, DENSITY.byMass(), rho);
        table.computeOne(state.density(), state.get(INTERNAL_ENERGY), quality);
        assertEquals(state.find(QUALITY).orElse(Double.NaN), quality[0], 1e-3);
      }
    }
  }

  @Test
  void whatHasNoTableIsRefusedWithTheCause() {
    List<Variable> wanted = List.of(DENSITY);
    assertRefused("from 1e-9 to 1e-3", exact, 0);
    assertRefused("from 1e-9 to 1e-3", exact, Double.NaN);
    assertRefused(
        "not by T and p", propane.batch(TEMPERATURE, PRESSURE, Branch.STABLE, wanted), 1e-6);
    assertRefused("stable", propane.batch(PRESSURE, ENTHALPY, Branch.LIQUID, wanted), 1e-6);
    assertRefused(
        "mixture",
        ENGINE.bindMixture("air").batch(PRESSURE, ENTHALPY, Branch.STABLE, wanted),
        1e-6);
    assertThrows(InvalidInputException.class, () -> exact.computeOne(1e5, 0, new double[1]));
  }

  private static void assertRefused(String cause, Batch batch, double tolerance) {
    String message =
        assertThrows(InvalidInputException.class, () -> batch.tabulated(tolerance)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}

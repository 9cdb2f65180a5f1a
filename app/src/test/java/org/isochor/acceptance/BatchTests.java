package org.isochor.acceptance;

import static org.isochor.acceptance.Subjects.ENGINE;
import static org.isochor.acceptance.Subjects.assertClose;
import static org.isochor.api.thermo.Property.COMPRESSIBILITY_FACTOR;
import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.ENTHALPY;
import static org.isochor.api.thermo.Property.ISOBARIC_HEAT_CAPACITY;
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
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.isochor.api.error.BatchException;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.thermo.Batch;
import org.isochor.api.thermo.BatchResult;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Saturation;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class BatchTests {
  private final BoundFluid argon = ENGINE.bind("peng-robinson", "argon");

  @TestFactory
  Stream<DynamicTest> aBatchGivesWhatSingleCallsGive() {
    return Subjects.eachWithCriticalPoint(
        fluid -> {
          State critical = fluid.criticalPoint();
          double[] t = spread(700, 0.7 * critical.temperature(), 2 * critical.temperature());
          double[] rho = spread(700, 0.01 * critical.density(), 2.4 * critical.density());
          double[] h = new double[t.length];
          double[] p = new double[t.length];
          double[] z = new double[t.length];
          fluid.batch(DENSITY, TEMPERATURE, Branch.STABLE, List.of(ENTHALPY)).evaluate(rho, t, h);
          fluid
              .batch(
                  TEMPERATURE,
                  DENSITY,
                  Branch.HOMOGENEOUS,
                  List.of(PRESSURE, COMPRESSIBILITY_FACTOR))
              .evaluate(t, rho, p, z);
          for (int i = 0; i < t.length; i++) {
            assertEquals(fluid.state(TEMPERATURE, t[i], DENSITY, rho[i]).get(ENTHALPY), h[i]);
            double expected =
                fluid
                    .state(TEMPERATURE, t[i], DENSITY, rho[i], Branch.HOMOGENEOUS)
                    .get(COMPRESSIBILITY_FACTOR);
            assertEquals(expected, z[i], 1e-11 * (1 + Math.abs(expected)));
            assertClose(z[i] * rho[i] * fluid.gasConstant() * t[i], p[i], 1e-14, "p");
          }
        });
  }

  @Test
  void badPointsAreListedAndTheRestComputed() {
    double[] t = {300, 0, 300, 300, Double.NaN, 120, 300};
    double[] rho = {100, 100, -1, 1e6, 100, 15_000, 200};
    double[] z = new double[t.length];
    Batch homogeneous =
        argon.batch(TEMPERATURE, DENSITY, Branch.HOMOGENEOUS, List.of(COMPRESSIBILITY_FACTOR));
    assertEquals(
        Set.of(1, 2, 3, 4),
        assertThrows(BatchException.class, () -> homogeneous.evaluate(t, rho, z))
            .failures()
            .keySet());
    assertTrue(Double.isNaN(z[3]) && z[0] > z[6] && z[6] > 0.99);

    double[] p = new double[t.length];
    Batch stable =
        argon.batch(TEMPERATURE, DENSITY, Branch.STABLE, List.of(SPEED_OF_SOUND, PRESSURE));
    BatchException failure =
        assertThrows(BatchException.class, () -> stable.evaluate(t, rho, z, p));
    assertTrue(failure.failures().get(5).getMessage().contains("two phases"));
    assertEquals(argon.saturationAtTemperature(120).pressure(), p[5]);
    assertThrows(InvalidInputException.class, () -> stable.evaluate(t, rho, z));
  }

  @Test
  void computingTellsAbsentValuesFromFailuresAndGivesThePhase() {
    Saturation boiling = argon.saturationAtPressure(1e6);
    double liquid = boiling.liquid().get(ENTHALPY);
    double vapour = boiling.vapour().get(ENTHALPY);
    double[] h = {liquid - 100, (liquid + vapour) / 2, vapour + 100, Double.NaN};
    double[] p = {1e6, 1e6, 1e6, 1e6};
    BatchResult result =
        argon
            .batch(ENTHALPY, PRESSURE, Branch.STABLE, List.of(QUALITY, ISOBARIC_HEAT_CAPACITY))
            .compute(h, p);
    p[1] = 0;
    assertEquals(Set.of(3), result.failures().keySet());
    assertArrayEquals(
        new double[] {Double.NaN, 0.5, Double.NaN, Double.NaN}, result.values(QUALITY), 1e-12);
    assertArrayEquals(new byte[] {0, 3, 1, -1}, result.phaseOrdinals());
    assertEquals(Optional.of(Phase.TWO_PHASE), result.phase(1));
    assertEquals(Optional.empty(), result.phase(3));
    assertEquals(
        result.state(0).get(ISOBARIC_HEAT_CAPACITY), result.values(ISOBARIC_HEAT_CAPACITY)[0]);
    assertTrue(
        result.state(1).whyAbsent(ISOBARIC_HEAT_CAPACITY).orElseThrow().contains("two phases"));
    assertThrows(InvalidInputException.class, () -> result.values(DENSITY));
  }

  @Test
  void theVectorisedPathHasPhasesToo() {
    Batch batch =
        argon.batch(TEMPERATURE, DENSITY, Branch.HOMOGENEOUS, List.of(COMPRESSIBILITY_FACTOR));
    assertArrayEquals(
        new byte[] {2, 1},
        batch.compute(new double[] {300, 120}, new double[] {100, 100}).phaseOrdinals());
    assertArrayEquals(
        new byte[] {2, -1},
        batch.compute(new double[] {300, 120}, new double[] {100, 1e6}).phaseOrdinals());
    assertEquals(0, batch.compute(new double[0], new double[0]).size());
  }

  @Test
  void manyThreadsGiveTheBitsOfOneAndNoPointAllocates() {
    double[] t = spread(20_000, 90, 400);
    double[] p = spread(20_000, 1e5, 2e7);
    double[] shared = new double[t.length];
    double[] alone = new double[t.length];
    Batch batch = argon.batch(TEMPERATURE, PRESSURE, Branch.STABLE, List.of(ENTHALPY));
    batch.evaluate(t, p, shared);
    Batch back = argon.batch(PRESSURE, ENTHALPY, Branch.STABLE, List.of(TEMPERATURE)).sequential();
    back.evaluate(p, shared, alone);
    assertArrayEquals(t, alone, 1e-9);

    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    back.evaluate(p, shared, alone);
    batch.sequential().evaluate(t, p, alone);
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;
    assertTrue(allocated < t.length, allocated + " bytes");
    assertArrayEquals(shared, alone);
  }

  @Test
  void theBitsStayTheSameWhenTheVectorisedLoopsTakeOver() {
    double[] t = spread(10_000, 90, 400);
    double[] rho = spread(10_000, 10, 45_000);
    Batch batch =
        argon.batch(TEMPERATURE, DENSITY, Branch.STABLE, List.of(PRESSURE, ENTHALPY)).sequential();
    double[][] expected = new double[2][t.length];
    double[] one = new double[2];
    for (int i = 0; i < t.length; i++) {
      batch.computeOne(t[i], rho[i], one);
      expected[0][i] = one[0];
      expected[1][i] = one[1];
    }
    double[][] actual = new double[2][t.length];
    for (int round = 0; round < 800; round++) {
      batch.evaluate(t, rho, actual);
      assertArrayEquals(expected, actual);
    }
  }

  private static double[] spread(int count, double least, double greatest) {
    return new SplittableRandom(Double.hashCode(least)).doubles(count, least, greatest).toArray();
  }
}

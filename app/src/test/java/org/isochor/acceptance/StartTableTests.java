package org.isochor.acceptance;

import static org.isochor.acceptance.Subjects.assertClose;
import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.ENTHALPY;
import static org.isochor.api.thermo.Property.ENTROPY;
import static org.isochor.api.thermo.Property.INTERNAL_ENERGY;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.QUALITY;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.isochor.api.thermo.Batch;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.Test;

/** The tables of starts, which fill as they are used, must not show in any result. */
class StartTableTests {
  private static final Property[][] PAIRS = {
    {PRESSURE, INTERNAL_ENERGY},
    {PRESSURE, ENTHALPY},
    {PRESSURE, ENTROPY},
    {DENSITY, INTERNAL_ENERGY},
    {DENSITY, ENTHALPY},
    {DENSITY, ENTROPY},
    {INTERNAL_ENERGY, ENTROPY},
    {ENTHALPY, ENTROPY}
  };

  private final BoundFluid argon = Subjects.reference("argon");
  private final List<State> states = draw(argon);

  @Test
  void everyPairFindsTheStateToRounding() {
    for (Property[] pair : PAIRS) {
      for (State state : states) {
        State found = solve(argon, pair, state);
        assertEquals(state.phase(), found.phase());
        assertClose(state.temperature(), found.temperature(), 1e-11, "T of " + state);
        assertClose(state.density(), found.density(), 1e-9, "rho of " + state);
      }
    }
  }

  @Test
  void aSaturatedPhaseKeepsItsQuality() {
    for (double temperature = 90; temperature < 150; temperature += 3) {
      for (int quality = 0; quality <= 1; quality++) {
        State state = argon.state(TEMPERATURE, temperature, QUALITY, quality);
        State found = argon.state(PRESSURE, state.pressure(), ENTHALPY, state.get(ENTHALPY));
        assertEquals(quality, found.get(QUALITY));
      }
    }
  }

  @Test
  void aBatchGivesTheBitsOfSingleCallsInAnotherOrderAndOnOtherThreads() {
    BoundFluid other = Subjects.reference("argon");
    for (Property[] pair : PAIRS) {
      double[][] results = new double[2][states.size()];
      batch(pair).evaluate(values(pair[0]), values(pair[1]), results);
      IntStream.range(0, states.size())
          .map(i -> states.size() - 1 - i)
          .parallel()
          .forEach(
              i -> {
                State found = solve(other, pair, states.get(i));
                assertEquals(results[0][i], found.temperature());
                assertEquals(results[1][i], found.density());
              });
    }
  }

  @Test
  void noPointAllocatesOnceItsStartIsKnown() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (Property[] pair : PAIRS) {
      Batch batch = batch(pair);
      double[] firsts = values(pair[0]);
      double[] seconds = values(pair[1]);
      double[][] results = new double[2][states.size()];
      batch.evaluate(firsts, seconds, results);
      long before = threads.getCurrentThreadAllocatedBytes();
      batch.evaluate(firsts, seconds, results);
      long allocated = threads.getCurrentThreadAllocatedBytes() - before;
      assertTrue(allocated < 8L * states.size(), allocated + " bytes for " + List.of(pair));
    }
  }

  private Batch batch(Property[] pair) {
    return argon.batch(pair[0], pair[1], Branch.STABLE, List.of(TEMPERATURE, DENSITY)).sequential();
  }

  private double[] values(Property property) {
    return states.stream().mapToDouble(state -> state.get(property)).toArray();
  }

  private static State solve(BoundFluid fluid, Property[] pair, State state) {
    return fluid.state(pair[0], state.get(pair[0]), pair[1], state.get(pair[1]));
  }

  /** Every third state has two phases. */
  private static List<State> draw(BoundFluid fluid) {
    SplittableRandom random = new SplittableRandom(1);
    return IntStream.range(0, 450)
        .mapToObj(
            i ->
                i % 3 == 0
                    ? fluid.state(
                        TEMPERATURE, random.nextDouble(85, 150), QUALITY, random.nextDouble())
                    : fluid.state(
                        TEMPERATURE,
                        random.nextDouble(90, 300),
                        PRESSURE,
                        Math.pow(10, random.nextDouble(4, 7.3))))
        .toList();
  }
}

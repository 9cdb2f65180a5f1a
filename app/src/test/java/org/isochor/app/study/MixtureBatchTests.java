package org.isochor.app.study;

import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.SPEED_OF_SOUND;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.BatchException;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.thermo.Batch;
import org.isochor.api.thermo.BatchResult;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.Test;

class MixtureBatchTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();
  private static final BoundMixture OPEN = ENGINE.bindMixture("peng-robinson", "methane,propane");
  private static final List<Property> WANTED = List.of(DENSITY, SPEED_OF_SOUND);
  private static final int SIZE = 100;
  private static final double[] T = new SplittableRandom(1).doubles(SIZE, 150, 350).toArray();
  private static final double[] P = new SplittableRandom(2).doubles(SIZE, 1e5, 1e7).toArray();

  private static Batch batch(BoundSubstance bound) {
    return bound.batch(PRESSURE, TEMPERATURE, Branch.STABLE, WANTED);
  }

  private static void assertAsSingleCalls(BatchResult result, IntFunction<BoundSubstance> bound) {
    for (int i = 0; i < SIZE; i++) {
      State state = bound.apply(i).state(TEMPERATURE, T[i], PRESSURE, P[i]);
      assertEquals(Optional.of(state.phase()), result.phase(i));
      assertEquals(state.density(), result.state(i).density());
      for (Property property : WANTED) {
        assertEquals(state.find(property).orElse(Double.NaN), result.values(property)[i]);
      }
    }
  }

  @Test
  void aBatchOfEitherSubstanceGivesTheBitsOfSingleCalls() {
    for (String name : List.of("methane", "methane:0.7,propane:0.3")) {
      BoundSubstance bound = ENGINE.bindSubstance(OPEN.choice(), ENGINE.substance(name));
      assertAsSingleCalls(batch(bound).compute(P, T), i -> bound);
      assertAsSingleCalls(batch(bound).sequential().compute(P, T), i -> bound);
    }
  }

  @Test
  void eachPointMayHaveItsOwnComposition() {
    double[] methane = new SplittableRandom(3).doubles(SIZE).toArray();
    double[] propane = new SplittableRandom(4).doubles(SIZE).toArray();
    propane[0] = 0;
    assertAsSingleCalls(
        batch(OPEN).withComposition(methane, propane).compute(P, T),
        i -> OPEN.withComposition(methane[i], propane[i]));
  }

  @Test
  void aBadCompositionFailsAloneAndEvaluateCountsAnAbsentValueToo() {
    Batch batch = batch(OPEN).withComposition(new double[] {9, -1, 9}, new double[] {1, 1, 1});
    double[] p = {3e6, 3e6, 3e6};
    double[] t = {200, 300, 300};
    assertEquals(Set.of(1), batch.compute(p, t).failures().keySet());
    double[] rho = new double[3];
    double[] w = new double[3];
    BatchException failure = assertThrows(BatchException.class, () -> batch.evaluate(p, t, rho, w));
    assertEquals(Set.of(0, 1), failure.failures().keySet());
    assertTrue(rho[0] > 0 && Double.isNaN(w[0]) && Double.isNaN(rho[1]) && w[2] > 0);
  }

  @Test
  void missingOrMisshapenAmountsAreRefused() {
    assertThrows(InvalidInputException.class, () -> batch(OPEN).compute(P, T));
    assertThrows(InvalidInputException.class, () -> batch(OPEN).withComposition(T));
    assertThrows(
        InvalidInputException.class,
        () -> batch(OPEN).withComposition(T, new double[1]).compute(P, T));
    assertThrows(
        InvalidInputException.class, () -> batch(OPEN.components().get(0)).withComposition(T));
  }
}

package org.isochor.acceptance.mixture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

class BoundarySweepTests {
  private static final String PR = "peng-robinson";
  private static final String REFERENCE = "reference";
  private static final String GERG = "gerg-2008";
  private static final String SRK = "soave-redlich-kwong";

  record Case(String name, String model, String fluid, String settings) {}

  static final List<Case> SYSTEMS =
      List.of(
          new Case("reference lean gas", REFERENCE, MixtureSweepTests.LEAN_GAS, ""),
          new Case("reference R407C", REFERENCE, "R407C", ""),
          new Case("reference air", REFERENCE, "air", ""),
          new Case(
              "reference carbon dioxide and water", REFERENCE, "carbon-dioxide:0.7,water:0.3", ""),
          new Case("reference water and methanol", REFERENCE, "water:0.5,methanol:0.5", ""),
          new Case("gerg condensate", GERG, MixtureSweepTests.CONDENSATE, ""),
          new Case("gerg sour gas", GERG, "methane:0.5,hydrogen-sulfide:0.5", ""),
          new Case("gerg wet gas", GERG, "methane:0.85,butane:0.1,water:0.05", ""),
          new Case(
              "lean gas",
              PR,
              "methane:0.943,ethane:0.027,propane:0.0074,butane:0.0049,pentane:0.0027,hexane:0.001,nitrogen:0.014",
              "kij=0"),
          new Case(
              "condensate",
              PR,
              "methane:0.8097,ethane:0.0566,propane:0.0306,pentane:0.0457,heptane:0.033,decane:0.0244",
              "kij=0"),
          new Case("sour gas", PR, "methane:0.5,hydrogen-sulfide:0.5", "kij=0.08"),
          new Case(
              "water, oil and gas",
              PR,
              "water:0.3,methane:0.4,decane:0.3",
              "kij=0.5,kij.methane.decane=0"),
          new Case(
              "wet gas",
              PR,
              "methane:0.9,butane:0.099,water:0.001",
              "kij=0.5,kij.methane.butane=0"),
          new Case("azeotrope", PR, "carbon-dioxide:0.67,ethane:0.33", "kij=0.13"),
          new Case("liquid split", SRK, "methanol:0.5,hexane:0.5", "kij=0.08"),
          new Case("narrow boiling", PR, "propane:0.999,propylene:0.001", "kij=0"),
          new Case("hydrogen", SRK, "hydrogen:0.05,propane:0.95", "kij=0"),
          new Case("helium", PR, "helium:0.02,nitrogen:0.3,methane:0.68", "kij=0"),
          new Case(
              "three phases by the critical point", SRK, "ethane:0.00377,nitrogen:0.349", "kij=0"),
          new Case(
              "sour water",
              SRK,
              "pentane:0.012,ethanol:0.625,water:0.858,cyclohexane:0.000908,hydrogen-sulfide:0.723,carbon-dioxide:0.358",
              "kij=0.08"),
          new Case(
              "goin",
              "goin",
              "nitrogen:0.3,argon:0.3,methane:0.4",
              "kij=0,kij.nitrogen.methane=0.03"),
          new Case("shokouhi", "shokouhi", "argon:0.5,methane:0.5", "kij=0.03"),
          new Case(
              "pc-saft",
              "pc-saft",
              "methane:0.6,butane:0.3,decane:0.1",
              "kij=0,kij.methane.decane=0.03"),
          new Case("association", "pc-saft", "methanol:0.5,cyclohexane:0.5", "kij=0.051"));

  @TestFactory
  Stream<DynamicTest> aSampleOfBoundaries() {
    return sweeps(6);
  }

  @Tag("on-demand")
  @TestFactory
  Stream<DynamicTest> manyBoundaries() {
    return sweeps(Integer.getInteger("rounds", 100));
  }

  private static Stream<DynamicTest> sweeps(int rounds) {
    return SYSTEMS.stream()
        .filter(system -> system.name().contains(System.getProperty("system", "")))
        .map(system -> DynamicTest.dynamicTest(system.name(), () -> sweep(system, rounds)));
  }

  private static void sweep(Case system, int rounds) {
    BoundarySweep sweep =
        new BoundarySweep(
            Mixtures.bind(system.model(), system.fluid(), system.settings()),
            Long.getLong("seed", 1));
    // The multiparameter systems are several times slower.
    sweep.run(List.of(REFERENCE, GERG).contains(system.model()) ? rounds / 3 : rounds);
    System.out.printf(
        "%s: %d requests, %d with several states; %d states of three or more phases; %d failed%n",
        system.name(), sweep.requests, sweep.multiple, sweep.multiphase, sweep.failures.size());
    assertEquals(List.of(), sweep.failures.stream().limit(5).toList());
  }
}

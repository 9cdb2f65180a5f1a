package org.isochor.acceptance.mixture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.isochor.api.thermo.BoundMixture;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class MixtureSweepTests {
  private static final String PR = "peng-robinson";
  private static final String REFERENCE = "reference";
  private static final String GERG = "gerg-2008";
  static final String LEAN_GAS =
      "methane:0.943,ethane:0.027,propane:0.0074,butane:0.0049,pentane:0.0027,hexane:0.001,nitrogen:0.014";
  static final String CONDENSATE =
      "methane:0.8097,ethane:0.0566,propane:0.0306,pentane:0.0457,heptane:0.033,decane:0.0244";
  private static final String TWENTY =
      "methane:60,nitrogen:2,carbon-dioxide:3,ethane:8,propane:5,isobutane:1,butane:2,isopentane:1,pentane:1,"
          + "hexane:2,heptane:2,octane:2,nonane:1,decane:1,dodecane:1,benzene:1,toluene:1,cyclohexane:1,"
          + "hydrogen-sulfide:4,argon:1";

  private static final List<MixtureSweep.Box> SYSTEMS =
      List.of(
          new MixtureSweep.Box("reference lean gas", REFERENCE, LEAN_GAS, "", 130, 300, 1e4, 1.2e7),
          new MixtureSweep.Box("reference R407C", REFERENCE, "R407C", "", 200, 380, 1e4, 6e6),
          new MixtureSweep.Box("reference air", REFERENCE, "air", "", 65, 150, 1e4, 5e6),
          new MixtureSweep.Box(
              "reference carbon dioxide and water",
              REFERENCE,
              "carbon-dioxide:0.7,water:0.3",
              "",
              275,
              620,
              1e4,
              3e7),
          new MixtureSweep.Box(
              "reference water and methanol",
              REFERENCE,
              "water:0.5,methanol:0.5",
              "",
              280,
              620,
              1e4,
              2e7),
          new MixtureSweep.Box("gerg condensate", GERG, CONDENSATE, "", 200, 480, 1e4, 3e7),
          new MixtureSweep.Box(
              "gerg sour gas", GERG, "methane:0.5,hydrogen-sulfide:0.5", "", 170, 340, 1e5, 2e7),
          new MixtureSweep.Box(
              "gerg wet gas", GERG, "methane:0.85,butane:0.1,water:0.05", "", 275, 480, 1e4, 3e7),
          new MixtureSweep.Box("lean gas", PR, LEAN_GAS, "kij=0", 130, 300, 1e4, 1.2e7),
          new MixtureSweep.Box("condensate", PR, CONDENSATE, "kij=0", 200, 480, 1e4, 3e7),
          new MixtureSweep.Box(
              "sour gas", PR, "methane:0.5,hydrogen-sulfide:0.5", "kij=0.08", 170, 340, 1e5, 2e7),
          new MixtureSweep.Box(
              "water, oil and gas",
              PR,
              "water:0.3,methane:0.4,decane:0.3",
              "kij=0.5,kij.methane.decane=0",
              280,
              620,
              1e4,
              3e7),
          new MixtureSweep.Box(
              "azeotrope", PR, "carbon-dioxide:0.67,ethane:0.33", "kij=0.13", 210, 310, 2e5, 8e6),
          new MixtureSweep.Box(
              "liquid split",
              "soave-redlich-kwong",
              "methanol:0.5,hexane:0.5",
              "kij=0.08",
              260,
              520,
              1e4,
              8e6),
          new MixtureSweep.Box("20 components", PR, TWENTY, "kij=0", 220, 520, 1e4, 3e7),
          new MixtureSweep.Box(
              "narrow boiling", PR, "propane:0.999,propylene:0.001", "kij=0", 200, 380, 2e4, 5e6),
          new MixtureSweep.Box(
              "goin",
              "goin",
              "nitrogen:0.3,argon:0.3,methane:0.4",
              "kij=0,kij.nitrogen.methane=0.03",
              95,
              200,
              5e4,
              8e6),
          new MixtureSweep.Box(
              "shokouhi", "shokouhi", "argon:0.5,methane:0.5", "kij=0.03", 110, 220, 1e5, 9e6),
          new MixtureSweep.Box(
              "pc-saft",
              "pc-saft",
              "methane:0.6,butane:0.3,decane:0.1",
              "kij=0,kij.methane.decane=0.03",
              240,
              520,
              1e4,
              2.5e7),
          new MixtureSweep.Box(
              "polar",
              "pc-saft:polar",
              "acetone:0.4,carbon-dioxide:0.6",
              "kij=0",
              240,
              520,
              1e4,
              1.5e7),
          new MixtureSweep.Box(
              "cpa",
              "cpa",
              "water:0.3,methanol:0.1,methane:0.3,decane:0.3",
              "kij=0",
              280,
              620,
              1e4,
              3e7),
          new MixtureSweep.Box(
              "translated", "translated-peng-robinson", CONDENSATE, "kij=0", 200, 480, 1e4, 3e7),
          new MixtureSweep.Box(
              "1978",
              "peng-robinson-1978",
              "methane:0.7,dodecane:0.3",
              "kij=0.04",
              270,
              640,
              1e4,
              4e7),
          new MixtureSweep.Box(
              "kolafa-nezbeda",
              "kolafa-nezbeda",
              "argon:0.5,methane:0.5",
              "kij=0.03",
              110,
              220,
              1e5,
              9e6),
          new MixtureSweep.Box(
              "mie",
              "saft-vr-mie",
              "methane:0.6,butane:0.3,decane:0.1",
              "kij=0",
              240,
              520,
              1e4,
              2.5e7),
          new MixtureSweep.Box(
              "mie association",
              "saft-vr-mie",
              "water:0.4,ethanol:0.3,hexane:0.3",
              "kij=0",
              290,
              560,
              1e4,
              1e7),
          new MixtureSweep.Box(
              "association",
              "pc-saft",
              "methanol:0.5,cyclohexane:0.5",
              "kij=0.051",
              280,
              540,
              1e4,
              8e6));

  @TestFactory
  Stream<DynamicTest> aSampleOfStates() {
    // A flash of SAFT-VR Mie costs as much as ten of another model.
    return sweeps(system -> system.model().equals("saft-vr-mie") ? 10 : 100);
  }

  @Tag("on-demand")
  @TestFactory
  Stream<DynamicTest> aHundredThousandStates() {
    return sweeps(system -> Integer.getInteger("isochor.states", 100_000) / SYSTEMS.size() + 1);
  }

  /** Distinct phases with equal fugacities, and nothing below their plane, are the right count. */
  @Tag("on-demand")
  @Test
  void noPhaseIsMiscountedOnTwoPlainGrids() {
    BoundMixture gas = Mixtures.bind(PR, LEAN_GAS, "kij=0");
    BoundMixture binary = Mixtures.bind(PR, "methane:0.5,propane:0.5", "kij=0");
    for (int n = 0; n < 400; n++) {
      double across = Math.floorDiv(n, 20) / 19.0;
      double up = n % 20 / 19.0;
      Mixtures.stable(gas, 150 + 110 * across, 5e5 + 8.5e6 * up);
      Mixtures.stable(binary, 200 + 130 * across, 5e5 + 9.5e6 * up);
    }
  }

  private static Stream<DynamicTest> sweeps(ToIntFunction<MixtureSweep.Box> states) {
    return SYSTEMS.stream()
        .filter(system -> system.name().matches(System.getProperty("isochor.systems", ".*")))
        .map(
            system ->
                DynamicTest.dynamicTest(
                    system.name(), () -> sweep(system, states.applyAsInt(system))));
  }

  private static void sweep(MixtureSweep.Box system, int states) {
    MixtureSweep sweep = new MixtureSweep(system, Long.getLong("isochor.seed", 1));
    sweep.run(states);
    System.out.printf(
        "%s: %d states, %d at a boundary, %d near a critical point, %d searched; by phases %s; worst T %.1e; %d failed%n",
        system.name(),
        states,
        sweep.nearBoundary,
        sweep.nearCritical,
        sweep.searched,
        Arrays.toString(Arrays.copyOfRange(sweep.phaseCounts, 1, 5)),
        sweep.worstTemperature,
        sweep.failures.size());
    assertEquals(List.of(), sweep.failures.stream().limit(5).toList());
  }
}

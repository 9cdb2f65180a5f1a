package org.isochor.acceptance.mixture;

import static org.isochor.acceptance.mixture.Mixtures.ENGINE;
import static org.isochor.acceptance.mixture.Mixtures.assertClose;
import static org.isochor.acceptance.mixture.Mixtures.assertEquilibrium;
import static org.isochor.acceptance.mixture.Mixtures.at;
import static org.isochor.acceptance.mixture.Mixtures.bind;
import static org.isochor.acceptance.mixture.Mixtures.stable;
import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.ENTHALPY;
import static org.isochor.api.thermo.Property.ENTROPY;
import static org.isochor.api.thermo.Property.INTERNAL_ENERGY;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.MixtureState;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Flashes on which other libraries have failed their users, each over every model that mixes. */
class HardFlashTests {
  private static final String PR = "peng-robinson";

  private static Stream<DynamicTest> everyModel(
      String fluid, double kij, Consumer<BoundMixture> test) {
    return Mixtures.modelsThatMix(fluid)
        .filter(choice -> !choice.binaryParameters().isEmpty())
        .map(
            choice ->
                DynamicTest.dynamicTest(
                    choice.label(),
                    () ->
                        test.accept(
                            ENGINE.bindMixture(
                                Mixtures.withKij(choice, kij), ENGINE.mixture(fluid)))));
  }

  /** Trials that pass close by each other on their way down end in different liquids here. */
  @Test
  void aSecondLiquidIsFoundBeyondThePathOfAnEarlierTrial() {
    BoundMixture cold =
        ENGINE
            .bindMixture(
                "goin", "propane:0.010044052,hydrogen:0.92378396,carbon-dioxide:0.001965195")
            .with(Map.of("kij", 0.0));
    MixtureState state = cold.state(Property.TEMPERATURE, 19.78515, Property.PRESSURE, 28.235e6);
    assertEquals(3, state.phases().size());
  }

  @Test
  void aNearlyPureSecondPhaseIsFound() {
    MixtureState state =
        stable(bind(PR, "carbon-dioxide:0.999,water:0.001", "kij=0.19"), 275, 2.7e6);
    assertTrue(state.phases().get(1).moleFractions()[1] > 0.999);
  }

  /** Both outer branches miss the feed's pressure, and a loop between them has a false root. */
  @Test
  void aFeedWithNoDensityOfItsOwnSplitsLikeItsNeighbours() {
    BoundMixture mixture = ENGINE.bindMixture("reference", "CO2:0.6,methane:0.4");
    MixtureState state = at(mixture, 243, 5e6);
    MixtureState neighbour = at(mixture.withComposition(0.58, 0.42), 243, 5e6);
    assertEquilibrium(mixture, state);
    assertEquals(2, state.phases().size());
    for (int j = 0; j < 2; j++) {
      assertClose(
          neighbour.phases().get(j).density(), state.phases().get(j).density(), 1e-9, "rho");
    }
  }

  @TestFactory
  Stream<DynamicTest> noModelMissesATraceOfWater() {
    return everyModel(
        "carbon-dioxide:0.999,water:0.001", 0.19, mixture -> stable(mixture, 275, 2.7e6));
  }

  @TestFactory
  Stream<DynamicTest> aCompressedLiquidIsNotTakenForAMiddleRoot() {
    return everyModel(
        "methane:0.05,ethane:0.9,propane:0.05",
        0,
        mixture -> {
          MixtureState state = stable(mixture, 223.15, 2e6);
          assertEquals(Phase.LIQUID, state.phase());
          assertTrue(state.density() > 10_000, state.toString());
        });
  }

  @TestFactory
  Stream<DynamicTest> enthalpyFindsAStateThatHasNoBubblePoint() {
    Mixture byMass = ENGINE.mixture("water,nitrogen").byMass(85, 15);
    return everyModel(
        "water:1,nitrogen:1",
        0,
        any -> {
          BoundMixture mixture = any.withComposition(byMass.moleFractions());
          double h = at(mixture, 308, 6300).get(ENTHALPY);
          assertClose(308, mixture.state(PRESSURE, 6300, ENTHALPY, h).temperature(), 1e-9, "T");
        });
  }

  @TestFactory
  Stream<DynamicTest> absentAndTraceComponentsLeaveThePureFluid() {
    return everyModel(
        "methane:1,ethane:0,propane:0",
        0,
        mixture -> {
          BoundFluid methane = mixture.components().get(0);
          State boiling = methane.state(PRESSURE, 1e6, Property.QUALITY, 0.3);
          for (BoundMixture each : List.of(mixture, mixture.withComposition(1, 1e-14, 0))) {
            for (State pure :
                List.of(
                    methane.state(TEMPERATURE, 120, PRESSURE, 1e6),
                    methane.state(TEMPERATURE, 250, PRESSURE, 1e6),
                    boiling)) {
              MixtureState state = each.state(PRESSURE, 1e6, ENTHALPY, pure.get(ENTHALPY));
              assertEquilibrium(each, state);
              assertEquals(pure.phase() == Phase.TWO_PHASE ? 2 : 1, state.phases().size());
              for (Property property : List.of(TEMPERATURE, DENSITY, ENTROPY)) {
                assertClose(pure.get(property), state.get(property), 1e-9, property.key());
              }
              assertTrue(Double.isFinite(state.phases().get(0).lnPhi()[2]));
            }
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> theOrderOfComponentsDoesNotMatter() {
    return Stream.of(List.of("water", "methanol", "350"), List.of("r32", "r1234yf", "230"))
        .flatMap(
            pair ->
                everyModel(
                    pair.get(0) + ":0.4," + pair.get(1) + ":0.6",
                    0.02,
                    mixture -> {
                      BoundMixture turned =
                          ENGINE.bindMixture(
                              mixture.choice(),
                              ENGINE.mixture(pair.get(1) + ":0.6," + pair.get(0) + ":0.4"));
                      double temperature = Double.parseDouble(pair.get(2));
                      MixtureState one = mixture.state(TEMPERATURE, temperature, DENSITY, 100);
                      MixtureState other = turned.state(TEMPERATURE, temperature, DENSITY, 100);
                      assertClose(one.pressure(), other.pressure(), 1e-10, "p");
                      assertClose(one.get(ENTROPY), other.get(ENTROPY), 1e-10, "s");
                    }));
  }

  @TestFactory
  Stream<DynamicTest> aGasJustAboveItsDewPointIsAVapour() {
    return everyModel(
        "carbon-dioxide:0.9,propane:0.1",
        0,
        mixture -> {
          double dew = 330;
          while (at(mixture, dew, 3e6).phases().size() == 1) {
            dew -= 0.05;
          }
          assertEquals(Phase.VAPOUR, at(mixture, dew + 5, 3e6).phase());
        });
  }

  @TestFactory
  Stream<DynamicTest> aDenseWetGasHasEqualFugacities() {
    return everyModel(
        "carbon-dioxide:0.5439,methane:0.2938,ethane:0.0701,water:0.0922",
        0,
        mixture -> stable(mixture, 260, 1e7));
  }

  @Test
  void aThirdPhaseStaysAsTheWaterRises() {
    for (String model : List.of(PR, "soave-redlich-kwong", "pc-saft")) {
      BoundMixture mixture =
          bind(
              model,
              "methane,propane,decane,water",
              "kij=0"
                  + (model.equals("pc-saft")
                      ? ""
                      : ",kij.water.methane=0.5,kij.water.propane=0.5,kij.water.decane=0.5"));
      for (double water = 0.4; water < 0.81; water += 0.02) {
        BoundMixture wet = mixture.withComposition(0.5, 0.1, 0.4, water / (1 - water));
        MixtureState state = at(wet, 313, 2e6);
        assertEquilibrium(wet, state);
        assertEquals(Phase.MULTIPHASE, state.phase(), model);
        assertEquals(3, state.phases().size());
      }
    }
  }

  @TestFactory
  Stream<DynamicTest> aVesselOfWaterAndHydrogenHoldsLiquidAndGas() {
    return everyModel(
        "water:6480,hydrogen:251",
        0,
        mixture -> {
          MixtureState state = mixture.state(TEMPERATURE, 343.15, DENSITY, 6731 / 0.35);
          assertEquilibrium(mixture, state);
          assertEquals(
              List.of(Phase.VAPOUR, Phase.LIQUID),
              state.phases().stream().map(State::phase).toList());
          assertClose(
              0.35 / 6731,
              state.phases().stream()
                  .mapToDouble(phase -> phase.fraction() / phase.density())
                  .sum(),
              1e-11,
              "v");
        });
  }

  @Test
  void aSplitBesideACriticalPointIsConverged() {
    BoundMixture mixture =
        bind(PR, "water:0.3,methane:0.4,decane:0.3", "kij=0.5,kij.methane.decane=0");
    // On the line through a critical point, the two phases come in nearly equal amounts.
    for (double temperature : new double[] {536.8335, 536.83372826, 536.83383}) {
      assertEquals(0.5, at(mixture, temperature, 14742203.946).phases().get(0).fraction(), 0.05);
    }
  }

  @Test
  void theBruteForceSearchFindsWhatAMetastablePhaseMisses() {
    BoundMixture wet = bind(PR, "carbon-dioxide:0.999,water:0.001", "kij=0.19");
    BoundMixture gas = bind(PR, MixtureSweepTests.LEAN_GAS, "kij=0");
    for (BoundMixture mixture : List.of(wet, gas)) {
      MixtureState vapour =
          mixture.state(
              TEMPERATURE, mixture.equals(wet) ? 275 : 250, PRESSURE, 2.7e6, Branch.VAPOUR);
      assertTrue(new TangentPlaneSearch(mixture, vapour, new SplittableRandom(1)).lowest() < -1e-3);
    }
  }

  @Test
  void phasesThatHardlyMixAreConverged() {
    BoundMixture mixture = bind(PR, "methanol:0.5,hydrogen:0.5", "kij=0");
    for (double temperature = 40; temperature < 100; temperature += 0.5) {
      MixtureState state = at(mixture, temperature, 130156.1);
      assertEquilibrium(mixture, state);
      assertEquals(0.5, state.phases().get(0).fraction(), 1e-6);
    }
  }

  @Test
  void fourPhasesAreFound() {
    BoundMixture mixture =
        bind(
            PR,
            "methane:0.45,hydrogen-sulfide:0.45,water:0.1",
            "kij=0.5,kij.methane.hydrogen-sulfide=0.08");
    BoundMixture wet =
        bind(
            PR,
            "methane:0.45,hydrogen-sulfide:0.44,water:0.1,nitrogen:0.01",
            "kij=0.5,kij.methane.hydrogen-sulfide=0.08,kij.methane.nitrogen=0,kij.nitrogen.hydrogen-sulfide=0.17");
    assertEquals(3, stable(mixture, 190, 2e6).phases().size());
    assertEquals(4, stable(wet, 189, 4.05e6).phases().size());
  }

  @Test
  void enthalpyCrossesABinarysThreePhaseLine() {
    BoundMixture mixture = bind(PR, "water:0.5,hexane:0.5", "kij=0.5");
    double cold = at(mixture, 320, 1e5).get(ENTHALPY);
    Set<Double> onLine = new TreeSet<>();
    for (int step = 0; step < 12; step++) {
      MixtureState state = mixture.state(PRESSURE, 1e5, ENTHALPY, cold + 3500 * step);
      assertEquilibrium(mixture, state);
      assertEquals(
          cold + 3500 * step,
          state.phases().stream()
              .mapToDouble(phase -> phase.fraction() * phase.get(ENTHALPY))
              .sum(),
          1e-5);
      if (state.phases().size() == 3) {
        onLine.add(state.temperature() + step * 1e-12);
        MixtureState back =
            mixture.state(DENSITY, state.density(), INTERNAL_ENERGY, state.get(INTERNAL_ENERGY));
        assertClose(1e5, back.pressure(), 1e-7, "p");
      }
    }
    assertTrue(
        onLine.size() > 3 && Collections.max(onLine) - Collections.min(onLine) < 1e-7,
        onLine.toString());
  }

  @Test
  void everyOfferedPairReturnsTheState() {
    BoundMixture mixture = bind(PR, MixtureSweepTests.CONDENSATE, "kij=0");
    List<Property> inputs =
        List.of(TEMPERATURE, PRESSURE, DENSITY, INTERNAL_ENERGY, ENTHALPY, ENTROPY);
    for (MixtureState state :
        List.of(at(mixture, 300, 5e6), at(mixture, 500, 2e6), at(mixture, 220, 2.5e7))) {
      for (Property first : inputs) {
        for (Property second : inputs.subList(inputs.indexOf(first) + 1, inputs.size())) {
          boolean refused =
              (first == TEMPERATURE || first == INTERNAL_ENERGY)
                  && (second == ENTHALPY || second == INTERNAL_ENERGY);
          if (refused) {
            assertThrows(
                InvalidInputException.class,
                () -> mixture.state(first, state.get(first), second, state.get(second)));
          } else {
            MixtureState back = mixture.state(second, state.get(second), first, state.get(first));
            assertClose(state.temperature(), back.temperature(), 1e-9, first + " and " + second);
            assertClose(state.pressure(), back.pressure(), 1e-8, first + " and " + second);
          }
        }
      }
    }
  }

  @Test
  void fiftyComponentsFlash() {
    List<Fluid> fifty =
        ENGINE.fluids().stream()
            .filter(fluid -> fluid.criticalTemperature().orElseThrow() > 250)
            .limit(50)
            .toList();
    BoundMixture mixture =
        ENGINE.bindMixture(
            ENGINE.model(PR),
            Mixture.of(fifty).byMole(IntStream.rangeClosed(1, 50).asDoubleStream().toArray()));
    MixtureState state = at(mixture, 420, 1e6);
    assertEquilibrium(mixture, state);
    assertEquals(Phase.TWO_PHASE, state.phase());
    assertClose(
        420, mixture.state(PRESSURE, 1e6, ENTROPY, state.get(ENTROPY)).temperature(), 1e-9, "T");
  }

  @Test
  void threadsFromAColdStartGetTheSameBits() {
    IntFunction<Double> lone =
        n -> at(bind("goin", "argon:0.5,methane:0.5", "kij=0"), 130 + n, 1.5e6).get(ENTROPY);
    BoundMixture shared = bind("goin", "argon:0.5,methane:0.5", "kij=0");
    assertEquals(
        IntStream.range(0, 24).mapToObj(lone).toList(),
        IntStream.range(0, 24)
            .parallel()
            .mapToObj(n -> at(shared, 130 + n, 1.5e6).get(ENTROPY))
            .toList());
  }

  @Test
  void aValueThatNoStateHasIsAnErrorThatCarriesIt() {
    BoundMixture mixture = bind(PR, "methane:0.5,ethane:0.5", "kij=0");
    NoSuchStateException error =
        assertThrows(
            NoSuchStateException.class, () -> mixture.state(PRESSURE, 1e5, ENTHALPY, -1e6));
    assertEquals(Map.of("p", 1e5, "h", -1e6), error.state());
    assertThrows(OutOfDomainException.class, () -> mixture.state(TEMPERATURE, 300, DENSITY, 1e5));
  }
}

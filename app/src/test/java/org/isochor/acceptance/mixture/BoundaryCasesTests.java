package org.isochor.acceptance.mixture;

import static org.isochor.acceptance.mixture.Mixtures.assertClose;
import static org.isochor.acceptance.mixture.Mixtures.assertEquilibrium;
import static org.isochor.acceptance.mixture.Mixtures.at;
import static org.isochor.acceptance.mixture.Mixtures.bind;
import static org.isochor.api.thermo.Property.ENTHALPY;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.QUALITY;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.stream.Collectors;
import org.isochor.api.error.AmbiguousStateException;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.Envelope;
import org.isochor.api.thermo.MixtureCriticalPoint;
import org.isochor.api.thermo.MixturePhase;
import org.isochor.api.thermo.MixtureState;
import org.isochor.api.thermo.Phase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bubble points, dew points and envelopes of the kinds on which other libraries have failed. */
class BoundaryCasesTests {
  private static final String PR = "peng-robinson";
  private static final String RICH_GAS =
      "nitrogen:3.43,carbon-dioxide:0.34,methane:62.51,ethane:15.65,propane:13.22,isobutane:1.61,"
          + "butane:2.48,isopentane:0.35,pentane:0.29,hexane:0.12";

  /** Two cubics, PC-SAFT, and a model that mixes by corresponding states. */
  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @ValueSource(strings = {PR, "soave-redlich-kwong", "pc-saft", "lee-kesler"})
  @interface ForEveryKindOfModel {}

  @ForEveryKindOfModel
  void nearTheCriticalPointPhasesAreDistinctOrRefused(String model) {
    for (String fluid : List.of("methane:0.7,propane:0.3", "propane:0.56,isobutane:0.44")) {
      BoundMixture mixture = bind(model, fluid, "kij=0");
      double critical = mixture.criticalPoint().temperature();
      for (double quality : new double[] {0, 0.5, 1}) {
        for (double gap = 1e-2; gap > 5e-6; gap /= 10) {
          List<MixtureState> below =
              mixture.states(TEMPERATURE, critical * (1 - gap), QUALITY, quality);
          assertEquals(1, below.size(), fluid + ", quality " + quality + ", gap " + gap);
          assertEquilibrium(mixture, below.get(0));
          assertEquals(2, below.get(0).phases().size());
          for (MixtureState above :
              mixture.states(TEMPERATURE, critical * (1 + gap), QUALITY, quality)) {
            assertEquilibrium(mixture, above);
            assertTrue(quality > 0, "a bubble point above the critical temperature");
          }
        }
        mixture
            .states(TEMPERATURE, critical, QUALITY, quality)
            .forEach(state -> assertEquilibrium(mixture, state));
      }
    }
  }

  @ForEveryKindOfModel
  void aRefusalNamesTheLimit(String model) {
    BoundMixture gas = bind(model, "methane:0.7,propane:0.3", "kij=0");
    Envelope envelope = gas.envelope();
    double hottest = envelope.cricondentherm().orElseThrow().temperature();
    double highest = envelope.cricondenbar().orElseThrow().pressure();
    assertEquals(2, gas.states(TEMPERATURE, hottest * (1 - 1e-9), QUALITY, 1).size());
    assertRefused("cricondentherm", () -> gas.state(TEMPERATURE, hottest * (1 + 1e-9), QUALITY, 1));
    assertEquals(
        2,
        gas.states(PRESSURE, highest * (1 - 1e-9), QUALITY, 0).size()
            + gas.states(PRESSURE, highest * (1 - 1e-9), QUALITY, 1).size());
    assertRefused("cricondenbar", () -> gas.state(PRESSURE, highest * (1 + 1e-9), QUALITY, 0));
    assertRefused("critical point", () -> gas.state(TEMPERATURE, hottest - 1, QUALITY, 0));
  }

  private static void assertRefused(String reason, Runnable request) {
    String message = assertThrows(NoSuchStateException.class, request::run).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @ForEveryKindOfModel
  void aNaturalGasHasBothDewPoints(String model) {
    BoundMixture gas = bind(model, RICH_GAS, "kij=0");
    double temperature =
        0.5
            * (gas.criticalPoint().temperature()
                + gas.envelope().cricondentherm().orElseThrow().temperature());
    List<MixtureState> dew = gas.states(TEMPERATURE, temperature, QUALITY, 1);
    assertEquals(2, dew.size());
    assertSplitEnds(gas, dew.get(0), 1);
    assertSplitEnds(gas, dew.get(1), -1);
    assertThrows(
        AmbiguousStateException.class, () -> gas.state(TEMPERATURE, temperature, QUALITY, 1));
  }

  /** The flash finds two phases with nearly that quality on one side, and one on the other. */
  private static void assertSplitEnds(BoundMixture mixture, MixtureState end, int inwards) {
    assertEquilibrium(mixture, end);
    MixtureState inside = at(mixture, end.temperature(), end.pressure() * (1 + inwards * 1e-6));
    MixtureState outside = at(mixture, end.temperature(), end.pressure() * (1 - inwards * 1e-6));
    assertEquals(end.get(QUALITY), inside.get(QUALITY), 1e-2);
    assertEquals(end.phases().size(), inside.phases().size());
    assertEquals(end.phases().size() - 1, outside.phases().size());
  }

  @ForEveryKindOfModel
  void closeToTheCricondenbarTheFlashAndTheEnvelopeAgree(String model) {
    BoundMixture gas = bind(model, RICH_GAS, "kij=0");
    MixtureState end =
        gas.state(TEMPERATURE, 273.15, QUALITY, gas.criticalPoint().temperature() > 273.15 ? 0 : 1);
    assertSplitEnds(gas, end, -1);
    for (double pressure = 95e5; pressure <= 110e5; pressure += 0.25e5) {
      assertEquals(pressure < end.pressure() ? 2 : 1, at(gas, 273.15, pressure).phases().size());
    }
    Envelope.Point peak = gas.envelope().cricondenbar().orElseThrow();
    assertEquals(2, at(gas, peak.temperature(), peak.pressure() * (1 - 1e-4)).phases().size());
    assertEquals(1, at(gas, peak.temperature(), peak.pressure() * (1 + 1e-7)).phases().size());
  }

  @ForEveryKindOfModel
  void theEnvelopeOfAirCloses(String model) {
    // PC-SAFT has no set for oxygen, for which argon stands in.
    String rest = model.equals("pc-saft") ? "argon:0.2188" : "argon:0.0092,oxygen:0.2096";
    BoundMixture air = bind(model, "nitrogen:0.7812," + rest, "kij=0");
    Envelope envelope = air.envelope();
    List<Envelope.Point> points = envelope.points();
    assertEquals(List.of(), envelope.warnings());
    assertEquals(1, envelope.curves().size());
    assertEquals(Envelope.Kind.DEW, points.get(0).kind());
    assertEquals(Envelope.Kind.BUBBLE, points.get(points.size() - 1).kind());
    assertClose(
        points.get(0).pressure(), points.get(points.size() - 1).pressure(), 1e-9, "the ends");
    double highest = envelope.cricondenbar().orElseThrow().pressure();
    assertTrue(highest < 4e6, () -> highest + " Pa");
    assertClose(
        air.criticalPoint().temperature(), envelope.critical().get(0).temperature(), 1e-10, "Tc");
  }

  @ForEveryKindOfModel
  void enthalpyCloseToTheDewLineGivesTheSameTemperature(String model) {
    BoundMixture mixture =
        bind(
            model,
            "nitrogen:0.3797,methane:0.3225,ethane:0.278,butane:0.0014,pentane:0.0184",
            "kij=0");
    double bubble = mixture.state(PRESSURE, 8e5, QUALITY, 0).temperature();
    double dew = mixture.state(PRESSURE, 8e5, QUALITY, 1).temperature();
    MixtureState state = at(mixture, bubble + 0.995 * (dew - bubble), 8e5);
    assertEquals(2, state.phases().size());
    assertClose(
        state.temperature(),
        mixture.state(PRESSURE, 8e5, ENTHALPY, state.get(ENTHALPY)).temperature(),
        1e-8,
        "T");
  }

  @ForEveryKindOfModel
  void theStableOneOfSeveralCriticalPointsIsChosen(String model) {
    BoundMixture mixture = bind(model, "methane:1,hexane:1", "kij=0");

    for (double x :
        new double[] {0.5, 0.8, 0.9, 0.93, 0.95, 0.96, 0.97, 0.98, 0.99, 0.998, 0.9995}) {
      BoundMixture feed = mixture.withComposition(x, 1 - x);
      List<MixtureCriticalPoint> points = feed.criticalPoints();

      for (MixtureCriticalPoint point : points) {
        double density = at(feed, point.temperature(), point.pressure()).density();
        assertEquals(
            point.stable(), Math.abs(density / point.density() - 1) < 1e-3, point::toString);
      }
      List<MixtureCriticalPoint> stable =
          points.stream().filter(MixtureCriticalPoint::stable).toList();
      if (stable.isEmpty()) {
        assertRefused("critical point", feed::criticalPoint);
      } else {
        assertEquals(stable.get(0).temperature(), feed.criticalPoint().temperature());
      }
    }
    // These two also have a line on which two liquids merge.
    BoundMixture pair = bind(model, "carbon-dioxide:1,ethane:1", "kij=0.15");
    List<MixtureCriticalPoint> line = pair.criticalLines().get(1);
    MixtureCriticalPoint liquids = line.get(line.size() / 4);
    BoundMixture feed =
        pair.withComposition(liquids.moleFractions().get(0), liquids.moleFractions().get(1));
    assertTrue(feed.criticalPoints().size() > 1);
    assertTrue(feed.criticalPoint().temperature() > liquids.temperature() + 20);
  }

  @ForEveryKindOfModel
  void absentAndTraceComponentsLeaveThePureFluid(String model) {
    for (String fluid :
        List.of("methane:1,ethane:0,propane:0", "methane:1,ethane:1e-14,propane:0")) {
      BoundMixture mixture = bind(model, fluid, "kij=0");
      double pressure = mixture.components().get(0).saturationAtTemperature(170).pressure();
      for (double quality : new double[] {0, 0.3, 1}) {
        assertClose(
            pressure, mixture.state(TEMPERATURE, 170, QUALITY, quality).pressure(), 1e-10, "p");
      }
      double critical = mixture.components().get(0).criticalPoint().temperature();
      assertClose(critical, mixture.criticalPoint().temperature(), 1e-9, "Tc");
      assertClose(
          critical, mixture.envelope().cricondentherm().orElseThrow().temperature(), 1e-8, "peak");
    }
  }

  @ForEveryKindOfModel
  void anAzeotropeBoilsAtOnePressure(String model) {
    BoundMixture pair = bind(model, "carbon-dioxide:1,ethane:1", "kij=0.12");
    var azeotrope = pair.diagramAtTemperature(250).azeotropes().get(0);
    BoundMixture feed = pair.withComposition(azeotrope.x(), 1 - azeotrope.x());
    for (double quality : new double[] {0, 0.4, 1}) {
      MixtureState state = feed.state(TEMPERATURE, 250, QUALITY, quality);
      assertEquilibrium(feed, state);
      assertClose(azeotrope.pressure(), state.pressure(), 1e-10, "p");
    }
  }

  @ForEveryKindOfModel
  void anOpenEnvelopeSaysWhereItWasCut(String model) {
    Envelope envelope = bind(model, "nitrogen:0.5,decane:0.5", "kij=0.15").envelope();
    assertTrue(envelope.warnings().toString().contains("is open"), envelope.warnings()::toString);
    assertTrue(envelope.cricondentherm().isPresent());
  }

  @Test
  void waterWithOilAndGasBoilsFromTwoLiquids() {
    BoundMixture mixture =
        bind(PR, "water:0.3,methane:0.2,decane:0.5", "kij=0.5,kij.methane.decane=0");
    MixtureState bubble = mixture.state(TEMPERATURE, 313, QUALITY, 0);
    assertEquals(
        List.of(Phase.VAPOUR, Phase.LIQUID, Phase.LIQUID),
        bubble.phases().stream().map(MixturePhase::phase).toList());
    assertSplitEnds(mixture, bubble, -1);
    assertEquals(3, mixture.state(TEMPERATURE, 313, QUALITY, 0.1).phases().size());
  }

  @Test
  void waterCondensesFromAWetGasBeforeItsOil() {
    BoundMixture gas =
        bind(PR, "methane:0.9,butane:0.099,water:0.001", "kij=0.5,kij.methane.butane=0");
    MixtureState dew = gas.state(PRESSURE, 5e6, QUALITY, 1);
    assertTrue(dew.phases().get(1).moleFractions()[2] > 0.99);
    assertSplitEnds(gas, dew, 1);
    Envelope envelope = gas.envelope();
    assertEquals(List.of(), envelope.critical());
    assertTrue(
        envelope.points().stream().anyMatch(point -> point.kind() == Envelope.Kind.CRITICAL));
  }

  @Test
  void aDissolvedGasGivesTwoBubbleTemperatures() {
    BoundMixture liquid = bind(PR, "hydrogen:0.01,propane:0.99", "kij=0");
    List<MixtureState> states = liquid.states(PRESSURE, 3.5e6, QUALITY, 0);
    assertEquals(2, states.size());
    states.forEach(state -> assertSplitEnds(liquid, state, -1));
  }

  @Test
  void aCondensateHasAVapourOnBothSidesOfItsCriticalPoint() {
    BoundMixture condensate =
        bind(
            PR,
            "methane:0.8097,ethane:0.0566,propane:0.0306,pentane:0.0457,heptane:0.033,decane:0.0244",
            "kij=0");
    double critical = condensate.criticalPoint().temperature();
    assertSplitEnds(condensate, condensate.state(TEMPERATURE, critical - 10, QUALITY, 0), -1);
    assertSplitEnds(
        condensate, condensate.states(TEMPERATURE, critical + 10, QUALITY, 1).get(1), -1);
  }

  @Test
  void fiftyComponentsHaveAnEnvelope() {
    String fluid =
        Mixtures.ENGINE.fluids().stream()
            .filter(
                each ->
                    each.name().endsWith("ane")
                        || each.name().endsWith("ene")
                        || each.name().matches("[Rr]\\d.*"))
            .filter(each -> each.acentricFactor().isPresent())
            .limit(50)
            .map(each -> each.name() + ":1")
            .collect(Collectors.joining(","));
    BoundMixture mixture = bind(PR, fluid, "kij=0");
    assertEquals(50, mixture.components().size());
    double critical = mixture.criticalPoint().temperature();
    assertClose(critical, mixture.envelope().critical().get(0).temperature(), 1e-10, "Tc");
    assertSplitEnds(mixture, mixture.state(TEMPERATURE, 0.97 * critical, QUALITY, 0), -1);
  }

  @Test
  void answersDoNotDependOnEarlierRequests() {
    BoundMixture fresh = bind(PR, RICH_GAS, "kij=0");
    BoundMixture used = bind(PR, RICH_GAS, "kij=0");
    used.states(TEMPERATURE, 280, QUALITY, 0.9);
    used.states(PRESSURE, 9e6, QUALITY, 0);
    assertEquals(
        fresh.states(TEMPERATURE, 290, QUALITY, 1).stream().map(MixtureState::pressure).toList(),
        used.states(TEMPERATURE, 290, QUALITY, 1).stream().map(MixtureState::pressure).toList());
  }
}

package org.isochor.acceptance;

import static org.isochor.acceptance.Subjects.ENGINE;
import static org.isochor.acceptance.Subjects.assertClose;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.QUALITY;
import static org.isochor.api.thermo.Property.SURFACE_TENSION;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.SurfaceTension;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.Test;

class SurfaceTensionTests {
  /** IAPWS's equation, which is not the one that is bundled. */
  @Test
  void waterAgreesWithIapwsInEveryModel() {
    for (String model : List.of("reference", "peng-robinson", "pc-saft")) {
      for (double temperature : new double[] {300, 400, 500}) {
        double tau = 1 - temperature / 647.096;
        State wet = ENGINE.bind(model, "water").state(TEMPERATURE, temperature, QUALITY, 0.5);
        double iapws = 235.8 * Math.pow(tau, 1.256) * (1 - 0.625 * tau);
        assertClose(iapws, wet.get(SURFACE_TENSION, "mN/m"), 0.01, model);
      }
    }
  }

  @Test
  void everyCorrelationFallsTowardsItsFluidsCriticalPoint() {
    List<Fluid> fluids =
        ENGINE.fluids().stream().filter(fluid -> fluid.surfaceTension().isPresent()).toList();
    assertEquals(104, fluids.size());
    for (Fluid fluid : fluids) {
      SurfaceTension tension = fluid.surfaceTension().orElseThrow();
      double critical = tension.criticalTemperature();
      assertEquals(fluid.criticalTemperature().orElseThrow(), critical, 2.4, fluid.name());
      for (double t = fluid.tripleTemperature().orElseThrow(); t < 0.95 * critical; t *= 1.01) {
        assertTrue(tension.at(t) > tension.at(1.01 * t), fluid + " at " + t);
      }
    }
  }

  @Test
  void whereThereIsNoneTheStateSaysWhy() {
    BoundFluid water = ENGINE.bind("pc-saft", "water");
    assertEquals(
        0,
        water
            .state(TEMPERATURE, water.criticalPoint().temperature(), QUALITY, 0)
            .get(SURFACE_TENSION));
    assertAbsent(water.state(TEMPERATURE, 660, QUALITY, 0), "critical temperature, 647.096 K");
    assertAbsent(water.state(TEMPERATURE, 300, PRESSURE, 1e5), "off the saturation curve");
    assertAbsent(boiling("sulfurdioxide", 425), "turns negative");
    assertAbsent(boiling("r1123", 250), "no correlation");
    assertAbsent(
        ENGINE
            .bindMixture("peng-robinson", "ethane:1,propane:1")
            .state(TEMPERATURE, 250, QUALITY, 0),
        "no rule mixes them");
  }

  private static State boiling(String fluid, double temperature) {
    return ENGINE.bind("peng-robinson", fluid).state(TEMPERATURE, temperature, QUALITY, 0);
  }

  private static void assertAbsent(State state, String words) {
    String reason = state.whyAbsent(SURFACE_TENSION).orElseThrow();
    assertTrue(reason.contains(words), reason);
  }
}

package org.isochor.acceptance;

import static org.isochor.acceptance.Subjects.ENGINE;
import static org.isochor.acceptance.Subjects.assertClose;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.MeltingLine;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.api.thermo.Branch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bundled melting lines, and the warnings that they give. */
class MeltingTests {
  private static final MeltingLine ICE = ENGINE.fluid("water").meltingLine().orElseThrow();

  @Test
  void everyLineStartsAtTheTriplePointAndHasNoGap() {
    List<Fluid> fluids =
        ENGINE.fluids().stream().filter(fluid -> fluid.meltingLine().isPresent()).toList();
    assertEquals(22, fluids.size());
    for (Fluid fluid : fluids) {
      MeltingLine line = fluid.meltingLine().orElseThrow();
      double triple = fluid.tripleTemperature().orElseThrow();
      double boiling =
          ENGINE.bind("reference", fluid.name()).saturationAtTemperature(triple).pressure();
      // The lines are so steep that 1 kPa is under 1 mK.
      assertClose(triple, line.temperature(boiling + 1e3).orElseThrow(), 2e-3, fluid.name());
      MeltingLine.Segment before = null;
      for (MeltingLine.Segment segment : line.segments()) {
        if (before != null) {
          assertEquals(before.to(), segment.from(), fluid.name());
          assertClose(
              before.pressure(before.to()), segment.pressure(segment.from()), 3e-3, fluid.name());
        }
        double middle = (segment.from() + segment.to()) / 2;
        double pressure = segment.pressure(middle);
        assertClose(middle, line.temperature(pressure).orElseThrow(), 1e-13, fluid.name());
        assertTrue(line.isSolid(middle - 0.01, pressure), fluid.name());
        assertFalse(line.isSolid(middle + 0.01, pressure), fluid.name());
        before = segment;
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"hydrogen", "orthohydrogen", "deuterium", "helium", "ethanol"})
  void aLineThatMissesTheTriplePointIsNotBundled(String name) {
    assertTrue(ENGINE.fluid(name).meltingLine().isEmpty());
  }

  /** The check values of IAPWS R14-08(2011) for the ices Ih, III, V, VI and VII. */
  @ParameterizedTest
  @CsvSource({
    "260, 0, 138.268e6",
    "254, 1, 268.685e6",
    "265, 1, 479.640e6",
    "320, 0, 1356.76e6",
    "550, 0, 6308.71e6"
  })
  void waterHasEveryBranch(double temperature, int which, double pressure) {
    assertClose(pressure, ICE.pressures(temperature).get(which), 4e-6, "p");
    assertEquals(temperature, ICE.temperature(pressure).orElseThrow(), 1e-3);
  }

  @Test
  void theLineEndsWhereItsPaperDoes() {
    assertEquals(1, ICE.pressures(251.165).size());
    assertEquals(List.of(), ICE.pressures(250));
    assertTrue(ICE.temperature(500).isEmpty());
    assertTrue(ICE.temperature(1e11).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"reference", "peng-robinson", "pc-saft"})
  void everyModelWarnsOfEachIce(String model) {
    BoundSubstance water = ENGINE.bind(model, "water");
    assertTrue(warnings(water, 260, 100e6).contains("melts at 264.2"));
    assertFalse(warnings(water, 260, 200e6).contains("solid"));
    assertTrue(warnings(water, 260, 500e6).contains("is solid"));
    assertTrue(warnings(water, 290, 950e6).contains("is solid"));
    assertFalse(warnings(water, 310, 950e6).contains("solid"));
  }

  @Test
  void aNearlyPurePhaseOfAMixtureWarns() {
    BoundSubstance mixture = ENGINE.bindMixture("peng-robinson", "CO2:0.995,nitrogen:0.005");
    assertTrue(warnings(mixture, 225, 100e6).contains("pure carbon-dioxide is solid"));
    assertFalse(warnings(mixture, 240, 100e6).contains("solid"));
  }

  private static String warnings(BoundSubstance bound, double temperature, double pressure) {
    return bound
        .state(TEMPERATURE, temperature, PRESSURE, pressure, Branch.LIQUID)
        .warnings()
        .toString();
  }
}

package org.isochor.engine.formula;

import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.JOULE_THOMSON_COEFFICIENT;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.RESIDUAL_HELMHOLTZ_ENERGY;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.isochor.api.unit.Constants.GAS_CONSTANT;
import static org.isochor.engine.formula.FormulaTexts.ENGINE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.isochor.api.study.CheckReport;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.junit.jupiter.api.Test;

/** Equations typed as papers print them. */
class PublishedModelTests {
  private static final String CPA = "../docs/examples/cpa.eos";
  private static final String FORMULAS = "src/test/resources/formulas/";

  /** The values are those of teqp's src/tests/catch_test_association.cxx. */
  @Test
  void cpaInThirtyLinesAgreesWithTeqpForEthanolAndWater() {
    assertTrue(FormulaTexts.read(CPA).lines().count() <= 30);
    BoundMixture mixture = ENGINE.bindMixture(CPA, "ethanol:0.3,water:0.7");
    assertEquals("van der Waals one-fluid rule, and CR-1 for association", mixture.mixingRule());
    double density = 1 / 3.0680691201961814e-5;
    var given = mixture.state(TEMPERATURE, 303.15, DENSITY, density);
    assertEquals(
        1,
        given.get(RESIDUAL_HELMHOLTZ_ENERGY) / (GAS_CONSTANT * 303.15) / -8.333844120879878,
        1e-8);
    assertEquals(1, given.get(PRESSURE) / 1e5, 1e-6);
    assertEquals(1, mixture.state(TEMPERATURE, 303.15, PRESSURE, 1e5).get(DENSITY) / density, 1e-9);
  }

  @Test
  void cpaPassesEveryCheckForEachFluid() {
    List<CheckReport> reports = ENGINE.check(ENGINE.model(CPA));
    assertEquals(List.of("ethanol", "water"), reports.stream().map(CheckReport::fluid).toList());
    reports.forEach(CheckReport::assertPassed);
  }

  @Test
  void theTextbookFormOfCpaHasItsDiluteLimit() {
    BoundFluid water = ENGINE.bind(FORMULAS + "cpa-textbook.eos", "water");
    assertEquals(
        7.3359e-4,
        water.state(TEMPERATURE, 300, PRESSURE, 1e-3).get(JOULE_THOMSON_COEFFICIENT),
        5e-9);
    assertEquals(-6.30759e-4, water.virial(2, 0, 400), 5e-10);
  }

  @Test
  void sanchezLacombeHasItsSecondVirialCoefficient() {
    BoundFluid fluid = ENGINE.bind(FORMULAS + "sanchez-lacombe.eos", "carbon-dioxide");
    for (double t : new double[] {250, 400, 900}) {
      double expected = 8.564 * 8.564 * 3.638e-6 * (0.5 - 2276.66 / (GAS_CONSTANT * t));
      assertEquals(1, fluid.virial(2, 0, t) / expected, 1e-12);
    }
  }
}

package org.isochor.plugin.baseline;

import static org.isochor.api.thermo.Property.COMPRESSIBILITY_FACTOR;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.stream.Stream;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.PinnedValue;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Saturation;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineModelsTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();

  @TestFactory
  Stream<DynamicTest> everyModelIsCitedPinnedAndConforms() {
    return ENGINE.models().stream()
        .map(
            choice ->
                DynamicTest.dynamicTest(
                    choice.label(),
                    () -> {
                      assertFalse(choice.model().citations().isEmpty());
                      assertFalse(choice.model().pinnedValues().isEmpty());
                      String fluid = choice.model().pinnedValues().get(0).fluid();
                      ENGINE.check(choice, ENGINE.fluid(fluid)).assertPassed();
                    }));
  }

  @Test
  void everyPinnedPressureIsMet() {
    for (ModelChoice choice : ENGINE.models()) {
      for (PinnedValue pin : choice.model().pinnedValues()) {
        BoundFluid fluid =
            ENGINE.bind(pin.set().map(choice::withSet).orElse(choice), ENGINE.fluid(pin.fluid()));
        State state =
            fluid.state(
                TEMPERATURE,
                pin.temperature(),
                Property.DENSITY,
                pin.density(),
                Branch.HOMOGENEOUS);
        assertEquals(1, state.pressure() / pin.pressure(), pin.tolerance(), choice.label());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "van-der-waals, 0.375",
    "redlich-kwong, 0.3333333",
    "soave-redlich-kwong, 0.3333333",
    "peng-robinson, 0.3074013",
    "peng-robinson-1978, 0.3074013"
  })
  void aCubicReturnsTheCriticalPointItWasGiven(String model, double z) {
    State critical = ENGINE.bind(model, "Tc=412.3K,pc=3.7MPa,omega=0.21,M=60g/mol").criticalPoint();
    assertEquals(1, critical.temperature() / 412.3, 1e-9);
    assertEquals(1, critical.pressure() / 3.7e6, 1e-9);
    assertEquals(z, critical.get(COMPRESSIBILITY_FACTOR), 1e-7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"soave-redlich-kwong", "peng-robinson"})
  void soavesAlphaReturnsTheAcentricFactor(String model) {
    assertEquals(0.1521, ENGINE.bind(model, "propane").acentricFactor(), 0.01);
  }

  @ParameterizedTest
  @CsvSource({"argon, 152.87", "methane, 191.35", "propane, 370.18"})
  void benedictWebbRubinHasItsKnownCriticalTemperatures(String fluid, double expected) {
    assertEquals(
        expected,
        ENGINE.bind("benedict-webb-rubin:published", fluid).criticalPoint().temperature(),
        0.005);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.005295", "0.3978, 0.395471"})
  void eachOfLeeAndKeslersFluidsIsCriticalAtTcAndPc(double omega, double byEqualAreas) {
    Fluid fluid = ENGINE.fluid("Tc=400K,pc=4MPa,M=60g/mol,omega=" + omega);
    BoundFluid bound = ENGINE.bind(ENGINE.model("lee-kesler"), fluid);
    assertEquals(byEqualAreas, bound.acentricFactor(), 1e-5);
    State critical = bound.criticalPoint();
    assertEquals(1, critical.temperature() / 400, 1e-5);
    assertEquals(1, critical.pressure() / 4e6, 1e-4);
  }

  @ParameterizedTest
  @CsvSource({"pc-saft, published", "pc-saft, polar"})
  void everySetGivesItsFluidsVapourPressure(String id, String name) {
    ModelChoice model = ENGINE.model(id).withSet(name);
    for (ParameterSet set : model.sets().stream().filter(s -> s.name().equals(name)).toList()) {
      Fluid fluid = ENGINE.fluid(set.fluid().orElseThrow());
      // The acentric factor is the vapour pressure at 0.7 Tc, where carbon dioxide is solid.
      if (fluid.name().equals("carbon-dioxide") || fluid.acentricFactor().isEmpty()) {
        continue;
      }
      double expected =
          fluid.criticalPressure().orElseThrow()
              * Math.pow(10, -1 - fluid.acentricFactor().orElseThrow());
      Saturation saturation =
          ENGINE
              .bind(model, fluid)
              .exact()
              .saturationAtTemperature(0.7 * fluid.criticalTemperature().orElseThrow());
      assertEquals(1, saturation.pressure() / expected, 0.05, fluid.name());
    }
  }

  @Test
  void leeKeslerWarnsBeyondItsTables() {
    BoundFluid argon = ENGINE.bind("lee-kesler", "argon");
    assertEquals(List.of(), argon.state(TEMPERATURE, 300, PRESSURE, 1e6).warnings());
    assertFalse(argon.state(TEMPERATURE, 700, PRESSURE, 1e6).warnings().isEmpty());
  }
}

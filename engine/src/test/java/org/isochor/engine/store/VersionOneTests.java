package org.isochor.engine.store;

import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.ISOCHORIC_HEAT_CAPACITY;
import static org.isochor.api.thermo.Property.RESIDUAL_ISOCHORIC_HEAT_CAPACITY;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.isochor.api.unit.Constants.GAS_CONSTANT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.Bound;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.State;
import org.isochor.engine.Fixtures;
import org.junit.jupiter.api.Test;

/** If one of these fails, mend the reader: users hold such files, so the fixtures never change. */
class VersionOneTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();

  private static ModelChoice open(String name) {
    return ENGINE.model(Fixtures.FOLDER.resolve(name).toString());
  }

  /** Holds a model to Soave's pressure, which the fixtures give as a Helmholtz energy. */
  private static void assertSoave(BoundFluid bound, double a, double b, double m) {
    double reduced = 200 / bound.fluid().criticalTemperature().orElseThrow();
    double alpha = Math.pow(1 + m * (1 - Math.sqrt(reduced)), 2);
    double v = 1e-4;
    double expected = GAS_CONSTANT * 200 / (v - b) - a * alpha / (v * (v + b));
    assertEquals(1, bound.state(TEMPERATURE, 200, DENSITY, 1 / v).pressure() / expected, 1e-12);
  }

  @Test
  void opensAFormulaFile() {
    BoundFluid argon = ENGINE.bind(open("formula.eos"), ENGINE.fluid("argon"));
    assertSoave(argon, 0.138, 22.3e-6, 0.48 + 1.574 * argon.fluid().acentricFactor().orElseThrow());
    assertEquals(473.15, argon.range().get(Bound.MAX_TEMPERATURE), 1e-12);
  }

  @Test
  void opensASavedFit() {
    BoundFluid argon = ENGINE.bind(open("formula-fit.json"), ENGINE.fluid("argon"));
    assertSoave(argon, 0.13753966458366215, 2.1986147001124624e-5, 0.44344233838591557);
    ParameterSet set = argon.parameterSet().orElseThrow();
    assertEquals(ParameterSet.Origin.REFITTED, set.origin());
    assertEquals(0.003448701928506417, set.standardErrors().get("m"));
    assertEquals(1.3291887152456356, set.deviations().get("rho"));
    assertEquals(List.of("6b655b19a6638441", "cf8c1412408593c1"), set.fittedTo());
  }

  @Test
  void opensASavedFitWithItsOwnFluid() {
    ModelChoice choice = open("own-fluid-fit.json");
    BoundFluid bound = ENGINE.bind(choice, choice.model().fluid().orElseThrow());
    assertEquals(160, bound.fluid().criticalTemperature().orElseThrow());
    assertSoave(bound, 0.138, 22.3e-6, 0.6374);
    State state = bound.state(TEMPERATURE, 300, DENSITY, 100);
    double ideal = state.get(ISOCHORIC_HEAT_CAPACITY) - state.get(RESIDUAL_ISOCHORIC_HEAT_CAPACITY);
    assertEquals(2.5 + Math.E / Math.pow(Math.E - 1, 2), ideal / GAS_CONSTANT, 1e-12);
  }
}

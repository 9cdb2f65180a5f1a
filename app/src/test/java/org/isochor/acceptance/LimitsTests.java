package org.isochor.acceptance;

import static org.isochor.acceptance.Subjects.ENGINE;
import static org.isochor.acceptance.Subjects.assertClose;
import static org.isochor.api.thermo.Property.ENTHALPY;
import static org.isochor.api.thermo.Property.ENTROPY;
import static org.isochor.api.thermo.Property.ISOBARIC_HEAT_CAPACITY;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.QUALITY;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.ReferenceState;
import org.isochor.api.thermo.Saturation;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said at the edge of what a fluid or an equation is known for. */
class LimitsTests {
  private static String warnings(State state) {
    return String.join("\n", state.warnings());
  }

  private static String refusal(Executable call) {
    return assertThrows(NoSuchStateException.class, call).getMessage();
  }

  @Test
  void aSaturationCurveEndsAtAGapAndDoesNotLeapIt() {
    BoundFluid dodecane = ENGINE.bind("pc-saft", "dodecane");
    for (double t = dodecane.lowestSaturationTemperature() + 0.01; t < 130; t += 0.25) {
      assertTrue(dodecane.saturationAtTemperature(t).pressure() > 0);
    }
    State wet = dodecane.state(Property.TEMPERATURE, 321, Property.QUALITY, 0.3);
    State back = dodecane.state(Property.PRESSURE, wet.pressure(), Property.DENSITY, wet.density());
    assertEquals(321, back.temperature(), 1e-6);
  }

  @Test
  void propyleneGlycolBoilsWhereItsAcentricFactorSays() {
    assertEquals(
        459.95,
        ENGINE.bind("peng-robinson", "propyleneglycol").saturationAtPressure(101325).temperature(),
        0.005);
  }

  @Test
  void aHeatCapacityBeyondItsTableIsSoundAndWarns() {
    BoundFluid r14 = ENGINE.bind("peng-robinson", "r14");
    State hot = r14.state(TEMPERATURE, 1000, PRESSURE, 1e5);
    assertEquals(98.8, hot.get(ISOBARIC_HEAT_CAPACITY), 0.2);
    assertTrue(warnings(hot).contains("ideal-gas heat capacity of r14 (120 to 623 K)"));
    assertEquals("", warnings(r14.state(TEMPERATURE, 623, PRESSURE, 1e5)));
    assertEquals(
        "", warnings(ENGINE.bind("ideal-gas", "argon").state(TEMPERATURE, 5000, PRESSURE, 1e5)));
  }

  @Test
  void enthalpyAndEntropyCarryOnWhereTheHeatCapacityLevelsOff() {
    BoundFluid gas = ENGINE.bind("ideal-gas", "novec649");
    State before = gas.state(TEMPERATURE, 1100, PRESSURE, 1e5);
    for (double t = 1101; t < 1400; t++) {
      State state = gas.state(TEMPERATURE, t, PRESSURE, 1e5);
      double cp = (before.get(ISOBARIC_HEAT_CAPACITY) + state.get(ISOBARIC_HEAT_CAPACITY)) / 2;
      assertClose(cp, state.get(ENTHALPY) - before.get(ENTHALPY), 1e-4, "h");
      assertClose(cp / (t - 0.5), state.get(ENTROPY) - before.get(ENTROPY), 1e-4, "s");
      before = state;
    }
    assertClose(55 * gas.gasConstant(), before.get(ISOBARIC_HEAT_CAPACITY), 1e-12, "the limit");
  }

  @ParameterizedTest
  @CsvSource({
    "Nitrogen, 70, 100e6, 82.799",
    "Water, 260, 10e6, 272.40",
    "CarbonDioxide, 230, 100e6, 236.0"
  })
  void aSolidIsNotPassedOffAsALiquid(String file, double t, double p, String melting) {
    String said = warnings(Subjects.reference(file).state(TEMPERATURE, t, PRESSURE, p));
    assertTrue(said.contains("is solid") && said.contains("melts at " + melting), said);
  }

  @ParameterizedTest
  @CsvSource({
    "Water, p, 22.064e6",
    "Water, p, 22.0644e6",
    "Water, T, 647.096",
    "Water, T, 647.0964",
    "CarbonDioxide, p, 7.3773e6",
    "Argon, p, 4.863e6",
    "Nitrogen, T, 126.192",
    "n-Propane, p, 4.2512e6"
  })
  void aPublishedCriticalConstantGivesTheCriticalState(String file, String key, double value) {
    BoundFluid fluid = Subjects.reference(file);
    for (double quality : new double[] {0, 1}) {
      assertClose(
          fluid.criticalPoint().density(),
          fluid.state(Property.ofKey(key), value, QUALITY, quality).density(),
          1e-12,
          "rho");
    }
  }

  @Test
  void onlyARoundedCriticalValueIsTakenForIt() {
    BoundFluid fluid = ENGINE.bind("peng-robinson", "propane");
    Saturation rounded = fluid.saturationAtPressure(4.2512e6);
    assertEquals(rounded.liquidDensity(), rounded.vapourDensity());
    assertTrue(rounded.warnings().get(0).contains("is taken for the critical point"));
    assertTrue(refusal(() -> fluid.saturationAtPressure(4.2513e6)).contains("above"));
    assertTrue(refusal(() -> fluid.saturationAtTemperature(370)).contains("above"));
    double barely = fluid.criticalPoint().pressure() + 0.11;
    assertTrue(refusal(() -> fluid.saturationAtPressure(barely)).contains(", by 0.11 Pa"));
    Saturation below = fluid.saturationAtPressure(4.25116e6);
    assertTrue(below.liquidDensity() > below.vapourDensity());
  }

  @ParameterizedTest
  @CsvSource({
    "T, 400, p, 5e9",
    "T, 700, p, 5e9",
    "p, 5e9, h, 50000",
    "p, 5e9, s, 20",
    "T, 400, s, -100"
  })
  void theDensityLimitIsNamedAsTheCause(String one, double first, String other, double second) {
    BoundFluid water = Subjects.reference("Water");
    String message =
        refusal(() -> water.state(Property.ofKey(one), first, Property.ofKey(other), second));
    assertTrue(message.contains("below the density limit of 72220 mol/m3"), message);
  }

  @Test
  void aReferenceStateIsExactlyZero() {
    BoundFluid propane = ENGINE.bind("peng-robinson", "propane").with(ReferenceState.ASHRAE);
    assertEquals(0, propane.saturationAtTemperature(273.15 - 40).liquid().get(ENTHALPY));
  }
}

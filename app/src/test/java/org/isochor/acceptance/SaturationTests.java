package org.isochor.acceptance;

import static org.isochor.acceptance.Subjects.ENGINE;
import static org.isochor.acceptance.Subjects.assertClose;
import static org.isochor.api.thermo.Property.BULK_MODULUS;
import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.ENTHALPY;
import static org.isochor.api.thermo.Property.ENTROPY;
import static org.isochor.api.thermo.Property.FUGACITY;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.model.Bound;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Saturation;
import org.isochor.api.thermo.Spinodals;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class SaturationTests {
  @TestFactory
  Stream<DynamicTest> thereAreTwoPhasesJustBelowTheCriticalPoint() {
    return Subjects.eachWithCriticalPoint(
        fluid -> {
          State critical = fluid.criticalPoint();
          for (double distance : new double[] {1e-4, 1e-7, 1e-9, 1e-12}) {
            Saturation saturation =
                fluid.saturationAtTemperature(critical.temperature() * (1 - distance));
            assertTrue(
                saturation.liquidDensity() > critical.density()
                    && critical.density() > saturation.vapourDensity(),
                saturation::toString);
            assertTrue(
                saturation.pressure() < critical.pressure()
                    && saturation.enthalpyOfVaporisation() > 0,
                saturation::toString);
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> theWholeCurveIsInEquilibriumAndComesBackFromItsPressure() {
    return Subjects.eachWithCriticalPoint(
        fluid -> {
          double critical = fluid.criticalPoint().temperature();
          double lowest = Math.max(0.2 * critical, fluid.lowestSaturationTemperature());
          assertTrue(
              lowest <= Math.max(0.2 * critical, fluid.range().get(Bound.MIN_TEMPERATURE)),
              "ends at " + lowest);
          for (int i = 0; i < 500; i++) {
            double t = lowest + (critical - lowest) * i / 500;
            Saturation saturation = fluid.saturationAtTemperature(t);
            assertClose(
                t, fluid.saturationAtPressure(saturation.pressure()).temperature(), 1e-11, "T");
            if (t >= fluid.range().get(Bound.MIN_TEMPERATURE)) {
              assertClose(
                  saturation.vapour().get(FUGACITY),
                  saturation.liquid().get(FUGACITY),
                  1e-9,
                  "fugacity at " + t);
            }
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> theExpansionsFollowTheExactSolver() {
    return Subjects.eachWithCriticalPoint(
        fluid -> {
          double critical = fluid.criticalPoint().temperature();
          double farthest =
              1
                  - Math.max(
                          fluid.range().get(Bound.MIN_TEMPERATURE),
                          fluid.lowestSaturationTemperature())
                      / critical;
          SplittableRandom random = new SplittableRandom(5);
          for (int i = 0; i < 60; i++) {
            double t =
                critical
                    * (1
                        - farthest
                            * (i % 2 == 0
                                ? random.nextDouble()
                                : Math.pow(1e-7, random.nextDouble())));
            Saturation exact = fluid.exact().saturationAtTemperature(t);
            Saturation expanded = fluid.saturationAtTemperature(t);
            assertClose(exact.pressure(), expanded.pressure(), 1e-10, "p at " + t);
            assertClose(exact.liquidDensity(), expanded.liquidDensity(), 1e-10, "liquid at " + t);
            assertClose(exact.vapourDensity(), expanded.vapourDensity(), 1e-10, "vapour at " + t);
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> theHeatOfVaporisationObeysClapeyron() {
    return Subjects.eachWithCriticalPoint(
        fluid -> {
          double t = 0.8 * fluid.criticalPoint().temperature();
          Saturation saturation = fluid.saturationAtTemperature(t);
          double slope =
              ConsistencyTests.difference(x -> fluid.saturationAtTemperature(x).pressure(), t);
          assertClose(
              t * slope * (1 / saturation.vapourDensity() - 1 / saturation.liquidDensity()),
              saturation.enthalpyOfVaporisation(),
              1e-8,
              "dh");
        });
  }

  @TestFactory
  Stream<DynamicTest> aNamedPhaseIsMetastableAsFarAsItsSpinodal() {
    return Subjects.eachWithCriticalPoint(
        fluid -> {
          double t = 0.93 * fluid.criticalPoint().temperature();
          double saturated = fluid.saturationAtTemperature(t).pressure();
          Spinodals spinodals = fluid.spinodals(t);
          for (Branch branch : List.of(Branch.LIQUID, Branch.VAPOUR)) {
            State end = branch == Branch.LIQUID ? spinodals.liquid() : spinodals.vapour();
            double stiffness =
                fluid
                    .state(TEMPERATURE, t, DENSITY, end.density(), Branch.HOMOGENEOUS)
                    .get(BULK_MODULUS);
            assertEquals(0, stiffness / saturated, 1e-9);
            State state =
                fluid.state(
                    TEMPERATURE,
                    t,
                    PRESSURE,
                    saturated + Math.copySign(0.03 * saturated, end.pressure() - saturated),
                    branch);
            assertEquals(end.phase(), state.phase());
            assertTrue(state.warnings().toString().contains("metastable"));
            assertClose(
                t,
                fluid
                    .state(PRESSURE, state.pressure(), ENTHALPY, state.get(ENTHALPY), branch)
                    .temperature(),
                1e-9,
                "p-h");
            assertClose(
                t,
                fluid
                    .state(DENSITY, state.density(), ENTROPY, state.get(ENTROPY), branch)
                    .temperature(),
                1e-9,
                "rho-s");
            double beyond = saturated + 1.01 * (end.pressure() - saturated);
            assertTrue(
                assertThrows(
                        NoSuchStateException.class,
                        () -> fluid.state(TEMPERATURE, t, PRESSURE, beyond, branch))
                    .getMessage()
                    .contains("spinodal"));
          }
        });
  }

  @Test
  void beyondItsEndsTheCurveNamesThem() {
    BoundFluid argon = ENGINE.bind("peng-robinson", "argon");
    NoSuchStateException above =
        assertThrows(NoSuchStateException.class, () -> argon.saturationAtTemperature(200));
    assertTrue(above.getMessage().contains("150.687 K"), above.getMessage());
    assertEquals(Map.of("T", 200.0), above.state());
    assertTrue(
        assertThrows(NoSuchStateException.class, () -> argon.saturationAtTemperature(5))
            .getMessage()
            .contains("ends at"));
  }

  @Test
  void aModelWithNoCriticalPointSaysWhy() {
    assertTrue(
        assertThrows(NoSuchStateException.class, ENGINE.bind("ideal-gas", "argon")::criticalPoint)
            .getMessage()
            .contains("loop"));
    assertTrue(
        assertThrows(NoSuchStateException.class, ENGINE.bind("hole-liquid", "argon")::criticalPoint)
            .getMessage()
            .contains("ideal-gas limit"));
  }

  @Test
  void soavesEquationNearlyReturnsTheAcentricFactorItWasGiven() {
    BoundFluid propane = ENGINE.bind("soave-redlich-kwong", "propane");
    assertEquals(propane.fluid().acentricFactor().orElseThrow(), propane.acentricFactor(), 1e-3);
  }
}

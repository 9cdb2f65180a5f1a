package org.isochor.acceptance;

import static org.isochor.acceptance.Subjects.ENGINE;
import static org.isochor.acceptance.Subjects.assertClose;
import static org.isochor.api.thermo.Property.BULK_MODULUS;
import static org.isochor.api.thermo.Property.COMPRESSIBILITY_FACTOR;
import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.EXPANSIVITY;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.isochor.api.thermo.Property.THERMAL_PRESSURE_COEFFICIENT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Curve;
import org.isochor.api.thermo.Derivative;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Virial coefficients and characteristic curves. */
class CurveTests {
  private final BoundFluid vanDerWaals = ENGINE.bind("van-der-waals", "argon");
  private final double tc = vanDerWaals.criticalPoint().temperature();
  private final double b = 1 / vanDerWaals.densityLimit(tc);

  @Test
  void vanDerWaalsHasItsTextbookValues() {
    assertClose(b * (1 - 27.0 / 8 * tc / 300), vanDerWaals.virial(2, 0, 300), 1e-13, "B");
    for (int order = 3; order <= 5; order++) {
      assertClose(
          Math.pow(b, order - 1), vanDerWaals.virial(order, 0, 300), 1e-13, "order " + order);
    }
    assertClose(27.0 / 8 * tc, vanDerWaals.characteristicTemperature(Curve.BOYLE), 1e-12, "Boyle");
    assertClose(
        27.0 / 4 * tc, vanDerWaals.characteristicTemperature(Curve.INVERSION), 1e-12, "inversion");
    assertThrows(NoSuchStateException.class, () -> vanDerWaals.curve(Curve.AMAGAT));
    double highest =
        vanDerWaals.curve(Curve.INVERSION).stream()
            .mapToDouble(State::pressure)
            .max()
            .orElseThrow();
    assertClose(
        9 * vanDerWaals.criticalPoint().pressure(), highest, 1e-4, "top of the inversion curve");
  }

  @TestFactory
  Stream<DynamicTest> theVirialSeriesIsTheEquationAtLowDensity() {
    return Subjects.eachWithCriticalPoint(
        fluid -> {
          double t = 1.3 * fluid.criticalPoint().temperature();
          double rho = 2e-3 * fluid.criticalPoint().density();
          double series = 0;
          for (int order = 2; order <= 5; order++) {
            int n = order;
            series += fluid.virial(n, 0, t) * Math.pow(rho, n - 1);
            double scale = Math.pow(fluid.criticalPoint().density(), 1 - n) / t;
            assertEquals(
                ConsistencyTests.difference(x -> fluid.virial(n, 0, x), t),
                fluid.virial(n, 1, t),
                1e-8 * scale,
                "slope of order " + n);
          }
          assertClose(fluid.derivative(Derivative.of(0, 1), t, rho), series, 1e-8, "Z - 1");
          assertClose(
              ConsistencyTests.difference(x -> fluid.virial(2, 1, x), t),
              fluid.virial(2, 2, t),
              1e-7,
              "curvature of B");
          assertClose(
              1e-12 * fluid.virial(2, 0, t),
              fluid.derivative(Derivative.of(0, 0), t, 1e-12),
              1e-9,
              "energy at rho = 1e-12");
          assertClose(
              1e-12 * fluid.gasConstant() * t,
              fluid.state(TEMPERATURE, t, DENSITY, 1e-12).pressure(),
              1e-9,
              "p at rho = 1e-12");
        });
  }

  @TestFactory
  Stream<DynamicTest> everyStateOfACurveMeetsItsCondition() {
    return Subjects.eachWithCriticalPoint(
        fluid -> {
          for (Curve curve : Curve.values()) {
            List<State> states;
            try {
              states = fluid.curve(curve);
            } catch (NoSuchStateException none) {
              assertTrue(none.getMessage().contains("second virial coefficient"));
              continue;
            }
            assertTrue(states.size() > 20, curve + " has " + states.size() + " states");
            assertClose(
                fluid.characteristicTemperature(curve),
                states.get(0).temperature(),
                1e-4,
                "start of " + curve);
            for (State state : states) {
              assertEquals(1, ratioThatIsOne(curve, state), 1e-7, curve + " at " + state);
            }
          }
        });
  }

  @Test
  void anAttractionThatUnderflowsGivesNoAmagatCurve() {
    BoundFluid twu = Subjects.ENGINE.bind("translated-peng-robinson", "argon");
    assertThrows(NoSuchStateException.class, () -> twu.characteristicTemperature(Curve.AMAGAT));
  }

  private static double ratioThatIsOne(Curve curve, State state) {
    return switch (curve) {
      case ZENO -> state.get(COMPRESSIBILITY_FACTOR);
      case BOYLE -> state.get(BULK_MODULUS) / state.pressure();
      case INVERSION -> state.get(EXPANSIVITY) * state.temperature();
      case AMAGAT ->
          state.get(THERMAL_PRESSURE_COEFFICIENT) * state.temperature() / state.pressure();
    };
  }
}

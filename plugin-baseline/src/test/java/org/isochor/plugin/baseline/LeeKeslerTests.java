package org.isochor.plugin.baseline;

import static org.isochor.api.thermo.Property.FUGACITY;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.RESIDUAL_ENTHALPY;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.isochor.api.PropertyEngine;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeeKeslerTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();

  private static BoundFluid withOmega(double omega) {
    return ENGINE.bind("lee-kesler", "Tc=400K,pc=4MPa,M=60g/mol,omega=" + omega).exact();
  }

  @Test
  void aHeavyLiquidIsToldThePapersValue() {
    String said =
        ENGINE
            .bind("lee-kesler", "methyloleate")
            .state(TEMPERATURE, 300, PRESSURE, 1e5)
            .warnings()
            .toString();
    assertTrue(said.contains("69.3 % below that of Lee and Kesler's paper, 3136.8 mol/m3"), said);
    BoundFluid d6 = ENGINE.bind("lee-kesler", "d6");
    said =
        assertThrows(NoSuchStateException.class, () -> d6.state(TEMPERATURE, 300, PRESSURE, 1e5))
            .getMessage();
    assertTrue(said.contains("Lee and Kesler's paper gives"), said);
  }

  @Test
  void aVapourPressureIsComparedWithThePapers() {
    String said =
        ENGINE.bind("lee-kesler", "propane").saturationAtTemperature(230).warnings().toString();
    assertTrue(said.contains("The vapour pressure is"), said);
  }

  /** At omega = 0 and 0.3978 the model is one of the two fluids, so it gives the paper's method. */
  @ParameterizedTest
  @ValueSource(doubles = {-0.2, 0, 0.15, 0.3978, 0.6, 0.7})
  void aStateWarnsExactlyWhereItLeavesThePaper(double omega) {
    BoundFluid model = withOmega(omega);
    BoundFluid simple = withOmega(0);
    BoundFluid reference = withOmega(0.3978);
    double weight = omega / 0.3978;
    for (double t : new double[] {240, 280, 320, 420, 480, 800}) {
      for (double p : new double[] {100, 4e6, 8e6, 30e6}) {
        State state = model.state(TEMPERATURE, t, PRESSURE, p);
        State one = simple.state(TEMPERATURE, t, PRESSURE, p);
        State other = reference.state(TEMPERATURE, t, PRESSURE, p);
        double volume = (1 - weight) / one.density() + weight / other.density();
        double enthalpy =
            (1 - weight) * one.get(RESIDUAL_ENTHALPY) + weight * other.get(RESIDUAL_ENTHALPY);
        double fugacity =
            Math.pow(one.get(FUGACITY), 1 - weight) * Math.pow(other.get(FUGACITY), weight);
        boolean off =
            Math.abs(state.density() * volume - 1) > 0.02
                || Math.abs(state.get(RESIDUAL_ENTHALPY) - enthalpy)
                    > 0.02 * Math.max(Math.abs(enthalpy), 0.1 * model.gasConstant() * t)
                || Math.abs(state.get(FUGACITY) / fugacity - 1) > 0.02;
        assertEquals(
            off,
            state.warnings().toString().contains("Lee and Kesler"),
            state + " " + state.warnings());
      }
    }
  }
}

package org.isochor.acceptance;

import static org.isochor.acceptance.Subjects.ENGINE;
import static org.isochor.acceptance.Subjects.assertClose;
import static org.isochor.api.thermo.Property.ENTHALPY;
import static org.isochor.api.thermo.Property.ENTROPY;
import static org.isochor.api.thermo.Property.EXPANSIVITY;
import static org.isochor.api.thermo.Property.ISOBARIC_HEAT_CAPACITY;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.QUALITY;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.ReferenceState;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.Test;

class ReferenceStateTests {
  @Test
  void severalHoldAtOnce() {
    BoundFluid propane = ENGINE.bind("peng-robinson", "propane");
    BoundFluid iir = propane.with(ReferenceState.IIR);
    BoundFluid ashrae = propane.with(ReferenceState.ASHRAE);
    BoundFluid boiling = propane.with(ReferenceState.NBP);
    BoundFluid own =
        propane.with(
            ReferenceState.at(propane.state(TEMPERATURE, 400, PRESSURE, 1e6), 44_097, 44.097));
    requireValues(iir.state(TEMPERATURE, 273.15, QUALITY, 0), 200, 1);
    requireValues(ashrae.state(TEMPERATURE, 233.15, QUALITY, 0), 0, 0);
    requireValues(boiling.state(PRESSURE, 101325, QUALITY, 0), 0, 0);
    assertClose(400, own.state(ENTHALPY, 44_097, ENTROPY, 44.097).temperature(), 1e-12, "T");
    requireValues(
        ENGINE.bind("ideal-gas", "propane").state(TEMPERATURE, 298.15, PRESSURE, 101325), 0, 0);
  }

  private static void requireValues(State state, double enthalpy, double entropy) {
    assertEquals(enthalpy, state.get(ENTHALPY, "kJ/kg"), 1e-9);
    assertEquals(entropy, state.get(ENTROPY, "kJ/(kg K)"), 1e-11);
  }

  @Test
  void oneThatDoesNotExistSaysWhy() {
    String message =
        assertThrows(
                NoSuchStateException.class,
                () -> ENGINE.bind("peng-robinson", "argon").with(ReferenceState.IIR))
            .getMessage();
    assertTrue(message.contains("IIR") && message.contains("critical"), message);
  }

  @Test
  void aModelOfTheLiquidAloneWarnsWhereTheFluidWouldBoil() {
    BoundFluid liquid = ENGINE.bind("hole-liquid", "argon");
    assertTrue(
        liquid
            .state(TEMPERATURE, 130, PRESSURE, 1e5)
            .warnings()
            .get(0)
            .contains("below the vapour pressure"));
    assertEquals(List.of(), liquid.state(TEMPERATURE, 130, PRESSURE, 3e6).warnings());
  }

  @Test
  void aHoleModelIsAnchoredOnOneIsotherm() {
    BoundFluid free = ENGINE.bind("hole-liquid", "argon");
    State low = free.state(TEMPERATURE, 120, PRESSURE, 5e6);
    State high = free.state(TEMPERATURE, 120, PRESSURE, 10e6);
    assertTrue(high.whyAbsent(ENTROPY).orElseThrow().contains("anchor"));
    BoundFluid anchored = free.with(ReferenceState.at(low, 100, 50));
    State there = anchored.state(TEMPERATURE, 120, PRESSURE, 10e6);
    assertClose(100 + free.isothermalChange(ENTHALPY, low, high), there.get(ENTHALPY), 1e-10, "h");
    assertClose(
        high.density(),
        anchored.state(TEMPERATURE, 120, ENTROPY, there.get(ENTROPY)).density(),
        1e-10,
        "T-s");
    assertTrue(anchored.state(TEMPERATURE, 121, PRESSURE, 10e6).find(ENTHALPY).isEmpty());
    assertTrue(there.find(ISOBARIC_HEAT_CAPACITY).isEmpty());

    // Maxwell's relation, at the middle of a short step.
    State near = free.state(TEMPERATURE, 120, PRESSURE, 5.002e6);
    State middle = free.state(TEMPERATURE, 120, PRESSURE, 5.001e6);
    assertClose(
        -2000 * middle.get(EXPANSIVITY) / middle.density(),
        free.isothermalChange(ENTROPY, low, near),
        1e-7,
        "s");
  }
}

package org.isochor.plugin.baseline;

import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.isochor.plugin.baseline.Energies.ENGINE;
import static org.isochor.plugin.baseline.Energies.alphar;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Saturation;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The later forms of Peng-Robinson, and Kolafa and Nezbeda's equation. */
class YardstickTests {
  private static final ModelChoice TRANSLATED = ENGINE.model("translated-peng-robinson");

  /** The examples in the manual of the Python library thermo: liquids at 1 MPa. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "peng-robinson-1978; Tc=632K,pc=5.35MPa,omega=0.734; 299; 8.3519628969e-05; -63764.671093",
        "translated-peng-robinson; Tc=507.6K,pc=3.025MPa,omega=0.2975; 250; 0.000124374813374486; -34155.16119794619"
      })
  void thermosLiquids(String model, String fluid, double t, double volume, double enthalpy) {
    State liquid = ENGINE.bind(model, fluid + ",M=100g/mol").state(TEMPERATURE, t, PRESSURE, 1e6);
    assertEquals(1, volume * liquid.density(), 1e-9);
    assertEquals(1, liquid.get(Property.RESIDUAL_ENTHALPY) / enthalpy, 1e-9);
  }

  @Test
  void theTranslationMovesVolumesAndNotTheVapourPressure() {
    Fluid water = ENGINE.fluid("water");
    Saturation moved = ENGINE.bind(TRANSLATED.with("c", 5e-6), water).saturationAtTemperature(400);
    Saturation plain = ENGINE.bind(TRANSLATED.with("c", 0), water).saturationAtTemperature(400);
    assertEquals(1, moved.pressure() / plain.pressure(), 1e-10);
    assertEquals(5e-6, 1 / plain.liquidDensity() - 1 / moved.liquidDensity(), 1e-14);
  }

  /** From the tests of Clapeyron.jl, whose table has more digits than the bundled sets. */
  @Test
  void clapeyronsTranslatedMixture() {
    String names = "L,M,N,c";
    ModelChoice model =
        Energies.with(TRANSLATED, "ethane", names, 0.3053275, 0.8692661, 1.3296617, -3.674525e-6);
    model = Energies.with(model, "undecane", names, 0.4804632, 0.8000676, 1.9045398, 1.832929e-5);
    assertEquals(
        1,
        alphar(model.with("kij", 0), "ethane:1,undecane:1", 333.15, 1000) / -1.254190142912733,
        1e-6);
  }

  @Test
  void theTranslatedEquationGivesTheFluidsVapourPressures() {
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    for (Fluid fluid : ENGINE.fluids()) {
      double omega = fluid.acentricFactor().orElse(-1);
      if (omega > -0.01) {
        double temperature = 0.7 * fluid.criticalTemperature().orElseThrow();
        double expected = fluid.criticalPressure().orElseThrow() * Math.pow(10, -1 - omega);
        BoundFluid bound = ENGINE.bind(TRANSLATED, fluid).exact();
        errors.accept(
            Math.abs(bound.saturationAtTemperature(temperature).pressure() / expected - 1));
      }
    }
    assertTrue(errors.getCount() > 115 && errors.getAverage() < 0.01, errors.toString());
    assertTrue(errors.getMax() < 0.05, errors.toString());
  }

  /** From the tests of teqp, which have the paper's critical point. */
  @Test
  void kolafaAndNezbedasCriticalPointAndSecondVirialCoefficient() {
    BoundFluid fluid = ENGINE.bind("kolafa-nezbeda", "reduced");
    assertEquals(1.3396, fluid.criticalPoint().temperature(), 1e-4);
    assertEquals(0.3108, fluid.criticalPoint().density(), 1e-4);
    assertEquals(-7.821026827, fluid.virial(2, 0, 0.8), 5e-4);
  }
}

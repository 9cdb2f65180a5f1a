package org.isochor.engine.formula;

import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.isochor.api.unit.Constants.GAS_CONSTANT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Citation;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Derivative;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormulaModelTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();
  private static final double A = 0.1355;
  private static final double B = 3.2e-5;
  private static final String HEAD = "param a = 0.1355\nparam b = 3.2e-5\nrho_max = 1/b\n";
  private static final String ALPHAR = HEAD + "alphar = -ln(1 - b*rho) - a*rho/(R*T)";
  private static final String Z = HEAD + "Z = 1/(1 - b*rho) - a*rho/(R*T)";

  private static BoundFluid argon(String text) {
    return ENGINE.bind(ModelChoice.of(FormulaTexts.model("test.eos", text)), ENGINE.fluid("argon"));
  }

  @Test
  void eitherFormGivesTheCriticalPointOfVanDerWaals() {
    for (String text : List.of(ALPHAR, Z)) {
      State critical = argon(text).criticalPoint();
      assertEquals(1, critical.temperature() / (8 * A / (27 * B * GAS_CONSTANT)), 1e-9);
      assertEquals(1, critical.pressure() / (A / (27 * B * B)), 1e-9);
    }
  }

  @Test
  void anEquationInTheMolarVolumeHasVirialCoefficients() {
    for (String equation :
        List.of(
            "p = R*T/(v - b) - a/v^2\nZ = p/(rho*R*T)",
            "Z = v/(v - b) - a/(R*T*v)",
            "Z = (v^2 + b*v)/(v^2 - b^2) - a/(R*T)*v^-1",
            "alphar = ln(v/(v - b)) - a/(R*T*v)",
            "alphar = ln(v) - ln(v - b) - a/(R*T*v)")) {
      BoundFluid model = argon(HEAD + "v = 1/rho\n" + equation);
      assertEquals(B - A / (GAS_CONSTANT * 300), model.virial(2, 0, 300), 1e-16, equation);
      assertEquals(B * B, model.virial(3, 0, 300), 1e-20, equation);
      assertEquals(1, model.criticalPoint().pressure() / (A / (27 * B * B)), 1e-9, equation);
    }
  }

  @Test
  void clearingTheMolarVolumeKeepsEveryFunctionsValue() {
    List<String> calls =
        new ArrayList<>(List.of("if(x < 1, x, 2*x)", "if(x > 1, x, 2*x)", "x^x", "x^-3", "(-x)^3"));
    for (String name : Builtin.NAMES) {
      calls.add(name + (Builtin.named(name, List.of()).arity() == 1 ? "(x)" : "(x, 0.7)"));
    }
    for (String call : calls) {
      BoundFluid model = argon("rho_max = 9\nx = 1/rho + 0.1\nalphar = " + call);
      assertEquals(
          ENGINE.function(call, "x").applyAsDouble(0.6),
          model.derivative(Derivative.of(0, 0), 300, 2),
          1e-13,
          call);
    }
  }

  @Test
  void compressibilityFactorAloneGivesEveryProperty() {
    for (double temperature : new double[] {90, 140, 400}) {
      State expected = argon(ALPHAR).state(TEMPERATURE, temperature, PRESSURE, 2e6);
      State actual = argon(Z).state(TEMPERATURE, temperature, PRESSURE, 2e6);
      for (Property property : Property.values()) {
        assertEquals(expected.whyAbsent(property), actual.whyAbsent(property));
        expected
            .find(property)
            .ifPresent(
                value ->
                    assertEquals(
                        value,
                        actual.get(property),
                        1e-9 * Math.abs(value) + 1e-18,
                        property.key()));
      }
    }
    assertEquals(
        1,
        argon(Z).saturationAtTemperature(100).pressure()
            / argon(ALPHAR).saturationAtTemperature(100).pressure(),
        1e-9);
    assertEquals(B - A / (GAS_CONSTANT * 300), argon(Z).virial(2, 0, 300), 1e-16);
  }

  @Test
  void parametersMayFollowTheFluid() {
    String text =
        """
        alphar = -ln(1 - b*rho)
                 - a*rho/(R*T)
        rho_max = 1/b
        param a = 27/8*R*Tc*b
        param b = R*Tc/(8*pc)
        param Tc = Tc
        """;
    assertEquals(150.687, argon(text).criticalPoint().temperature(), 1e-7);
  }

  @Test
  void unitsBecomeSi() {
    BoundFluid bound =
        argon(
            ALPHAR.replace("0.1355", "1.355 [bar L2/mol2]").replace("3.2e-5", "4*8 [cm3/mol]")
                + "\nT_max = 100 [degC]\np_max = 50 [MPa]");
    assertEquals(A, bound.parameters().get("a"), 1e-15);
    assertEquals(B, bound.parameters().get("b"), 1e-19);
    assertEquals("m3/mol", bound.choice().model().parameter("b").unit());
    assertEquals(373.15, bound.range().get(Bound.MAX_TEMPERATURE), 1e-12);
    assertEquals(5e7, bound.range().get(Bound.MAX_PRESSURE));
    assertEquals(1, bound.state(TEMPERATURE, 400, DENSITY, 100).warnings().size());
  }

  @Test
  void theFileNamesAndDescribesTheModel() {
    Model model = FormulaTexts.model("a/My EoS (2).eos", "# Mine\r\nsource = \"Me # 1\"\r\n" + Z);
    assertEquals("my-eos-2", model.id());
    assertEquals("Mine", model.description());
    assertEquals(List.of(Citation.of("Me # 1")), model.citations());
    assertEquals(List.of("a", "b"), model.parameters().stream().map(Parameter::name).toList());
  }

  @Test
  void aFileWithNoIdealGasLimitIsRefused(@TempDir Path folder) throws IOException {
    Map<String, String> causes =
        Map.of(
            HEAD + "Z = b*rho/(1 - b*rho)",
            "Z is 0, not 1",
            HEAD + "alphar = 1/(1 - b*rho)",
            "alphar is 1, not 0",
            Z.replace("1/b", "-1/b"),
            "above 0, not -31250",
            Z.replace("1/b", "-T/b"),
            "must have a positive rho_max");
    for (Map.Entry<String, String> cause : causes.entrySet()) {
      String file = Files.writeString(folder.resolve("f.eos"), cause.getKey()).toString();
      String message =
          assertThrows(InvalidInputException.class, () -> ENGINE.bind(file, "argon")).getMessage();
      assertTrue(message.contains(cause.getValue()), message);
    }
  }

  @Test
  void sharedDefinitionsAreNotExpanded() {
    StringBuilder text = new StringBuilder(HEAD + "x0 = b*rho\n");
    for (int i = 1; i <= 30; i++) {
      text.append("x%d = tanh(x%d)/2 + x%2$d/2\n".formatted(i, i - 1));
    }
    double expected = B * 1000;
    for (int i = 1; i <= 30; i++) {
      expected = Math.tanh(expected) / 2 + expected / 2;
    }
    BoundFluid bound = argon(text + "alphar = x30");
    assertEquals(expected, bound.derivative(Derivative.of(0, 0), 300, 1000), 1e-14);
    assertTrue(bound.derivative(Derivative.of(0, 2), 300, 1000) < 0);
  }
}

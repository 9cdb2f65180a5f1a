package org.isochor.acceptance;

import static org.isochor.acceptance.Subjects.ENGINE;
import static org.isochor.acceptance.Subjects.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Derivative;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Saturation;
import org.isochor.api.thermo.State;
import org.isochor.api.unit.Unit;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Holds the engine to the values of an independent 40-digit implementation. */
class IndependentValuesTests {
  private static final double TOLERANCE = 1e-9;

  @TestFactory
  Stream<DynamicTest> derivatives() throws IOException {
    return eachRow(
        "derivatives.csv",
        (fluid, row) -> {
          double t = number(row, "T");
          double rho = number(row, "rho");
          assertClose(
              number(row, "p"),
              fluid
                  .state(Property.TEMPERATURE, t, Property.DENSITY, rho, Branch.HOMOGENEOUS)
                  .pressure(),
              TOLERANCE,
              "p");
          for (String name : List.of("A00", "A01", "A02", "A10", "A11", "A20", "A03")) {
            Derivative derivative = Derivative.of(name.charAt(1) - '0', name.charAt(2) - '0');
            if (row.get(name).isEmpty()) {
              assertThrows(UnavailableException.class, () -> fluid.derivative(derivative, t, rho));
            } else {
              double expected = number(row, name);
              assertEquals(
                  expected,
                  fluid.derivative(derivative, t, rho),
                  Math.max(1e-13, TOLERANCE * Math.abs(expected)),
                  name);
            }
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> criticalPoints() throws IOException {
    return eachRow(
        "critical.csv",
        (fluid, row) -> {
          State critical = fluid.criticalPoint();
          assertClose(number(row, "Tc"), critical.temperature(), TOLERANCE, "Tc");
          assertClose(number(row, "rhoc"), critical.density(), TOLERANCE, "rhoc");
          assertClose(number(row, "pc"), critical.pressure(), TOLERANCE, "pc");
        });
  }

  @TestFactory
  Stream<DynamicTest> saturation() throws IOException {
    return eachRow(
        "saturation.csv",
        (fluid, row) -> {
          for (BoundFluid solver : List.of(fluid, fluid.exact())) {
            Saturation saturation = solver.saturationAtTemperature(number(row, "T"));
            assertClose(number(row, "p"), saturation.pressure(), TOLERANCE, "p");
            assertClose(number(row, "rho_liquid"), saturation.liquidDensity(), TOLERANCE, "liquid");
            assertClose(number(row, "rho_vapour"), saturation.vapourDensity(), TOLERANCE, "vapour");
            assertClose(
                number(row, "T"),
                solver.saturationAtPressure(number(row, "p")).temperature(),
                TOLERANCE,
                "T");
          }
        });
  }

  @Test
  void eachCubicReturnsTheCriticalPointItWasGiven() {
    for (String cubic :
        List.of("van-der-waals", "redlich-kwong", "soave-redlich-kwong", "peng-robinson")) {
      for (Fluid fluid : ENGINE.fluids()) {
        State critical = ENGINE.bind(ENGINE.model(cubic), fluid).criticalPoint();
        assertClose(
            fluid.criticalTemperature().orElseThrow(),
            critical.temperature(),
            1e-13,
            cubic + " " + fluid);
        assertClose(
            fluid.criticalPressure().orElseThrow(),
            critical.pressure(),
            1e-13,
            cubic + " " + fluid);
      }
    }
  }

  private static Stream<DynamicTest> eachRow(
      String file, BiConsumer<BoundFluid, Map<String, String>> test) throws IOException {
    List<String> lines;
    try (InputStream content = IndependentValuesTests.class.getResourceAsStream(file)) {
      lines = new String(content.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
    String[] headings = lines.get(0).split(",", -1);
    return lines.stream()
        .skip(1)
        .map(
            line ->
                DynamicTest.dynamicTest(
                    line,
                    () -> {
                      Map<String, String> row = new HashMap<>();
                      String[] cells = line.split(",", -1);
                      for (int i = 0; i < headings.length; i++) {
                        row.put(headings[i], cells[i]);
                      }
                      test.accept(bind(row), row);
                    }));
  }

  private static BoundFluid bind(Map<String, String> row) {
    ModelChoice model = ENGINE.model(row.get("model"));
    for (String assignment : row.get("parameters").split(";", -1)) {
      if (!assignment.isEmpty()) {
        String[] parts = assignment.split("=", -1);
        model =
            model.with(
                parts[0],
                Unit.read(parts[1], Unit.parse(model.model().parameter(parts[0]).unit())));
      }
    }
    return ENGINE.bind(model, ENGINE.fluid(row.get("fluid")));
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }
}

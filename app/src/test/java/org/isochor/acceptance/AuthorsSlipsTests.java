package org.isochor.acceptance;

import static org.isochor.acceptance.Subjects.ENGINE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isochor.api.error.MissingParametersException;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.thermo.BoundFluid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Formula files with slips that give plausible numbers. */
class AuthorsSlipsTests {
  private static final String FILES = "src/test/resources/org/isochor/acceptance/";

  @TempDir Path folder;

  @Test
  void aParameterInSiUnitsIsNotTakenAsReduced() {
    ModelChoice model = ENGINE.model(FILES + "kolafa-nezbeda.eos");
    String message =
        assertThrows(MissingParametersException.class, () -> ENGINE.bind(model, Fluid.REDUCED))
            .getMessage();
    assertTrue(message.contains("epsilon, sigma") && message.contains("[K] reduced 1"), message);
    assertThrows(
        MissingParametersException.class,
        () -> ENGINE.bind(model.with("epsilon", 1), Fluid.REDUCED));
    BoundFluid set = ENGINE.bind(model.with("epsilon", 1).with("sigma", 1), Fluid.REDUCED);
    assertEquals(1.3396, set.criticalPoint().temperature(), 1e-4);
  }

  @Test
  void whatFollowsFromReducedValuesIsReduced() {
    Model.Builder model = Model.builder("spheres");
    Expr sigma =
        model.parameter(
            Parameter.of("sigma", "m").between(1e-10, 1e-9).byDefault(3e-10).inReducedUnits(1));
    Expr b =
        model.parameter(
            Parameter.of("b", "m3/mol").byDefault(Expr.N_A.times(sigma.pow(3)).times(2)));
    Expr shape = model.parameter(Parameter.of("shape", "1").byDefault(1.5));
    ModelChoice choice = ModelChoice.of(model.alphar(shape.times(b).times(Expr.RHO)).build());
    assertEquals(3, ENGINE.bind(choice, Fluid.REDUCED).virial(2, 0, 1), 1e-12);
  }

  @Test
  void aPiecewiseAlphaMakesCvJump() {
    String report = continuity(FILES + "srk-mc.eos");
    assertTrue(report.startsWith("FINDING cv jumps at T = 647.3 K"), report);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          if(x > 0.3, x - 0.3, 0)                   | the pressure jumps
          if(x > 0.3, (x - 0.3)^2, 0)               | the compressibility jumps
          x*if(T > 700, T/700 - 1, 0)               | the internal energy jumps at T = 700 K
          x*if(T > 700, (T/700 - 1)^2, 0)           | cv jumps at T = 700 K
          if(x > 0.7, (x - 0.7)^3*if(T > 700, (T/700 - 1)^2, 0), 0) | cv jumps at T = 700 K
          x*if(T > 700, (T/700 - 1)^3, 0)           | no pole or jump
          """)
  void aJumpInAnyPropertyIsFound(String term, String expected) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("piecewise.eos"),
            "x = 3e-5*rho\nalphar = -ln(1 - x) + 0.1*" + term + "\nrho_max = 1/3e-5\n");
    String report = continuity(file.toString());
    assertTrue(report.contains(expected), report);
  }

  private static String continuity(String file) {
    return ENGINE.check(ENGINE.model(file), ENGINE.fluid("water")).items().stream()
        .filter(item -> item.check().equals("continuity"))
        .map(item -> item.outcome() + " " + item.message())
        .findFirst()
        .orElseThrow();
  }
}

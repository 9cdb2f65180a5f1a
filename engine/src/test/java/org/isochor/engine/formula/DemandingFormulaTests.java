package org.isochor.engine.formula;

import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.isochor.engine.formula.FormulaTexts.ENGINE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.Derivative;
import org.isochor.api.thermo.Evaluator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Formulas that are slow, or that lose their digits, say so. */
class DemandingFormulaTests {
  @TempDir Path folder;

  @Test
  void nestedIntegralsShareOneLimitOnIterations() throws IOException {
    String message =
        refusal("alphar = rho*integral(a in 0..1, integral(b in 0..1, sin(300*a*b*(1 + rho))))");
    assertTrue(message.startsWith("The equation is too slow"), message);
    assertTrue(message.contains("limit of 1000000 iterations"), message);
  }

  @Test
  void theCountOfIterationsStartsAfreshAtEachState() {
    BoundFluid fluid =
        FormulaTexts.argon(
            "rho_max = 9\nalphar = rho*integral(a in 0..1, integral(b in 0..1, (a + b*rho)^2))");
    Evaluator evaluator = fluid.evaluator(List.of(Derivative.of(0, 0)));
    double[] result = new double[1];
    for (int n = 0; n < 1000; n++) {
      evaluator.evaluate(3 + n, 2, result);
      assertEquals(16.0 / 3, result[0], 1e-13);
    }
  }

  @Test
  void aRefusalNamesCancellationIfThatMayBeTheCause() throws IOException {
    String message = refusal("X = root(u in 0..2, u*(1 + rho*u) = 1)\nalphar = (1 - X)/rho - 1");
    assertTrue(message.contains("cancellation"), message);
  }

  @Test
  void aDiluteMixtureIsWarnedOfCancellation() {
    String text =
        """
        param b = 0.125*R*Tc/pc
        rho_max = 1/sum(i, x[i]*b[i])
        y = rho/rho_max
        X = root(u in 0..2, u*(1 + y*u) = 1)
        alphar = -ln(1 - y) - (1 - X)^2/y*100/T
        """;
    BoundMixture mixture =
        ENGINE.bindMixture(
            FormulaTexts.choice(ENGINE, text), ENGINE.mixture("argon:0.5,methane:0.5"));
    assertTrue(warnsOfCancellation(mixture, 1e-3));
    assertFalse(warnsOfCancellation(mixture, 1e6));
  }

  @Test
  void onlyAMixtureHasAMixingRule() throws IOException {
    String message = refusal("mixing = \"mine\"\nalphar = rho");
    assertTrue(message.contains("sums over the components"), message);
  }

  private static boolean warnsOfCancellation(BoundMixture mixture, double pressure) {
    return mixture.state(TEMPERATURE, 300, PRESSURE, pressure).warnings().stream()
        .anyMatch(warning -> warning.contains("cancellation"));
  }

  private String refusal(String lines) throws IOException {
    Path file = Files.writeString(folder.resolve("f.eos"), "rho_max = 9\n" + lines);
    return assertThrows(InvalidInputException.class, () -> ENGINE.bind(file.toString(), "argon"))
        .getMessage();
  }
}

package org.isochor.engine.formula;

import static org.isochor.engine.formula.FormulaTexts.ENGINE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import org.apache.commons.math3.special.Erf;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.MissingParametersException;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Citation;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.study.CheckReport;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Derivative;
import org.isochor.engine.Damage;
import org.isochor.engine.compile.MixtureKernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a file says beside its equation: fluids, sets, parameters and pins. */
class DeclarationTests {
  /** Every later release must open this file as it is. */
  private static final String VERSION_2 = "src/test/resources/version-2/formula.eos";

  private static final String VAN_DER_WAALS =
      """
      param a = 0.1355
      param b = 3.2e-5
      rho_max = 1/b
      alphar = -ln(1 - b*rho) - a*rho/(R*T)
      """;

  @TempDir Path folder;

  private ModelChoice open(String text) throws IOException {
    return ENGINE.model(Files.writeString(folder.resolve("f.eos"), text).toString());
  }

  @Test
  void theFixtureOfVersion2HasItsValue() {
    double y = Math.PI / 6 * 0.8;
    double tau = 1 / 1.5;
    double x = 2 / (1 + Math.sqrt(1 + 4 * y));
    double root = 0;
    for (int i = 0; i < 200; i++) {
      root = y / (1 + root * root);
    }
    double erf = Erf.erf(y);
    double second = -0.5 * y * y * Math.pow(tau, 1.5);
    double small =
        (y * erf + Math.expm1(-y * y) / Math.sqrt(Math.PI))
            + root
            + 0.75 * y * y
            + (9 * y * tau - 1.5 * second)
            + (y + y * y / 2 + y * y * y / 3)
            + (1 / (1 - y * y / 2) - 1);
    double expected =
        y * (4 - 3 * y) / Math.pow(1 - y, 2)
            - 9 * y * tau
            + second
            + Math.log(x)
            - x / 2
            + 0.5
            + small / 100;
    BoundFluid reduced = ENGINE.bind(VERSION_2, "reduced");
    assertEquals(expected, reduced.derivative(Derivative.of(0, 0), 1.5, 0.8), 1e-12);
  }

  @Test
  void theFixturesMixtureOfAFluidWithItselfIsThatFluid() {
    BoundFluid argon = ENGINE.bind(VERSION_2, "argon");
    MixtureKernel.Evaluation mixture =
        FormulaTexts.mixture(List.of(argon, argon), 150, new double[] {0.3, 0.7}, 2e4);
    assertEquals(argon.derivative(Derivative.of(0, 0), 150, 2e4), mixture.value(0), 1e-12);
    assertEquals(argon.derivative(Derivative.of(0, 1), 150, 2e4), mixture.value(1), 1e-12);
  }

  @Test
  void parametersHaveTheirClauses() {
    ModelChoice choice = ENGINE.model(VERSION_2);
    Parameter epsilon = choice.model().parameter("epsilon");
    assertEquals("K", epsilon.unit());
    assertEquals("well depth", epsilon.description());
    assertTrue(epsilon.defaultValue().isEmpty() && epsilon.start().isPresent());
    assertTrue(epsilon.lowerBound() > 0 && epsilon.isFree());
    assertEquals(1e-10, choice.model().parameter("sigma").lowerBound(), 1e-25);
    assertEquals(Double.POSITIVE_INFINITY, choice.model().parameter("sigma").upperBound());
    assertFalse(choice.model().parameter("sites").isFree());
    assertEquals(List.of(Citation.of("Nobody", "10.0000/none")), choice.model().citations());
    assertEquals(8.314472, ENGINE.bind(VERSION_2, "argon").gasConstant());
  }

  @Test
  void tablesGiveSetsForFluidsAndPairs() {
    BoundFluid argon = ENGINE.bind(VERSION_2, "Ar");
    assertEquals(120, argon.parameters().get("epsilon"));
    assertEquals(0.34e-9, argon.parameters().get("sigma"), 1e-24);
    assertEquals(773.15, argon.range().get(Bound.MAX_TEMPERATURE), 1e-12);
    assertEquals("Nobody", argon.parameterSet().orElseThrow().source());
    BoundFluid other = ENGINE.bind(VERSION_2 + ":other", "argon");
    assertEquals(0.35e-9, other.parameters().get("sigma"), 1e-24);
    assertEquals("Nobody else", other.parameterSet().orElseThrow().source());
    assertEquals(
        List.of(new BinarySet("argon", "methane", Map.of("kij", 0.02), "Nobody")),
        argon.choice().binarySets());
    String message =
        assertThrows(MissingParametersException.class, () -> ENGINE.bind(VERSION_2, "water"))
            .getMessage();
    assertTrue(message.contains("has sets for argon, methane"), message);
  }

  @Test
  void aSavedFitKeepsTheMixtureAndItsPairs() {
    Path saved = folder.resolve("fit.json");
    ENGINE.save(ENGINE.bind(VERSION_2, "argon").with(Map.of("epsilon", 100.0)), saved);
    BoundFluid reopened = ENGINE.bind(saved.toString(), "argon");
    assertEquals(100, reopened.parameters().get("epsilon"));
    assertTrue(reopened.choice().model().mixture().isPresent());
    assertEquals(1, reopened.choice().binarySets().size());
    assertEquals(List.of(), reopened.choice().model().pinnedProperties());
  }

  @Test
  void aFileForOneFluidRefusesAnother() throws IOException {
    ModelChoice choice =
        open(
            "fluid = \"H2O\"\n"
                + FormulaTexts.read("src/test/resources/formulas/cpa-textbook.eos"));
    assertEquals(Optional.of("water"), choice.model().fluid().map(Fluid::name));
    assertEquals(List.of(), choice.notes());
    assertEquals(
        "f describes water alone, not methane",
        assertThrows(
                MissingParametersException.class,
                () -> ENGINE.bind(choice, ENGINE.fluid("methane")))
            .getMessage());
  }

  @Test
  void plainValuesForAnUnnamedFluidGetANote() throws IOException {
    ModelChoice choice = open(VAN_DER_WAALS);
    assertTrue(
        choice.notes().get(0).contains("names no fluid, so every fluid gets the same a, b."));
    Path saved = folder.resolve("fit.json");
    ENGINE.save(ENGINE.bind(choice, ENGINE.fluid("argon")), saved);
    assertEquals(List.of(), ENGINE.model(saved.toString()).notes());
    String general = VAN_DER_WAALS.replace("0.1355", "c*R*Tc*b").replace("3.2e-5", "R*Tc/(8*pc)");
    assertEquals(List.of(), open(general + "param c = 27/8").notes());
  }

  @Test
  void theKitHoldsPinsOfAnyProperty() throws IOException {
    // At 0.9 Tc, van der Waals' vapour pressure is 0.646998 pc.
    String pin =
        VAN_DER_WAALS
            + "fluid = \"argon\"\n"
            + "pin p = 0.646998*0.1355/27/3.2e-5^2/1e5 [bar] at T = 0.9*8*0.1355/27/3.2e-5/8.314462618, quality = 0 within ";
    assertEquals("PASSED 1 matched", pinCheck(pin + "1e-6"));
    assertTrue(
        pinCheck(pin + "1e-8").matches("FAILURE p is .* Pa, not the pinned .* quality = 0: .*"));
    assertTrue(pinCheck(pin.replace("0.9*", "1.1*") + "1").startsWith("FAILURE"));
  }

  private String pinCheck(String text) throws IOException {
    CheckReport report = ENGINE.check(open(text)).get(0);
    return report.items().stream()
        .filter(check -> check.check().equals("pinned values"))
        .map(check -> check.outcome() + " " + check.message())
        .findFirst()
        .orElseThrow();
  }

  @net.jqwik.api.Property(seed = "11", tries = 4000)
  void damagedFilesAreReadOrPointedAt(@ForAll long seed) {
    List<String> fragments =
        List.of(
            "(",
            ")",
            "[",
            "]",
            "|",
            "..",
            ":",
            ",",
            "=",
            "\n",
            "\"",
            "[i]",
            "[i,j]",
            "[9]",
            " in ",
            "sum(",
            "inf",
            "1e308*",
            "0/0",
            "-",
            "T",
            "x",
            "X",
            "\nreplace ",
            "\nunknown ",
            "\npin ",
            "param ");
    String text = Damage.inflict(FormulaTexts.read(VERSION_2), seed, fragments);
    try {
      assertTrue(FormulaTexts.model("f.eos", text).densityLimit().isPresent());
    } catch (InvalidInputException e) {
      assertTrue(
          e.getMessage().matches("f\\.eos, line \\d+, column \\d+: .+\\n.*\\n *\\^"),
          e.getMessage());
    }
  }
}

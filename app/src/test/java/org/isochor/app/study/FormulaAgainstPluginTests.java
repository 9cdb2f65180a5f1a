package org.isochor.app.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.isochor.api.Plugin;
import org.isochor.api.PropertyEngine;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Derivative;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Formula files and variants beside the installed models that they restate or build on. */
class FormulaAgainstPluginTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();

  @TempDir Path folder;

  private ModelChoice formula(String text) throws IOException {
    return ENGINE.model(Files.writeString(folder.resolve("f.eos"), text).toString());
  }

  private static void assertSame(BoundFluid expected, BoundFluid actual, double t, double rho) {
    for (int byT = 0; byT <= 2; byT++) {
      for (int byRho = 0; byT + byRho <= 3; byRho++) {
        Derivative derivative = Derivative.of(byT, byRho);
        double value = expected.derivative(derivative, t, rho);
        assertEquals(value, actual.derivative(derivative, t, rho), 1e-11 * (1 + Math.abs(value)));
      }
    }
  }

  @Test
  void kermanpoursMinimumAsAFormulaEqualsThePlugin() {
    BoundFluid plugin = ENGINE.bind("kermanpour", "reduced");
    BoundFluid file = ENGINE.bind("../docs/examples/kermanpour.eos", "reduced");
    for (double t : new double[] {0.7, 1.3, 5, 50}) {
      for (double rho : new double[] {1e-6, 0.1, 0.5, 0.9}) {
        assertSame(plugin, file, t, rho);
      }
    }
    assertEquals(plugin.criticalPoint().temperature(), file.criticalPoint().temperature(), 1e-9);
    assertEquals(plugin.range().get(Bound.MAX_DENSITY), file.range().get(Bound.MAX_DENSITY), 1e-15);
    assertEquals(plugin.virial(2, 0, 2), file.virial(2, 0, 2), 1e-11);
  }

  @Test
  void pengRobinsonWithSoavesOwnAlphaTypedAgainIsUnchanged() throws IOException {
    ModelChoice variant =
        formula(
            """
            base = "peng-robinson"
            replace alpha = (1 + (0.37464 + 1.54226*omega - 0.26992*omega^2)*(1 - sqrt(T/Tc)))^2
            """);
    assertSame(
        ENGINE.bind("peng-robinson", "propane"),
        ENGINE.bind(variant, ENGINE.fluid("propane")),
        300,
        11000);
    assertTrue(variant.model().mixture().isPresent());
  }

  @Test
  void aFilesSetsAreCompletedByThoseOfItsBase() throws IOException {
    ModelChoice variant =
        formula(
            """
            base = "pc-saft"
            param c = 0.12
            replace d = sigma*(1 - c*exp(-3*epsilon/T))
            | fluid   | c    |
            | methane | 0.11 |
            """);
    assertSame(
        ENGINE.bind("pc-saft", "propane"),
        ENGINE.bind(variant, ENGINE.fluid("propane")),
        300,
        11000);
    Map<String, Double> methane = ENGINE.bind(variant, ENGINE.fluid("methane")).parameters();
    assertEquals(0.11, methane.get("c"));
    assertTrue(
        methane.entrySet().containsAll(ENGINE.bind("pc-saft", "methane").parameters().entrySet()));
  }

  @Test
  void theCaveatsOfAModelSurviveInSavedFitsAndVariants() throws IOException {
    BoundFluid base = ENGINE.bind("lee-kesler", "propane");
    Path saved = folder.resolve("fit.json");
    ENGINE.save(base, saved);
    assertFalse(base.choice().model().caveats().isEmpty());
    assertEquals(base.choice().model().caveats(), ENGINE.model(saved.toString()).model().caveats());
    BoundFluid variant =
        ENGINE.bind(formula("base = \"lee-kesler\"\nreplace omega = 0.15"), base.fluid());
    List<String> warnings = variant.saturationAtTemperature(300).warnings();
    assertTrue(warnings.toString().contains("cannot be checked"), warnings.toString());
  }

  @Test
  void aPluginsVariantInheritsTheValuesOfTheParametersThatItKeeps() {
    Plugin dimers =
        new Plugin() {
          @Override
          public List<Model> models() {
            return List.of();
          }

          @Override
          public List<Model> variants(Function<String, Model> installed) {
            return List.of(
                installed.apply("pc-saft").variant("dimers").replace("m", Expr.of(2)).build());
          }
        };
    BoundFluid variant = ENGINE.withPlugin(dimers).bind("dimers", "propane");
    assertFalse(variant.parameterSet().orElseThrow().values().containsKey("m"));
    assertTrue(variant.parameterSet().orElseThrow().deviations().isEmpty());
    assertSame(ENGINE.bind("pc-saft", "propane").with(Map.of("m", 2.0)), variant, 300, 11000);
  }
}

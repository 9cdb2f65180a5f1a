package org.isochor.engine.formula;

import static org.isochor.api.expr.Component.sum;
import static org.isochor.api.expr.Expr.RHO;
import static org.isochor.api.expr.Expr.T;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Limitation;
import org.isochor.api.model.Model;
import org.isochor.api.model.Parameter;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Derivative;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaseModelTests {
  private static final PropertyEngine ENGINE =
      FormulaTexts.ENGINE.withPlugin(() -> List.of(plain()));
  private static final String VARIANT = "src/test/resources/version-2/variant.eos";

  /** At T = 3 and rho = 2, alphar is 2 b - 2 a/3, with b = 1e-5 and a = 3e5 b. */
  private static Model plain() {
    Model.Builder model = Model.builder("plain");
    Expr b = model.parameter(Parameter.of("b", "m3/mol").byDefault(1e-5));
    Expr a = model.parameter(Parameter.of("a", "K m3/mol").byDefault(b.times(3e5)));
    Expr strength = model.term("strength", a.over(T));
    Expr attraction = model.term("attraction", strength.times(RHO).negate());
    Expr limit = Expr.of(1).over(b);
    return model
        .alphar(b.times(RHO).plus(attraction))
        .densityLimit(limit)
        .mixture(
            sum(i -> i.x().times(i.of(b.minus(strength)))).times(RHO),
            sum(i -> i.x().times(i.of(limit))))
        .build();
  }

  private static String file(String lines) {
    return "base = \"plain\"\n" + lines.replace("; ", "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          T_max = 9                                                   ! -1.99998 ! true
          replace strength = 5*strength                               ! -9.99998 ! true
          replace attraction = 2*attraction; replace strength = T     ! -11.99998 ! false
          alphar = 2*attraction; replace strength = T                 ! -12      ! false
          alphar = alphar + rho                                       ! 0.00002  ! false
          alphar = mixture_alphar + sum(i, x[i]*a[i])*rho             ! 4.00002  ! true
          replace b = 2*c; param c = 1e-5                             ! -3.99996 ! true
          replace param b = c [cm3/mol]; param c = 20                 ! -3.99996 ! true
          strength = 7; alphar = strength*attraction                  ! -14      ! false
          """)
  void usesAndReplacesTheTermsOfItsBase(String lines, double expected, boolean mixes) {
    BoundFluid bound = ENGINE.bind(FormulaTexts.choice(ENGINE, file(lines)), ENGINE.fluid("argon"));
    assertEquals(expected, bound.derivative(Derivative.of(0, 0), 3, 2), 1e-12);
    assertEquals(mixes, bound.choice().model().mixture().isPresent());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          strength = 1                                       ! start this line with 'replace'
          param b = 1                                        ! b is a parameter of plain
          replace strenght = 1                               ! Did you mean: strength
          replace b = 2*b                                    ! b -> b
          replace strength = attraction                      ! strength -> strength
          replace param b = 1 [K]                            ! Cannot convert
          alphar = alphar + sum(i, x[i])*rho                 ! its own alphar
          replace attraction = 0; alphar = mixture_alphar    ! no longer holds
          """)
  void refusesWhatWouldNotDoWhatItSays(String lines, String cause) {
    String message = FormulaTexts.refusal(ENGINE, file(lines));
    assertTrue(message.startsWith("f.eos, line ") && message.contains(cause), message);
  }

  @Test
  void aSavedFitOfAVariantReopensWhereItsBaseIsInstalled(@TempDir Path folder) {
    BoundFluid changed = ENGINE.bind(VARIANT, "argon").with(Map.of("c", 0.2));
    assertEquals(Set.of(Limitation.ONE_ISOTHERM), changed.choice().model().limitations());
    Path saved = folder.resolve("fit.json");
    ENGINE.save(changed, saved);
    BoundFluid reopened = ENGINE.bind(saved.toString(), "argon");
    assertEquals(
        6e-5 - 6 * (1 + 0.2 * 6e-5), reopened.derivative(Derivative.of(0, 0), 3, 2), 1e-13);
    String message =
        assertThrows(InvalidInputException.class, () -> FormulaTexts.ENGINE.model(saved.toString()))
            .getMessage();
    assertTrue(message.contains("Unknown model 'plain'"), message);
  }
}

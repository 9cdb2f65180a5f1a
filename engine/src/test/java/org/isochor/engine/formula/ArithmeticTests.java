package org.isochor.engine.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArithmeticTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + 2*x - 4/x          | 3
          10 - x - 3             | 5
          24/x/3                 | 4
          -x^2                   | -4
          x^3^2                  | 512
          x**-1                  | 0.5
          (-x)^3                 | -8
          (-x)^-2                | 0.25
          2*-x                   | -4
          .5e1 − x               | 3
          abs(1 - 3*x)           | 5
          min(x, 3) + max(x, 7)  | 9
          if(x < 2, 1, 0)        | 0
          if(x <= 2, 1, 0)       | 1
          if(x > 2, 1, 0)        | 0
          if(x >= 2, 1, 0)       | 1
          if(x > 1, 5, ln(-x))   | 5
          carnahan_starling(x/4) | 5
          """)
  void followsTheUsualRules(String formula, double atTwo) {
    assertEquals(atTwo, ENGINE.function(formula, "x").applyAsDouble(2), 1e-13);
  }

  @Test
  void functionsAgreeWithTheJdk() {
    Map<String, DoubleUnaryOperator> expected =
        Map.ofEntries(
            Map.entry("ln(x)", Math::log),
            Map.entry("log10(x)", Math::log10),
            Map.entry("log1p(x)", Math::log1p),
            Map.entry("exp(x)", Math::exp),
            Map.entry("expm1(x)", Math::expm1),
            Map.entry("exprel(x)", x -> Math.expm1(x) / x),
            Map.entry("sqrt(x)", Math::sqrt),
            Map.entry("pow(x, pi)", x -> Math.pow(x, Math.PI)),
            Map.entry("sin(x)", Math::sin),
            Map.entry("cos(x)", Math::cos),
            Map.entry("tan(x)", Math::tan),
            Map.entry("atan(x)", Math::atan),
            Map.entry("sinh(x)", Math::sinh),
            Map.entry("cosh(x)", Math::cosh),
            Map.entry("tanh(x)", Math::tanh));
    expected.forEach(
        (formula, jdk) ->
            assertEquals(
                jdk.applyAsDouble(0.7),
                ENGINE.function(formula, "x").applyAsDouble(0.7),
                1e-14,
                formula));
  }

  @ParameterizedTest
  @ValueSource(strings = {"System.exit(1)", "exit(1)", "x; x", "new x", "${x}", "\"x\"", "x = 1"})
  void knowsNothingButArithmetic(String text) {
    String message =
        assertThrows(InvalidInputException.class, () -> ENGINE.function(text, "x")).getMessage();
    assertTrue(message.startsWith("The formula, line 1, column "), message);
  }
}

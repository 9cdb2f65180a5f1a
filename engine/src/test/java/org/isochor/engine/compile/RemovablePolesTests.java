package org.isochor.engine.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Terms;
import org.isochor.api.model.Model;
import org.isochor.api.thermo.Derivative;
import org.isochor.engine.formula.Formulas;
import org.isochor.engine.numeric.Quadrature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each form is 0/0 at zero density; its series, B x + (C/2) x^2 + ..., is known by hand. */
class RemovablePolesTests {
  private static final double B = 0.5;
  private static final double T = 2;
  private static final Expr X = Expr.parameter("b").times(Expr.RHO).over(Expr.T);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ln(1 + x)/x - 1                               | -1/2  | 1/3
          (1/x - 1)*ln(1 - x) + 1                       | 1/2   | 1/6
          (1 - exp(-x))/x - 1                           | -1/2  | 1/6
          (exp(x) - 1 - x)/x^2 - 1/2                    | 1/6   | 1/24
          x/(exp(x) - 1) - 1                            | -1/2  | 1/12
          (exp(2 + x) - exp(2))/(x*exp(2)) - 1          | 1/2   | 1/6
          ln((sqrt(1 + 4*x) - 1)/(2*x))                 | -1    | 3/2
          ((1 + x)^(1/3) - 1)/x - 1/3                   | -1/9  | 5/81
          (1/(1 - x)^3 - 1)/x - 3                       | 6     | 10
          x/ln(1 + x) - 1                               | 1/2   | -1/12
          (ln(1 + x) - x + x^2/2)/x^2                   | 1/3   | -1/4
          ln(1/x) - ln(1/x - 1)                         | 1     | 1/2
          (1/x)/(1/x - 1) - 1                           | 1     | 1
          (1 - cos(x))/x + sin(x)/x - 1                 | 1/2   | -1/6
          (if(x < 0.4, exp(x), 2*x) - 1)/x - 1          | 1/2   | 1/6
          (x + x^2 + max(x - 0.4, 0)^4)/x - 1           | 1     | 0
          (0.1*3*(1 + x)^2 - 0.3)/x - 0.6               | 0.3   | 0
          """)
  void aPrintedFormHasItsVirialsAndItsDiluteLimit(String formula, String first, String second) {
    Kernels kernels = kernels(formula);
    double scale = B / T;
    double b = number(first) * scale;
    assertEquals(0, kernels.lostOrders());
    assertEquals(b, value(kernels.virial(2, 0), 0), 1e-13);
    assertEquals(-b / T, value(kernels.virial(2, 1), 0), 1e-13);
    assertEquals(2 * number(second) * scale * scale, value(kernels.virial(3, 0), 0), 1e-13);
    for (Derivative derivative :
        List.of(Derivative.of(0, 0), Derivative.of(0, 1), Derivative.of(1, 1))) {
      assertEquals(b, value(kernels.derivatives(List.of(derivative)), 1e-14) / 1e-14, 1e-13);
    }
    // At ordinary densities nothing cancels, and the form as typed is the judge.
    for (double rho : new double[] {1, 2.3, 3.9}) {
      DerivativeStructure typed =
          new Interpreter(
                  Map.of(
                      "T", new DerivativeStructure(1, 3, T),
                      "b", new DerivativeStructure(1, 3, B),
                      "rho", new DerivativeStructure(1, 3, 0, rho)))
              .of(parse(formula));
      for (int j = 0; j <= 3; j++) {
        double expected = typed.getPartialDerivative(j) * Math.pow(rho, j);
        double actual = value(kernels.derivatives(List.of(Derivative.of(0, j))), rho);
        assertEquals(expected, actual, 1e-11 * (1 + Math.abs(expected)), "A0" + j + " at " + rho);
      }
    }
  }

  @Test
  void strongAssociationKeepsItsDigits() {
    Kernels kernels = kernels("ln((sqrt(1 + 4e12*x) - 1)/(2e12*x))");
    double root = Math.sqrt(1 + 4e12 * B / T);
    assertEquals(
        0.5 / root - 0.5, value(kernels.derivatives(List.of(Derivative.of(0, 1))), 1), 1e-13);
  }

  @Test
  void aRemainderThatOverflowsIsNotUsedFarFromZero() {
    Kernels kernels = ofCompressibility("1 + x + exp(-800*(x - 1)^2) - exp(-800)");
    assertEquals(2, value(kernels.derivatives(List.of(Derivative.of(0, 1))), T / B), 1e-13);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if(x < 0.5, 1/(1 - x), 4*x)",
        "1/(1 - x) + max(x - 0.5, 0)^4",
        "exp(x - 2)*exp(2)"
      })
  void aCompressibilityFactorHasItsVirialsWhetherItIsClearedOrNot(String z) {
    assertEquals(B / T, value(ofCompressibility(z).virial(2, 0), 0), 1e-14);
  }

  @Test
  void aCompressibilityFactorMayHoldManyFunctionsThatNeedQuadrature() {
    Kernels kernels = ofCompressibility("1 + sum(k in 1..100, tanh(k*x))");
    assertEquals(5050 * B / T, value(kernels.virial(2, 0), 0), 1e-10);
  }

  @Test
  void aFormThatCannotBeClearedIsReported() {
    Expr u = Expr.variable("u");
    Expr root = Expr.root(u.times(X.times(u).plus(1)).minus(1), u, Expr.of(0), Expr.of(2));
    assertEquals(2, kernels(root.minus(1).over(X).plus(1)).lostOrders());
  }

  @Test
  void anAuthorsOwnSeriesIsLeftAlone() {
    assertEquals(0, kernels("if(x < 1e-4, x/2 + x^2/6, (exp(x) - 1)/x - 1)").lostOrders());
  }

  @Test
  void theRemainderOfTheLogarithmIsItsIntegral() {
    for (double x : new double[] {-0.9, -0.61, -0.59, -1e-9, 1e-3, 1.49, 1.51, 30}) {
      for (int a = 0; a <= 6; a++) {
        for (int b = 1; b <= a + 1; b++) {
          int power = a;
          int divisor = b;
          double expected =
              Quadrature.integrate(
                  s -> Math.pow(s, power) / Math.pow(1 + x * s, divisor), 0, 1, 1e-14, 0);
          assertEquals(1, Maths.logrel(x, a, b) / expected, 1e-11, x + ", " + a + ", " + b);
        }
      }
    }
  }

  private static Expr parse(String formula) {
    return Formulas.expression(formula, Map.of("x", X));
  }

  private static double number(String fraction) {
    return new Scalar(Formulas.expression(fraction, Map.of())).value(name -> 0);
  }

  private static Kernels ofCompressibility(String z) {
    return kernels(Terms.fromCompressibilityFactor(parse(z)));
  }

  private static Kernels kernels(String formula) {
    return kernels(parse(formula));
  }

  private static Kernels kernels(Expr alphar) {
    return Kernels.of(Model.builder("printed").alphar(alphar).build());
  }

  private static double value(Kernel kernel, double rho) {
    return new BoundKernel(kernel, name -> B).value(T, rho);
  }
}

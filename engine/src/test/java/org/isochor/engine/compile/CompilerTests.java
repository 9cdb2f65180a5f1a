package org.isochor.engine.compile;

import static org.isochor.api.expr.Expr.RHO;
import static org.isochor.api.expr.Expr.T;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Terms;
import org.isochor.api.thermo.Derivative;
import org.isochor.engine.graph.Algebra;
import org.isochor.engine.graph.Helmholtz;
import org.junit.jupiter.api.Test;

class CompilerTests {
  private static final int ORDER = 4;
  private static final Expr SCALE =
      T.plus(RandomExpressions.PARAMETER).over(T.times(2).plus(1)).pow(3);
  private static final List<Derivative> DERIVATIVES = derivatives();

  private static List<Derivative> derivatives() {
    List<Derivative> all =
        new ArrayList<>(List.of(Derivative.of(0, 0).by("k"), Derivative.of(1, 1).by("k")));
    for (int i = 0; i <= ORDER; i++) {
      for (int j = 0; i + j <= ORDER; j++) {
        all.add(Derivative.of(i, j));
      }
    }
    return all;
  }

  @Test
  void compiledAndInterpretedDerivativesAgreeOnRandomExpressions() {
    for (int seed = 0; seed < 150; seed++) {
      Expr expression = new RandomExpressions(seed).next(4);
      requireAgreement(expression, expression, seed);
    }
  }

  @Test
  void theyAgreeWhereDensityComesAsAPackingFraction() {
    Expr y = RHO.times(SCALE).times(0.05);
    for (int seed = 0; seed < 20; seed++) {
      Expr expression =
          Terms.carnahanStarling(y).plus(Expr.sin(y).times(new RandomExpressions(seed).next(2)));
      requireAgreement(expression, expression, seed);
    }
  }

  @Test
  void anIntegralThatDivergesIsUndefined() {
    Kernel kernel = program(Terms.fromCompressibilityFactor(RHO.plus(2))).compile();
    double[] work = new double[kernel.workSize()];
    kernel.run(kernel.program().constants(name -> 1), 1, 2, work);
    assertTrue(Double.isNaN(work[2]));
  }

  @Test
  void anEquationWhoseDerivativesExplodeIsRefused() {
    Expr product =
        IntStream.range(0, 180).mapToObj(i -> RHO.over(T.plus(i)).plus(1)).reduce(RHO, Expr::times);
    assertTrue(
        assertThrows(InvalidInputException.class, () -> program(product))
            .getMessage()
            .contains("too large"));
  }

  @Test
  void aMinimumIsDifferentiatedThroughItsPlace() {
    Expr x = Expr.symbol("x");
    Expr a = RHO.times(RandomExpressions.PARAMETER).plus(1);
    Expr b = Expr.exp(T.times(RHO).times(0.3));
    Expr least = Expr.minimum(a.times(x).plus(b.over(x)), x, Expr.of(0.01), Expr.of(50));
    requireAgreement(least, Expr.sqrt(a.times(b)).times(2), 1);
  }

  @Test
  void anAuthorCanDifferentiateAndGiveZAlone() {
    requireAgreement(Expr.sin(T.times(RHO)).derivative(RHO), Expr.cos(T.times(RHO)).times(T), 2);
    Expr x = RHO.times(0.2);
    Expr z = Expr.of(1).over(Expr.of(1).minus(x)).minus(x.over(T));
    requireAgreement(
        Terms.fromCompressibilityFactor(z), Expr.log1p(x.negate()).negate().minus(x.over(T)), 3);
  }

  @Test
  void aKernelTooLargeForOneMethodIsSplit() {
    List<Expr> terms = new ArrayList<>();
    for (int i = 1; i <= 150; i++) {
      terms.add(Expr.exp(RHO.minus(i * 0.01).pow(2).times(T).negate()).times(T.pow(i * 0.013)));
    }
    Kernel kernel = requireAgreement(Terms.sum(terms), Terms.sum(terms), 4);
    assertTrue(
        Arrays.stream(kernel.getClass().getDeclaredMethods())
            .anyMatch(method -> method.getName().equals("runPart1")));
  }

  @Test
  void aRootOutsideItsBoundsIsUndefined() {
    Expr x = Expr.symbol("x");
    Kernel kernel = program(Expr.root(x.minus(RHO), x, Expr.of(0), Expr.of(1))).compile();
    double[] work = new double[kernel.workSize()];
    kernel.run(kernel.program().constants(name -> 1), 1, 2, work);
    assertTrue(Double.isNaN(work[2]));
  }

  private static Program program(Expr expression) {
    Algebra algebra = new Algebra();
    Helmholtz helmholtz = new Helmholtz(algebra, expression, Expr.of(1).over(SCALE));
    return new Program(algebra, DERIVATIVES.stream().map(helmholtz::derivative).toList());
  }

  private static Kernel requireAgreement(Expr compiled, Expr interpreted, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double t = random.nextDouble(0.5, 2);
    double rho = random.nextDouble(0.5, 2);
    double k = random.nextDouble(0.5, 2);
    DerivativeStructure expected =
        new Interpreter(
                Map.of(
                    "T", new DerivativeStructure(3, ORDER, 0, 1 / t).reciprocal(),
                    "rho", new DerivativeStructure(3, ORDER, 1, rho),
                    "k", new DerivativeStructure(3, ORDER, 2, k)))
            .of(interpreted);
    Program program = program(compiled);
    Kernel fused = program.compile();
    for (Kernel kernel : List.of(fused, program.compileStaged())) {
      BoundKernel bound = new BoundKernel(kernel, name -> k);
      double[] work = new double[bound.workSize()];
      bound.prepare(t, work);
      bound.run(t, rho, work);
      for (int n = 0; n < DERIVATIVES.size(); n++) {
        Derivative derivative = DERIVATIVES.get(n);
        int i = derivative.inverseTemperature();
        int j = derivative.density();
        double value =
            expected.getPartialDerivative(i, j, derivative.parameter().isPresent() ? 1 : 0)
                * Math.pow(rho, j)
                / Math.pow(t, i);
        assertEquals(
            value, work[n], 1e-9 * (1 + Math.abs(value)), "seed " + seed + ", " + derivative);
      }
    }
    return fused;
  }
}

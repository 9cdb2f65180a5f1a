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
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Terms;
import org.isochor.api.expr.Unknown;
import org.isochor.api.thermo.Derivative;
import org.isochor.engine.graph.Algebra;
import org.isochor.engine.graph.Helmholtz;
import org.isochor.engine.graph.Lowering;
import org.isochor.engine.graph.Symbols;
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
  void coupledUnknownsAreDifferentiatedImplicitly() {
    Expr u = Expr.variable("u");
    Expr v = Expr.variable("v");
    for (int seed = 0; seed < 15; seed++) {
      RandomExpressions random = new RandomExpressions(seed);
      Expr first =
          u.times(3).plus(Expr.sin(v.times(RHO).times(0.5))).minus(Expr.sin(random.next(2)));
      Expr second = v.times(3).plus(v.pow(3)).minus(u.times(Expr.cos(random.next(2))));
      List<Expr> roots =
          Expr.roots(
              List.of(
                  new Unknown(u, first, Expr.of(-2), Expr.of(3)),
                  new Unknown(v, second, Expr.of(-2), Expr.of(3))));
      Expr expression = Expr.exp(roots.get(0)).plus(roots.get(1).times(T));
      requireAgreement(expression, expression, seed);
    }
  }

  @Test
  void coupledEquationsWithNoSolutionAreUndefined() {
    Expr u = Expr.variable("u");
    Unknown none = new Unknown(u, u.pow(2).plus(RHO), Expr.of(-1), Expr.of(2));
    Unknown outside = new Unknown(u, u.minus(RHO), Expr.of(0), Expr.of(1));
    for (Unknown unknown : List.of(none, outside)) {
      Kernel kernel = program(Expr.roots(List.of(unknown)).get(0)).compile();
      double[] work = new double[kernel.workSize()];
      kernel.run(kernel.program().constants(name -> 1), 1, 2, work);
      assertTrue(Double.isNaN(work[2]));
    }
  }

  @Test
  void deepNestsAreRefusedWithTheLimit() {
    for (int depth : new int[] {4, 5, 30}) {
      Expr nest = nestedRoots(depth, RHO);
      String message = assertThrows(InvalidInputException.class, () -> program(nest)).getMessage();
      assertTrue(message.contains("nested at most 3 deep"), message);
    }
  }

  private static Expr nestedRoots(int depth, Expr outer) {
    Expr u = Expr.variable("u");
    Expr inner = depth == 1 ? T : nestedRoots(depth - 1, u);
    return Expr.root(u.times(inner.times(outer).plus(1)).minus(1), u, Expr.of(0), Expr.of(1));
  }

  @Test
  void theErrorFunctionIsTheIntegralOfAGaussian() {
    Expr s = Expr.variable("s");
    Expr x = RHO.times(RandomExpressions.PARAMETER).minus(T);
    Expr gaussian = Expr.exp(s.pow(2).negate()).times(2 / Math.sqrt(Math.PI));
    requireAgreement(Expr.erf(x), Expr.integral(gaussian, s, Expr.of(0), x), 5);
  }

  @Test
  void anUnknownDoesNotCaptureAParameterOfItsName() {
    Expr k = Expr.symbol("k");
    Expr integral = Expr.integral(Expr.parameter("k").times(k), k, Expr.of(0), RHO);
    requireAgreement(integral, k.times(RHO.pow(2)).over(2), 6);
    assertEquals(Set.of("k", "rho"), Symbols.in(integral));
  }

  @Test
  void substitutionCapturesNothing() {
    Expr k = RandomExpressions.PARAMETER;
    // The value's rho is the outer one, not the integral's.
    Expr integral = Expr.integral(T.times(RHO), RHO, Expr.of(0), RHO);
    requireAgreement(integral.substitute(Map.of(T, RHO)), RHO.pow(3).over(2), 7);
    requireAgreement(
        integral.substitute(Map.of(T, RHO, RHO, T.times(k))),
        RHO.times(T.times(k).pow(2)).over(2),
        8);
    // The derivative stays partial.
    Expr slope = Expr.parameter("k").times(T.pow(2)).derivative(T);
    requireAgreement(slope.substitute(Map.of(k, T.times(RHO))), T.pow(2).times(RHO).times(2), 9);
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
    Helmholtz helmholtz =
        new Helmholtz(
            algebra, Lowering.ofPureFluid(algebra).value(expression), Expr.of(1).over(SCALE));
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

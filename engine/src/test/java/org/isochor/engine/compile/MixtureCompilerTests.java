package org.isochor.engine.compile;

import static org.isochor.api.expr.Component.sum;
import static org.isochor.api.expr.Expr.RHO;
import static org.isochor.api.expr.Expr.T;
import static org.isochor.engine.compile.RandomExpressions.BINARY;
import static org.isochor.engine.compile.RandomExpressions.OF_COMPONENT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.expr.Component;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Terms;
import org.isochor.api.expr.Unknown;
import org.isochor.api.model.MixtureEnergy;
import org.isochor.api.thermo.Derivative;
import org.isochor.engine.graph.MixtureDerivative;
import org.junit.jupiter.api.Test;

class MixtureCompilerTests {
  private static final int N = 3;
  private static final MixtureDerivative ENERGY = MixtureDerivative.of(0, 0, 0);
  private static final MixtureDerivative GRADIENT = MixtureDerivative.of(0, 0, 1);
  private static final MixtureDerivative HESSIAN = MixtureDerivative.of(0, 0, 2);
  private static final List<MixtureDerivative> DERIVATIVES =
      List.of(
          ENERGY,
          GRADIENT,
          HESSIAN,
          MixtureDerivative.of(0, 1, 0),
          MixtureDerivative.of(0, 1, 1),
          MixtureDerivative.of(1, 0, 1),
          MixtureDerivative.of(1, 1, 1),
          MixtureDerivative.of(1, 0, 2),
          new MixtureDerivative(Derivative.of(0, 0), 0, 3),
          new MixtureDerivative(Derivative.of(0, 0), 1, 2),
          ENERGY.by("k"),
          GRADIENT.by("b"),
          GRADIENT.by("kij"));

  // The interpreter's variables. One more, for the direction, comes before the amounts.
  private static final int INVERSE_T = 0;
  private static final int DENSITY = 1;
  private static final int PARAMETER = 2;
  private static final int DIRECTION = 3;
  private static final int AMOUNTS = 4;

  @Test
  void compiledAndInterpretedDerivativesAgreeOnRandomMixtures() {
    for (int seed = 0; seed < 60; seed++) {
      requireAgreement(new RandomExpressions(seed).nextMixture(3, List.of()), seed);
    }
  }

  @Test
  void theyAgreeThroughUnknownsOfEachComponent() {
    Expr xa = Expr.variable("XA");
    Expr xb = Expr.variable("XB");
    BiFunction<Component, Component, Expr> strength =
        (i, j) -> i.of(OF_COMPONENT).times(RHO).over(T).times(i.pair(j, BINARY).plus(1));
    BiFunction<Component, Expr, Expr> unbonded =
        (i, x) -> sum(j -> j.x().times(j.of(x)).times(strength.apply(i, j))).plus(1).pow(-1);
    List<Expr> x =
        Component.roots(
            i ->
                List.of(
                    new Unknown(xa, i.of(xa).minus(unbonded.apply(i, xb)), Expr.of(0), Expr.of(1)),
                    new Unknown(
                        xb, xb.minus(unbonded.apply(i, xa.times(2))), Expr.of(0), Expr.of(1))));
    requireAgreement(sum(i -> i.x().times(i.of(Expr.ln(x.get(0)).minus(x.get(1))))), 1);
  }

  @Test
  void theyAgreeWhereSumsLieInsideLoops() {
    Expr u = Expr.variable("u");
    Expr v = Expr.variable("v");
    Expr mean = sum(i -> i.x().times(Expr.exp(u.times(i.of(OF_COMPONENT)).over(T))));
    requireAgreement(Expr.integral(Expr.ln(mean), u, Expr.of(0), RHO), 2);
    requireAgreement(Expr.root(mean.times(u).minus(RHO), u, Expr.of(0), Expr.of(2)), 3);
    requireAgreement(
        sum(i -> Expr.root(mean.times(u).minus(i.x().times(RHO)), u, Expr.of(0), Expr.of(2))), 4);
    List<Expr> roots =
        Expr.roots(
            List.of(
                new Unknown(u, mean.times(u).minus(v), Expr.of(0), Expr.of(1)),
                new Unknown(v, v.times(4).plus(u).minus(RHO), Expr.of(0), Expr.of(1))));
    requireAgreement(roots.get(0).times(roots.get(1)), 5);
  }

  @Test
  void aSymbolReadBothWaysIsRefused() {
    Expr slip = sum(i -> i.of(OF_COMPONENT)).times(OF_COMPONENT);
    String message =
        assertThrows(InvalidInputException.class, () -> new State(0).run(slip)).getMessage();
    assertEquals(
        "b is used both for a component and for no component: say whose is meant", message);
  }

  @Test
  void aDerivativeByOneComponentsParameterDoesNotCaptureTheOthers() {
    Expr mean = sum(j -> j.x().times(j.of(OF_COMPONENT.pow(2))));
    Expr energy = sum(i -> i.x().times(i.of(mean.derivative(OF_COMPONENT))));
    String message =
        assertThrows(InvalidInputException.class, () -> new State(0).run(energy)).getMessage();
    assertTrue(message.contains("cannot read that of another"), message);
  }

  @Test
  void aNestTooLargeForItsComponentsIsRefused() {
    Expr five =
        sum(
            (a, b) ->
                sum(
                    (c, d) ->
                        sum(e -> Expr.sin(Terms.sum(List.of(a.x(), b.x(), c.x(), d.x(), e.x()))))));
    MixtureKernels kernels =
        new MixtureKernels(new MixtureEnergy(five, Optional.of(Expr.of(1)), ""));
    String message =
        assertThrows(
                InvalidInputException.class, () -> kernels.bind(List.of(ENERGY), 50, new State(0)))
            .getMessage();
    assertTrue(message.contains("too large for 50 components"), message);
  }

  private static void requireAgreement(Expr energy, int seed) {
    State state = new State(seed);
    MixtureKernel.Evaluation compiled = state.run(energy);
    DerivativeStructure[] byParameter = {
      state.interpret(energy, "k"),
      state.interpret(energy, "b[1]"),
      state.interpret(energy, "kij[0,2]")
    };
    for (int n = 0; n < DERIVATIVES.size(); n++) {
      MixtureDerivative derivative = DERIVATIVES.get(n);
      int parameter = List.of("k", "b", "kij").indexOf(derivative.of().parameter().orElse("k"));
      double[] values = compiled.values(n);
      int places = (int) Math.pow(N, derivative.amounts());
      int stride = values.length / places;
      for (int place = 0; place < places; place++) {
        double expected = state.pick(byParameter[parameter], derivative, place);
        // A parameter that the energy lacks has no axes.
        double actual = values[place * stride + (stride == 1 ? 0 : parameter)];
        assertEquals(
            expected, actual, 1e-9 * (1 + Math.abs(expected)), "seed " + seed + ", " + derivative);
      }
    }
    requireGibbsDuhem(compiled, state.x, seed);
  }

  private static void requireGibbsDuhem(MixtureKernel.Evaluation compiled, double[] x, int seed) {
    double total = compiled.value(0) + compiled.value(3);
    assertEquals(
        total, mean(compiled.values(1), 0, x), 1e-10 * (1 + Math.abs(total)), "seed " + seed);
    for (int k = 0; k < N; k++) {
      double byVolume = compiled.value(4, k);
      assertEquals(
          byVolume,
          mean(compiled.values(2), k * N, x),
          1e-10 * (1 + Math.abs(byVolume)),
          "seed " + seed);
    }
  }

  private static double mean(double[] values, int from, double[] x) {
    return IntStream.range(0, N).mapToDouble(i -> x[i] * values[from + i]).sum();
  }

  private static final class State implements MixtureKernel.Parameters {
    final Map<String, Double> parameters = new HashMap<>();
    final double t;
    final double rho;
    final double[] x;
    final double[] direction;

    State(int seed) {
      SplittableRandom random = new SplittableRandom(seed);
      t = random.nextDouble(0.5, 2);
      rho = random.nextDouble(0.5, 2);
      double[] amounts = random.doubles(N, 0.1, 1).toArray();
      x = Arrays.stream(amounts).map(n -> n / Arrays.stream(amounts).sum()).toArray();
      direction = random.doubles(N, -1, 1).toArray();
      for (String name : List.of("k", "b[0]", "b[1]", "b[2]", "kij[0,1]", "kij[0,2]", "kij[1,2]")) {
        parameters.put(name, random.nextDouble(0.5, 2));
      }
    }

    MixtureKernel.Evaluation run(Expr energy) {
      MixtureKernel.Evaluation evaluation =
          new MixtureKernels(new MixtureEnergy(energy, Optional.of(Expr.of(9)), ""))
              .bind(DERIVATIVES, N, this)
              .newEvaluation();
      evaluation.setTemperature(t);
      evaluation.setComposition(x);
      evaluation.setDirection(direction);
      evaluation.run(rho);
      return evaluation;
    }

    /** Returns n times the energy, as a series in 1/T, 1/V, a parameter and the mole numbers. */
    DerivativeStructure interpret(Expr energy, String varied) {
      Map<String, DerivativeStructure> symbols = new HashMap<>();
      DerivativeStructure along = variable(DIRECTION, 0);
      parameters.forEach(
          (name, value) ->
              symbols.put(
                  name,
                  name.equals(varied) ? variable(PARAMETER, value) : along.createConstant(value)));
      DerivativeStructure[] amounts = new DerivativeStructure[N];
      Arrays.setAll(amounts, i -> variable(AMOUNTS + i, x[i]).add(along.multiply(direction[i])));
      DerivativeStructure total =
          Arrays.stream(amounts).reduce(DerivativeStructure::add).orElseThrow();
      for (int i = 0; i < N; i++) {
        symbols.put("x[" + i + "]", amounts[i].divide(total));
      }
      symbols.put("T", variable(INVERSE_T, 1 / t).reciprocal());
      symbols.put("rho", variable(DENSITY, rho).multiply(total));
      return new Interpreter(symbols).of(energy).multiply(total);
    }

    private static DerivativeStructure variable(int index, double value) {
      return new DerivativeStructure(AMOUNTS + N, 3, index, value);
    }

    double pick(DerivativeStructure series, MixtureDerivative derivative, int place) {
      int[] orders = new int[AMOUNTS + N];
      orders[INVERSE_T] = derivative.of().inverseTemperature();
      orders[DENSITY] = derivative.of().density();
      orders[PARAMETER] = derivative.of().parameter().isPresent() ? 1 : 0;
      orders[DIRECTION] = derivative.along();
      for (int axis = 0, rest = place; axis < derivative.amounts(); axis++, rest /= N) {
        orders[AMOUNTS + rest % N]++;
      }
      return series.getPartialDerivative(orders)
          * Math.pow(rho, orders[DENSITY])
          / Math.pow(t, orders[INVERSE_T]);
    }

    @Override
    public double shared(String name) {
      return parameters.get(name);
    }

    @Override
    public double ofComponent(String name, int i) {
      return parameters.get(name + "[" + i + "]");
    }

    @Override
    public double ofPair(String name, int i, int j) {
      return parameters.get(name + "[" + i + "," + j + "]");
    }
  }
}

package org.isochor.engine.compile;

import static org.isochor.api.expr.Component.sum;
import static org.isochor.api.expr.Expr.RHO;
import static org.isochor.api.expr.Expr.T;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.isochor.api.expr.Component;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Terms;
import org.isochor.api.expr.Unknown;
import org.isochor.api.model.MixtureEnergy;
import org.isochor.api.model.Model;
import org.isochor.api.thermo.Derivative;
import org.isochor.engine.graph.MixtureDerivative;
import org.isochor.engine.numeric.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Many coupled unknowns, from weak bonds to ones so strong that hardly a site is free. */
class AssociationTests {
  private static final Expr ZERO = Expr.of(0);
  private static final Expr ONE = Expr.of(1);

  /** The equation as textbooks print it, or with its denominator cleared. */
  private static Unknown site(Expr x, Expr bonding, boolean textbook) {
    Expr equation =
        textbook ? x.minus(ONE.over(bonding.plus(1))) : x.times(bonding.plus(1)).minus(1);
    return new Unknown(x, equation, ZERO, ONE);
  }

  private static Expr energy(Expr x) {
    return Expr.ln(x).minus(x.over(2)).plus(0.5);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void twentySitesOfOneFluidMatchTheClosedForm(boolean textbook) {
    Expr delta = RHO.times(Expr.expm1(ONE.over(T)));
    List<Expr> x = IntStream.range(0, 20).mapToObj(a -> Expr.variable("X" + a)).toList();
    List<Unknown> sites = new ArrayList<>();
    for (int a = 0; a < 20; a++) {
      sites.add(
          site(
              x.get(a),
              delta.times(Terms.sum(a < 10 ? x.subList(10, 20) : x.subList(0, 10))),
              textbook));
    }
    Expr solved = Terms.sum(Expr.roots(sites).stream().map(AssociationTests::energy).toList());
    Expr closed = energy(Expr.of(2).over(Expr.sqrt(delta.times(40).plus(1)).plus(1))).times(20);
    for (Derivative derivative :
        List.of(Derivative.of(0, 0), Derivative.of(1, 1), Derivative.of(0, 4))) {
      BoundKernel coupled = kernel(solved, derivative);
      BoundKernel expected = kernel(closed, derivative);
      for (double temperature : new double[] {10, 1, 0.2, 0.07}) {
        double value = expected.value(temperature, 0.5);
        assertEquals(
            value,
            coupled.value(temperature, 0.5),
            1e-10 * Math.abs(value),
            derivative + " at " + temperature);
      }
    }
  }

  private static BoundKernel kernel(Expr alphar, Derivative derivative) {
    Model model = Model.builder("sites").alphar(alphar).build();
    return new BoundKernel(Kernels.of(model).derivatives(List.of(derivative)), name -> 1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void tenComponentsWithTwoKindsOfSiteAlwaysSolve(boolean textbook) {
    Expr bond = Expr.parameter("bond");
    Expr donors = Expr.parameter("donors");
    Expr acceptors = Expr.parameter("acceptors");
    Expr xa = Expr.variable("XA");
    Expr xb = Expr.variable("XB");
    BiFunction<Component, Expr, Expr> bonding =
        (i, free) ->
            RHO.times(
                sum(
                    j ->
                        j.x()
                            .times(j.of(free))
                            .times(Expr.expm1(i.of(bond).plus(j.of(bond)).over(T.times(2))))));
    List<Expr> x =
        Component.roots(
            i ->
                List.of(
                    site(xa, bonding.apply(i, acceptors.times(xb)), textbook),
                    site(xb, bonding.apply(i, donors.times(xa)), textbook)));
    Expr energy =
        sum(
            i ->
                i.x()
                    .times(
                        i.of(
                            donors
                                .times(energy(x.get(0)))
                                .plus(acceptors.times(energy(x.get(1)))))));
    // Every bond takes one donor and one acceptor, and rho d/drho of the energy counts the bonds.
    Expr bonds = sum(i -> i.x().times(i.of(donors.times(ONE.minus(x.get(0))))));
    MixtureKernels ofEnergy = new MixtureKernels(new MixtureEnergy(energy, Optional.empty(), ""));
    MixtureKernels ofBonds = new MixtureKernels(new MixtureEnergy(bonds, Optional.empty(), ""));
    for (int seed = 0; seed < 300; seed++) {
      double expected = -evaluate(ofBonds, MixtureDerivative.of(0, 0, 0), seed);
      assertEquals(
          expected, evaluate(ofEnergy, MixtureDerivative.of(0, 1, 0), seed), 1e-9, "seed " + seed);
      assertTrue(Double.isFinite(expected), "seed " + seed);
    }
  }

  private static double evaluate(MixtureKernels kernels, MixtureDerivative derivative, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Map<String, double[]> values =
        Map.of(
            "bond", random.doubles(10, 0, 1).toArray(),
            "donors", random.ints(10, 0, 3).asDoubleStream().toArray(),
            "acceptors", random.ints(10, 0, 3).asDoubleStream().toArray());
    MixtureKernel.Evaluation evaluation =
        kernels
            .bind(
                List.of(derivative),
                10,
                new MixtureKernel.Parameters() {
                  @Override
                  public double shared(String name) {
                    throw new AssertionError(name);
                  }

                  @Override
                  public double ofComponent(String name, int i) {
                    return values.get(name)[i];
                  }

                  @Override
                  public double ofPair(String name, int i, int j) {
                    throw new AssertionError(name);
                  }
                })
            .newEvaluation();
    evaluation.setTemperature(1 / random.nextDouble(0.1, 25));
    evaluation.setComposition(
        Vectors.normalised(random.doubles(10, -20, 0).map(Math::exp).toArray()));
    evaluation.run(Math.exp(random.nextDouble(-10, 0)));
    return evaluation.value(0);
  }
}

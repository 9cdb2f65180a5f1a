package org.isochor.plugin.saft;

import static org.isochor.api.expr.Component.sum;
import static org.isochor.api.expr.Expr.sqrt;

import java.util.function.BiFunction;
import org.isochor.api.expr.Component;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.HardSpheres;
import org.isochor.api.model.Association;
import org.isochor.api.model.Model;
import org.isochor.api.model.Parameter;

/** The Mie segments of a mixture: their combining rules, and the sums over them. */
final class Segments {
  private static final Expr ONE = Expr.of(1);

  private final Expr m;
  private final MiePotential own;
  private final Expr d;
  private final Expr kij;
  private final Expr gammaIj;
  private final Expr pairEpsilon;
  private final Expr pairLambdaR;
  private final HardSpheres spheres;
  private final Expr meanM;
  private final Expr rhoS;
  private final Expr zeta;
  private final Expr reducedDensity;

  /** Declares the binary parameters. The other arguments are in one component's parameters. */
  Segments(Model.Builder model, Expr m, MiePotential own, Expr d) {
    this.m = m;
    this.own = own;
    this.d = d;
    kij = model.binaryParameter(Parameter.kij());
    gammaIj =
        model.binaryParameter(
            Parameter.of("gamma_ij", "1")
                .describedAs("reduces the pair's lambda_r - 3")
                .between(-1, 1)
                .fixed());
    pairEpsilon =
        model.binaryParameter(
            Association.parameter("epsilon_ij", "K", "the pair's well depth, if above 0"));
    pairLambdaR =
        model.binaryParameter(
            Association.parameter("lambda_r_ij", "1", "the pair's repulsive exponent, if above 0"));
    spheres = new HardSpheres(m, d);
    meanM = sum(i -> i.x().times(i.of(m)));
    rhoS = Expr.RHO.times(Expr.N_A).times(meanM);
    zeta = packing(d).times(Math.PI / 6);
    reducedDensity = packing(own.sigma());
  }

  MiePotential own() {
    return own;
  }

  HardSpheres spheres() {
    return spheres;
  }

  /** Returns the segments' number density times the mean of sigma_ij^3. */
  Expr reducedDensity() {
    return reducedDensity;
  }

  /** Returns m times the mean over all pairs of segments: a sum per mole of molecules. */
  Expr perMolecule(BiFunction<Component, Component, Expr> term) {
    return sum((i, j) -> i.x().times(j.x()).times(i.of(m).times(j.of(m))).times(term.apply(i, j)))
        .over(meanM);
  }

  Perturbation perturbation(Component i, Component j) {
    return new Perturbation(
        potential(i, j), diameter(i, j), rhoS, zeta, reducedDensity.times(Math.PI / 6));
  }

  Expr diameter(Component i, Component j) {
    return i.of(d).plus(j.of(d)).over(2);
  }

  MiePotential potential(Component i, Component j) {
    if (i.equals(j)) {
      return new MiePotential(
          i.of(own.sigma()), i.of(own.epsilon()), i.of(own.lambdaR()), i.of(own.lambdaA()));
    }
    Expr sigma = i.of(own.sigma()).plus(j.of(own.sigma())).over(2);
    Expr epsilon = geometricMean(i, j, own.epsilon().times(own.sigma().pow(3))).over(sigma.pow(3));
    Expr lambdaR = geometricMean(i, j, own.lambdaR().minus(3)).plus(3);
    return new MiePotential(
        sigma,
        i.pairOr(j, pairEpsilon, epsilon).times(ONE.minus(i.pair(j, kij))),
        i.pairOr(j, pairLambdaR, lambdaR).minus(3).times(ONE.minus(i.pair(j, gammaIj))).plus(3),
        geometricMean(i, j, own.lambdaA().minus(3)).plus(3));
  }

  /** Returns rho_s times the mean over pairs of a diameter's cube, expanded into single sums. */
  private Expr packing(Expr diameter) {
    Expr[] moments = new Expr[4];
    for (int n = 1; n < moments.length; n++) {
      Expr term = m.times(diameter.pow(n));
      moments[n] = sum(i -> i.x().times(i.of(term)));
    }
    return Expr.RHO
        .times(Expr.N_A)
        .times(moments[3].plus(moments[1].times(moments[2]).times(3).over(meanM)))
        .over(4);
  }

  private static Expr geometricMean(Component i, Component j, Expr value) {
    return i.of(sqrt(value)).times(j.of(sqrt(value)));
  }
}

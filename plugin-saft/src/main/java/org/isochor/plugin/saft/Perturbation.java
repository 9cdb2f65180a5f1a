package org.isochor.plugin.saft;

import static org.isochor.api.expr.Expr.RHO;
import static org.isochor.api.expr.Expr.exp;
import static org.isochor.api.expr.Expr.expm1;
import static org.isochor.api.expr.Expr.log1p;
import static org.isochor.api.expr.Expr.tanh;
import static org.isochor.api.expr.Terms.polynomial;

import java.util.ArrayList;
import java.util.List;
import org.isochor.api.expr.Expr;

/**
 * Lafitte's expansion about hard spheres for one pair of segments: the terms a1, a2 and a3 of the
 * energy, and the distribution function at contact.
 */
final class Perturbation {
  private static final Expr ONE = Expr.of(1);

  private final MiePotential mie;
  private final Expr x0;
  private final Expr zeta;
  private final Expr zetaBar;
  private final Expr c;
  private final Expr alpha;
  private final Expr betaEpsilon;

  /** The isothermal compressibility of hard spheres. */
  private final Expr kHs;

  /** 2 pi rho_s d^3, the factor of every Sutherland term. */
  private final Expr scale;

  // The Sutherland terms of the exponents lambda_a and lambda_r, and of their three sums.
  private final Expr sA;
  private final Expr sR;
  private final Expr sAa;
  private final Expr sAr;
  private final Expr sRr;

  /**
   * Takes the pair's diameter d, the segments' number density, and their packing fractions by d and
   * by sigma.
   */
  Perturbation(MiePotential mie, Expr d, Expr rhoS, Expr zeta, Expr zetaBar) {
    this.mie = mie;
    this.zeta = zeta;
    this.zetaBar = zetaBar;
    x0 = mie.sigma().over(d);
    c = mie.c();
    alpha = mie.alpha();
    betaEpsilon = mie.epsilon().over(Expr.T);
    kHs = ONE.minus(zeta).pow(4).over(polynomial(zeta, 1, 4, 4, -4, 1));
    scale = rhoS.times(d.pow(3)).times(2 * Math.PI);
    sA = sutherland(mie.lambdaA());
    sR = sutherland(mie.lambdaR());
    sAa = sutherland(mie.lambdaA().times(2));
    sAr = sutherland(mie.lambdaA().plus(mie.lambdaR()));
    sRr = sutherland(mie.lambdaR().times(2));
  }

  /** Returns a1/kT. */
  Expr a1() {
    return scale.times(betaEpsilon).times(first());
  }

  /** Returns a2/(kT)^2. */
  Expr a2() {
    Expr chi =
        f(1).times(zetaBar).plus(f(2).times(zetaBar.pow(5))).plus(f(3).times(zetaBar.pow(8)));
    return scale.times(betaEpsilon.pow(2)).times(chi.plus(1)).times(second());
  }

  /** Returns a3/(kT)^3. */
  Expr a3() {
    Expr decay = exp(f(5).times(zetaBar).plus(f(6).times(zetaBar.pow(2))));
    return betaEpsilon.pow(3).times(f(4)).times(zetaBar).times(decay).negate();
  }

  /** Returns the logarithm of the Mie fluid's radial distribution function at sigma. */
  Expr lnG() {
    Expr lnGHs = lnGOfHardSpheres();
    Expr expansion = betaEpsilon.times(g1()).plus(betaEpsilon.pow(2).times(g2()));
    return lnGHs.plus(expansion.times(exp(lnGHs.negate())));
  }

  private Expr first() {
    return c.times(sA.minus(sR));
  }

  private Expr second() {
    return kHs.times(c.pow(2)).times(sAa.minus(sAr.times(2)).plus(sRr)).over(2);
  }

  private Expr g1() {
    Expr virial = mie.lambdaA().times(sA).minus(mie.lambdaR().times(sR));
    return RHO.times(first()).derivative(RHO).times(3).minus(c.times(virial));
  }

  private Expr g2() {
    Expr virial =
        mie.lambdaR()
            .times(sRr)
            .minus(mie.lambdaR().plus(mie.lambdaA()).times(sAr))
            .plus(mie.lambdaA().times(sAa));
    Expr mca =
        RHO.times(second()).derivative(RHO).times(3).minus(kHs.times(c.pow(2)).times(virial));
    Expr gammaC =
        ONE.minus(tanh(Expr.of(0.57).minus(alpha).times(10)))
            .times(10)
            .times(zetaBar)
            .times(expm1(betaEpsilon))
            .times(exp(polynomial(zetaBar, 0, -6.7, -8)));
    return gammaC.plus(1).times(mca);
  }

  private Expr lnGOfHardSpheres() {
    Expr cube = ONE.minus(zeta).pow(3);
    Expr k0 = polynomial(zeta, 0, 42, -39, 9, -2).over(cube.times(6)).minus(log1p(zeta.negate()));
    Expr k1 = polynomial(zeta, 0, -12, 6, 0, 1).over(cube.times(2));
    Expr k2 = zeta.over(ONE.minus(zeta)).pow(2).times(-3.0 / 8);
    Expr k3 = polynomial(zeta, 0, 3, 3, 0, -1).over(cube.times(6));
    return polynomial(x0, List.of(k0, k1, k2, k3));
  }

  /** Returns x0^lambda (a1S + B), over 2 pi rho_s epsilon d^3. */
  private Expr sutherland(Expr lambda) {
    Expr power = x0.pow(lambda);
    Expr less3 = lambda.minus(3);
    Expr less4 = lambda.minus(4);
    // The paper's I and J, times x0^lambda.
    Expr i = power.minus(x0.pow(3)).over(less3);
    Expr j =
        power.minus(less3.times(x0.pow(4))).plus(less4.times(x0.pow(3))).over(less3.times(less4));
    // 9 zeta (1 + zeta)/(2 (1 - zeta)^3), in partial fractions.
    Expr b =
        contactValue(zeta)
            .times(i)
            .minus(polynomial(ONE.minus(zeta).pow(-1), 0, 4.5, -13.5, 9).times(j));
    return b.minus(contactValue(effectivePacking(lambda)).times(power.over(less3)));
  }

  private Expr effectivePacking(Expr lambda) {
    List<Expr> coefficients = new ArrayList<>(List.of(Expr.of(0)));
    for (double[] row : MieConstants.C) {
      coefficients.add(polynomial(lambda.pow(-1), row));
    }
    return polynomial(zeta, coefficients);
  }

  /** Returns (1 - eta/2)/(1 - eta)^3 in partial fractions, whose derivatives are shorter. */
  private static Expr contactValue(Expr eta) {
    return polynomial(ONE.minus(eta).pow(-1), 0, 0, 0.5, 0.5);
  }

  private Expr f(int k) {
    double[] phi = MieConstants.PHI[k - 1];
    return polynomial(alpha, phi[0], phi[1], phi[2], phi[3])
        .over(polynomial(alpha, 1, phi[4], phi[5], phi[6]));
  }
}

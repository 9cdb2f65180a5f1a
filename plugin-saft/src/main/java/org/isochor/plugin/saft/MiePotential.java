package org.isochor.plugin.saft;

import static org.isochor.api.expr.Expr.exp;

import java.util.ArrayList;
import java.util.List;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Terms;

/** The potential C epsilon ((sigma/r)^lambdaR - (sigma/r)^lambdaA) between two segments. */
record MiePotential(Expr sigma, Expr epsilon, Expr lambdaR, Expr lambdaA) {
  // The quadrature's nodes are y = Y0 exp(u - exp(-u)), at equal steps in u. They give the diameter
  // to better than 1e-9 from T* = 0.1 to 1000.
  private static final double Y0 = 0.02;
  private static final double FIRST_U = -3;
  private static final double STEP = 0.4;
  private static final int NODES = 41;

  Expr c() {
    Expr gap = lambdaR.minus(lambdaA);
    return lambdaR.over(gap).times(lambdaR.over(lambdaA).pow(lambdaA.over(gap)));
  }

  /** Returns the van der Waals constant of the potential's tail. */
  Expr alpha() {
    return c().times(lambdaA.minus(3).pow(-1).minus(lambdaR.minus(3).pow(-1)));
  }

  /**
   * Returns Barker and Henderson's diameter, the integral of 1 - exp(-u/kT) up to sigma. It is
   * taken in y = (sigma/r)^lambdaR - 1 by a double-exponential rule. The nodes do not move with
   * temperature, so each costs one exponential, and the sum is smooth to every order.
   */
  Expr diameter() {
    Expr depth = c().times(epsilon);
    List<Expr> terms = new ArrayList<>();
    for (int k = 0; k < NODES; k++) {
      double u = FIRST_U + k * STEP;
      double y = Y0 * Math.exp(u - Math.exp(-u));
      double dy = STEP * y * (1 + Math.exp(-u));
      Expr lnX = Expr.of(-Math.log1p(y)).over(lambdaR);
      Expr potential = depth.times(Expr.of(1 + y).minus(exp(lnX.times(lambdaA).negate())));
      terms.add(exp(lnX.minus(potential.over(Expr.T))).times(dy / (1 + y)));
    }
    return sigma.times(Expr.of(1).minus(Terms.sum(terms).over(lambdaR)));
  }
}

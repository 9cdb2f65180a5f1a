package org.isochor.api.expr;

import static org.isochor.api.expr.Component.sum;

/**
 * Boublik's and Mansoori's mixture of hard spheres, of which each molecule has m of diameter d. It
 * is written with each zeta_n/zeta_3 free of density, so that nothing is 0/0 in the ideal gas.
 *
 * @since 1.1
 */
public final class HardSpheres {
  private static final Expr ONE = Expr.of(1);

  private final Expr m;
  private final Expr d;
  private final Expr eta;
  private final Expr zeta2OverZeta3;

  /** Takes the number and the diameter of the segments, in one component's parameters. */
  public HardSpheres(Expr segments, Expr diameter) {
    m = segments;
    d = diameter;
    eta = Expr.RHO.times(Expr.N_A).times(moment(3)).times(Math.PI / 6);
    zeta2OverZeta3 = moment(2).over(moment(3));
  }

  /** Returns the fraction of space that the spheres fill, zeta_3. */
  public Expr packingFraction() {
    return eta;
  }

  /** Returns the molar density at which that reaches {@link Terms#CLOSE_PACKING}. */
  public Expr closePackedDensity() {
    return Expr.of(Terms.CLOSE_PACKING * 6 / Math.PI).over(Expr.N_A.times(moment(3)));
  }

  /** Returns the residual Helmholtz energy over RT, per mole of molecules. */
  public Expr energy() {
    Expr cubed = moment(2).times(zeta2OverZeta3.pow(2));
    return moment(1)
        .times(zeta2OverZeta3)
        .times(3)
        .times(eta.over(ONE.minus(eta)))
        .plus(cubed.times(eta.over(ONE.minus(eta).pow(2))))
        .plus(cubed.minus(moment(0)).times(Expr.log1p(eta.negate())));
  }

  /** Returns g - 1, where g is the radial distribution function of two spheres in contact. */
  public Expr contactValueLessOne(Component i, Component j) {
    Expr size = i.equals(j) ? i.of(d).over(2) : i.of(d).times(j.of(d)).over(i.of(d).plus(j.of(d)));
    Expr y = size.times(zeta2OverZeta3).times(eta.over(ONE.minus(eta)));
    return eta.plus(Terms.polynomial(y, 0, 3, 2)).over(ONE.minus(eta));
  }

  /** Returns the same for a pure fluid: (1 - eta/2)/(1 - eta)^3 - 1. */
  public static Expr contactValueLessOne(Expr packingFraction) {
    return Terms.polynomial(packingFraction, 0, 2.5, -3, 1).over(ONE.minus(packingFraction).pow(3));
  }

  /** Returns the sum of x m d^n, to which zeta_n is proportional. */
  private Expr moment(int n) {
    return sum(i -> i.x().times(i.of(m.times(d.pow(n)))));
  }
}

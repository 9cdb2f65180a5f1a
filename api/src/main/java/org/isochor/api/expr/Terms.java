package org.isochor.api.expr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Terms that many equations of state share. */
public final class Terms {
  /** The packing fraction at which models built on hard spheres end. */
  public static final double CLOSE_PACKING = 0.74;

  private Terms() {}

  /** Returns the residual Helmholtz energy over RT of hard spheres, by Carnahan and Starling. */
  public static Expr carnahanStarling(Expr packingFraction) {
    Expr y = packingFraction;
    return y.times(Expr.of(4).minus(y.times(3))).over(Expr.of(1).minus(y).pow(2));
  }

  /** Returns c0 + c1 x + c2 x^2 + ... */
  public static Expr polynomial(Expr x, double... coefficients) {
    return polynomial(x, Arrays.stream(coefficients).mapToObj(Expr::of).toList());
  }

  /** Returns c0 + c1 x + c2 x^2 + ... */
  public static Expr polynomial(Expr x, List<Expr> coefficients) {
    List<Expr> terms = new ArrayList<>();
    for (Expr coefficient : coefficients) {
      terms.add(coefficient.times(x.pow(terms.size())));
    }
    return sum(terms);
  }

  /** Returns the sum of any number of terms. */
  public static Expr sum(List<Expr> terms) {
    if (terms.size() <= 1) {
      return terms.isEmpty() ? Expr.of(0) : terms.get(0);
    }
    int half = terms.size() / 2;
    return sum(terms.subList(0, half)).plus(sum(terms.subList(half, terms.size())));
  }

  /** Returns T* = T/(epsilon/k), for a well depth given in kelvin. */
  public static Expr reducedTemperature(Expr epsilon) {
    return Expr.T.over(epsilon);
  }

  /** Returns rho* = rho N_A sigma^3. */
  public static Expr reducedDensity(Expr sigma) {
    return Expr.RHO.times(Expr.N_A.times(sigma.pow(3)));
  }

  /** Returns the fraction of space that spheres of the given diameter fill. */
  public static Expr packingFraction(Expr diameter) {
    return reducedDensity(diameter).times(Math.PI / 6);
  }

  /** Returns the molar density at which spheres of the given diameter reach close packing. */
  public static Expr closePackedDensity(Expr diameter) {
    return Expr.of(CLOSE_PACKING * 6 / Math.PI).over(Expr.N_A.times(diameter.pow(3)));
  }

  /**
   * Returns the residual Helmholtz energy over RT that belongs to a compressibility factor, which
   * must tend to 1 at zero density. It is found by quadrature, so a closed form is faster.
   */
  public static Expr fromCompressibilityFactor(Expr z) {
    return Expr.integral(z.minus(1).over(Expr.RHO), Expr.RHO, Expr.of(0), Expr.RHO);
  }
}

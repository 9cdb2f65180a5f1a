package org.isochor.api.expr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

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

  /**
   * Returns the residual Helmholtz energy over RT of p = RT/(v - b) - a/((v + d1 b)(v + d2 b)).
   *
   * @param bOverV b times the molar density
   * @param aOverBrt a/(b R T)
   * @since 1.1
   */
  public static Expr cubic(double d1, double d2, Expr bOverV, Expr aOverBrt) {
    Expr x = bOverV;
    Expr attraction =
        d1 == d2 ? x : Expr.log1p(x.times(d1 - d2).over(x.times(d2).plus(1))).over(d1 - d2);
    return Expr.log1p(x.negate()).negate().minus(aOverBrt.times(attraction));
  }

  /**
   * Returns Wertheim's association energy over RT for a pure fluid, in closed form. Donor sites
   * bond with acceptor sites alone. A fluid is spared the work if {@code donors} is a parameter
   * whose value is zero, and this is a term of the model's outermost sum.
   *
   * @param donors how many donor sites a molecule has
   * @param acceptors how many acceptor sites
   * @param strength the association strength Delta, m3/mol
   * @since 1.1
   */
  public static Expr association(Expr donors, Expr acceptors, Expr strength) {
    Expr excess = donors.minus(acceptors);
    Expr fewer = Expr.ifPositive(excess, acceptors, donors);
    Expr more = Expr.ifPositive(excess, donors, acceptors);
    Expr bonding = Expr.RHO.times(strength);
    Expr surplus = Expr.ifPositive(excess, excess, excess.negate()).times(bonding);
    // The odds 1/X - 1 that a site is bonded, as sums of positive terms so that nothing cancels.
    Expr radicand = donors.plus(acceptors).times(bonding).times(2).plus(surplus.pow(2));
    Expr scarce = surplus.plus(radicand.over(Expr.sqrt(radicand.plus(1)).plus(1))).over(2);
    Expr abundant = fewer.times(bonding).over(scarce.plus(1));
    Expr energy =
        fewer
            .times(scarce.over(scarce.plus(1)).minus(Expr.log1p(scarce)))
            .minus(more.times(Expr.log1p(abundant)));
    return Expr.ifPositive(donors, energy, Expr.of(0));
  }

  /**
   * Returns the same for a mixture, in which any component's donors bond with any's acceptors.
   *
   * @param strength gives Delta, m3/mol, between the first component's donors and the second's
   *     acceptors
   * @since 1.1
   */
  public static Expr association(
      Expr donors, Expr acceptors, BiFunction<Component, Component, Expr> strength) {
    Expr freeDonors = Expr.variable("X_donor");
    Expr freeAcceptors = Expr.variable("X_acceptor");
    List<Expr> free =
        Component.roots(
            i ->
                List.of(
                    unbonded(freeDonors, freeAcceptors, acceptors, j -> strength.apply(i, j)),
                    unbonded(freeAcceptors, freeDonors, donors, j -> strength.apply(j, i))));
    Expr energy =
        donors.times(siteEnergy(free.get(0))).plus(acceptors.times(siteEnergy(free.get(1))));
    return Expr.ifPositive(
        Component.sum(i -> i.of(donors)),
        Component.sum(i -> i.x().times(i.of(energy))),
        Expr.of(0));
  }

  /** The mass-action law of one kind of site. It starts as if its partners were as free as it. */
  private static Unknown unbonded(
      Expr fraction, Expr partnerFraction, Expr partners, Function<Component, Expr> strength) {
    Function<Expr, Expr> bonding =
        sites ->
            Expr.RHO.times(Component.sum(j -> j.x().times(j.of(sites)).times(strength.apply(j))));
    return new Unknown(
        fraction,
        fraction.times(bonding.apply(partners.times(partnerFraction)).plus(1)).minus(1),
        Expr.of(0),
        Expr.of(1),
        Expr.of(2).over(Expr.sqrt(bonding.apply(partners).times(4).plus(1)).plus(1)));
  }

  private static Expr siteEnergy(Expr unbonded) {
    return Expr.ln(unbonded).plus(Expr.of(1).minus(unbonded).over(2));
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

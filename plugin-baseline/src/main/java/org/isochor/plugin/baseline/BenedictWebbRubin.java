package org.isochor.plugin.baseline;

import static org.isochor.api.expr.Expr.PC;
import static org.isochor.api.expr.Expr.R;
import static org.isochor.api.expr.Expr.RHO;
import static org.isochor.api.expr.Expr.T;
import static org.isochor.api.expr.Expr.TC;
import static org.isochor.api.expr.Expr.expm1;

import org.isochor.api.expr.Expr;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Citation;
import org.isochor.api.model.Model;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.PinnedValue;
import org.isochor.api.unit.Constants;

/**
 * p = rho R T + (B0 R T - A0 - C0/T^2) rho^2 + (b R T - a) rho^3 + a alpha rho^6 + (c rho^3/T^2)(1
 * + gamma rho^2) exp(-gamma rho^2).
 */
final class BenedictWebbRubin {
  /** The published constants go with R = 0.08205 L atm/(mol K). */
  private static final double GAS_CONSTANT = 0.08205e-3 * Constants.ATMOSPHERE;

  private BenedictWebbRubin() {}

  static Model model() {
    Model.Builder model = Model.builder("benedict-webb-rubin");
    // A fit starts from propane's constants, scaled by corresponding states.
    Expr v = R.times(TC).over(PC);
    Expr second = R.times(TC).times(v);
    Expr third = second.times(v);
    Expr a0 = model.parameter(constant("A0", "Pa m6/mol2", second.times(0.313), "rho^2"));
    Expr b0 = model.parameter(constant("B0", "m3/mol", v.times(0.1345), "R T rho^2"));
    Expr c0 =
        model.parameter(
            constant("C0", "Pa m6 K2/mol2", second.times(TC.pow(2)).times(0.1692), "rho^2/T^2"));
    Expr a = model.parameter(constant("a", "Pa m9/mol3", third.times(0.0597), "rho^3"));
    Expr b = model.parameter(constant("b", "m6/mol2", v.pow(2).times(0.043), "R T rho^3"));
    Expr c =
        model.parameter(
            constant("c", "Pa m9 K2/mol3", third.times(TC.pow(2)).times(0.0594), "rho^3/T^2"));
    Expr alpha =
        model.parameter(constant("alpha", "m9/mol3", v.pow(3).times(0.0016), "a rho^6").positive());
    Expr gamma =
        model.parameter(
            constant("gamma", "m6/mol2", v.pow(2).times(0.042), "rho^2 in the exponent")
                .positive());

    Expr rt = R.times(T);
    Expr series =
        b0.minus(a0.plus(c0.over(T.pow(2))).over(rt))
            .times(RHO)
            .plus(b.minus(a.over(rt)).over(2).times(RHO.pow(2)))
            .plus(a.times(alpha).over(rt.times(5)).times(RHO.pow(5)));
    Expr exponential = exponentialTerm(c.over(rt.times(T.pow(2))), Expr.of(1), gamma, RHO);

    return model
        .description("Eight-constant equation for light fluids")
        .cite(Citation.of("M. Benedict, G. B. Webb and L. C. Rubin, J. Chem. Phys. 8 (1940) 334"))
        .gasConstant(GAS_CONSTANT)
        .alphar(series.plus(exponential))
        .densityLimit(Expr.of(20).over(v))
        .range(Bound.MIN_TEMPERATURE, TC.times(0.6))
        .range(Bound.MAX_DENSITY, Expr.of(7).over(v))
        .pin(PinnedValue.of("propane", 400, 7000, 8644028.368438778).forSet("published"))
        .build();
  }

  /** Returns the energy that adds c rho^2 (beta + gamma rho^2) exp(-gamma rho^2) to Z. */
  static Expr exponentialTerm(Expr c, Expr beta, Expr gamma, Expr density) {
    Expr x = gamma.times(density.pow(2));
    // beta + 1 - (beta + 1 + x) exp(-x), without the cancellation at low density.
    Expr bracket = beta.plus(1).plus(x).times(expm1(x.negate())).plus(x).negate();
    return c.over(gamma.times(2)).times(bracket);
  }

  private static Parameter constant(String name, String unit, Expr start, String term) {
    return Parameter.of(name, unit).describedAs("coefficient of " + term).startingAt(start);
  }
}

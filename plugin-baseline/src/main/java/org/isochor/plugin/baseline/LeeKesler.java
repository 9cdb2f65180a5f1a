package org.isochor.plugin.baseline;

import static org.isochor.api.expr.Expr.R;
import static org.isochor.api.expr.Expr.RHO;
import static org.isochor.api.expr.Expr.T;
import static org.isochor.api.expr.Terms.polynomial;

import org.isochor.api.expr.Expr;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Citation;
import org.isochor.api.model.Model;
import org.isochor.api.model.PinnedValue;

/** A simple and a reference fluid, weighted by the acentric factor at equal reduced volume. */
final class LeeKesler {
  private static final double REFERENCE_OMEGA = 0.3978;

  private LeeKesler() {}

  static Model model() {
    Model.Builder model = Model.builder("lee-kesler");
    Expr tc = model.parameter(CriticalConstants.TEMPERATURE);
    Expr pc = model.parameter(CriticalConstants.PRESSURE);
    Expr weight = model.parameter(CriticalConstants.ACENTRIC_FACTOR).over(REFERENCE_OMEGA);
    Expr tau = tc.over(T);
    Expr volume = R.times(tc).over(pc);
    Expr density = RHO.times(volume);

    Expr simple =
        series(
                density,
                polynomial(tau, 0.1181193, -0.265728, -0.154790, -0.030323),
                polynomial(tau, 0.0236744, -0.0186984),
                polynomial(tau, 0.155488e-4, 0.623689e-4))
            .plus(exponential(density, tau, 0.042724, 0.65392, 0.060167));
    Expr reference =
        series(
                density,
                polynomial(tau, 0.2026579, -0.331511, -0.027655, -0.203488),
                polynomial(tau, 0.0313385, -0.0503618, 0, 0.016901),
                polynomial(tau, 0.48736e-4, 0.0740336e-4))
            .plus(exponential(density, tau, 0.041577, 1.226, 0.03754));

    return model
        .description("Three-parameter corresponding states")
        .cite(
            Citation.of(
                "B. I. Lee and M. G. Kesler, AIChE J. 21 (1975) 510", "10.1002/aic.690210313"))
        .alphar(simple.times(Expr.of(1).minus(weight)).plus(reference.times(weight)))
        .densityLimit(Expr.of(18).over(volume))
        .range(Bound.MIN_TEMPERATURE, tc.times(0.3))
        .range(Bound.MAX_TEMPERATURE, tc.times(4))
        .range(Bound.MAX_PRESSURE, pc.times(10))
        .pin(PinnedValue.of("propane", 400, 7000, 8805721.067425845))
        .build();
  }

  /** Returns the energy that adds B/Vr + C/Vr^2 + D/Vr^5 to Z. */
  private static Expr series(Expr density, Expr b, Expr c, Expr d) {
    return b.times(density)
        .plus(c.over(2).times(density.pow(2)))
        .plus(d.over(5).times(density.pow(5)));
  }

  private static Expr exponential(Expr density, Expr tau, double c4, double beta, double gamma) {
    return BenedictWebbRubin.exponentialTerm(
        tau.pow(3).times(c4), Expr.of(beta), Expr.of(gamma), density);
  }
}

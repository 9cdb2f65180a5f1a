package org.isochor.plugin.baseline;

import static org.isochor.api.expr.Expr.R;
import static org.isochor.api.expr.Expr.RHO;
import static org.isochor.api.expr.Expr.T;

import org.isochor.api.expr.Expr;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Citation;
import org.isochor.api.model.Model;
import org.isochor.api.model.PinnedValue;

/** A simple and a reference fluid, weighted by the acentric factor at equal reduced volume. */
final class LeeKesler {

  private LeeKesler() {}

  static Model model() {
    Model.Builder model = Model.builder("lee-kesler");
    Expr tc = model.parameter(CriticalConstants.TEMPERATURE);
    Expr pc = model.parameter(CriticalConstants.PRESSURE);
    Expr weight =
        model.parameter(CriticalConstants.ACENTRIC_FACTOR).over(LeeKeslerFluid.REFERENCE_OMEGA);
    Expr tau = tc.over(T);
    Expr volume = R.times(tc).over(pc);
    Expr density = RHO.times(volume);

    Expr simple = LeeKeslerFluid.SIMPLE.alphar(tau, density);
    Expr reference = LeeKeslerFluid.REFERENCE.alphar(tau, density);

    return model
        .description("Three-parameter corresponding states")
        .cite(
            Citation.of(
                "B. I. Lee and M. G. Kesler, AIChE J. 21 (1975) 510", "10.1002/aic.690210313"))
        .alphar(simple.times(Expr.of(1).minus(weight)).plus(reference.times(weight)))
        .densityLimit(Expr.of(LeeKeslerFluid.MAX_DENSITY).over(volume))
        .range(Bound.MIN_TEMPERATURE, tc.times(0.3))
        .range(Bound.MAX_TEMPERATURE, tc.times(4))
        .range(Bound.MAX_PRESSURE, pc.times(10))
        .caveat(LeeKeslerCaveat::at)
        .pin(PinnedValue.of("propane", 400, 7000, 8805721.067425845))
        .build();
  }
}

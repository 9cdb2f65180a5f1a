package org.isochor.plugin.shokouhi;

import static org.isochor.api.expr.Expr.RHO;
import static org.isochor.api.expr.Expr.RHO_C;
import static org.isochor.api.expr.Expr.T;
import static org.isochor.api.expr.Expr.TC;
import static org.isochor.api.expr.Expr.sqrt;
import static org.isochor.plugin.shokouhi.CriticalScale.scaled;

import org.isochor.api.expr.Expr;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Citation;
import org.isochor.api.model.Limitation;
import org.isochor.api.model.Model;
import org.isochor.api.model.PinnedValue;

/** The linear isotherm regularity, (Z - 1)/rho^2 = A2 + A1/T + B1 rho^2/T (Eqs. 1 and 2). */
final class Lir {
  static final String ID = "lir";

  /** A simple fluid's Boyle density, 1/(T dB/dT) at the Boyle temperature, over rho_c. */
  static final double BOYLE_DENSITY = 1.8;

  /** A simple fluid's Boyle temperature over Tc. */
  static final double BOYLE_TEMPERATURE = 2.7;

  private Lir() {}

  static Model model() {
    Model.Builder model = Model.builder(ID);
    Expr a2 = model.parameter(scaled("A2", 0.048, 0, 2).describedAs("non-ideal thermal pressure"));
    Expr a1 =
        model.parameter(
            scaled("A1", -0.102, 1, 2)
                .describedAs("attraction")
                .between(Double.NEGATIVE_INFINITY, -Double.MIN_VALUE));
    Expr b1 = model.parameter(scaled("B1", 8.9e-4, 1, 4).describedAs("repulsion").positive());

    Expr commonCompressionDensity = sqrt(a1.negate().over(b1));
    return model
        .description("Linear isotherm regularity, for dense fluids")
        .alphar(
            a2.plus(a1.over(T))
                .over(2)
                .times(RHO.pow(2))
                .plus(b1.over(T).over(4).times(RHO.pow(4))))
        // The equation has no pole; this is far inside the solid.
        .densityLimit(commonCompressionDensity.times(2))
        // It does not reach zero density, so its constant of integration is unknown.
        .limitedBy(Limitation.NO_IDEAL_GAS_LIMIT)
        .range(Bound.MIN_DENSITY, RHO_C.times(BOYLE_DENSITY))
        .range(Bound.MAX_TEMPERATURE, TC.times(2 * BOYLE_TEMPERATURE))
        .cite(Citation.of("G. A. Parsafar and E. A. Mason, J. Phys. Chem. 97 (1993) 9048"))
        .cite(Shokouhi.PAPER)
        .pin(PinnedValue.of("argon", 120, 35000, 65489142.462970).forSet("isotherms"))
        .build();
  }
}

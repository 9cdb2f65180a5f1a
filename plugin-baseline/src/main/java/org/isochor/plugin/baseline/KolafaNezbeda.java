package org.isochor.plugin.baseline;

import static org.isochor.api.expr.Expr.exp;
import static org.isochor.api.expr.Expr.ln;
import static org.isochor.api.expr.Expr.log1p;
import static org.isochor.api.expr.Terms.polynomial;

import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Terms;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Citation;
import org.isochor.api.model.Model;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.PinnedValue;

/** The Lennard-Jones fluid: hard spheres, a damped second virial term, and a fitted remainder. */
final class KolafaNezbeda {
  private static final double GAMMA = 1.92907278;

  /** The coefficients C_ij: row n is for T*^(-n/2), in powers of rho* from the second. */
  private static final double[][] C = {
    {2.01546797, -28.17881636, 28.28313847, -10.42402873},
    {-19.58371655, 75.62340289, -120.70586598, 93.92740328, -27.37737354},
    {29.34470520, -112.3535693, 170.64908980, -123.06669187, 34.42288969},
    {},
    {-13.37031968, 65.38059570, -115.09233113, 88.91973082, -25.62099890}
  };

  /** Those of the second virial coefficient beyond that of hard spheres, in powers of T*^(-1/2). */
  private static final double[] DELTA_B2 = {
    0.02459877, 0, -7.02181962, 2.90616279, -4.13749995, 0.87361369, 0.43102052, -0.58544978
  };

  private KolafaNezbeda() {}

  static Model model() {
    Model.Builder model = Model.builder("kolafa-nezbeda");
    Expr epsilon = model.parameter(Parameter.wellDepth());
    Expr sigma = model.parameter(Parameter.diameter());
    Expr t = Terms.reducedTemperature(epsilon);
    Expr rho = Terms.reducedDensity(sigma);
    Expr d = model.term("d", sigma.times(diameter(t)));
    Expr virial = rho.times(exp(rho.pow(2).times(-GAMMA))).times(polynomial(t.pow(-0.5), DELTA_B2));
    return model
        .description("The Lennard-Jones fluid, fitted to simulations")
        .cite(
            Citation.of(
                "J. Kolafa and I. Nezbeda, Fluid Phase Equilib. 100 (1994) 1",
                "10.1016/0378-3812(94)80001-4"))
        .alphar(
            model
                .term("hard_sphere", hardSphere(Terms.packingFraction(d)))
                .plus(model.term("virial", virial))
                .plus(model.term("remainder", remainder(t, rho))))
        .densityLimit(Terms.closePackedDensity(d))
        .range(Bound.MIN_TEMPERATURE, epsilon.times(0.68))
        .range(Bound.MAX_TEMPERATURE, epsilon.times(10))
        .pin(PinnedValue.of("reduced", 1.5, 0.4, 0.28080292629891))
        .build();
  }

  /** Returns the hybrid Barker-Henderson diameter over sigma. */
  private static Expr diameter(Expr t) {
    return polynomial(t.pow(-0.5), 1.080142248, -0.076383859, 0.011117524)
        .plus(t.pow(0.5).times(0.000693129))
        .minus(ln(t).times(0.063920968));
  }

  private static Expr hardSphere(Expr eta) {
    return log1p(eta.negate())
        .times(5.0 / 3)
        .plus(polynomial(eta, 0, 34, -33, 4).over(Expr.of(1).minus(eta).pow(2).times(6)));
  }

  private static Expr remainder(Expr t, Expr rho) {
    Expr sum = Expr.of(0);
    for (int n = 0; n < C.length; n++) {
      sum = sum.plus(polynomial(rho, C[n]).times(t.pow(-n / 2.0)));
    }
    return sum.times(rho.pow(2)).over(t);
  }
}

package org.isochor.plugin.farrokhpour;

import org.isochor.api.expr.Expr;
import org.isochor.api.model.Citation;
import org.isochor.api.model.Model;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.PinnedValue;

/** Barker-Henderson theory to second order for a square well with a tail (Eqs. 1 and 9). */
final class Farrokhpour {
  static final String ID = "farrokhpour";
  static final String HARD_CORE_LJ = "hard-core-lj";
  static final Citation PAPER =
      Citation.of(
          "H. Farrokhpour and G. Parsafar, A new analytical expression for the free energy of"
              + " hard-core fluids, J. Phys. Soc. Jpn. 72 (2003) 2747",
          "10.1143/JPSJ.72.2747");

  private Farrokhpour() {}

  static Model model() {
    HardCore core =
        HardCore.named(ID, "Second-order perturbation theory for any hard-core potential");
    Expr lambda = core.wellWidth();
    Expr alpha =
        core.model()
            .parameter(
                Parameter.of("alpha", "1")
                    .describedAs("strength of the tail")
                    .byDefault(0)
                    .fixed());
    Expr depth =
        core.model()
            .parameter(
                Parameter.of("depth", "1")
                    .describedAs("depth of the well over epsilon")
                    .byDefault(1)
                    .positive()
                    .fixed());
    core.holdsForWellOf(depth.times(core.epsilon()));

    Expr y = core.y();
    Expr e = depth.over(core.t());
    Expr tailWidth = Expr.of(3).minus(lambda);
    Expr g = lambda.pow(-2).over(2).minus(lambda.pow(-3)).minus(1.0 / 54);
    Expr c = squaredTail(Expr.of(3)).minus(squaredTail(lambda)).over(tailWidth.pow(2));

    Expr h = core.compressibility();
    Expr w = core.neighbours(lambda);
    Expr dwdy = core.neighboursSlope(lambda);
    Expr first = w.minus(alpha.times(g).times(24).over(tailWidth).times(y));
    Expr second = dwdy.over(24).plus(c.times(alpha.pow(2)));
    return core.attractedBy(
            e.over(2).times(first).plus(e.pow(2).times(6).times(y).times(h).times(second)))
        .cite(PAPER)
        .pin(PinnedValue.of("reduced", 1.5, 0.4, 0.47953526071626))
        .pin(PinnedValue.of("reduced", 1.5, 0.4, 0.45378398303855).forSet(HARD_CORE_LJ))
        .build();
  }

  /** Returns an antiderivative of (x - 3)^2/x^10. */
  private static Expr squaredTail(Expr x) {
    return x.pow(-8).times(0.75).minus(x.pow(-7).over(7)).minus(x.pow(-9));
  }
}

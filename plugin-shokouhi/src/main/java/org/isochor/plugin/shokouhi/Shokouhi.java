package org.isochor.plugin.shokouhi;

import static org.isochor.api.expr.Expr.RHO;
import static org.isochor.api.expr.Expr.T;
import static org.isochor.api.expr.Expr.TC;
import static org.isochor.api.expr.Expr.sqrt;
import static org.isochor.api.expr.Terms.CLOSE_PACKING;
import static org.isochor.api.expr.Terms.carnahanStarling;
import static org.isochor.plugin.shokouhi.CriticalScale.scaled;

import org.isochor.api.expr.Expr;
import org.isochor.api.model.Citation;
import org.isochor.api.model.Limitation;
import org.isochor.api.model.Model;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.PinnedValue;

/**
 * Z = Z_cs + alpha rho + A rho^3 + B rho^5 (Eq. 14). Fits start from argon's published values,
 * carried to the fluid by corresponding states.
 */
final class Shokouhi {
  static final String ID = "shokouhi";
  static final String ISOTHERM_ID = "shokouhi-isotherm";
  static final Citation PAPER =
      Citation.of(
          "M. Shokouhi and G. A. Parsafar, A new equation of state derived by the statistical"
              + " mechanical perturbation theory, Fluid Phase Equilib. 264 (2008) 1-11",
          "10.1016/j.fluid.2007.10.002");

  private Shokouhi() {}

  /** The equation with its temperature laws, Eqs. 17-19. */
  static Model model() {
    Model.Builder model = Model.builder(ID);
    Expr b0 =
        model.parameter(scaled("b0", 0.2, 0, 1).describedAs("co-volume at T = epsilon").positive());
    Expr epsilon = model.parameter(Parameter.wellDepth().startingAt(TC.times(0.81)));
    Expr alpha1 = model.parameter(scaled("a1", -0.455, 1, 1).describedAs("1/T term of alpha"));
    Expr alpha2 = model.parameter(scaled("a2", -0.06, 2, 1).describedAs("1/T^2 term of alpha"));
    Expr alpha3 = model.parameter(scaled("a3", 0.0175, 3, 1).describedAs("1/T^3 term of alpha"));
    Expr a1 =
        model.parameter(scaled("A1", -3.05e-3, 1, 3).describedAs("many-body attraction, A T"));
    Expr b1 = model.parameter(scaled("B1", 1.22e-5, 1, 5).describedAs("many-body repulsion, B T"));
    Expr m =
        model.parameter(
            Parameter.of("m", "1")
                .describedAs("6/n0, for a repulsion of steepness n0")
                .byDefault(0.5)
                .between(0, 3)
                .fixed());

    Expr b = b0.times(Expr.of(2).over(sqrt(T.over(epsilon)).plus(1)).pow(m));
    Expr alpha = alpha1.over(T).plus(alpha2.over(T.pow(2))).plus(alpha3.over(T.pow(3)));
    return equation13(model, b, alpha, a1.over(T), b1.over(T))
        .description("Soft-core perturbation theory with pair and many-body terms")
        .pin(PinnedValue.of("argon", 300, 20000, 65289613.133121).forSet("published"))
        .build();
  }

  /** The equation on one isotherm, as in Tables 1 and 3. */
  static Model isotherm() {
    Model.Builder model = Model.builder(ISOTHERM_ID);
    Expr b = model.parameter(scaled("b", 0.194, 0, 1).describedAs("co-volume").positive());
    Expr alpha =
        model.parameter(scaled("alpha", -0.496, 0, 1).describedAs("pair attraction, B2 - b"));
    Expr bigA = model.parameter(scaled("A", -3.07e-3, 0, 3).describedAs("many-body attraction"));
    Expr bigB = model.parameter(scaled("B", 1.23e-5, 0, 5).describedAs("many-body repulsion"));
    return equation13(model, b, alpha, bigA, bigB)
        .description("Shokouhi and Parsafar's equation on one isotherm")
        .limitedBy(Limitation.ONE_ISOTHERM)
        .pin(PinnedValue.of("argon", 100, 34000, 12733857.520145).forSet("100K"))
        .build();
  }

  private static Model.Builder equation13(
      Model.Builder model, Expr b, Expr alpha, Expr bigA, Expr bigB) {
    return model
        .alphar(
            carnahanStarling(b.over(4).times(RHO))
                .plus(alpha.times(RHO))
                .plus(bigA.over(3).times(RHO.pow(3)))
                .plus(bigB.over(5).times(RHO.pow(5))))
        .densityLimit(Expr.of(4 * CLOSE_PACKING).over(b))
        .cite(PAPER);
  }
}

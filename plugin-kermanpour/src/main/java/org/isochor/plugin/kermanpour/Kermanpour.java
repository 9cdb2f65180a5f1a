package org.isochor.plugin.kermanpour;

import static org.isochor.api.expr.Expr.minimum;

import java.util.ArrayList;
import java.util.List;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Terms;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Citation;
import org.isochor.api.model.Model;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.PinnedValue;

/** The variational equation of state: hard spheres of the diameter that minimises the energy. */
final class Kermanpour {
  static final String ID = "kermanpour";

  static final Citation PAPER =
      Citation.of(
          "F. Kermanpour, G. A. Parsafar and G. A. Mansoori, Investigation of the temperature and"
              + " density dependences of the effective pair potential parameters using"
              + " variational theory (received 2002)");

  /** The least d/sigma that is searched; the minimum stays above it up to T* = 1e8. */
  static final double MIN_CUT_OFF = 0.2;

  private Kermanpour() {}

  static Model model() {
    Model.Builder model = Model.builder(ID);
    Expr epsilon = model.parameter(Parameter.wellDepth());
    Expr sigma = model.parameter(Parameter.diameter());
    Expr c = Expr.symbol("C");
    Expr x = Terms.reducedDensity(sigma).times(c.pow(3));
    Expr eta = x.times(Math.PI / 6);
    Expr i6 = integral(model, 6, x, 0.33248, 0.22149, 0.07131, 0.004692);
    Expr i12 = integral(model, 12, x, 0.11011, 0.12357, 0.04786, 0.07375);

    // Eq. 23 over the packing fraction of sigma, so that it keeps a minimum at zero density.
    Expr spheres = Expr.of(4).minus(eta.times(3)).over(Expr.of(1).minus(eta).pow(2));
    Expr pairs = i12.over(c.pow(12)).minus(i6.over(c.pow(6)));
    Expr energy =
        spheres.plus(pairs.times(48).over(Terms.reducedTemperature(epsilon))).times(c.pow(3));
    Expr packing = Terms.packingFraction(sigma);
    Expr maxCutOff = Expr.of(3).over(packing.plus(2)); // keeps eta below 1

    return model
        .description("Variational theory of a Lennard-Jones effective pair potential")
        .cite(PAPER)
        .alphar(packing.times(minimum(energy, c, Expr.of(MIN_CUT_OFF), maxCutOff)))
        .densityLimit(Terms.closePackedDensity(sigma))
        .range(Bound.MIN_TEMPERATURE, epsilon.times(0.3))
        .range(Bound.MAX_TEMPERATURE, epsilon.times(100))
        // The paper claims constant epsilon and sigma only above the Boyle density.
        .range(Bound.MIN_DENSITY, Expr.RHO_C.times(1.8))
        .range(Bound.MAX_DENSITY, Expr.of(0.9).over(Expr.N_A.times(sigma.pow(3))))
        .pin(PinnedValue.of("reduced", 1.0, 0.8, 1.5324199376592))
        .build();
  }

  /** Returns the name of the coefficient of x^power in I6 or I12. */
  static String coefficient(int n, int power) {
    return "C" + n + "_" + power;
  }

  /** Returns I6 or I12 (Eq. 22), with the coefficients of Table II. */
  private static Expr integral(Model.Builder model, int n, Expr x, double... published) {
    List<Expr> coefficients = new ArrayList<>();
    for (int i = 0; i < published.length; i++) {
      Parameter coefficient =
          Parameter.of(coefficient(n, i), "1").describedAs("coefficient of x^" + i + " in I" + n);
      coefficients.add(model.parameter(coefficient.byDefault(published[i]).fixed()));
    }
    return Terms.polynomial(x, coefficients);
  }
}

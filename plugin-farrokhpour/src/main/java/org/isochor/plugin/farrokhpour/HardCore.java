package org.isochor.plugin.farrokhpour;

import static org.isochor.api.expr.Expr.N_A;
import static org.isochor.api.expr.Expr.PC;
import static org.isochor.api.expr.Expr.R;
import static org.isochor.api.expr.Expr.TC;

import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Terms;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Model;
import org.isochor.api.model.Parameter;

/**
 * What the paper's equations share: hard spheres, perturbed, in reduced variables.
 *
 * @param model the model being built
 * @param epsilon the energy scale over Boltzmann's constant
 * @param t T*
 * @param rho rho*
 * @param y the packing fraction
 */
record HardCore(Model.Builder model, Expr epsilon, Expr t, Expr rho, Expr y) {
  /** Short of 3, where the tail of Eq. 1 has no room left. */
  static final double WIDEST_WELL = 2.9;

  /** Starts a model with epsilon, sigma, and the range that Tables I and II cover. */
  static HardCore named(String id, String description) {
    Model.Builder model = Model.builder(id).description(description);
    Expr coreVolume = R.times(TC).over(PC.times(N_A)).times(0.075);
    Expr epsilon = model.parameter(Parameter.wellDepth().startingAt(TC.over(1.2)));
    Expr sigma = model.parameter(Parameter.diameter().startingAt(coreVolume.pow(1.0 / 3)));
    model
        .densityLimit(Terms.closePackedDensity(sigma))
        .range(Bound.MAX_DENSITY, Expr.of(0.8).over(N_A.times(sigma.pow(3))));
    HardCore core =
        new HardCore(
            model,
            epsilon,
            Terms.reducedTemperature(epsilon),
            Terms.reducedDensity(sigma),
            Terms.packingFraction(sigma));
    core.holdsForWellOf(epsilon);
    return core;
  }

  /** States the temperatures of the range, which go with the depth of the well in kelvin. */
  void holdsForWellOf(Expr depth) {
    model.range(Bound.MIN_TEMPERATURE, depth).range(Bound.MAX_TEMPERATURE, depth.times(6));
  }

  /** Declares lambda. */
  Expr wellWidth() {
    return model.parameter(
        Parameter.of("lambda", "1")
            .describedAs("well width over sigma")
            .byDefault(1.5)
            .between(1, WIDEST_WELL));
  }

  /** Returns H, the compressibility of hard spheres over the ideal gas's (Eq. 5). */
  Expr compressibility() {
    return Expr.of(1).minus(y).pow(4).over(denominator());
  }

  /** Returns W = H + 8 lambda^3 y - 1, the number of neighbours in the well (Eq. 8). */
  Expr neighbours(Expr lambda) {
    // H - 1 over one denominator keeps its digits at low density.
    Expr excess = y.times(y.times(2).minus(8)).over(denominator());
    return excess.plus(lambda.pow(3).times(8).times(y));
  }

  /** Returns dW/dy. */
  Expr neighboursSlope(Expr lambda) {
    Expr slope = Terms.polynomial(y, -8, -20, 4).times(Expr.of(1).minus(y).pow(3));
    return slope.over(denominator().pow(2)).plus(lambda.pow(3).times(8));
  }

  /** Completes the energy: hard spheres less the given attraction. */
  Model.Builder attractedBy(Expr attraction) {
    return model.alphar(Terms.carnahanStarling(y).minus(attraction));
  }

  private Expr denominator() {
    return Terms.polynomial(y, 1, 4, 4, -4, 1);
  }
}

package org.isochor.plugin.baseline;

import static org.isochor.api.expr.Expr.exp;
import static org.isochor.api.expr.Expr.log1p;
import static org.isochor.api.expr.Terms.polynomial;

import java.util.ArrayList;
import java.util.List;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Terms;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Citation;
import org.isochor.api.model.Model;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.PinnedValue;

/** Perturbed-chain SAFT without association: hard chains and second-order dispersion. */
final class PcSaft {
  /** The universal constants of the integral I1: a0, a1 and a2 for each power of eta. */
  private static final double[][] A = {
    {0.9105631445, -0.3084016918, -0.0906148351},
    {0.6361281449, 0.1860531159, 0.4527842806},
    {2.6861347891, -2.5030047259, 0.5962700728},
    {-26.547362491, 21.419793629, -1.7241829131},
    {97.759208784, -65.255885330, -4.1302112531},
    {-159.59154087, 83.318680481, 13.776631870},
    {91.297774084, -33.746922930, -8.6728470368}
  };

  /** Those of I2. */
  private static final double[][] B = {
    {0.7240946941, -0.5755498075, 0.0976883116},
    {2.2382791861, 0.6995095521, -0.2557574982},
    {-4.0025849485, 3.8925673390, -9.1558561530},
    {-21.003576815, -17.215471648, 20.642075974},
    {26.855641363, 192.67226447, -38.804430052},
    {206.55133841, -161.82646165, 93.626774077},
    {-355.60235612, -165.20769346, -29.666905585}
  };

  private PcSaft() {}

  static Model model() {
    Model.Builder model = Model.builder("pc-saft");
    // The starting values follow the trend of the published sets with the fluid's constants.
    Expr chainStart = Expr.ifPositive(Expr.OMEGA, Expr.OMEGA.times(7).plus(1), Expr.of(1));
    Expr m =
        model.parameter(
            Parameter.of("m", "1")
                .describedAs("segments in a chain")
                .positive()
                .inReducedUnits(1)
                .startingAt(chainStart));
    Expr volumeStart = Expr.R.times(Expr.TC).over(Expr.PC.times(Expr.N_A)).times(0.09);
    Expr sigma =
        model.parameter(
            Parameter.diameter()
                .describedAs("segment diameter")
                .startingAt(volumeStart.times(chainStart.pow(-1.2)).pow(1.0 / 3)));
    Expr epsilon =
        model.parameter(
            Parameter.wellDepth().startingAt(Expr.TC.times(0.77).times(chainStart.pow(-0.446))));

    Expr beta = epsilon.over(Expr.T);
    Expr d = sigma.times(Expr.of(1).minus(exp(beta.times(-3)).times(0.12)));
    Expr eta = Terms.packingFraction(d).times(m);
    Expr voids = Expr.of(1).minus(eta);

    // The contact value (1 - eta/2)/(1 - eta)^3, less one.
    Expr contact = polynomial(eta, 0, 2.5, -3, 1).over(voids.pow(3));
    Expr chains = m.times(Terms.carnahanStarling(eta)).minus(m.minus(1).times(log1p(contact)));

    Expr stiffness =
        m.times(polynomial(eta, 0, 8, -2).over(voids.pow(4)))
            .plus(
                Expr.of(1)
                    .minus(m)
                    .times(polynomial(eta, 0, 20, -27, 12, -2))
                    .over(voids.times(Expr.of(2).minus(eta)).pow(2)))
            .plus(1);
    Expr dispersion =
        integral(A, m, eta)
            .times(2)
            .plus(m.times(beta).times(integral(B, m, eta)).over(stiffness))
            .times(Terms.reducedDensity(sigma).times(m.pow(2).times(beta).times(-Math.PI)));

    return model
        .description("Perturbed-chain SAFT, without association")
        .cite(
            Citation.of(
                "J. Gross and G. Sadowski, Ind. Eng. Chem. Res. 40 (2001) 1244",
                "10.1021/ie0003887"))
        .alphar(chains.plus(dispersion))
        .densityLimit(Terms.closePackedDensity(d).over(m))
        .range(Bound.MAX_DENSITY, Expr.of(3 / Math.PI).over(Expr.N_A.times(sigma.pow(3)).times(m)))
        .pin(PinnedValue.of("propane", 400, 7000, 9187913.5066187).forSet("published"))
        // CoolProp's own test value.
        .pin(
            PinnedValue.of("toluene", 320, 9033.11435970623, 101325)
                .forSet("published")
                .within(1e-5))
        .build();
  }

  private static Expr integral(double[][] constants, Expr m, Expr eta) {
    Expr bonds = m.minus(1).over(m);
    Expr bondPairs = bonds.times(m.minus(2).over(m));
    List<Expr> coefficients = new ArrayList<>();
    for (double[] c : constants) {
      coefficients.add(bonds.times(c[1]).plus(bondPairs.times(c[2])).plus(c[0]));
    }
    return polynomial(eta, coefficients);
  }
}

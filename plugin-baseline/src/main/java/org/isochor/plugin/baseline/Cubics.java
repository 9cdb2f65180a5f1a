package org.isochor.plugin.baseline;

import static org.isochor.api.expr.Component.sum;
import static org.isochor.api.expr.Expr.R;
import static org.isochor.api.expr.Expr.RHO;
import static org.isochor.api.expr.Expr.T;
import static org.isochor.api.expr.Expr.ifPositive;
import static org.isochor.api.expr.Expr.log1p;
import static org.isochor.api.expr.Expr.sqrt;

import java.util.Optional;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Terms;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Citation;
import org.isochor.api.model.MixtureEnergy;
import org.isochor.api.model.Model;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.PinnedValue;

/** The equations p = RT/(v - b) - a alpha(T)/((v + d1 b)(v + d2 b)). */
final class Cubics {
  /** Below this slope Soave's alpha has no minimum under 10,000 Tc. */
  private static final double MIN_SLOPE = 0.01;

  private static final String MIXING_RULE =
      "the van der Waals one-fluid rule, with a_ij = (1 - kij) sqrt(a_i a_j) and the mean of b";

  private final Model.Builder model;
  private final Expr tc;
  private final Expr pc;

  private Cubics(String id, String description, Citation citation, double pinnedPressure) {
    model = Model.builder(id).description(description).cite(citation);
    model.pin(PinnedValue.of("propane", 400, 7000, pinnedPressure));
    tc = model.parameter(CriticalConstants.TEMPERATURE);
    pc = model.parameter(CriticalConstants.PRESSURE);
    // The sources state no range. Every bundled fluid has frozen at this temperature.
    model.range(Bound.MIN_TEMPERATURE, tc.times(0.2));
  }

  static Model vanDerWaals() {
    Citation source = Citation.of("J. D. van der Waals, doctoral dissertation, Leiden (1873)");
    return new Cubics("van-der-waals", "The first cubic equation", source, 17443048.4483387)
        .build(0, 0, Expr.of(1));
  }

  static Model redlichKwong() {
    Citation source =
        Citation.of(
            "O. Redlich and J. N. S. Kwong, Chem. Rev. 44 (1949) 233", "10.1021/cr60137a013");
    Cubics cubic =
        new Cubics("redlich-kwong", "Cubic with attraction in 1/sqrt(T)", source, 10331105.258419);
    return cubic.build(1, 0, sqrt(cubic.tc.over(T)));
  }

  static Model soaveRedlichKwong() {
    Citation source =
        Citation.of("G. Soave, Chem. Eng. Sci. 27 (1972) 1197", "10.1016/0009-2509(72)80096-4");
    Cubics cubic =
        new Cubics(
            "soave-redlich-kwong", "Cubic tuned to vapour pressures", source, 10910988.7582613);
    return cubic.build(1, 0, cubic.soaveAlpha(0.480, 1.574, -0.176));
  }

  static Model pengRobinson() {
    Citation source =
        Citation.of(
            "D.-Y. Peng and D. B. Robinson, Ind. Eng. Chem. Fundam. 15 (1976) 59",
            "10.1021/i160057a011");
    Cubics cubic =
        new Cubics(
            "peng-robinson",
            "Cubic tuned to vapour pressures and liquid densities",
            source,
            9335550.00383072);
    return cubic.build(
        1 + Math.sqrt(2), 1 - Math.sqrt(2), cubic.soaveAlpha(0.37464, 1.54226, -0.26992));
  }

  /**
   * Returns Soave's alpha. The range ends where it reaches zero, for beyond that it grows again.
   */
  private Expr soaveAlpha(double... slopeCoefficients) {
    Expr omega = model.parameter(CriticalConstants.ACENTRIC_FACTOR);
    Expr m = Terms.polynomial(omega, slopeCoefficients);
    Expr slope = ifPositive(m.minus(MIN_SLOPE), m, Expr.of(MIN_SLOPE));
    model.range(Bound.MAX_TEMPERATURE, tc.times(Expr.of(1).over(slope).plus(1).pow(2)));
    return m.times(Expr.of(1).minus(sqrt(T.over(tc)))).plus(1).pow(2);
  }

  private Model build(double d1, double d2, Expr alphaFunction) {
    // At the critical point the cubic in Z has a triple root, which fixes both Omega constants.
    double bOverVc =
        1 / (1 + Math.cbrt((1 + d1) * (1 + d2)) * (Math.cbrt(1 + d1) + Math.cbrt(1 + d2)));
    double zc = 1 / (3 + (d1 + d2 - 1) * bOverVc);
    double omegaB = bOverVc * zc;
    double omegaA = 3 * zc * zc + (d1 + d2) * omegaB + (d1 + d2 - d1 * d2) * omegaB * omegaB;

    Expr alpha = model.term("alpha", alphaFunction);
    Expr b = model.term("b", R.times(tc).over(pc).times(omegaB));
    Expr aOverBrt = alpha.times(tc.over(T)).times(omegaA / omegaB);

    Expr kij = model.binaryParameter(Parameter.kij());
    Expr rootOfAOverRt = sqrt(aOverBrt.times(b));
    Expr bMix = sum(i -> i.x().times(i.of(b)));
    Expr aMixOverRt =
        sum(
            (i, j) ->
                i.x()
                    .times(j.x())
                    .times(Expr.of(1).minus(i.pair(j, kij)))
                    .times(i.of(rootOfAOverRt).times(j.of(rootOfAOverRt))));
    return model
        .alphar(alphar(d1, d2, b, aOverBrt))
        .densityLimit(Expr.of(1).over(b))
        .mixture(
            new MixtureEnergy(
                alphar(d1, d2, bMix, aMixOverRt.over(bMix)),
                Optional.of(Expr.of(1).over(bMix)),
                MIXING_RULE))
        .build();
  }

  private static Expr alphar(double d1, double d2, Expr b, Expr aOverBrt) {
    Expr x = b.times(RHO);
    Expr attraction =
        d1 == d2 ? x : log1p(x.times(d1 - d2).over(x.times(d2).plus(1))).over(d1 - d2);
    return log1p(x.negate()).negate().minus(aOverBrt.times(attraction));
  }
}

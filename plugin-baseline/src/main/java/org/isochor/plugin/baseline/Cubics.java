package org.isochor.plugin.baseline;

import static org.isochor.api.expr.Component.sum;
import static org.isochor.api.expr.Expr.R;
import static org.isochor.api.expr.Expr.RHO;
import static org.isochor.api.expr.Expr.T;
import static org.isochor.api.expr.Expr.exp;
import static org.isochor.api.expr.Expr.expm1;
import static org.isochor.api.expr.Expr.ifPositive;
import static org.isochor.api.expr.Expr.ln;
import static org.isochor.api.expr.Expr.log1p;
import static org.isochor.api.expr.Expr.sqrt;
import static org.isochor.api.expr.Terms.polynomial;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Terms;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Citation;
import org.isochor.api.model.MixtureEnergy;
import org.isochor.api.model.Model;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.PinnedValue;

/** The equations p = RT/(v - b) - a alpha(T)/((v + d1 b)(v + d2 b)), translated or not. */
final class Cubics {
  /** Below this slope Soave's alpha has no minimum under 10,000 Tc. */
  private static final double MIN_SLOPE = 0.01;

  /** Below this, as for hydrogen and helium, the correlations of Twu's constants do not hold. */
  private static final double MIN_OMEGA = -0.01;

  private static final double PR_D1 = 1 + Math.sqrt(2);
  private static final double PR_D2 = 1 - Math.sqrt(2);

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
    return cubic.build(1, 0, cubic.soaveAlpha(omega -> polynomial(omega, 0.480, 1.574, -0.176)));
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
    return cubic.build(PR_D1, PR_D2, cubic.soaveAlpha(Cubics::slopeOf1976));
  }

  static Model pengRobinson1978() {
    Citation source =
        Citation.of(
            "D. B. Robinson and D.-Y. Peng, The characterization of the heptanes and heavier"
                + " fractions for the GPA Peng-Robinson programs, Gas Processors Association (1978)");
    Cubics cubic =
        new Cubics(
            "peng-robinson-1978",
            "Peng-Robinson with another alpha for heavy fluids",
            source,
            9335550.00383072);
    return cubic.build(PR_D1, PR_D2, cubic.soaveAlpha(Cubics::slopeOf1978));
  }

  private static Expr slopeOf1976(Expr omega) {
    return polynomial(omega, 0.37464, 1.54226, -0.26992);
  }

  private static Expr slopeOf1978(Expr omega) {
    return ifPositive(
        omega.minus(0.491),
        polynomial(omega, 0.379642, 1.48503, -0.164423, 0.016666),
        slopeOf1976(omega));
  }

  /** The translated-consistent equation. Its correlations in omega serve where there is no set. */
  static Model translatedPengRobinson() {
    Citation source =
        Citation.of(
            "Y. Le Guennec, R. Privat and J.-N. Jaubert, Fluid Phase Equilib. 429 (2016) 301",
            "10.1016/j.fluid.2016.09.003");
    Cubics cubic =
        new Cubics(
            "translated-peng-robinson",
            "Peng-Robinson with a volume translation and Twu's alpha",
            source,
            9676162.2678864);
    // The translation corrects the densities, so a fit need not move the critical point.
    cubic
        .model
        .replace(CriticalConstants.TEMPERATURE.fixed())
        .replace(CriticalConstants.PRESSURE.fixed());
    Expr omega = ifPositive(Expr.OMEGA.minus(MIN_OMEGA), Expr.OMEGA, Expr.of(MIN_OMEGA));
    Expr alpha = cubic.twuAlpha(omega);
    Expr c =
        cubic.model.parameter(
            Parameter.of("c", "m3/mol")
                .describedAs("what the translation takes off the volume")
                .byDefault(
                    R.times(cubic.tc).over(cubic.pc).times(polynomial(omega, -0.0065, 0.0198))));
    return cubic.build(PR_D1, PR_D2, alpha, Optional.of(c));
  }

  private Expr twuAlpha(Expr omega) {
    // With a negative L, alpha would grow exponentially in the hot gas.
    Expr l =
        model.parameter(
            ofTwu("L")
                .between(0, Double.POSITIVE_INFINITY)
                .byDefault(polynomial(omega, 0.0877, 0.6039, 0.1290)));
    Expr m = model.parameter(ofTwu("M").byDefault(polynomial(omega, 0.8884, -0.2600, 0.1760)));
    Expr n = model.parameter(ofTwu("N").byDefault(2).fixed());
    Expr lnTr = ln(T.over(tc));
    return exp(n.times(m.minus(1)).times(lnTr).minus(l.times(expm1(m.times(n).times(lnTr)))));
  }

  private static Parameter ofTwu(String name) {
    return Parameter.of(name, "1").describedAs("a constant of Twu's alpha");
  }

  /**
   * Returns Soave's alpha. The range ends where it reaches zero, for beyond that it grows again.
   */
  private Expr soaveAlpha(UnaryOperator<Expr> slopeOfOmega) {
    Expr m = slopeOfOmega.apply(model.parameter(CriticalConstants.ACENTRIC_FACTOR));
    Expr slope = ifPositive(m.minus(MIN_SLOPE), m, Expr.of(MIN_SLOPE));
    model.range(Bound.MAX_TEMPERATURE, tc.times(Expr.of(1).over(slope).plus(1).pow(2)));
    return m.times(Expr.of(1).minus(sqrt(T.over(tc)))).plus(1).pow(2);
  }

  private Model build(double d1, double d2, Expr alphaFunction) {
    return build(d1, d2, alphaFunction, Optional.empty());
  }

  private Model build(double d1, double d2, Expr alphaFunction, Optional<Expr> c) {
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
    Optional<Expr> cMix = c.map(each -> sum(i -> i.x().times(i.of(each))));
    return model
        .alphar(alphar(d1, d2, b, aOverBrt, c))
        .densityLimit(densityLimit(b, c))
        .mixture(
            new MixtureEnergy(
                alphar(d1, d2, bMix, aMixOverRt.over(bMix), cMix),
                Optional.of(densityLimit(bMix, cMix)),
                MIXING_RULE + (c.isPresent() ? " and of c" : "")))
        .build();
  }

  private static Expr alphar(double d1, double d2, Expr b, Expr aOverBrt, Optional<Expr> c) {
    if (c.isEmpty()) {
      return Terms.cubic(d1, d2, b.times(RHO), aOverBrt);
    }
    // The cubic is taken at v + c, and its ideal gas must be brought back to v.
    Expr cOverV = c.get().times(RHO);
    return Terms.cubic(d1, d2, b.times(RHO).over(cOverV.plus(1)), aOverBrt).minus(log1p(cOverV));
  }

  private static Expr densityLimit(Expr b, Optional<Expr> c) {
    return Expr.of(1).over(c.map(b::minus).orElse(b));
  }
}

package org.isochor.plugin.baseline;

import static org.isochor.api.expr.Expr.exp;
import static org.isochor.api.expr.Expr.expm1;
import static org.isochor.api.expr.Expr.ln;
import static org.isochor.api.expr.Expr.sqrt;

import java.util.List;
import java.util.function.Function;
import org.isochor.api.expr.Expr;

/** The residual terms of a CoolProp fluid file, in its symbols. */
final class ResidualTerms {
  /**
   * Added to the bases that vanish at the critical point, whose fractional powers would have no
   * derivatives there. It is below the square of the gap between 1 and the next double.
   */
  private static final double OFF_ZERO = 1e-34;

  private final Expr delta;
  private final Expr tau;

  ResidualTerms(Expr delta, Expr tau) {
    this.delta = delta;
    this.tau = tau;
  }

  /** Returns the terms of one entry of {@code alphar}. */
  List<Expr> read(JsonObject entry) {
    String type = entry.text("type");
    return switch (type) {
      case "ResidualHelmholtzPower" ->
          map(entry.rows("n", "d", "t", "l"), k -> power(k).times(decay(delta, 1, k, "l")));
      case "ResidualHelmholtzExponential" ->
          map(
              entry.rows("n", "d", "t", "g", "l"),
              k -> power(k).times(decay(delta, k.number("g"), k, "l")));
      case "ResidualHelmholtzLemmon2005" ->
          map(
              entry.rows("n", "d", "t", "l", "m"),
              k -> power(k).times(decay(delta, 1, k, "l")).times(decay(tau, 1, k, "m")));
      case "ResidualHelmholtzDoubleExponential" ->
          map(entry.rows("n", "d", "t", "gd", "ld", "gt", "lt"), this::doubleExponential);
      case "ResidualHelmholtzGaussian" ->
          map(entry.rows("n", "d", "t", "eta", "epsilon", "beta", "gamma"), this::gaussian);
      case "ResidualHelmholtzGaoB" ->
          map(entry.rows("n", "d", "t", "eta", "epsilon", "beta", "gamma", "b"), this::gaoB);
      case "ResidualHelmholtzNonAnalytic" ->
          map(entry.rows("n", "a", "b", "beta", "A", "B", "C", "D"), this::nonAnalytic);
      case "ResidualHelmholtzAssociating" -> List.of(associating(entry));
      default -> throw entry.problem("type", "is not a known residual term: '" + type + "'");
    };
  }

  static List<Expr> map(List<JsonObject> rows, Function<JsonObject, Expr> term) {
    return rows.stream().map(term).toList();
  }

  private Expr power(JsonObject k) {
    return tau.pow(k.number("t")).times(k.number("n")).times(delta.pow(k.number("d")));
  }

  /** Returns exp(-rate x^exponent). In this format an exponent of zero means no such factor. */
  private static Expr decay(Expr x, double rate, JsonObject k, String exponent) {
    double power = k.number(exponent);
    return power == 0 || rate == 0 ? Expr.of(1) : exp(x.pow(power).times(-rate));
  }

  private Expr doubleExponential(JsonObject k) {
    return power(k)
        .times(decay(delta, k.number("gd"), k, "ld"))
        .times(decay(tau, k.number("gt"), k, "lt"));
  }

  private Expr gaussian(JsonObject k) {
    return power(k).times(exp(densityBell(k).plus(temperatureBell(k)).negate()));
  }

  private Expr gaoB(JsonObject k) {
    Expr peak = Expr.of(1).over(temperatureBell(k).plus(k.number("b")));
    return power(k).times(exp(densityBell(k).plus(peak)));
  }

  private Expr densityBell(JsonObject k) {
    return delta.minus(k.number("epsilon")).pow(2).times(k.number("eta"));
  }

  private Expr temperatureBell(JsonObject k) {
    return tau.minus(k.number("gamma")).pow(2).times(k.number("beta"));
  }

  private Expr nonAnalytic(JsonObject k) {
    Expr square = delta.minus(1).pow(2).plus(OFF_ZERO);
    Expr theta =
        Expr.of(1).minus(tau).plus(square.pow(0.5 / k.positive("beta")).times(k.number("A")));
    Expr distance =
        theta.pow(2).plus(square.pow(k.number("a")).times(k.number("B"))).plus(OFF_ZERO);
    Expr psi = exp(square.times(-k.number("C")).minus(tau.minus(1).pow(2).times(k.number("D"))));
    return distance.pow(k.number("b")).times(delta).times(psi).times(k.number("n"));
  }

  private Expr associating(JsonObject k) {
    Expr eta = delta.times(k.number("vbarn"));
    Expr contact = Expr.of(2).minus(eta).over(Expr.of(1).minus(eta).pow(3).times(2));
    Expr strength =
        contact.times(expm1(tau.times(k.number("epsilonbar")))).times(k.number("kappabar"));
    Expr unbonded = Expr.of(2).over(sqrt(strength.times(delta).times(4).plus(1)).plus(1));
    return ln(unbonded).minus(unbonded.over(2)).plus(0.5).times(k.number("m") * k.number("a"));
  }
}

package org.isochor.plugin.baseline;

import static org.isochor.api.expr.Expr.T;
import static org.isochor.api.expr.Expr.exp;
import static org.isochor.api.expr.Expr.ln;
import static org.isochor.plugin.baseline.ResidualTerms.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isochor.api.expr.Expr;

/** The ideal-gas terms of a CoolProp fluid file, in its symbols. */
final class IdealTerms {
  static final String LEAD = "IdealGasHelmholtzLead";

  private final Expr delta;
  private final Expr tau;

  IdealTerms(Expr delta, Expr tau) {
    this.delta = delta;
    this.tau = tau;
  }

  /** Returns the terms of one entry of {@code alpha0}. */
  List<Expr> read(JsonObject entry) {
    String type = entry.text("type");
    return switch (type) {
      case LEAD -> List.of(ln(delta), offset(entry));
      case "IdealGasHelmholtzEnthalpyEntropyOffset" -> List.of(offset(entry));
      case "IdealGasHelmholtzLogTau" -> List.of(ln(tau).times(entry.number("a")));
      case "IdealGasHelmholtzPower" ->
          map(entry.rows("n", "t"), k -> tau.pow(k.number("t")).times(k.number("n")));
      case "IdealGasHelmholtzPlanckEinstein" ->
          map(entry.rows("n", "t"), k -> planck(1, -1, -k.number("t")).times(k.number("n")));
      case "IdealGasHelmholtzPlanckEinsteinFunctionT" ->
          map(
              entry.rows("n", "v"),
              k -> planck(1, -1, -k.number("v") / entry.positive("Tcrit")).times(k.number("n")));
      case "IdealGasHelmholtzPlanckEinsteinGeneralized" ->
          map(
              entry.rows("n", "t", "c", "d"),
              k -> planck(k.number("c"), k.number("d"), k.number("t")).times(k.number("n")));
      case "IdealGasHelmholtzGERG2004Sinh" -> hyperbolic(entry, -1);
      case "IdealGasHelmholtzGERG2004Cosh" -> hyperbolic(entry, 1);
      case "IdealGasHelmholtzCP0Constant" ->
          List.of(heatCapacityPower(entry, 0).times(entry.number("cp_over_R")));
      case "IdealGasHelmholtzCP0PolyT" ->
          map(
              entry.rows("c", "t"),
              k -> heatCapacityPower(entry, k.number("t")).times(k.number("c")));
      case "IdealGasHelmholtzCP0AlyLee" -> alyLee(entry);
      default -> throw entry.problem("type", "is not a known ideal-gas term: '" + type + "'");
    };
  }

  private Expr offset(JsonObject entry) {
    return tau.times(entry.number("a2")).plus(entry.number("a1"));
  }

  /** Returns ln(c + d exp(theta tau)), in a form that does not overflow in the cold. */
  private Expr planck(double c, double d, double theta) {
    Expr x = tau.times(theta);
    return theta > 0 ? x.plus(ln(exp(x.negate()).times(c).plus(d))) : ln(exp(x).times(d).plus(c));
  }

  /** Returns n ln|sinh x| for the sign -1, and -n ln cosh x for +1, where x = theta Tcrit/T. */
  private static List<Expr> hyperbolic(JsonObject entry, int sign) {
    List<Expr> terms = new ArrayList<>();
    for (JsonObject k : entry.rows("n", "theta")) {
      if (k.number("n") != 0) {
        Expr x = Expr.of(Math.abs(k.number("theta")) * entry.positive("Tcrit")).over(T);
        Expr logarithm = x.plus(ln(exp(x.times(-2)).times(sign).plus(1).over(2)));
        terms.add(logarithm.times(-sign * k.number("n")));
      }
    }
    return terms;
  }

  /** Returns the term whose heat capacity over R is T^t, with no enthalpy or entropy at T0. */
  private Expr heatCapacityPower(JsonObject entry, double t) {
    double t0 = entry.positive("T0");
    Expr x = tau.times(t0 / entry.positive("Tc"));
    Expr enthalpy = x.times(integralOfPower(x, t + 1));
    return enthalpy.minus(integralOfPower(x, t)).times(Math.pow(t0, t));
  }

  /** Returns the integral of s^(k - 1) from 1 to 1/x. */
  private static Expr integralOfPower(Expr x, double k) {
    return Math.abs(k) < 1e-14 ? ln(x).negate() : x.pow(-k).minus(1).over(k);
  }

  /** The constants are a constant, a sinh term's two and a cosh term's two; the last may be cut. */
  private List<Expr> alyLee(JsonObject entry) {
    double[] given = entry.numbers("c");
    if (given.length != 3 && given.length != 5) {
      throw entry.problem("c", "must have 3 or 5 values, not " + given.length);
    }
    double[] c = Arrays.copyOf(given, 5);
    double tc = entry.positive("Tc");
    List<Expr> terms = new ArrayList<>();
    terms.add(heatCapacityPower(entry, 0).times(c[0]));
    if (c[1] != 0) {
      terms.add(planck(1, -1, -2 * c[2] / tc).times(c[1]));
    }
    if (c[3] != 0) {
      terms.add(planck(1, 1, -2 * c[4] / tc).times(-c[3]));
    }
    return terms;
  }
}

package org.isochor.plugin.baseline;

import static org.isochor.api.expr.Expr.T;
import static org.isochor.api.expr.Expr.exp;
import static org.isochor.api.expr.Expr.ln;
import static org.isochor.plugin.baseline.ResidualTerms.each;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.MultiparameterTerms;

/** The ideal-gas terms of a CoolProp fluid file, in its symbols. */
final class IdealTerms {
  static final String LEAD = "IdealGasHelmholtzLead";

  private final Expr delta;
  private final Expr tau;
  private final MultiparameterTerms forms;

  IdealTerms(Expr delta, Expr tau) {
    this.delta = delta;
    this.tau = tau;
    forms = new MultiparameterTerms(delta, tau);
  }

  /** Returns the terms of one entry of {@code alpha0}. */
  List<Expr> read(JsonObject entry) {
    String type = entry.text("type");
    return switch (type) {
      case LEAD -> List.of(ln(delta), offset(entry));
      case "IdealGasHelmholtzEnthalpyEntropyOffset" -> List.of(offset(entry));
      case "IdealGasHelmholtzLogTau" -> List.of(ln(tau).times(entry.number("a")));
      case "IdealGasHelmholtzPower" -> each(entry, "n t", c -> tau.pow(c[1]).times(c[0]));
      case "IdealGasHelmholtzPlanckEinstein" ->
          each(entry, "n t", c -> forms.planckEinstein(c[0], c[1]));
      case "IdealGasHelmholtzPlanckEinsteinFunctionT" ->
          each(entry, "n v", c -> forms.planckEinstein(c[0], c[1] / entry.positive("Tcrit")));
      case "IdealGasHelmholtzPlanckEinsteinGeneralized" ->
          each(entry, "n t c d", c -> forms.planckEinstein(c[0], c[1], c[2], c[3]));
      case "IdealGasHelmholtzGERG2004Sinh" -> hyperbolic(entry, -1);
      case "IdealGasHelmholtzGERG2004Cosh" -> hyperbolic(entry, 1);
      case "IdealGasHelmholtzCP0Constant" ->
          List.of(heatCapacityPower(entry, entry.number("cp_over_R"), 0));
      case "IdealGasHelmholtzCP0PolyT" ->
          each(entry, "c t", c -> heatCapacityPower(entry, c[0], c[1]));
      case "IdealGasHelmholtzCP0AlyLee" -> alyLee(entry);
      default -> throw entry.problem("type", "is not a known ideal-gas term: '" + type + "'");
    };
  }

  private Expr offset(JsonObject entry) {
    return tau.times(entry.number("a2")).plus(entry.number("a1"));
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

  private Expr heatCapacityPower(JsonObject entry, double c, double t) {
    return forms.heatCapacityPower(c, t, entry.positive("T0"), entry.positive("Tc"));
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
    terms.add(heatCapacityPower(entry, c[0], 0));
    if (c[1] != 0) {
      terms.add(forms.planckEinstein(c[1], 2 * c[2] / tc));
    }
    if (c[3] != 0) {
      terms.add(forms.planckEinstein(-c[3], -2 * c[4] / tc, 1, 1));
    }
    return terms;
  }
}

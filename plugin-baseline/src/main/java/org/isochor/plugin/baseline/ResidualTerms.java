package org.isochor.plugin.baseline;

import static org.isochor.api.expr.Expr.expm1;
import static org.isochor.api.expr.Expr.ln;
import static org.isochor.api.expr.Expr.sqrt;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.MultiparameterTerms;

/** The residual terms of a CoolProp fluid file, in its symbols. */
final class ResidualTerms {
  private final Expr delta;
  private final Expr tau;
  private final MultiparameterTerms forms;

  ResidualTerms(Expr delta, Expr tau) {
    this.delta = delta;
    this.tau = tau;
    forms = new MultiparameterTerms(delta, tau);
  }

  /** Returns the terms of one entry of {@code alphar}. */
  List<Expr> read(JsonObject entry) {
    String type = entry.text("type");
    return switch (type) {
      case "ResidualHelmholtzPower" ->
          each(entry, "n d t l", c -> forms.exponential(c[0], c[1], c[2], 1, c[3]));
      case "ResidualHelmholtzExponential" ->
          each(entry, "n d t g l", c -> forms.exponential(c[0], c[1], c[2], c[3], c[4]));
      case "ResidualHelmholtzLemmon2005" ->
          each(
              entry, "n d t l m", c -> forms.doubleExponential(c[0], c[1], c[2], 1, c[3], 1, c[4]));
      case "ResidualHelmholtzDoubleExponential" ->
          each(
              entry,
              "n d t gd ld gt lt",
              c -> forms.doubleExponential(c[0], c[1], c[2], c[3], c[4], c[5], c[6]));
      case "ResidualHelmholtzGaussian" ->
          each(
              entry,
              "n d t eta epsilon beta gamma",
              c -> forms.gaussian(c[0], c[1], c[2], c[3], c[4], c[5], c[6]));
      case "ResidualHelmholtzGaoB" ->
          each(
              entry,
              "n d t eta epsilon beta gamma b",
              c -> forms.gao(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]));
      case "ResidualHelmholtzNonAnalytic" ->
          each(
              entry,
              "n a b beta A B C D",
              c ->
                  forms.nonAnalytic(
                      c[0], c[1], c[2], positiveBeta(entry, c[3]), c[4], c[5], c[6], c[7]));
      case "ResidualHelmholtzAssociating" -> List.of(associating(entry));
      default -> throw entry.problem("type", "is not a known residual term: '" + type + "'");
    };
  }

  /** Makes a term of each row of an entry's lists, whose names are separated by spaces. */
  static List<Expr> each(JsonObject entry, String lists, Function<double[], Expr> term) {
    String[] names = lists.split(" ", -1);
    return entry.rows(names).stream()
        .map(row -> term.apply(Arrays.stream(names).mapToDouble(row::number).toArray()))
        .toList();
  }

  private static double positiveBeta(JsonObject entry, double beta) {
    if (beta <= 0) {
      throw entry.problem("beta", "must be above 0, not " + beta);
    }
    return beta;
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

package org.isochor.plugin.baseline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Terms;
import org.isochor.api.model.Glide;
import org.isochor.api.model.MeltingLine;

/** The curves of a CoolProp fluid file that its equation cannot give, in the file's symbols. */
final class Ancillaries {
  private Ancillaries() {}

  static MeltingLine meltingLine(JsonObject line) {
    List<MeltingLine.Segment> segments = new ArrayList<>();
    for (JsonObject part : line.objects("parts")) {
      // T_min is the end at the lower pressure, even where it is the warmer one.
      if (part.positive("T_min") == part.positive("T_max")) {
        throw part.problem("T_max", "must differ from T_min");
      }
      segments.add(
          new MeltingLine.Segment(
              part.positive("T_min"), part.positive("T_max"), meltingPressure(line, part)));
    }
    if (segments.isEmpty()) {
      throw line.problem("parts", "is empty");
    }
    return new MeltingLine(segments);
  }

  private static Expr meltingPressure(JsonObject line, JsonObject part) {
    Expr tr = Expr.T.over(part.positive("T_0"));
    double p0 = part.number("p_0");
    String type = line.text("type");
    return switch (type) {
      case "Simon" -> tr.pow(part.number("c")).minus(1).times(part.number("a")).plus(p0);
      case "polynomial_in_Tr" -> sum(part, "a", t -> tr.pow(t).minus(1)).plus(1).times(p0);
      case "polynomial_in_Theta" ->
          sum(part, "a", t -> powerOfPositive(tr.minus(1), t)).plus(1).times(p0);
      default -> throw line.problem("type", "is not a known melting line: '" + type + "'");
    };
  }

  static Glide glide(JsonObject ancillaries) {
    boolean apart = ancillaries.has("pL") || !ancillaries.has("pS");
    return new Glide(
        saturationPressure(ancillaries.object(apart ? "pL" : "pS")),
        saturationPressure(ancillaries.object(apart ? "pV" : "pS")));
  }

  /** Returns the curve, which is zero above its end. */
  private static Expr saturationPressure(JsonObject curve) {
    Expr tr = Expr.T.over(curve.positive("T_r"));
    Expr theta = Expr.of(1).minus(tr);
    Expr sum = sum(curve, "n", t -> powerOfPositive(theta, t));
    Expr pressure =
        Expr.exp(curve.isTrue("using_tau_r") ? sum.over(tr) : sum)
            .times(curve.positive("reducing_value"));
    return Expr.ifPositive(theta, pressure, Expr.of(0));
  }

  private static Expr sum(JsonObject owner, String coefficients, DoubleFunction<Expr> ofExponent) {
    return Terms.sum(
        owner.rows(coefficients, "t").stream()
            .map(k -> ofExponent.apply(k.number("t")).times(k.number(coefficients)))
            .toList());
  }

  /** Rounding can put the base just below zero at the curve's own end. */
  private static Expr powerOfPositive(Expr base, double exponent) {
    return Expr.ifPositive(base, base.pow(exponent), Expr.of(0));
  }
}

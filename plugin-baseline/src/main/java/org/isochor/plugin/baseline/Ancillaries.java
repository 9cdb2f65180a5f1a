package org.isochor.plugin.baseline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Terms;
import org.isochor.api.model.Glide;
import org.isochor.api.model.MeltingLine;
import org.isochor.api.model.PowerTerm;
import org.isochor.api.model.SurfaceTension;

/** The curves of a CoolProp fluid file that its equation cannot give, in the file's symbols. */
final class Ancillaries {
  /** How near the triple point a melting line must start; sound ones are within 0.15 %. */
  private static final double TRIPLE_POINT_TOLERANCE = 2e-3;

  private Ancillaries() {}

  /** Returns nothing for a line that misses the triple point, as it would warn wrongly. */
  static Optional<MeltingLine> meltingLine(JsonObject line, double tripleTemperature) {
    List<MeltingLine.Segment> segments = new ArrayList<>();
    for (JsonObject part : line.objects("parts")) {
      segments.add(segment(line, part));
    }
    if (segments.isEmpty()) {
      throw line.problem("parts", "is empty");
    }
    // Against the line's steepness the triple-point pressure is nothing, so extrapolate to zero.
    MeltingLine.Segment first = segments.get(0);
    double step = TRIPLE_POINT_TOLERANCE * first.from();
    double start = first.pressure(first.from());
    double atZero = first.from() - step * start / (first.pressure(first.from() + step) - start);
    return Math.abs(atZero / tripleTemperature - 1) <= TRIPLE_POINT_TOLERANCE
        ? Optional.of(new MeltingLine(segments))
        : Optional.empty();
  }

  private static MeltingLine.Segment segment(JsonObject line, JsonObject part) {
    // T_min is the end at the lower pressure, even where it is the warmer one.
    if (part.positive("T_min") == part.positive("T_max")) {
      throw part.problem("T_max", "must differ from T_min");
    }
    String type = line.text("type");
    MeltingLine.Form form =
        switch (type) {
          case "Simon" -> MeltingLine.Form.SIMON;
          case "polynomial_in_Tr" -> MeltingLine.Form.REDUCED;
          case "polynomial_in_Theta" -> MeltingLine.Form.SHIFTED;
          default -> throw line.problem("type", "is not a known melting line: '" + type + "'");
        };
    return new MeltingLine.Segment(
        part.positive("T_min"),
        part.positive("T_max"),
        form,
        part.positive("T_0"),
        part.number("p_0"),
        form == MeltingLine.Form.SIMON
            ? List.of(new PowerTerm(part.number("a"), part.number("c")))
            : terms(part, "t"));
  }

  static SurfaceTension surfaceTension(JsonObject curve) {
    return new SurfaceTension(curve.positive("Tc"), terms(curve, "n"));
  }

  private static List<PowerTerm> terms(JsonObject owner, String exponents) {
    return owner.rows("a", exponents).stream()
        .map(term -> new PowerTerm(term.number("a"), term.number(exponents)))
        .toList();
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
    Expr sum =
        Terms.sum(
            curve.rows("n", "t").stream()
                .map(k -> powerOfPositive(theta, k.number("t")).times(k.number("n")))
                .toList());
    Expr pressure =
        Expr.exp(curve.isTrue("using_tau_r") ? sum.over(tr) : sum)
            .times(curve.positive("reducing_value"));
    return Expr.ifPositive(theta, pressure, Expr.of(0));
  }

  /** Rounding can put the base just below zero at the curve's own end. */
  private static Expr powerOfPositive(Expr base, double exponent) {
    return Expr.ifPositive(base, base.pow(exponent), Expr.of(0));
  }
}

package org.isochor.plugin.hole;

import static org.isochor.api.expr.Expr.R;
import static org.isochor.api.expr.Expr.RHO;
import static org.isochor.api.expr.Expr.T;
import static org.isochor.api.expr.Expr.exprel;
import static org.isochor.api.expr.Expr.ln;

import java.util.ArrayList;
import java.util.List;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Terms;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Citation;
import org.isochor.api.model.Limitation;
import org.isochor.api.model.Model;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.PinnedValue;

/**
 * Z = a(t, v) + Zc/(t v^2) (3/(8 v^2) - 5/4) with t = T/Tc and v = V/Vc, for three forms of a. Each
 * form is given as g/R, the integral of a/v over v (Eq. 43).
 */
final class HoleModels {
  static final String NARROW = "hole-liquid-narrow";
  static final String WIDE = "hole-liquid";
  static final String GAS = "hole-gas";
  static final List<String> IDS = List.of(NARROW, WIDE, GAS);

  static final Citation PAPER =
      Citation.of(
          "G. Parsafar and F. Kermanpour, Calculation of thermodynamic properties of fluids using"
              + " a new equation of state (accepted 1992)");

  /** The powers of v in h (Eq. 38). */
  private static final List<Integer> H_POWERS = List.of(0, 2, 4, 6, 8);

  /** The powers of t in A and n (Eqs. 61 and 62). */
  private static final List<Integer> GAS_POWERS = List.of(0, 1, 2, 3, 4, -6, -8);

  /** The least v that the solvers search: over 100 pc on every isotherm. */
  private static final double MIN_VOLUME = 0.25;

  private final Model.Builder model;
  private final Expr tc;
  private final Expr pc;
  private final Expr zc;
  private final Expr rhoC;
  private final Expr t;
  private final Expr v;

  private HoleModels(String id, String description) {
    model = Model.builder(id).description(description).cite(PAPER);
    tc = constant("Tc", "K", "critical temperature", Expr.TC);
    pc = constant("pc", "Pa", "critical pressure", Expr.PC);
    Expr fluidZc = Expr.PC.over(Expr.RHO_C.times(R).times(Expr.TC));
    zc = constant("Zc", "1", "critical compressibility factor", fluidZc);
    rhoC = pc.over(zc.times(R).times(tc));
    t = T.over(tc);
    v = rhoC.over(RHO);
  }

  static List<Model> all() {
    return List.of(
        new HoleModels(NARROW, "Hole theory for liquids from 0.8 to 1 Tc").narrow(),
        new HoleModels(WIDE, "Hole theory for liquids from 0.6 to 1 Tc").wide(),
        new HoleModels(GAS, "Hole theory for gases from 1.1 to 4 Tc").gas());
  }

  /** Returns the name of the coefficient of a power: h2, or A_6 for the power -6. */
  private static String name(String symbol, int power) {
    return symbol + (power < 0 ? "_" : "") + Math.abs(power);
  }

  /** a = h(v) + f(v) ln t (Eqs. 36 to 38). */
  private Model narrow() {
    double[] h = {1.843, -13.887, 23.000, 48.000, -64.000};
    List<Expr> g = new ArrayList<>();
    for (int i = 0; i < h.length; i++) {
      int power = H_POWERS.get(i);
      g.add(coefficient("h", power, h[i], "v^" + power + " in h").times(integral(power)));
    }
    g.add(coefficient("f", 0, 17.318, "v^0 in f").times(ln(t)).times(integral(0)));
    g.add(coefficient("f", 1, -26.717, "v^1 in f").times(ln(t)).times(integral(1)));
    pin(130, 29500, 14081494.757371);
    return liquid(Terms.sum(g), 0.8, 0.39, 0.465);
  }

  /** a = sum of (a_i + b_i v)(ln t)^i (Eqs. 40 and 41). */
  private Model wide() {
    double[] a = {-0.305, 11.080, 24.500, 152.400, 379.700, 356.600};
    double[] b = {1.193, -15.620, -66.310, -358.900, -965.500, -913.800};
    List<Expr> constant = new ArrayList<>();
    List<Expr> slope = new ArrayList<>();
    for (int i = 0; i < a.length; i++) {
      constant.add(coefficient("a", i, a[i], "(ln t)^" + i + " in a"));
      slope.add(coefficient("b", i, b[i], "v (ln t)^" + i + " in a"));
    }
    Expr g =
        Terms.polynomial(ln(t), constant)
            .times(integral(0))
            .plus(Terms.polynomial(ln(t), slope).times(integral(1)));
    pin(120, 30000, 5614916.9702301);
    return liquid(g, 0.6, 0.36, 0.64);
  }

  /** a = A(t) v^(n(t) + 1) (Eqs. 59, 61 and 62). */
  private Model gas() {
    Expr amplitude = law("A", 2.60335, -2.42252, 1.32392, -0.30790, 0.02601, -0.87883, -0.02266);
    Expr n = law("n", -1.33023, 0.54505, -0.31547, 0.07650, -0.00667, -0.29309, 0.6344);
    // A (v^(n + 1) - 1)/(n + 1), exact where n + 1 crosses zero.
    Expr g = amplitude.times(ln(v)).times(exprel(n.plus(1).times(ln(v))));
    model.range(Bound.MAX_DENSITY, rhoC.times(2)).range(Bound.MAX_PRESSURE, pc.times(6));
    pin(300, 4000, 9759134.2137117);
    return build(g, 1.1, 4);
  }

  private Expr law(String symbol, double... published) {
    List<Expr> terms = new ArrayList<>();
    for (int i = 0; i < published.length; i++) {
      int power = GAS_POWERS.get(i);
      Expr coefficient = coefficient(symbol, power, published[i], "t^" + power + " in " + symbol);
      terms.add(coefficient.times(t.pow(power)));
    }
    return Terms.sum(terms);
  }

  /** Returns the integral of v^power/v. */
  private Expr integral(int power) {
    return power == 0 ? ln(v) : v.pow(power).over(power);
  }

  private Model liquid(Expr g, double coldest, double minVolume, double maxVolume) {
    model.range(Bound.MIN_DENSITY, rhoC.over(maxVolume));
    model.range(Bound.MAX_DENSITY, rhoC.over(minVolume));
    return build(g, coldest, 1);
  }

  /** Eq. 46, less the ideal gas. */
  private Model build(Expr g, double coldest, double hottest) {
    Expr density = RHO.over(rhoC);
    Expr pairs = density.pow(4).times(3.0 / 32).minus(density.pow(2).times(5.0 / 8));
    return model
        .alphar(pairs.times(zc.over(t)).minus(g).plus(ln(v)))
        .limitedBy(Limitation.NO_IDEAL_GAS_LIMIT)
        .densityLimit(rhoC.over(MIN_VOLUME))
        .range(Bound.MIN_TEMPERATURE, tc.times(coldest))
        .range(Bound.MAX_TEMPERATURE, tc.times(hottest))
        .build();
  }

  private void pin(double temperature, double density, double pressure) {
    model.pin(PinnedValue.of("argon", temperature, density, pressure).forSet("published"));
  }

  private Expr constant(String name, String unit, String description, Expr ofFluid) {
    return model.parameter(
        Parameter.of(name, unit).describedAs(description).positive().byDefault(ofFluid));
  }

  private Expr coefficient(String symbol, int power, double published, String term) {
    Parameter parameter = Parameter.of(name(symbol, power), "1").byDefault(published);
    return model.parameter(parameter.describedAs("coefficient of " + term).fixed());
  }
}

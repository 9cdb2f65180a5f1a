package org.isochor.engine.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Operator;
import org.isochor.api.model.MixtureEnergy;
import org.isochor.api.model.Parameter;

/** Gives any kij a slope in temperature: kij + kij_T (T - 298.15 K). */
public final class LinearKij {
  public static final String KIJ = Parameter.kij().name();
  public static final String SLOPE = Parameter.kijSlope().name();

  /** Where the slope adds nothing, K. */
  public static final double ORIGIN = 298.15;

  private LinearKij() {}

  /** Returns an energy with the slope in it. One that already reads a kij_T comes back as it is. */
  public static MixtureEnergy of(MixtureEnergy energy) {
    if (!readings(energy.alphar(), SLOPE).isEmpty()) {
      return energy;
    }
    return new MixtureEnergy(
        sloped(energy.alphar()), energy.densityLimit().map(LinearKij::sloped), energy.rule());
  }

  private static Expr sloped(Expr whole) {
    UnaryOperator<Expr> toSlope = Expr.replacing(part -> is(part, KIJ), Expr.parameter(SLOPE));
    Expr result = whole;
    for (Expr reading : readings(whole, KIJ)) {
      Expr linear = reading.plus(toSlope.apply(reading).times(Expr.T.minus(ORIGIN)));
      result = Expr.replacing(reading::equals, linear).apply(result);
    }
    return result;
  }

  /** Returns the places at which a binary parameter is read, one for each pair of indices. */
  private static Set<Expr> readings(Expr whole, String name) {
    Set<Expr> found = new LinkedHashSet<>();
    Set<Expr> seen = new HashSet<>();
    Deque<Expr> open = new ArrayDeque<>(List.of(whole));
    while (!open.isEmpty()) {
      Expr next = open.pop();
      if (next.operator() == Operator.OF_PAIR && is(next.operands().get(0), name)) {
        found.add(next);
      } else if (seen.add(next)) {
        next.operands().forEach(open::push);
      }
    }
    return found;
  }

  private static boolean is(Expr part, String name) {
    return part.isParameter() && part.name().equals(name);
  }
}

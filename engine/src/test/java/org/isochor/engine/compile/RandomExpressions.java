package org.isochor.engine.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.isochor.api.expr.Component;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Terms;

/** Makes expressions of order one that are smooth wherever their symbols lie between 0.5 and 2. */
final class RandomExpressions {
  static final Expr PARAMETER = Expr.symbol("k");

  static final Expr OF_COMPONENT = Expr.parameter("b");
  static final Expr BINARY = Expr.parameter("kij");
  private static final Expr T = Expr.T;
  private static final double[] EXPONENTS = {-3, -1, -0.5, 0.125, 1.0 / 3, 1.3, 2, 2.75, 4};

  private final SplittableRandom random;
  private final List<Expr> made = new ArrayList<>(List.of(Expr.T, Expr.RHO, PARAMETER));
  private int loops;

  RandomExpressions(long seed) {
    random = new SplittableRandom(seed);
  }

  Expr next(int depth) {
    if (depth == 0) {
      // Earlier expressions come back as leaves, so there are subexpressions to share.
      int choice = random.nextInt(6);
      return choice == 0
          ? Expr.of(random.nextDouble(-2, 2))
          : made.get(random.nextInt(choice == 1 ? made.size() : 3));
    }
    Expr expression = combine(next(depth - 1), next(random.nextInt(depth)));
    made.add(expression);
    return expression;
  }

  /** Makes an energy of a mixture, with sums that may hold one another, roots and integrals. */
  Expr nextMixture(int depth, List<Component> components) {
    if (depth == 0) {
      return leaf(components);
    }
    return switch (random.nextInt(components.size() < 3 ? 7 : 4)) {
      case 0, 1, 2, 3 ->
          combine(
              nextMixture(depth - 1, components), nextMixture(random.nextInt(depth), components));
      case 4, 5 -> Component.sum(i -> i.x().times(nextMixture(depth - 1, with(components, i))));
      default ->
          Component.sum(
              (i, j) ->
                  i.x().times(j.x()).times(nextMixture(depth - 1, with(with(components, i), j))));
    };
  }

  private static List<Component> with(List<Component> components, Component more) {
    return Stream.concat(components.stream(), Stream.of(more)).toList();
  }

  private Expr leaf(List<Component> components) {
    if (components.isEmpty()) {
      return Component.sum(i -> leaf(List.of(i)).times(i.x()));
    }
    Component i = components.get(random.nextInt(components.size()));
    Component j = components.get(random.nextInt(components.size()));
    return switch (random.nextInt(7)) {
      case 0 -> i.x();
      case 1 -> i.pair(j, BINARY).plus(T);
      case 2 -> Expr.sqrt(i.of(OF_COMPONENT).times(j.of(OF_COMPONENT))).times(i.pair(j, BINARY));
      case 3 -> i.of(OF_COMPONENT.over(T));
      case 4 -> i.of(OF_COMPONENT).times(Expr.RHO);
      case 5 -> Component.sum(k -> k.x().times(k.of(OF_COMPONENT))).times(Expr.RHO);
      default -> PARAMETER.times(T);
    };
  }

  private Expr combine(Expr a, Expr b) {
    Expr u = Expr.symbol("u");
    return switch (random.nextInt(loops < 2 ? 20 : 18)) {
      case 0, 1 -> a.plus(b);
      case 2, 3 -> a.minus(b);
      case 4, 5 -> a.times(b);
      case 6 -> a.over(positive(b));
      case 7 -> positive(a).pow(EXPONENTS[random.nextInt(EXPONENTS.length)]);
      case 8 -> positive(a).pow(Expr.sin(b));
      case 9 -> Expr.exp(Expr.cos(a)).times(b);
      case 10 -> Expr.ln(positive(a)).plus(b);
      case 11 -> Expr.log1p(a.pow(2)).minus(b);
      case 12 -> Expr.expm1(Expr.sin(a).times(random.nextDouble()));
      case 13 -> Expr.exprel(Expr.atan(a).times(3)).times(0.1);
      case 14 -> Expr.tanh(a).times(b);
      case 15 -> Expr.ifPositive(Expr.T.minus(Expr.RHO), a, b);
      case 16 -> Terms.polynomial(Expr.sin(a), 1, -2, 0.5, random.nextDouble());
      case 17 -> a.times(Expr.RHO.over(PARAMETER).pow(random.nextInt(-2, 4)));
      case 18 ->
          loop(
              Expr.root(
                  u.pow(3).plus(u.times(positive(a))).minus(Expr.sin(b)),
                  u,
                  Expr.of(-2),
                  Expr.of(3)));
      default -> loop(Expr.integral(Expr.exp(u.times(Expr.sin(a))), u, Expr.cos(b), Expr.RHO));
    };
  }

  private Expr loop(Expr expression) {
    loops++;
    return expression;
  }

  private static Expr positive(Expr a) {
    return Expr.sin(a).times(0.5).plus(1.25);
  }
}

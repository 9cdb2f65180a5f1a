package org.isochor.api.expr;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * The index of a sum over the components of a mixture. A pure fluid is the case of one component.
 *
 * <pre>{@code
 * Expr bMix = sum(i -> i.x().times(i.of(b)));
 * Expr aMix = sum((i, j) -> i.x().times(j.x())
 *     .times(of(1).minus(i.pair(j, kij))).times(sqrt(i.of(a))).times(sqrt(j.of(a))));
 * }</pre>
 *
 * <p>Sums stay loops in the compiled code, so its size does not depend on the number of components.
 *
 * @since 1.1
 */
public final class Component {
  private final Expr index = Expr.variable("i");

  private Component() {}

  /** Returns the sum of a term over all components. Sums may be nested. */
  public static Expr sum(Function<Component, Expr> term) {
    Component i = new Component();
    return Expr.node(Operator.SUM, term.apply(i), i.index);
  }

  /** Returns the sum of a term over all ordered pairs of components, like pairs included. */
  public static Expr sum(BiFunction<Component, Component, Expr> term) {
    return sum(i -> sum(j -> term.apply(i, j)));
  }

  /**
   * Solves for unknowns of which each component has its own, such as its fractions of unbonded
   * sites, all together. In the equations, {@code j.of(symbol)} is component j's unknown.
   *
   * @param unknowns gives the unknowns of one component
   * @return the solutions in that order, each to be read with {@link #of}
   * @see Expr#roots
   */
  public static List<Expr> roots(Function<Component, List<Unknown>> unknowns) {
    Component i = new Component();
    return Expr.roots(unknowns.apply(i), List.of(i.index));
  }

  /** Returns this component's mole fraction. */
  public Expr x() {
    return Expr.node(Operator.MOLE_FRACTION, index);
  }

  /** Returns an expression with this component's parameters and fluid constants. */
  public Expr of(Expr expression) {
    return Expr.node(Operator.OF_COMPONENT, expression, index);
  }

  /** Returns a binary parameter of this component and another; zero if the two are the same. */
  public Expr pair(Component other, Expr binaryParameter) {
    return Expr.node(Operator.OF_PAIR, Expr.requireSymbol(binaryParameter), index, other.index);
  }

  /** Returns a binary parameter where it is above zero, and elsewhere a combining rule's value. */
  public Expr pairOr(Component other, Expr binaryParameter, Expr combined) {
    Expr own = pair(other, binaryParameter);
    return Expr.ifPositive(own, own, combined);
  }
}

package org.isochor.engine.graph;

import java.util.HashMap;
import java.util.Map;

/** Differentiates by one variable, remembering the derivative of every atom. */
public final class Differentiator {
  private final Algebra algebra;
  private final Atom variable;
  private final Sum rate;
  private final Map<Atom, Sum> derivatives = new HashMap<>();

  private Differentiator(Algebra algebra, Atom variable, Sum rate) {
    this.algebra = algebra;
    this.variable = variable;
    this.rate = rate;
  }

  /** Returns the operator d/dx. */
  public static Differentiator by(Algebra algebra, Atom variable) {
    return new Differentiator(algebra, variable, Sum.ONE);
  }

  /** Returns the operator d/d ln(1/x), which maps a power of x to a multiple of itself. */
  static Differentiator byLogarithmOfInverse(Algebra algebra, Atom variable) {
    return new Differentiator(algebra, variable, Sum.of(variable).times(-1));
  }

  public Sum of(Sum sum) {
    Sum.Builder result = new Sum.Builder();
    for (Map.Entry<Product, Double> term : sum.terms().entrySet()) {
      Product product = term.getKey();
      for (int i = 0; i < product.size(); i++) {
        Atom atom = product.atom(i);
        if (atom.dependsOn(variable)) {
          algebra.spend(product.size());
          result.add(
              term.getValue() * product.exponent(i), product.times(Product.of(atom, -1)), of(atom));
        }
      }
    }
    return result.build();
  }

  private Sum of(Atom atom) {
    Sum known = derivatives.get(atom);
    if (known == null) {
      known = algebra.withParametersJoined(algebra.bracket(derive(atom)));
      derivatives.put(atom, known);
    }
    return known;
  }

  private Sum derive(Atom atom) {
    Sum self = Sum.of(atom);
    return switch (atom.kind()) {
      case VARIABLE -> rate;
      case GROUP -> ofGroup(atom);
      case EXP -> chain(atom, self);
      case EXPM1 -> chain(atom, self.plus(Sum.ONE));
      case LN -> chain(atom, algebra.power(atom.argument(0), -1));
      case EXPREL ->
          chain(
              atom,
              algebra.function(Atom.Kind.EXPREL, atom.argument(0), atom.argument(1).plus(Sum.ONE)));
      case SIN -> chain(atom, algebra.function(Atom.Kind.COS, atom.argument(0)));
      case COS -> chain(atom, algebra.function(Atom.Kind.SIN, atom.argument(0)).times(-1));
      case ATAN -> chain(atom, algebra.power(algebra.power(atom.argument(0), 2).plus(Sum.ONE), -1));
      case TANH -> chain(atom, algebra.power(self, 2).times(-1).plus(Sum.ONE));
      case SELECT ->
          algebra.function(
              Atom.Kind.SELECT, atom.argument(0), of(atom.argument(1)), of(atom.argument(2)));
      case ROOT -> ofRoot(atom);
      case INTEGRAL -> ofIntegral(atom);
      // The objective's slope is zero there, so the movement of the place does not count.
      case STATIONARY -> algebra.substitute(of(atom.argument(0)), atom.unknown(), atom.argument(1));
    };
  }

  private Sum chain(Atom atom, Sum outer) {
    return algebra.multiply(outer, of(atom.argument(0)));
  }

  private Sum ofGroup(Atom group) {
    Sum inside = group.argument(0);
    Sum derivative = of(inside);
    if (inside.size() == 1
        && derivative.size() == 1
        && derivative.product().equals(inside.product())) {
      return Sum.of(group).times(derivative.coefficient() / inside.coefficient());
    }
    return derivative;
  }

  private Sum ofRoot(Atom root) {
    Sum equation = root.argument(0);
    Sum slope = by(algebra, root.unknown()).of(equation);
    Sum shift = algebra.multiply(of(equation), algebra.power(slope, -1)).times(-1);
    return algebra.substitute(shift, root.unknown(), Sum.of(root));
  }

  private Sum ofIntegral(Atom integral) {
    Sum inner =
        algebra.integral(
            of(integral.argument(0)),
            integral.unknown(),
            integral.argument(1),
            integral.argument(2));
    return inner
        .plus(atBound(integral, integral.argument(2)))
        .plus(atBound(integral, integral.argument(1)).times(-1));
  }

  private Sum atBound(Atom integral, Sum bound) {
    Sum movement = of(bound);
    return movement.size() == 0
        ? movement
        : algebra.multiply(
            movement, algebra.substitute(integral.argument(0), integral.unknown(), bound));
  }
}

package org.isochor.engine.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Differentiates along one direction, remembering the derivative of every atom. */
public final class Differentiator {
  private final Algebra algebra;
  private final List<Atom> variables;
  private final int indices;
  private final Function<Atom, Sum> rate;
  private final Map<Atom, Sum> derivatives = new HashMap<>();
  private final Map<Atom, Optional<Atom>> arrays = new HashMap<>();

  /**
   * Makes an operator.
   *
   * @param variables those that move
   * @param indices those that the operator adds, as k in d/dx_k
   * @param rate the derivative of a moving variable, or of an element of one
   */
  Differentiator(Algebra algebra, List<Atom> variables, int indices, Function<Atom, Sum> rate) {
    this.algebra = algebra;
    this.variables = variables;
    this.indices = indices;
    this.rate = rate;
  }

  /** Returns the operator d/dx. */
  public static Differentiator by(Algebra algebra, Atom variable) {
    return new Differentiator(algebra, List.of(variable), 0, leaf -> Sum.ONE);
  }

  /** Returns the operator d/d ln(1/x), which maps a power of x to a multiple of itself. */
  static Differentiator byLogarithmOfInverse(Algebra algebra, Atom variable) {
    return new Differentiator(algebra, List.of(variable), 0, leaf -> Sum.of(leaf).times(-1));
  }

  /** Returns the derivative by one element of an array. */
  static Differentiator byElement(Algebra algebra, Atom array, int member, List<Integer> at) {
    return new Differentiator(
        algebra,
        List.of(array),
        Indices.mask(at),
        leaf -> leaf.member() == member ? match(algebra, leaf.subscripts(), at) : Sum.ZERO);
  }

  /** Returns 1 where two lists of subscripts are the same, a pair in either order; else 0. */
  private static Sum match(Algebra algebra, List<Integer> a, List<Integer> b) {
    Sum.Builder total = new Sum.Builder();
    for (int turn = 0; turn < Math.max(1, a.size()); turn++) {
      Sum all = Sum.ONE;
      for (int i = 0; i < a.size(); i++) {
        all =
            algebra.multiply(all, algebra.indices().delta(a.get(i), b.get((i + turn) % a.size())));
      }
      total.add(all);
    }
    return total.build();
  }

  /** Returns the derivative as an array moves by another. */
  static Differentiator along(Algebra algebra, Atom array, Atom step) {
    return new Differentiator(
        algebra,
        List.of(array),
        0,
        leaf -> algebra.indices().element(step, leaf.member(), leaf.subscripts()));
  }

  int indices() {
    return indices;
  }

  private boolean moves(Atom atom) {
    for (int i = 0; i < variables.size(); i++) {
      if (atom.dependsOn(variables.get(i))) {
        return true;
      }
    }
    return false;
  }

  public Sum of(Sum sum) {
    Sum.Builder result = new Sum.Builder();
    for (Map.Entry<Product, Double> term : sum.terms().entrySet()) {
      Product product = term.getKey();
      for (int i = 0; i < product.size(); i++) {
        Atom atom = product.atom(i);
        if (moves(atom)) {
          Sum inner = of(atom);
          algebra.spend(product.size() * inner.size());
          result.add(
              term.getValue() * product.exponent(i), product.times(Product.of(atom, -1)), inner);
        }
      }
    }
    return result.build();
  }

  private Sum of(Atom atom) {
    Sum known = derivatives.get(atom);
    if (known == null) {
      known =
          indices == 0
              ? algebra.withParametersJoined(algebra.bracket(derive(atom)))
              : algebra.indices().separate(derive(atom), indices);
      derivatives.put(atom, known);
    }
    return known;
  }

  private Sum derive(Atom atom) {
    Sum self = Sum.of(atom);
    return switch (atom.kind()) {
      case VARIABLE -> rate.apply(atom);
      case GROUP -> ofGroup(atom);
      case EXP -> chain(atom, self);
      case EXPM1 -> chain(atom, self.plus(Sum.ONE));
      case LN -> chain(atom, algebra.power(atom.argument(0), -1));
      case EXPREL ->
          chain(
              atom,
              algebra.function(Atom.Kind.EXPREL, atom.argument(0), atom.argument(1).plus(Sum.ONE)));
      case LOGREL ->
          chain(
              atom,
              algebra
                  .function(
                      Atom.Kind.LOGREL,
                      atom.argument(0),
                      atom.argument(1).plus(Sum.ONE),
                      atom.argument(2).plus(Sum.ONE))
                  .times(-atom.argument(2).constantTerm()));
      case SIN -> chain(atom, algebra.function(Atom.Kind.COS, atom.argument(0)));
      case COS -> chain(atom, algebra.function(Atom.Kind.SIN, atom.argument(0)).times(-1));
      case ATAN -> chain(atom, algebra.power(algebra.power(atom.argument(0), 2).plus(Sum.ONE), -1));
      case TANH -> chain(atom, algebra.power(self, 2).times(-1).plus(Sum.ONE));
      case ERF ->
          chain(
              atom,
              algebra
                  .function(Atom.Kind.EXP, algebra.power(atom.argument(0), 2).times(-1))
                  .times(2 / Math.sqrt(Math.PI)));
      case SELECT -> ofChoice(atom);
      case ROOT -> ofRoot(atom);
      case INTEGRAL -> ofIntegral(atom);
      // The objective's slope is zero there, so the movement of the place does not count.
      case STATIONARY -> algebra.substitute(of(atom.argument(0)), atom.unknown(), atom.argument(1));
      case ELEMENT -> ofElement(atom);
      case SUM -> ofSum(atom);
      case DELTA, SYSTEM, LINEAR -> throw new IllegalStateException(atom.kind().name());
    };
  }

  private Sum chain(Atom atom, Sum outer) {
    return scale(of(atom.argument(0)), outer);
  }

  /**
   * A derivative with an index is not bracketed, or later sums could not take its parts outside.
   */
  private Sum scale(Sum derivative, Sum factor) {
    if (indices == 0 || factor.size() == 0) {
      return algebra.multiply(factor, derivative);
    }
    Sum single = algebra.bracket(factor);
    return single.size() == 0 ? single : derivative.times(single.coefficient(), single.product());
  }

  private Sum ofChoice(Atom choice) {
    Sum then = of(choice.argument(1));
    Sum otherwise = of(choice.argument(2));
    return then.size() == 0 && otherwise.size() == 0
        ? Sum.ZERO
        : algebra.function(Atom.Kind.SELECT, choice.argument(0), then, otherwise);
  }

  private Sum ofElement(Atom element) {
    Atom array = element.source();
    if (array.kind() == Atom.Kind.VARIABLE) {
      return rate.apply(element);
    }
    Optional<Atom> moved = arrays.get(array);
    if (moved == null) {
      moved = Optional.ofNullable(algebra.systems().derivative(array, this));
      arrays.put(array, moved);
    }
    return moved.isEmpty()
        ? Sum.ZERO
        : algebra.indices().element(moved.get(), element.member(), element.subscripts());
  }

  private Sum ofSum(Atom sum) {
    int index = Indices.above(sum.indices() | indices);
    Sum term = algebra.indices().rename(sum.argument(0), sum.subscripts().get(0), index);
    return algebra.indices().sum(of(term), index);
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
    Sum shift = scale(of(equation), algebra.power(slope, -1)).times(-1);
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
        : scale(movement, algebra.substitute(integral.argument(0), integral.unknown(), bound));
  }
}

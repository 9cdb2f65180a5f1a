package org.isochor.engine.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Clears the 0/0 forms that papers print, such as ln(1 - b rho)/rho or v/(v - b). As typed they
 * have no value at zero density, and lose all their digits near it.
 *
 * <p>Each part is written as a power of density times a rest that is finite at zero. Where a rest
 * provably vanishes there, its {@link DividedDifference} takes one more power out of it. The result
 * equals the original at every density. An expression with no pole is left as it is.
 */
final class RemovablePoles {
  private static final int MAX_ORDERS_TAKEN = 8;

  /** An energy or Z - 1 of this size has lost only two digits to terms of order one. */
  private static final double SMALL = 0.01;

  private static final Set<Atom.Kind> REMAINDERS =
      Set.of(Atom.Kind.EXPREL, Atom.Kind.LOGREL, Atom.Kind.INTEGRAL);

  /** The variable to the power {@code order}, times the rest. */
  private record Factored(double order, Sum rest) {}

  private final Algebra algebra;
  private final Atom variable;
  private final ZeroLimit atZero;
  private final DividedDifference differences;
  private final Map<Atom, Factored> factored = new HashMap<>();
  private final Map<Atom, Double> poles = new HashMap<>();

  private RemovablePoles(Algebra algebra, Atom variable) {
    this.algebra = algebra;
    this.variable = variable;
    atZero = new ZeroLimit(algebra, variable);
    differences = new DividedDifference(algebra, variable, atZero, Sum.ONE);
  }

  /** Clears an energy, which should vanish with density. */
  static Sum clearEnergy(Algebra algebra, Sum energy) {
    return new RemovablePoles(algebra, algebra.density()).clear(energy, 1);
  }

  /** Clears the integrand of an integral from zero density, which should be finite there. */
  static Sum clearIntegrand(Algebra algebra, Sum integrand, Atom variable) {
    return new RemovablePoles(algebra, variable).clear(integrand, 0);
  }

  private Sum clear(Sum sum, int order) {
    if (pole(sum) == 0) {
      return sum;
    }
    Sum.Builder sound = new Sum.Builder();
    Sum.Builder suspect = new Sum.Builder();
    for (Map.Entry<Product, Double> term : sum.terms().entrySet()) {
      Sum alone = Sum.of(term.getValue(), term.getKey());
      (pole(alone) == 0 && (order == 0 || atZero.vanishes(alone)) ? sound : suspect).add(alone);
    }
    Factored almost = raise(factor(suspect.build()), order - 1);
    Sum cleared = sound.add(raiseWhereSmall(almost, order)).build();
    double left = pole(cleared);
    if (left > 0) {
      algebra.loseOrders((int) Math.ceil(left) + order);
    }
    // As typed, the derivative of an integral of (Z - 1)/rho still gives Z back without a pole.
    return left > 0 && left >= pole(sum) ? sum : cleared;
  }

  /**
   * Takes out the last power. That helps only where the rest is small. Far from there a remainder
   * of exp or ln may overflow or cancel, and a quadrature is slow, so the rest is used as it is.
   */
  private Sum raiseWhereSmall(Factored x, int order) {
    Factored raised = raise(x, order);
    if (x.order() != order - 1
        || raised.order() != order
        || isAlgebraic(raised.rest(), new HashSet<>())) {
      return whole(raised);
    }
    Sum rest = algebra.bracket(x.rest());
    Sum small = Sum.of(SMALL * SMALL).plus(algebra.multiply(rest, rest).times(-1));
    try {
      Sum slope = new DividedDifference(algebra, variable, atZero, small).of(x.rest());
      return algebra.function(
          Atom.Kind.SELECT,
          small,
          whole(new Factored(order, slope)),
          whole(new Factored(x.order(), rest)));
    } catch (DividedDifference.Discontinuous e) {
      throw new IllegalStateException("The same rest has just been divided", e);
    }
  }

  private boolean isAlgebraic(Sum sum, Set<Atom> seen) {
    for (Atom atom : sum.atoms()) {
      if (atom.dependsOn(variable)
          && seen.add(atom)
          && (REMAINDERS.contains(atom.kind())
              || !atom.arguments().stream().allMatch(argument -> isAlgebraic(argument, seen)))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the highest power of something that vanishes by which a sum divides, at any depth. */
  private double pole(Sum sum) {
    double highest = 0;
    for (Product product : sum.terms().keySet()) {
      for (int i = 0; i < product.size(); i++) {
        Atom atom = product.atom(i);
        if (atom.dependsOn(variable)) {
          double inside = pole(atom);
          boolean divides = inside == 0 && product.exponent(i) < 0 && atZero.vanishes(atom);
          highest = Math.max(highest, divides ? -product.exponent(i) : inside);
        }
      }
    }
    return highest;
  }

  private double pole(Atom atom) {
    Double known = poles.get(atom);
    if (known == null) {
      List<Sum> arguments = atom.arguments();
      if (atom.kind() == Atom.Kind.SELECT && pole(arguments.get(0)) == 0) {
        // An author's own series for low density leaves nothing to clear.
        Sum condition = atZero.of(arguments.get(0));
        if (condition.isConstant()) {
          arguments = List.of(arguments.get(condition.constantTerm() > 0 ? 1 : 2));
        }
      }
      double highest = 0;
      for (Sum argument : arguments) {
        highest = Math.max(highest, pole(argument));
      }
      // The logarithms of rho cancel in ln(b rho) - ln(b rho/(1 - b rho)).
      boolean logOfZero =
          highest == 0 && atom.kind() == Atom.Kind.LN && atZero.vanishes(atom.argument(0));
      known = logOfZero ? Double.MIN_NORMAL : highest;
      poles.put(atom, known);
    }
    return known;
  }

  private Factored factor(Sum sum) {
    List<Factored> terms = new ArrayList<>();
    double least = sum.size() == 0 ? 0 : Double.POSITIVE_INFINITY;
    for (Map.Entry<Product, Double> term : sum.terms().entrySet()) {
      Factored factors = factor(term.getValue(), term.getKey());
      least = Math.min(least, factors.order());
      terms.add(factors);
    }
    Sum.Builder rest = new Sum.Builder();
    for (Factored term : terms) {
      rest.add(1, Product.of(variable, term.order() - least), term.rest());
    }
    return new Factored(least, rest.build());
  }

  private Factored factor(double coefficient, Product product) {
    double order = 0;
    Sum rest = Sum.of(coefficient);
    for (int i = 0; i < product.size(); i++) {
      double exponent = product.exponent(i);
      Factored base = factor(product.atom(i));
      if (exponent < 0 || exponent != Math.rint(exponent)) {
        base = raise(base, Double.POSITIVE_INFINITY);
      }
      order += base.order() * exponent;
      rest =
          algebra.multiply(
              rest, exponent == 1 ? base.rest() : algebra.power(base.rest(), exponent));
    }
    return new Factored(order, rest);
  }

  private Factored factor(Atom atom) {
    if (!atom.dependsOn(variable)) {
      return new Factored(0, Sum.of(atom));
    }
    Factored known = factored.get(atom);
    if (known == null) {
      known = factorAnew(atom);
      factored.put(atom, known);
    }
    return known;
  }

  private Factored factorAnew(Atom atom) {
    return switch (atom.kind()) {
      case VARIABLE -> new Factored(1, Sum.ONE);
      case GROUP -> raise(factor(atom.argument(0)), 0);
      case SUM -> {
        Factored term = raise(factor(atom.argument(0)), 0);
        yield new Factored(
            term.order(), algebra.indices().sum(term.rest(), atom.subscripts().get(0)));
      }
      case LN -> new Factored(0, pole(atom) == 0 ? Sum.of(atom) : logarithm(atom.argument(0)));
      default -> {
        if (pole(atom) == 0) {
          yield new Factored(0, Sum.of(atom));
        }
        List<Sum> arguments =
            atom.arguments().stream().map(argument -> whole(raise(factor(argument), 0))).toList();
        yield new Factored(0, algebra.rebuild(atom, arguments, atom.subscripts()));
      }
    };
  }

  private Sum logarithm(Sum argument) {
    Factored x = raise(factor(argument), Double.POSITIVE_INFINITY);
    return algebra
        .function(Atom.Kind.LN, x.rest())
        .plus(algebra.function(Atom.Kind.LN, Sum.of(variable)).times(x.order()));
  }

  /** Takes powers out of the rest while it vanishes, until the order is as high as wanted. */
  private Factored raise(Factored start, double wanted) {
    Factored x = start;
    try {
      for (int n = 0;
          n < MAX_ORDERS_TAKEN
              && x.order() < wanted
              && x.rest().size() > 0
              && pole(x.rest()) == 0
              && atZero.vanishes(x.rest());
          n++) {
        x = new Factored(x.order() + 1, differences.of(x.rest()));
      }
      return x;
    } catch (DividedDifference.Discontinuous e) {
      return x;
    }
  }

  private Sum whole(Factored x) {
    return x.rest().times(1, Product.of(variable, x.order()));
  }
}

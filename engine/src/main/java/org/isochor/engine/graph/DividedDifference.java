package org.isochor.engine.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes (f(x) - f(0))/x in a form that subtracts nothing, and so stays exact through x = 0. */
final class DividedDifference {
  private static final int MAX_EXPANDED_POWER = 32;

  private final Algebra algebra;
  private final Atom variable;
  private final ZeroLimit atZero;
  private final Sum needed;
  private final Map<Atom, Sum> slopes = new HashMap<>();
  private @Nullable Atom innermostFraction;

  /** Thrown at a function that jumps as the variable moves, and so has no such form. */
  static final class Discontinuous extends Exception {}

  /** The results need to be right only where {@code needed} is positive. */
  DividedDifference(Algebra algebra, Atom variable, ZeroLimit atZero, Sum needed) {
    this.needed = needed;
    this.algebra = algebra;
    this.variable = variable;
    this.atZero = atZero;
  }

  Sum of(Sum sum) throws Discontinuous {
    Sum.Builder result = new Sum.Builder();
    for (Map.Entry<Product, Double> term : sum.terms().entrySet()) {
      result.add(term.getValue(), Product.ONE, of(term.getKey()));
    }
    return result.build();
  }

  /** The product rule, which ends at the first factor that vanishes; so those go first. */
  private Sum of(Product product) throws Discontinuous {
    if (product.exponentOf(variable) > 0) {
      return Sum.of(1, product.times(Product.of(variable, -1)));
    }
    Deque<Product> factors = new ArrayDeque<>();
    for (int i = 0; i < product.size(); i++) {
      Product factor = Product.of(product.atom(i), product.exponent(i));
      if (atZero.vanishes(product.atom(i))) {
        factors.addFirst(factor);
      } else if (product.atom(i).dependsOn(variable)) {
        factors.addLast(factor);
      }
    }
    Sum.Builder result = new Sum.Builder();
    Product later = product;
    Sum earlier = Sum.ONE;
    while (!factors.isEmpty() && earlier.size() > 0) {
      Product factor = factors.pop();
      algebra.spend(product.size());
      later = later.times(factor.pow(-1));
      result.add(1, later, algebra.multiply(earlier, ofPower(factor.atom(0), factor.exponent(0))));
      earlier = algebra.multiply(earlier, atZero.of(Sum.of(1, factor)));
    }
    return result.build();
  }

  private Sum ofPower(Atom atom, double exponent) throws Discontinuous {
    Sum start = atZero.of(atom);
    if (exponent < 0) {
      Sum ends = algebra.power(start, exponent).times(-1, Product.of(atom, exponent));
      return algebra.multiply(ofPower(atom, -exponent), ends);
    }
    Sum slope = of(atom);
    if (exponent == 1 || start.size() == 0) {
      return slope.times(1, Product.of(atom, exponent - 1));
    }
    if (exponent == 0.5) {
      Sum roots = Sum.of(1, Product.of(atom, 0.5)).plus(algebra.power(start, 0.5));
      return algebra.multiply(slope, algebra.power(roots, -1));
    }
    if (exponent == Math.rint(exponent) && exponent <= MAX_EXPANDED_POWER) {
      Sum.Builder geometric = new Sum.Builder();
      for (int k = 0; k < exponent; k++) {
        geometric.add(1, Product.of(atom, k), algebra.power(start, exponent - 1 - k));
      }
      return algebra.multiply(slope, geometric.build());
    }
    Sum ofLogarithm = ofLogarithm(start, slope).times(exponent);
    return algebra.multiply(algebra.power(start, exponent), ofExponential(ofLogarithm));
  }

  private Sum of(Atom atom) throws Discontinuous {
    Sum known = slopes.get(atom);
    if (known == null) {
      known = slope(atom);
      slopes.put(atom, known);
    }
    return known;
  }

  private Sum slope(Atom atom) throws Discontinuous {
    Sum x = atom.argument(0);
    return switch (atom.kind()) {
      case GROUP -> of(x);
      case SUM -> algebra.indices().sum(of(x), atom.subscripts().get(0));
      case LN -> ofLogarithm(atZero.of(x), of(x));
      case EXP, EXPM1 ->
          atZero.vanishes(x)
              ? ofExponential(of(x))
              : algebra.multiply(
                  algebra.function(Atom.Kind.EXP, atZero.of(x)), ofExponential(of(x)));
      case EXPREL, LOGREL -> atZero.vanishes(x) ? ofRemainder(atom) : meanDerivative(atom);
      case SELECT -> ofChoice(atom);
      default -> meanDerivative(atom);
    };
  }

  /** A branch that is not taken at zero is reached only at a distance, and can be divided. */
  private Sum ofChoice(Atom choice) throws Discontinuous {
    Sum condition = choice.argument(0);
    if (!condition.dependsOn(variable)) {
      return algebra.function(
          Atom.Kind.SELECT, condition, of(choice.argument(1)), of(choice.argument(2)));
    }
    Sum start = atZero.of(condition);
    if (!start.isConstant() || !(Math.abs(start.constantTerm()) > 0)) {
      throw new Discontinuous();
    }
    boolean first = start.constantTerm() > 0;
    Sum near = of(choice.argument(first ? 1 : 2));
    Sum change = choice.argument(first ? 2 : 1).plus(atZero.of(choice).times(-1));
    Sum far = algebra.multiply(change, Sum.of(1, Product.of(variable, -1)));
    return algebra.function(Atom.Kind.SELECT, condition, first ? near : far, first ? far : near);
  }

  private Sum ofLogarithm(Sum start, Sum slope) {
    Sum rate = algebra.multiply(slope, algebra.power(start, -1));
    return algebra.multiply(
        rate, algebra.function(Atom.Kind.LOGREL, timesVariable(rate), Sum.ZERO, Sum.ONE));
  }

  /** For an exponent that starts at zero. */
  private Sum ofExponential(Sum slope) {
    return algebra.multiply(
        slope, algebra.function(Atom.Kind.EXPREL, timesVariable(slope), Sum.ZERO));
  }

  /** Both families are closed under this operation, where their argument starts at zero. */
  private Sum ofRemainder(Atom atom) throws Discontinuous {
    Sum x = atom.argument(0);
    Sum next = atom.argument(1).plus(Sum.ONE);
    if (atom.kind() == Atom.Kind.EXPREL) {
      Sum first = algebra.function(Atom.Kind.EXPREL, x, Sum.ZERO);
      Sum last = algebra.function(Atom.Kind.EXPREL, x, next);
      return algebra.multiply(of(x), first.plus(last.times(-1))).times(1 / next.constantTerm());
    }
    Sum.Builder terms = new Sum.Builder();
    for (int b = 1; b <= atom.argument(2).constantTerm(); b++) {
      terms.add(algebra.function(Atom.Kind.LOGREL, x, next, Sum.of(b)));
    }
    return algebra.multiply(of(x), terms.build()).times(-1);
  }

  /** For any smooth function: the mean of its derivative between 0 and x, by quadrature. */
  private Sum meanDerivative(Atom atom) throws Discontinuous {
    Set<Atom> parts = new HashSet<>(Set.of(atom));
    requireSmooth(atom, parts);
    // An equation has room for few variables, so integrals that hold no other share one.
    boolean innermost = parts.stream().noneMatch(part -> part.kind() == Atom.Kind.INTEGRAL);
    Atom fraction = innermost ? innermostFraction() : algebra.newUnknown("fraction");
    Sum derivative = Differentiator.by(algebra, variable).of(Sum.of(atom));
    Sum integrand = algebra.substitute(derivative, variable, timesVariable(Sum.of(fraction)));
    // An empty interval costs nothing.
    Sum end =
        needed.isConstant()
            ? Sum.ONE
            : algebra.function(Atom.Kind.SELECT, needed, Sum.ONE, Sum.ZERO);
    return algebra.integral(integrand, fraction, Sum.ZERO, end);
  }

  private Atom innermostFraction() {
    if (innermostFraction == null) {
      innermostFraction = algebra.newUnknown("fraction");
    }
    return innermostFraction;
  }

  private void requireSmooth(Atom atom, Set<Atom> seen) throws Discontinuous {
    if (atom.kind() == Atom.Kind.SELECT && atom.argument(0).level() >= Stage.DENSITY) {
      throw new Discontinuous();
    }
    for (Sum argument : atom.arguments()) {
      for (Atom part : argument.atoms()) {
        if (part.level() >= Stage.DENSITY && seen.add(part)) {
          requireSmooth(part, seen);
        }
      }
    }
  }

  private Sum timesVariable(Sum sum) {
    return algebra.multiply(sum, Sum.of(variable));
  }
}

package org.isochor.engine.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds values where a variable is zero, and proves that some of them vanish. It never guesses. */
final class ZeroLimit {
  /** Coefficients that cancel this far differ only by the rounding of the author's constants. */
  private static final double ROUNDING = 1e-14;

  /** Bounds on the expansion of brackets, beyond which nothing is proved. */
  private static final int MAX_TERMS = 2000;

  private static final int MAX_POWER = 8;

  private final Algebra algebra;
  private final Atom variable;
  private final Map<Atom, Sum> values = new HashMap<>();

  ZeroLimit(Algebra algebra, Atom variable) {
    this.algebra = algebra;
    this.variable = variable;
  }

  boolean vanishes(Sum sum) {
    return isZero(of(sum));
  }

  boolean vanishes(Atom atom) {
    return of(atom).size() == 0;
  }

  /** Returns the value at zero; it has a coefficient that is not finite if there is a pole. */
  Sum of(Sum sum) {
    List<Sum> terms = new ArrayList<>();
    for (Map.Entry<Product, Double> term : sum.terms().entrySet()) {
      Product product = term.getKey();
      Sum value = Sum.of(term.getValue());
      for (int i = 0; i < product.size(); i++) {
        Sum base = of(product.atom(i));
        if (base.size() == 0 && product.exponent(i) < 0) {
          return Sum.of(Double.NaN);
        }
        value = algebra.multiply(value, algebra.power(base, product.exponent(i)));
      }
      terms.add(value);
    }
    return total(terms);
  }

  Sum of(Atom atom) {
    if (!atom.dependsOn(variable)) {
      return Sum.of(atom);
    }
    Sum known = values.get(atom);
    if (known == null) {
      known = evaluate(atom);
      known = isZero(known) ? Sum.ZERO : known;
      values.put(atom, known);
    }
    return known;
  }

  private Sum evaluate(Atom atom) {
    if (atom.kind() == Atom.Kind.VARIABLE) {
      return Sum.ZERO;
    }
    if (atom.kind() == Atom.Kind.ELEMENT) {
      return algebra.substitute(Sum.of(atom), variable, Sum.ZERO);
    }
    List<Sum> arguments = atom.arguments().stream().map(this::of).toList();
    Sum x = arguments.get(0);
    Sum folded =
        switch (atom.kind()) {
          case GROUP -> x;
          case EXP, COS -> isZero(x) ? Sum.ONE : null;
          case EXPM1, SIN, ATAN, TANH, ERF -> isZero(x) ? Sum.ZERO : null;
          case LN -> isZero(total(List.of(x, Sum.of(-1)))) ? Sum.ZERO : null;
          case EXPREL, LOGREL ->
              isZero(x) ? Sum.of(1 / (arguments.get(1).constantTerm() + 1)) : null;
          case SELECT -> x.isConstant() ? arguments.get(x.constantTerm() > 0 ? 1 : 2) : null;
          case INTEGRAL -> integral(atom, arguments);
          default -> null;
        };
    return folded != null ? folded : algebra.rebuild(atom, arguments, atom.subscripts());
  }

  private @Nullable Sum integral(Atom integral, List<Sum> arguments) {
    Sum width = arguments.get(2).plus(arguments.get(1).times(-1));
    if (width.size() == 0) {
      return Sum.ZERO;
    }
    Sum integrand = arguments.get(0);
    return integrand.dependsOn(integral.unknown()) ? null : algebra.multiply(integrand, width);
  }

  /** Clears denominators and opens brackets, outermost first, until all cancels or none is left. */
  private boolean isZero(Sum sum) {
    Sum rest = sum;
    Set<Atom> tried = new HashSet<>();
    while (rest.size() > 0 && rest.size() <= MAX_TERMS) {
      Atom outermost = null;
      for (Atom atom : rest.atoms()) {
        if (atom.kind() == Atom.Kind.GROUP
            && !tried.contains(atom)
            && (outermost == null || atom.id > outermost.id)) {
          outermost = atom;
        }
      }
      if (outermost == null) {
        return false;
      }
      tried.add(outermost);
      rest = opened(rest, outermost);
    }
    return rest.size() == 0;
  }

  /** Returns a sum that is zero if the given one is, with a bracket multiplied out if it can be. */
  private Sum opened(Sum sum, Atom bracket) {
    double least = Double.POSITIVE_INFINITY;
    for (Product product : sum.terms().keySet()) {
      least = Math.min(least, product.exponentOf(bracket));
    }
    // A bracket that divides every term may be the zero itself.
    double shift = least >= 1 ? least - 1 : Math.min(least, 0);
    List<Sum> terms = new ArrayList<>();
    for (Map.Entry<Product, Double> term : sum.terms().entrySet()) {
      double exponent = term.getKey().exponentOf(bracket);
      double power = Math.floor(exponent - shift);
      List<Sum> parts =
          List.of(
              Sum.of(term.getValue(), term.getKey().times(Product.of(bracket, -shift - power))));
      for (int n = 0; n < power; n++) {
        Sum partial = total(parts);
        if (power > MAX_POWER || terms.size() + partial.size() > MAX_TERMS) {
          return sum;
        }
        parts = new ArrayList<>();
        for (Map.Entry<Product, Double> part : partial.terms().entrySet()) {
          parts.add(bracket.argument(0).times(part.getValue(), part.getKey()));
        }
      }
      terms.addAll(parts);
    }
    return total(terms);
  }

  private static Sum total(List<Sum> sums) {
    Sum.Builder all = new Sum.Builder();
    Map<Product, Double> sizes = new HashMap<>();
    for (Sum sum : sums) {
      all.add(sum);
      sum.terms().forEach((product, value) -> sizes.merge(product, Math.abs(value), Math::max));
    }
    Sum.Builder kept = new Sum.Builder();
    for (Map.Entry<Product, Double> term : all.build().terms().entrySet()) {
      if (!(Math.abs(term.getValue()) < ROUNDING * sizes.getOrDefault(term.getKey(), 0.0))) {
        kept.add(term.getValue(), term.getKey());
      }
    }
    return kept.build();
  }
}

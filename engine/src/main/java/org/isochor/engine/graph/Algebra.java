package org.isochor.engine.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.expr.Expr;
import org.jspecify.annotations.Nullable;

/**
 * Makes and interns atoms, and multiplies sums without ever expanding a bracket, which keeps the
 * author's grouping and with it the rounding behaviour. One instance serves one compilation.
 */
public final class Algebra {
  private static final int HIGHEST_OPEN_POWER = 16;
  private static final int MOST_FACTORS = 2_000_000;

  private final Map<List<Object>, Atom> interned = new HashMap<>();
  private final Map<String, Atom> parameters = new HashMap<>();
  private int atoms;
  private int spent;
  private int unknowns;

  private final Atom temperature = new Atom(atoms++, Expr.T.name(), Atom.TEMPERATURE);
  private final Atom density = new Atom(atoms++, Expr.RHO.name(), Atom.DENSITY);

  public Atom temperature() {
    return temperature;
  }

  public Atom density() {
    return density;
  }

  public Atom variable(String name) {
    if (name.equals(temperature.name()) || name.equals(density.name())) {
      return name.equals(density.name()) ? density : temperature;
    }
    Atom known = parameters.get(name);
    if (known == null) {
      known = new Atom(atoms++, name, Atom.PARAMETERS);
      parameters.put(name, known);
    }
    return known;
  }

  Atom newUnknown(String name) {
    return new Atom(atoms++, name, Atom.DENSITY + ++unknowns);
  }

  Atom atom(Atom.Kind kind, List<Sum> arguments, @Nullable Atom unknown) {
    List<Object> key = List.of(kind.name(), arguments, unknown == null ? -1 : unknown.id);
    Atom known = interned.get(key);
    if (known == null) {
      known = new Atom(atoms++, kind, arguments, unknown);
      interned.put(key, known);
    }
    return known;
  }

  Sum function(Atom.Kind kind, Sum... arguments) {
    return Sum.of(atom(kind, List.of(arguments), null));
  }

  Sum integral(Sum integrand, Atom variable, Sum lower, Sum upper) {
    return integrand.size() == 0
        ? integrand
        : Sum.of(atom(Atom.Kind.INTEGRAL, List.of(integrand, lower, upper), variable));
  }

  /** Returns the sum as at most one term, in brackets if need be. */
  Sum bracket(Sum sum) {
    return sum.size() <= 1 ? sum : function(Atom.Kind.GROUP, collect(sum));
  }

  /** Makes one factor of a term's parameters, whose powers, as of N_A sigma^3, overflow singly. */
  Sum withParametersJoined(Sum term) {
    Product constant =
        term.size() == 1 ? term.product().levels(Atom.PARAMETERS, Atom.PARAMETERS) : Product.ONE;
    if (constant.size() < 2) {
      return term;
    }
    return function(Atom.Kind.GROUP, Sum.of(1, constant))
        .times(term.coefficient(), term.product().levels(Atom.TEMPERATURE, Integer.MAX_VALUE));
  }

  Sum multiply(Sum a, Sum b) {
    if (a.isConstant() || b.isConstant()) {
      return a.isConstant() ? b.times(a.constantTerm()) : a.times(b.constantTerm());
    }
    Sum left = bracket(a);
    return bracket(b).times(left.coefficient(), left.product());
  }

  Sum power(Sum base, double exponent) {
    if (exponent == 0 || base.isConstant()) {
      return Sum.of(Math.pow(base.constantTerm(), exponent));
    }
    if (base.size() == 1) {
      Product product = base.product();
      boolean whole = exponent == Math.rint(exponent);
      boolean loneAtom = product.size() == 1 && base.coefficient() == 1;
      if (whole
          && exponent > 0
          && exponent <= HIGHEST_OPEN_POWER
          && product.exponentOf(density) == 1
          && product.levels(Atom.DENSITY, Integer.MAX_VALUE).size() == 1) {
        // A reduced density is opened, so that every polynomial in it is one in density itself.
        Sum scale = Sum.of(base.coefficient(), product.levels(Atom.PARAMETERS, Atom.PARAMETERS));
        Product rest = product.levels(Atom.TEMPERATURE, Integer.MAX_VALUE).pow(exponent);
        return power(scale, exponent).times(1, rest);
      }
      if (exponent == -1
          || (whole && isDiameterLike(product, exponent))
          || (loneAtom && (whole || product.exponent(0) == 1))) {
        return Sum.of(Math.pow(base.coefficient(), exponent), product.pow(exponent));
      }
    }
    // Any other reduced variable stays whole: its factors to a high power could overflow one by
    // one.
    return Sum.of(1, Product.of(atom(Atom.Kind.GROUP, List.of(collect(base)), null), exponent));
  }

  /** A square or cube of a compound function of T is opened, so that its factors can cancel. */
  private static boolean isDiameterLike(Product product, double exponent) {
    boolean compound = false;
    for (int i = 0; i < product.size(); i++) {
      compound |=
          product.atom(i).kind() != Atom.Kind.VARIABLE
              && product.atom(i).level() == Atom.TEMPERATURE;
    }
    return compound && product.level() == Atom.TEMPERATURE && Math.abs(exponent) <= 3;
  }

  /** Counts the factors that differentiation writes, and stops it before memory runs out. */
  void spend(int count) {
    spent += count;
    if (spent > MOST_FACTORS) {
      throw new InvalidInputException(
          "The equation is too large to differentiate: these derivatives have over "
              + MOST_FACTORS
              + " factors");
    }
  }

  /** Gathers terms that share their density dependence, so each is differentiated only once. */
  Sum collect(Sum sum) {
    Map<Product, Sum.Builder> coefficients = new LinkedHashMap<>();
    for (Map.Entry<Product, Double> term : sum.terms().entrySet()) {
      Product fast = term.getKey().levels(Atom.DENSITY, Integer.MAX_VALUE);
      Sum.Builder coefficient = coefficients.get(fast);
      if (coefficient == null) {
        coefficient = new Sum.Builder();
        coefficients.put(fast, coefficient);
      }
      coefficient.add(term.getValue(), term.getKey().levels(Atom.PARAMETERS, Atom.TEMPERATURE));
    }
    Sum.Builder collected = new Sum.Builder();
    for (Map.Entry<Product, Sum.Builder> entry : coefficients.entrySet()) {
      Sum coefficient = entry.getValue().build();
      collected.add(
          1, entry.getKey(), entry.getKey().size() == 0 ? coefficient : bracket(coefficient));
    }
    return collected.build();
  }

  /** Moves a term's powers of density into its polynomial in density, to spare the product rule. */
  Sum absorbDensity(Sum sum) {
    Sum.Builder result = new Sum.Builder();
    for (Map.Entry<Product, Double> term : sum.terms().entrySet()) {
      Product product = term.getKey();
      double power = product.exponentOf(density);
      for (int i = 0; i < product.size() && power > 0; i++) {
        Atom atom = product.atom(i);
        if (product.exponent(i) == 1 && isPolynomialInDensity(atom)) {
          Product absorbed =
              bracket(atom.argument(0).times(1, Product.of(density, power))).product();
          product =
              product
                  .times(Product.of(atom, -1))
                  .times(Product.of(density, -power))
                  .times(absorbed);
          power = 0;
        }
      }
      result.add(term.getValue(), product);
    }
    return result.build();
  }

  private boolean isPolynomialInDensity(Atom atom) {
    if (atom.kind() != Atom.Kind.GROUP
        || atom.level() != Atom.DENSITY
        || atom.argument(0).size() < 2) {
      return false;
    }
    for (Product product : atom.argument(0).terms().keySet()) {
      if (!product
          .levels(Atom.DENSITY, Integer.MAX_VALUE)
          .equals(Product.of(density, product.exponentOf(density)))) {
        return false;
      }
    }
    return true;
  }

  /** Replaces a variable by a value. */
  public Sum substitute(Sum sum, Atom variable, Sum value) {
    Map<Atom, Sum> replaced = new HashMap<>();
    replaced.put(variable, value);
    return substitute(sum, variable, replaced);
  }

  private Sum substitute(Sum sum, Atom variable, Map<Atom, Sum> replaced) {
    Sum.Builder result = new Sum.Builder();
    for (Map.Entry<Product, Double> term : sum.terms().entrySet()) {
      Product product = term.getKey();
      Sum value = Sum.of(term.getValue());
      for (int i = 0; i < product.size(); i++) {
        Sum base = substitute(product.atom(i), variable, replaced);
        value = multiply(value, product.exponent(i) == 1 ? base : power(base, product.exponent(i)));
      }
      result.add(value);
    }
    return result.build();
  }

  private Sum substitute(Atom atom, Atom variable, Map<Atom, Sum> replaced) {
    if (!atom.dependsOn(variable)) {
      return Sum.of(atom);
    }
    Sum known = replaced.get(atom);
    if (known == null) {
      List<Sum> arguments = new ArrayList<>();
      for (Sum argument : atom.arguments()) {
        arguments.add(substitute(argument, variable, replaced));
      }
      known = Sum.of(atom(atom.kind(), arguments, atom.unknownIfAny()));
      replaced.put(atom, known);
    }
    return known;
  }

  /**
   * Divides an equation by the highest power of density in all its terms. A variational objective
   * vanishes at zero density; only the divided equation still fixes the minimum there.
   */
  Sum withoutCommonDensity(Sum equation) {
    Sum exposed = exposeDensity(equation, new HashMap<>());
    return exposed.times(1, Product.of(density, -commonDensityPower(exposed)));
  }

  private double commonDensityPower(Sum sum) {
    double least = sum.size() == 0 ? 0 : Double.POSITIVE_INFINITY;
    for (Product product : sum.terms().keySet()) {
      least = Math.min(least, product.exponentOf(density));
    }
    return least;
  }

  private Sum exposeDensity(Sum sum, Map<Atom, Product> exposed) {
    Sum.Builder result = new Sum.Builder();
    for (Map.Entry<Product, Double> term : sum.terms().entrySet()) {
      Product factors = Product.ONE;
      for (int i = 0; i < term.getKey().size(); i++) {
        factors =
            factors.times(
                exposeDensity(term.getKey().atom(i), exposed).pow(term.getKey().exponent(i)));
      }
      result.add(term.getValue(), factors);
    }
    return result.build();
  }

  private Product exposeDensity(Atom atom, Map<Atom, Product> exposed) {
    if (atom.kind() != Atom.Kind.GROUP || !atom.dependsOn(density)) {
      return Product.of(atom, 1);
    }
    Product known = exposed.get(atom);
    if (known == null) {
      Sum inside = exposeDensity(atom.argument(0), exposed);
      double common = commonDensityPower(inside);
      Sum rest = function(Atom.Kind.GROUP, inside.times(1, Product.of(density, -common)));
      known = rest.product().times(Product.of(density, common));
      exposed.put(atom, known);
    }
    return known;
  }
}

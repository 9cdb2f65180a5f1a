package org.isochor.engine.graph;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.expr.Expr;
import org.isochor.engine.numeric.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * Makes and interns atoms, and multiplies sums without ever expanding a bracket, which keeps the
 * author's grouping and with it the rounding behaviour. One instance serves one compilation.
 */
public final class Algebra {
  private static final int HIGHEST_OPEN_POWER = 16;
  private static final int MAX_FACTORS = 2_000_000;

  /** The name of the array of mole fractions. */
  public static final String COMPOSITION = "mole fractions";

  /** The name of the array along which directional derivatives are taken. */
  public static final String DIRECTION = "direction in mole numbers";

  private final Map<List<Object>, Atom> interned = new HashMap<>();
  private final Map<String, Atom> parameters = new HashMap<>();
  private final Map<String, Integer> ranks = new HashMap<>();
  private final Indices indices = new Indices(this);
  private final Systems systems = new Systems(this);
  private int atoms;
  private int spent;
  private int unknowns;
  private int lostOrders;
  private final Atom temperature = new Atom(atoms++, Expr.T.name(), Stage.TEMPERATURE);
  private final Atom density = new Atom(atoms++, Expr.RHO.name(), Stage.DENSITY);
  private final Atom composition = new Atom(atoms++, COMPOSITION, Stage.COMPOSITION);
  private final Atom direction = new Atom(atoms++, DIRECTION, Stage.DENSITY);

  public Indices indices() {
    return indices;
  }

  public Systems systems() {
    return systems;
  }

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
    return array(name, 0);
  }

  /** Returns a parameter of the whole mixture (rank 0), of each component (1) or of each pair. */
  Atom array(String name, int rank) {
    Atom known = parameters.get(name);
    if (known == null) {
      known = new Atom(atoms++, name, rank == 0 ? Stage.PARAMETERS : Stage.COMPONENTS);
      parameters.put(name, known);
      ranks.put(name, rank);
    } else if (rank != rankOf(name)) {
      throw new InvalidInputException(
          Math.max(rank, rankOf(name)) == 2
              ? name + " is a binary parameter, and must be read for a pair of components"
              : name + " is used both for a component and for no component: say whose is meant");
    }
    return known;
  }

  /** Returns how many subscripts a parameter has. */
  public int rankOf(String name) {
    return ranks.getOrDefault(name, 0);
  }

  Atom composition() {
    return composition;
  }

  Sum moleFraction(int index) {
    return indices.element(composition, 0, List.of(index));
  }

  Sum direction(int index) {
    return indices.element(direction, 0, List.of(index));
  }

  Atom newUnknown(String name) {
    return new Atom(atoms++, name, Stage.DENSITY + ++unknowns);
  }

  Atom atom(Atom.Kind kind, List<Sum> arguments, @Nullable Atom unknown) {
    return atom(kind, arguments, unknown, List.of());
  }

  Atom atom(Atom.Kind kind, List<Sum> arguments, @Nullable Atom unknown, List<Integer> subscripts) {
    List<Object> key =
        List.of(kind.name(), arguments, unknown == null ? -1 : unknown.id, subscripts);
    Atom known = interned.get(key);
    if (known == null) {
      Cancellation.check();
      known = new Atom(atoms++, kind, arguments, unknown, subscripts);
      interned.put(key, known);
    }
    return known;
  }

  /** Returns an atom of the same kind with other arguments and subscripts. */
  Sum rebuild(Atom atom, List<Sum> arguments, List<Integer> subscripts) {
    return switch (atom.kind()) {
      case ELEMENT ->
          indices.element(arguments.get(0).product().atom(0), atom.member(), subscripts);
      case DELTA -> indices.delta(subscripts.get(0), subscripts.get(1));
      case SUM -> indices.sum(arguments.get(0), subscripts.get(0));
      case SYSTEM, LINEAR ->
          Sum.of(systems.array(atom.kind(), arguments, atom.unknownIfAny(), subscripts));
      default -> Sum.of(atom(atom.kind(), arguments, atom.unknownIfAny()));
    };
  }

  /** Records that a 0/0 form could not be cleared; see {@link #lostOrders()}. */
  void loseOrders(int orders) {
    lostOrders = Math.max(lostOrders, orders);
  }

  /**
   * Returns n if the relative rounding error of the energies lowered so far grows as 1/rho^n
   * towards zero density; 0 if it does not grow.
   */
  public int lostOrders() {
    return lostOrders;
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
        term.size() == 1 ? term.product().levels(Stage.PARAMETERS, Stage.PARAMETERS) : Product.ONE;
    if (constant.size() < 2) {
      return term;
    }
    return function(Atom.Kind.GROUP, Sum.of(1, constant))
        .times(term.coefficient(), term.product().levels(Stage.COMPONENTS, Integer.MAX_VALUE));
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
          && product.levels(Stage.COMPOSITION, Integer.MAX_VALUE).size() == 1
          && product.indices() == 0
          && product.levels(Stage.COMPONENTS, Stage.COMPONENTS).size() == 0) {
        // A reduced density is opened, so that every polynomial in it is one in density itself.
        Sum scale = Sum.of(base.coefficient(), product.levels(Stage.PARAMETERS, Stage.PARAMETERS));
        Product rest = product.levels(Stage.TEMPERATURE, Integer.MAX_VALUE).pow(exponent);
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
              && product.atom(i).level() == Stage.TEMPERATURE;
    }
    return compound && product.level() == Stage.TEMPERATURE && Math.abs(exponent) <= 3;
  }

  /** Counts the factors that are written, and stops before memory runs out. */
  void spend(int count) {
    spent += count;
    if (spent > MAX_FACTORS) {
      throw new InvalidInputException(
          "The equation is too large to differentiate: these derivatives have over "
              + MAX_FACTORS
              + " factors");
    }
  }

  /** Gathers terms that share their density dependence, so each is differentiated only once. */
  Sum collect(Sum sum) {
    Map<Product, Sum.Builder> coefficients = new LinkedHashMap<>();
    for (Map.Entry<Product, Double> term : sum.terms().entrySet()) {
      Product fast = term.getKey().levels(Stage.DENSITY, Integer.MAX_VALUE);
      Sum.Builder coefficient = coefficients.get(fast);
      if (coefficient == null) {
        coefficient = new Sum.Builder();
        coefficients.put(fast, coefficient);
      }
      coefficient.add(term.getValue(), term.getKey().levels(Stage.PARAMETERS, Stage.COMPOSITION));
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
        || atom.level() != Stage.DENSITY
        || atom.argument(0).size() < 2) {
      return false;
    }
    for (Product product : atom.argument(0).terms().keySet()) {
      if (!product
          .levels(Stage.DENSITY, Integer.MAX_VALUE)
          .equals(Product.of(density, product.exponentOf(density)))) {
        return false;
      }
    }
    return true;
  }

  /** Replaces a variable by a value. */
  public Sum substitute(Sum sum, Atom variable, Sum value) {
    return Substitution.of(this, variable, value).in(sum);
  }
}

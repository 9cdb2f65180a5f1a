package org.isochor.engine.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.isochor.engine.graph.Algebra;
import org.isochor.engine.graph.Atom;
import org.isochor.engine.graph.Differentiator;
import org.isochor.engine.graph.Indices;
import org.isochor.engine.graph.Product;
import org.isochor.engine.graph.Stage;
import org.isochor.engine.graph.Sum;
import org.isochor.engine.graph.Systems;
import org.jspecify.annotations.Nullable;

/**
 * Writes sums of products as nodes, in multivariate Horner form. The fastest-changing factors are
 * taken out first, so that their coefficients are left for the slower levels to compute once.
 */
final class Factoriser {
  /** The search is quadratic in a sum's length, and only saves time, so it stops after so many. */
  private static final int MAX_TERMS_SEARCHED = 1_000_000;

  private final Algebra algebra;
  private final Nodes nodes = new Nodes();
  private final Map<Atom, Node> atoms = new HashMap<>();
  private final Map<Sum, Node> sums = new HashMap<>();
  private int termsSearched;

  Factoriser(Algebra algebra) {
    this.algebra = algebra;
  }

  List<Node> of(List<Sum> results) {
    List<Node> all = new ArrayList<>();
    for (Sum sum : results) {
      all.add(of(sum));
    }
    return all;
  }

  Node stored(Sum sum, int indices) {
    return nodes.stored(of(sum), indices);
  }

  Node of(Sum sum) {
    Node known = sums.get(sum);
    if (known == null) {
      known =
          sum.isConstant()
              ? nodes.constant(sum.constantTerm())
              : sum.indices() != 0
                  ? indexed(sum)
                  : sum.size() == 1 ? term(sum.coefficient(), sum.product()) : factorise(sum);
      sums.put(sum, known);
    }
    return known;
  }

  Node guardFirst(List<Node> results, Sum guard) {
    Node total = addPairwise(results);
    Node condition = nodes.add(of(guard), nodes.apply(Op.SUBTRACT, total, total));
    return nodes.apply(Op.SELECT, condition, results.get(0), nodes.constant(Double.NaN));
  }

  /**
   * Takes out the factors with the last index, whose loop is the innermost. Their coefficients are
   * then computed outside it.
   */
  private Node indexed(Sum sum) {
    int indices = sum.indices();
    if (isRenumbered(indices, sum.level())) {
      return nodes.element(of(algebra.indices().renumber(sum)), 0, Indices.list(indices));
    }
    List<Node> parts = new ArrayList<>();
    for (Map.Entry<Product, Sum> part :
        Indices.coefficients(sum, Integer.highestOneBit(indices)).entrySet()) {
      parts.add(nodes.multiply(of(part.getValue()), byIndices(part.getKey())));
    }
    return addPairwise(parts);
  }

  /** Inside a loop an index may stand for one fixed component, and so must keep its number. */
  private static boolean isRenumbered(int indices, int level) {
    return (indices & (indices + 1)) != 0 && level <= Stage.DENSITY;
  }

  /** Multiplies the factors that have fewer indices first. */
  private Node byIndices(Product product) {
    Map<Integer, Product> groups = new TreeMap<>();
    for (int i = 0; i < product.size(); i++) {
      groups.merge(
          product.atom(i).indices(),
          Product.of(product.atom(i), product.exponent(i)),
          Product::times);
    }
    Node result = nodes.constant(1);
    for (Product group : groups.values()) {
      boolean renumbered = isRenumbered(group.indices(), group.level());
      result = nodes.multiply(result, renumbered ? of(Sum.of(1, group)) : term(1, group));
    }
    return result;
  }

  private Node factorise(Sum sum) {
    int level = sum.level();
    List<Node> parts = new ArrayList<>();
    Sum rest = sum;
    for (Product factor = commonFactor(rest, level);
        factor != null;
        factor = commonFactor(rest, level)) {
      Atom atom = factor.atom(0);
      Product inverse = Product.of(atom, -factor.exponent(0));
      Sum.Builder quotient = new Sum.Builder();
      Sum.Builder remainder = new Sum.Builder();
      for (Map.Entry<Product, Double> term : rest.terms().entrySet()) {
        if (divides(factor.exponent(0), term.getKey().exponentOf(atom))) {
          quotient.add(term.getValue(), term.getKey().times(inverse));
        } else {
          remainder.add(term.getValue(), term.getKey());
        }
      }
      parts.add(nodes.multiply(of(quotient.build()), term(1, factor)));
      rest = remainder.build();
    }
    Sum.Builder slower = new Sum.Builder();
    for (Map.Entry<Product, Double> term : rest.terms().entrySet()) {
      if (term.getKey().level() < level) {
        slower.add(term.getValue(), term.getKey());
      } else {
        parts.add(term(term.getValue(), term.getKey()));
      }
    }
    Sum slow = slower.build();
    if (slow.size() > 0) {
      parts.add(of(slow));
    }
    return addPairwise(parts);
  }

  private static boolean divides(double factor, double exponent) {
    boolean whole = factor == Math.rint(factor) && exponent == Math.rint(exponent);
    return whole ? exponent / factor >= 1 : exponent == factor;
  }

  /**
   * Returns the power of an atom of that level that most pays to take out, if two terms have it.
   */
  private @Nullable Product commonFactor(Sum sum, int level) {
    if (termsSearched > MAX_TERMS_SEARCHED) {
      return null;
    }
    termsSearched += sum.size();
    // By atom and sign of a whole exponent (or by fractional exponent): how many terms, least
    // power.
    Map<Product, double[]> tallies = new LinkedHashMap<>();
    for (Product product : sum.terms().keySet()) {
      for (int i = 0; i < product.size(); i++) {
        if (product.atom(i).level() == level) {
          double exponent = product.exponent(i);
          Product key =
              Product.of(
                  product.atom(i),
                  exponent == Math.rint(exponent) ? Math.signum(exponent) : exponent);
          double[] tally = tallies.get(key);
          if (tally == null) {
            tallies.put(key, new double[] {1, exponent});
          } else {
            tally[0]++;
            tally[1] = Math.abs(exponent) < Math.abs(tally[1]) ? exponent : tally[1];
          }
        }
      }
    }
    Product best = null;
    double bestScore = 0;
    for (Map.Entry<Product, double[]> entry : tallies.entrySet()) {
      Atom atom = entry.getKey().atom(0);
      double terms = entry.getValue()[0];
      // An exponential goes outside its polynomial, so that the two can be computed side by side.
      double score =
          terms == sum.size()
              ? 3.0 * terms
              : atom.kind() == Atom.Kind.EXP ? terms + sum.size() : terms;
      if (terms >= 2 && score > bestScore) {
        best = Product.of(atom, entry.getValue()[1]);
        bestScore = score;
      }
    }
    return best;
  }

  private Node addPairwise(List<Node> parts) {
    int half = parts.size() / 2;
    return half == 0
        ? parts.get(0)
        : nodes.add(
            addPairwise(parts.subList(0, half)), addPairwise(parts.subList(half, parts.size())));
  }

  private Node term(double coefficient, Product product) {
    Node result = nodes.constant(coefficient);
    for (int level = Stage.PARAMETERS, last = product.level(); level <= last; level++) {
      result = nodes.multiply(result, factors(product.levels(level, level)));
    }
    return result;
  }

  /** Multiplies the bases of equal cubes first, as in a diameter that is a ratio. */
  private Node factors(Product product) {
    Node result = nodes.constant(1);
    Node cubed = nodes.constant(1);
    for (int i = 0; i < product.size(); i++) {
      Node base = of(product.atom(i));
      if (Math.abs(product.exponent(i)) == 3) {
        cubed = nodes.multiply(cubed, nodes.power(base, product.exponent(i) / 3));
      } else {
        result = nodes.multiply(result, nodes.power(base, product.exponent(i)));
      }
    }
    return nodes.multiply(result, nodes.power(cubed, 3));
  }

  private Node of(Atom atom) {
    Node known = atoms.get(atom);
    if (known == null) {
      known = isRenumbered(atom.indices(), atom.level()) ? of(Sum.of(atom)) : translate(atom);
      atoms.put(atom, known);
    }
    return known;
  }

  private Node translate(Atom atom) {
    return switch (atom.kind()) {
      case VARIABLE ->
          atom.level() == Stage.PARAMETERS
              ? nodes.parameter(atom.name())
              : atom.level() > Stage.DENSITY
                  ? nodes.newUnknown()
                  : nodes.input(atom.name(), atom.level());
      case GROUP -> argument(atom, 0);
      case LN -> logarithm(atom.argument(0));
      case EXP, EXPM1, SIN, COS, ATAN, TANH, ERF ->
          nodes.apply(Op.valueOf(atom.kind().name()), argument(atom, 0));
      case EXPREL -> nodes.apply(Op.EXPREL, argument(atom, 0), argument(atom, 1));
      case SELECT, LOGREL ->
          nodes.apply(
              Op.valueOf(atom.kind().name()),
              argument(atom, 0),
              argument(atom, 1),
              argument(atom, 2));
      case STATIONARY -> of(algebra.substitute(atom.argument(0), atom.unknown(), atom.argument(1)));
      case INTEGRAL -> loop(Op.INTEGRAL, atom, List.of(atom.argument(0)));
      case ROOT ->
          loop(
              Op.ROOT,
              atom,
              List.of(
                  atom.argument(0),
                  Differentiator.by(algebra, atom.unknown()).of(atom.argument(0))));
      case ELEMENT -> element(atom);
      case DELTA -> nodes.delta(atom.subscripts());
      case SUM -> nodes.sum(argument(atom, 0), atom.subscripts().get(0));
      case SYSTEM -> system(atom);
      case LINEAR -> linear(atom);
    };
  }

  private Node argument(Atom atom, int index) {
    return of(atom.argument(index));
  }

  private Node loop(Op op, Atom atom, List<Sum> results) {
    Node unknown = of(atom.unknown());
    return nodes.loop(op, unknown, of(results), of(atom.arguments().subList(1, 3)));
  }

  private Node element(Atom element) {
    Atom array = element.source();
    List<Integer> subscripts = new ArrayList<>(Indices.list(array.indices()));
    subscripts.addAll(element.subscripts());
    Node source =
        array.kind() == Atom.Kind.VARIABLE && array.level() <= Stage.DENSITY
            ? nodes.array(array.name(), array.level(), subscripts.size())
            : of(algebra.indices().renumber(Sum.of(array)).product().atom(0));
    return nodes.element(source, element.member(), subscripts);
  }

  private Node system(Atom system) {
    int members = Systems.size(system);
    int row = Indices.mask(system.subscripts());
    Node unknown = of(system.unknown());
    List<Node> parts = stored(system.arguments(), row);
    List<Node> results = new ArrayList<>(parts.subList(0, members));
    results.addAll(stored(algebra.systems().jacobian(system), row | row << 1));
    Node node = nodes.loop(Op.SYSTEM, unknown, results, parts.subList(members, parts.size()));
    node.member = members;
    node.subscripts = system.subscripts();
    return node;
  }

  private Node linear(Atom linear) {
    List<Sum> sides = linear.arguments().subList(1, linear.arguments().size());
    List<Node> operands = new ArrayList<>(List.of(of(linear.source())));
    operands.addAll(stored(sides, linear.indices() | Indices.mask(linear.subscripts())));
    return nodes.linear(operands);
  }

  private List<Node> stored(List<Sum> sums, int indices) {
    return sums.stream().map(sum -> stored(sum, indices)).toList();
  }

  /** Restores in ln(1 + x) what rounding 1 + x lost, which is everything at low density. */
  private Node logarithm(Sum argument) {
    if (argument.constantTerm() != 1) {
      return nodes.apply(Op.LN, of(argument));
    }
    Node one = nodes.constant(1);
    Node small = of(argument.plus(Sum.of(-1)));
    Node whole = nodes.add(one, small);
    Node lost = nodes.apply(Op.SUBTRACT, small, nodes.apply(Op.SUBTRACT, whole, one));
    return nodes.add(nodes.apply(Op.LN, whole), nodes.multiply(lost, nodes.power(whole, -1)));
  }
}

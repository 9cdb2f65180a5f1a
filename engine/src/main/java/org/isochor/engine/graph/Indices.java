package org.isochor.engine.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isochor.api.error.InvalidInputException;

/**
 * Index notation for sums over components, so that no expression grows with their number.
 *
 * <p>An index is a small number, and a set of them a bit mask. A sum always binds the index just
 * above its free ones, so equal sums are one atom however they were written.
 */
public final class Indices {
  /** Indices are the bits of an int, and each takes a local variable in the compiled code. */
  public static final int MAX_INDICES = 16;

  private final Algebra algebra;
  private final Map<List<Integer>, Substitution> renamings = new HashMap<>();

  Indices(Algebra algebra) {
    this.algebra = algebra;
  }

  /** Returns the lowest index above all of a set. */
  static int above(int indices) {
    int index = Integer.SIZE - Integer.numberOfLeadingZeros(indices);
    if (index >= MAX_INDICES) {
      throw new InvalidInputException(
          "Sums over components can be nested at most " + MAX_INDICES + " deep");
    }
    return index;
  }

  /** Lists a set of indices in rising order. */
  public static List<Integer> list(int indices) {
    List<Integer> list = new ArrayList<>();
    for (int rest = indices; rest != 0; rest &= rest - 1) {
      list.add(Integer.numberOfTrailingZeros(rest));
    }
    return list;
  }

  public static int mask(List<Integer> indices) {
    int mask = 0;
    for (int index : indices) {
      mask |= 1 << index;
    }
    return mask;
  }

  /** Returns an element. An array with two subscripts is symmetric, with a diagonal of zeros. */
  Sum element(Atom array, int member, List<Integer> subscripts) {
    if (subscripts.size() == 2 && subscripts.get(0).equals(subscripts.get(1))) {
      return Sum.ZERO;
    }
    List<Sum> arguments = List.of(Sum.of(array), Sum.of(member));
    return Sum.of(algebra.atom(Atom.Kind.ELEMENT, arguments, null, list(mask(subscripts))));
  }

  Sum delta(int i, int j) {
    return i == j
        ? Sum.ONE
        : Sum.of(algebra.atom(Atom.Kind.DELTA, List.of(), null, list(1 << i | 1 << j)));
  }

  /** Sums over an index, with all that does not depend on it taken outside. */
  Sum sum(Sum terms, int index) {
    Sum.Builder total = new Sum.Builder();
    for (Map.Entry<Product, Double> term : terms.terms().entrySet()) {
      Product inside = term.getKey().indexedBy(1 << index);
      total.add(term.getValue(), term.getKey().times(inside.pow(-1)), sum(inside, index));
    }
    return total.build();
  }

  private Sum sum(Product term, int index) {
    Sum whole = Sum.of(1, term);
    for (int i = 0; i < term.size(); i++) {
      if (term.atom(i).kind() == Atom.Kind.DELTA && term.exponent(i) > 0) {
        return rename(whole, index, list(term.atom(i).indices() & ~(1 << index)).get(0));
      }
    }
    if (whole.equals(algebra.moleFraction(index))) {
      return Sum.ONE;
    }
    int own = above(term.indices() & ~(1 << index));
    return Sum.of(
        algebra.atom(Atom.Kind.SUM, List.of(rename(whole, index, own)), null, List.of(own)));
  }

  Sum rename(Sum sum, int from, int to) {
    return from == to ? sum : rename(sum, Substitution.with(Substitution.SAME_INDICES, from, to));
  }

  /** Numbers the indices 0, 1, ... in their order, so that f(i) and f(j) are computed once. */
  public Sum renumber(Sum sum) {
    List<Integer> names = Substitution.SAME_INDICES;
    int next = 0;
    for (int index : list(sum.indices())) {
      names = Substitution.with(names, index, next++);
    }
    return rename(sum, names);
  }

  private Sum rename(Sum sum, List<Integer> names) {
    return renamings.computeIfAbsent(names, key -> Substitution.renaming(algebra, key)).in(sum);
  }

  /**
   * Writes a sum as one of factors that depend on the indices, each times a bracket that does not.
   * A derivative by component k is then the chain rule through the few sums that hold the
   * composition, and later sums never need to run over k as well.
   */
  Sum separate(Sum sum, int indices) {
    Sum.Builder result = new Sum.Builder();
    for (Map.Entry<Product, Sum> part : coefficients(sum, indices).entrySet()) {
      result.add(1, part.getKey(), algebra.bracket(part.getValue()));
    }
    return result.build();
  }

  /** Returns the coefficient of each product of factors that depend on the indices. */
  public static Map<Product, Sum> coefficients(Sum sum, int indices) {
    Map<Product, Sum.Builder> builders = new LinkedHashMap<>();
    for (Map.Entry<Product, Double> term : sum.terms().entrySet()) {
      Product basis = term.getKey().indexedBy(indices);
      builders
          .computeIfAbsent(basis, key -> new Sum.Builder())
          .add(term.getValue(), term.getKey().times(basis.pow(-1)));
    }
    Map<Product, Sum> coefficients = new LinkedHashMap<>();
    builders.forEach((basis, builder) -> coefficients.put(basis, builder.build()));
    return coefficients;
  }
}

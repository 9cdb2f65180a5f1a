package org.isochor.engine.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Replaces a variable by a value, or renames indices, without capturing either's indices. */
final class Substitution {
  /** The renaming that changes nothing: the new name of each index. */
  static final List<Integer> SAME_INDICES = Indices.list((1 << Indices.MAX_INDICES) - 1);

  private final Algebra algebra;
  private final @Nullable Atom variable;
  private final Sum value;
  private final List<Integer> names;
  private final int renamed;
  private final Map<Atom, Sum> results = new HashMap<>();
  private final Map<List<Integer>, Substitution> inner = new HashMap<>();

  private Substitution(Algebra algebra, @Nullable Atom variable, Sum value, List<Integer> names) {
    this.algebra = algebra;
    this.variable = variable;
    this.value = value;
    this.names = names;
    int changed = 0;
    for (int i = 0; i < names.size(); i++) {
      changed |= names.get(i) == i ? 0 : 1 << i;
    }
    renamed = changed;
  }

  static Substitution of(Algebra algebra, Atom variable, Sum value) {
    return new Substitution(algebra, variable, value, SAME_INDICES);
  }

  static Substitution renaming(Algebra algebra, List<Integer> names) {
    return new Substitution(algebra, null, Sum.ZERO, names);
  }

  static List<Integer> with(List<Integer> names, int from, int to) {
    List<Integer> changed = new ArrayList<>(names);
    changed.set(from, to);
    return changed;
  }

  Sum in(Sum sum) {
    Sum.Builder result = new Sum.Builder();
    for (Map.Entry<Product, Double> term : sum.terms().entrySet()) {
      Product product = term.getKey();
      algebra.spend(product.size());
      Sum factors = Sum.of(term.getValue());
      for (int i = 0; i < product.size(); i++) {
        Sum base = in(product.atom(i));
        double exponent = product.exponent(i);
        factors = algebra.multiply(factors, exponent == 1 ? base : algebra.power(base, exponent));
      }
      result.add(factors);
    }
    return result.build();
  }

  private boolean holdsVariable(Atom atom) {
    return variable != null && atom.dependsOn(variable);
  }

  private Sum in(Atom atom) {
    if (!holdsVariable(atom) && (atom.indices() & renamed) == 0) {
      return Sum.of(atom);
    }
    Sum known = results.get(atom);
    if (known == null) {
      known = rewrite(atom);
      results.put(atom, known);
    }
    return known;
  }

  private Sum rewrite(Atom atom) {
    if (atom.kind() == Atom.Kind.VARIABLE) {
      return value;
    }
    if (!atom.kind().bindsIndex() || atom.subscripts().isEmpty()) {
      return algebra.rebuild(atom, in(atom.arguments()), renamed(atom.subscripts()));
    }
    int free =
        Indices.mask(renamed(Indices.list(atom.indices())))
            | (holdsVariable(atom) ? value.indices() : 0);
    int own = Indices.above(free);
    Substitution inside =
        inner.computeIfAbsent(
            with(names, atom.subscripts().get(0), own),
            key -> key.equals(names) ? this : new Substitution(algebra, variable, value, key));
    return algebra.rebuild(atom, inside.in(atom.arguments()), List.of(own));
  }

  private List<Sum> in(List<Sum> sums) {
    List<Sum> result = new ArrayList<>();
    for (Sum sum : sums) {
      result.add(in(sum));
    }
    return result;
  }

  private List<Integer> renamed(List<Integer> indices) {
    return indices.isEmpty() ? indices : indices.stream().map(names::get).toList();
  }
}

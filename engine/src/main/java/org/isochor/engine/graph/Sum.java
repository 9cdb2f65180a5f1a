package org.isochor.engine.graph;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A sum of products, each with a coefficient other than zero. Immutable. */
public final class Sum {
  static final Sum ZERO = new Builder().build();
  static final Sum ONE = of(1);

  private final Map<Product, Double> terms;
  private int hash;

  private Sum(Map<Product, Double> terms) {
    this.terms = terms;
  }

  public static Sum of(double constant) {
    return of(constant, Product.ONE);
  }

  public static Sum of(Atom atom) {
    return of(1, Product.of(atom, 1));
  }

  public static Sum of(double coefficient, Product product) {
    return new Builder().add(coefficient, product).build();
  }

  /** Returns the coefficient of each product, in a reproducible order. Not to be changed. */
  public Map<Product, Double> terms() {
    return terms;
  }

  public int size() {
    return terms.size();
  }

  /** Returns the component indices on which it depends, one bit each. */
  public int indices() {
    int indices = 0;
    for (Product product : terms.keySet()) {
      indices |= product.indices();
    }
    return indices;
  }

  public int level() {
    int level = Stage.PARAMETERS;
    for (Product product : terms.keySet()) {
      level = Math.max(level, product.level());
    }
    return level;
  }

  /** Returns the factors of all its terms. */
  Set<Atom> atoms() {
    Set<Atom> atoms = new LinkedHashSet<>();
    for (Product product : terms.keySet()) {
      for (int i = 0; i < product.size(); i++) {
        atoms.add(product.atom(i));
      }
    }
    return atoms;
  }

  boolean dependsOn(Atom variable) {
    for (Atom atom : atoms()) {
      if (atom.dependsOn(variable)) {
        return true;
      }
    }
    return false;
  }

  public boolean isConstant() {
    return terms.isEmpty() || (size() == 1 && terms.containsKey(Product.ONE));
  }

  public double constantTerm() {
    return terms.getOrDefault(Product.ONE, 0.0);
  }

  /** Returns the product of a sum that has one term. */
  public Product product() {
    return terms.keySet().iterator().next();
  }

  /** Returns the coefficient of a sum that has one term. */
  public double coefficient() {
    return terms.values().iterator().next();
  }

  public Sum plus(Sum other) {
    return new Builder().add(this).add(other).build();
  }

  public Sum times(double factor) {
    return times(factor, Product.ONE);
  }

  /** Multiplies every term. */
  public Sum times(double factor, Product product) {
    return new Builder().add(factor, product, this).build();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sum that && hashCode() == that.hashCode() && terms.equals(that.terms);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = terms.hashCode();
    }
    return hash;
  }

  /** Collects terms, merging like ones. Not to be used after {@link #build}. */
  public static final class Builder {
    private final Map<Product, Double> terms = new LinkedHashMap<>();

    public Builder add(double coefficient, Product product) {
      double total = terms.getOrDefault(product, 0.0) + coefficient;
      if (total == 0) {
        terms.remove(product);
      } else {
        terms.put(product, total);
      }
      return this;
    }

    Builder add(Sum sum) {
      return add(1, Product.ONE, sum);
    }

    Builder add(double factor, Product product, Sum sum) {
      for (Map.Entry<Product, Double> term : sum.terms.entrySet()) {
        add(factor * term.getValue(), product.times(term.getKey()));
      }
      return this;
    }

    public Sum build() {
      return new Sum(terms);
    }
  }
}

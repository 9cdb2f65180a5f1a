package org.isochor.engine.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A product of atoms, each to a constant power other than zero. Immutable. */
public final class Product {
  /** The empty product. */
  public static final Product ONE = new Product(new Atom[0], new double[0]);

  private final Atom[] atoms;
  private final double[] exponents;
  private final int hash;

  private Product(Atom[] atoms, double[] exponents) {
    this.atoms = atoms;
    this.exponents = exponents;
    int mixed = 0;
    for (int i = 0; i < atoms.length; i++) {
      mixed = (mixed * 8191 + atoms[i].id) * 127 + (int) (exponents[i] * 24);
    }
    this.hash = mixed;
  }

  public static Product of(Atom atom, double exponent) {
    return exponent == 0 ? ONE : new Product(new Atom[] {atom}, new double[] {exponent});
  }

  public int size() {
    return atoms.length;
  }

  public Atom atom(int index) {
    return atoms[index];
  }

  public double exponent(int index) {
    return exponents[index];
  }

  public double exponentOf(Atom atom) {
    for (int i = 0; i < atoms.length; i++) {
      if (atoms[i].id == atom.id) {
        return exponents[i];
      }
    }
    return 0;
  }

  public int level() {
    int level = Stage.PARAMETERS;
    for (Atom atom : atoms) {
      level = Math.max(level, atom.level());
    }
    return level;
  }

  /** Returns the component indices on which it depends, one bit each. */
  public int indices() {
    int indices = 0;
    for (Atom atom : atoms) {
      indices |= atom.indices();
    }
    return indices;
  }

  /** Returns the factors that depend on any of the indices. */
  public Product indexedBy(int indices) {
    Product part = ONE;
    for (int i = 0; i < atoms.length; i++) {
      if ((atoms[i].indices() & indices) != 0) {
        part = part.times(of(atoms[i], exponents[i]));
      }
    }
    return part;
  }

  public Product times(Product other) {
    if (other.size() == 0 || size() == 0) {
      return size() == 0 ? other : this;
    }
    Atom[] merged = new Atom[size() + other.size()];
    double[] powers = new double[merged.length];
    int count = 0;
    for (int i = 0, j = 0; i < size() || j < other.size(); ) {
      int order = i == size() ? 1 : j == other.size() ? -1 : atoms[i].id - other.atoms[j].id;
      merged[count] = order <= 0 ? atoms[i] : other.atoms[j];
      powers[count] = (order <= 0 ? exponents[i++] : 0) + (order >= 0 ? other.exponents[j++] : 0);
      if (powers[count] != 0) {
        count++;
      }
    }
    return new Product(Arrays.copyOf(merged, count), Arrays.copyOf(powers, count));
  }

  public Product pow(double exponent) {
    double[] powers = exponents.clone();
    for (int i = 0; i < powers.length; i++) {
      powers[i] *= exponent;
    }
    return new Product(atoms, powers);
  }

  /** Returns the factors whose level lies between the two, inclusive. */
  public Product levels(int lowest, int highest) {
    Product part = ONE;
    for (int i = 0; i < atoms.length; i++) {
      if (atoms[i].level() >= lowest && atoms[i].level() <= highest) {
        part = part.times(of(atoms[i], exponents[i]));
      }
    }
    return part;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Product that
        && hash == that.hash
        && Arrays.equals(atoms, that.atoms)
        && Arrays.equals(exponents, that.exponents);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}

package org.isochor.engine.graph;

import java.util.HashMap;
import java.util.Map;

/**
 * Divides an equation by the highest power of density in all its terms. A variational objective
 * vanishes at zero density; only the divided equation still fixes the minimum there.
 */
final class CommonDensity {
  private final Algebra algebra;
  private final Atom density;
  private final Map<Atom, Product> exposed = new HashMap<>();

  CommonDensity(Algebra algebra) {
    this.algebra = algebra;
    density = algebra.density();
  }

  Sum dividedOut(Sum equation) {
    Sum open = exposeDensity(equation);
    return open.times(1, Product.of(density, -commonDensityPower(open)));
  }

  private double commonDensityPower(Sum sum) {
    double least = sum.size() == 0 ? 0 : Double.POSITIVE_INFINITY;
    for (Product product : sum.terms().keySet()) {
      least = Math.min(least, product.exponentOf(density));
    }
    return least;
  }

  private Sum exposeDensity(Sum sum) {
    Sum.Builder result = new Sum.Builder();
    for (Map.Entry<Product, Double> term : sum.terms().entrySet()) {
      Product factors = Product.ONE;
      for (int i = 0; i < term.getKey().size(); i++) {
        factors =
            factors.times(exposeDensity(term.getKey().atom(i)).pow(term.getKey().exponent(i)));
      }
      result.add(term.getValue(), factors);
    }
    return result.build();
  }

  private Product exposeDensity(Atom atom) {
    if (atom.kind() != Atom.Kind.GROUP || !atom.dependsOn(density)) {
      return Product.of(atom, 1);
    }
    Product known = exposed.get(atom);
    if (known == null) {
      Sum inside = exposeDensity(atom.argument(0));
      double common = commonDensityPower(inside);
      Sum rest = algebra.function(Atom.Kind.GROUP, inside.times(1, Product.of(density, -common)));
      known = rest.product().times(Product.of(density, common));
      exposed.put(atom, known);
    }
    return known;
  }
}

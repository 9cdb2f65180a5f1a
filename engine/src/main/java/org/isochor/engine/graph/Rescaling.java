package org.isochor.engine.graph;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Differentiates in a packing fraction y = rho g(T) instead of density. Where a model's spheres
 * shrink with temperature, that takes T out of every function of y, and the chain rule is applied
 * once at the end instead of in each term.
 */
final class Rescaling {
  private final Algebra algebra;
  private final Partials inPacking;
  private final Differentiator byLogInverseTemperature;
  private final Sum packing;

  /** d ln g/d ln(1/T). */
  private final Sum rate;

  private Rescaling(Algebra algebra, Sum rescaled, Product scale) {
    this.algebra = algebra;
    inPacking = new Partials(algebra, rescaled);
    byLogInverseTemperature = Differentiator.byLogarithmOfInverse(algebra, algebra.temperature());
    packing =
        algebra.function(Atom.Kind.GROUP, Sum.of(1, scale.times(Product.of(algebra.density(), 1))));
    rate = algebra.bracket(byLogInverseTemperature.of(Sum.of(1, scale)).times(1, scale.pow(-1)));
  }

  /** Takes g from the density limit, which cannot vanish; returns null if that would not help. */
  static @Nullable Rescaling of(Algebra algebra, Sum energy, Sum densityLimit) {
    if (densityLimit.size() != 1 || densityLimit.product().level() != Stage.TEMPERATURE) {
      return null;
    }
    Product inverse = densityLimit.product().levels(Stage.TEMPERATURE, Stage.TEMPERATURE);
    Sum rescaled =
        algebra.collect(
            algebra.substitute(
                energy,
                algebra.density(),
                Sum.of(1, inverse.times(Product.of(algebra.density(), 1)))));
    boolean helps =
        mixedAtoms(algebra, rescaled, new HashSet<>())
            < mixedAtoms(algebra, energy, new HashSet<>());
    return helps ? new Rescaling(algebra, rescaled, inverse.pow(-1)) : null;
  }

  /** Returns Aij, as a sum of the partial derivatives in y with weights that depend on T. */
  Sum derivative(int temperatureOrder, int densityOrder) {
    Sum[][] weights = {{Sum.ONE}};
    for (int order = 0; order < temperatureOrder; order++) {
      weights = next(weights, order, densityOrder);
    }
    Sum.Builder result = new Sum.Builder();
    for (int i = 0; i <= temperatureOrder; i++) {
      for (int k = 0; i + k <= temperatureOrder; k++) {
        Sum partial =
            algebra.substitute(inPacking.of(i, densityOrder + k), algebra.density(), packing);
        result.add(algebra.multiply(algebra.bracket(weights[i][k]), algebra.bracket(partial)));
      }
    }
    return result.build();
  }

  /** Applies d/d ln(1/T) - order; {@code weights[i][k]} multiplies the partial (i, j + k). */
  private Sum[][] next(Sum[][] weights, int order, int densityOrder) {
    Sum[][] next = new Sum[order + 2][order + 2];
    for (Sum[] row : next) {
      Arrays.fill(row, Sum.ZERO);
    }
    for (int i = 0; i <= order; i++) {
      for (int k = 0; i + k <= order; k++) {
        Sum weight = weights[i][k];
        Sum drift =
            weight.size() == 0 || rate.size() == 0
                ? Sum.ZERO
                : weight.times(rate.coefficient(), rate.product());
        next[i][k] =
            next[i][k]
                .plus(byLogInverseTemperature.of(weight))
                .plus(weight.times(i - order))
                .plus(drift.times(densityOrder + k));
        next[i + 1][k] = next[i + 1][k].plus(weight);
        next[i][k + 1] = next[i][k + 1].plus(drift);
      }
    }
    return next;
  }

  /** Counts the atoms that depend on both temperature and density. */
  private static int mixedAtoms(Algebra algebra, Sum sum, Set<Atom> seen) {
    for (Atom atom : sum.atoms()) {
      if (atom.dependsOn(algebra.temperature())
          && atom.dependsOn(algebra.density())
          && seen.add(atom)) {
        for (Sum argument : atom.arguments()) {
          mixedAtoms(algebra, argument, seen);
        }
      }
    }
    return seen.size();
  }
}

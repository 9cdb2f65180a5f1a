package org.isochor.engine.graph;

import java.util.ArrayList;
import java.util.List;

/** The derivatives Aij of one sum, each found from the one below it. */
final class Partials {
  private final Algebra algebra;
  private final Differentiator byDensity;
  private final Differentiator byLogInverseTemperature;
  private final List<Sum> densityDerivatives = new ArrayList<>();

  Partials(Algebra algebra, Sum sum) {
    this.algebra = algebra;
    byDensity = Differentiator.by(algebra, algebra.density());
    byLogInverseTemperature = Differentiator.byLogarithmOfInverse(algebra, algebra.temperature());
    densityDerivatives.add(algebra.absorbDensity(sum));
  }

  Sum of(int temperatureOrder, int densityOrder) {
    while (densityDerivatives.size() <= densityOrder) {
      densityDerivatives.add(byDensity.of(densityDerivatives.get(densityDerivatives.size() - 1)));
    }
    Sum result = densityDerivatives.get(densityOrder);
    for (int i = 0; i < temperatureOrder; i++) {
      result = byLogInverseTemperature.of(result).plus(result.times(-i));
    }
    return result.times(1, Product.of(algebra.density(), densityOrder));
  }
}

package org.isochor.engine.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isochor.api.expr.Expr;
import org.isochor.api.thermo.Derivative;

/** The derivatives of one Helmholtz energy, as sums. */
public final class Helmholtz {
  private final Algebra algebra;
  private final Differentiator byDensity;
  private final Differentiator byLogInverseTemperature;
  private final Map<String, Differentiator> byParameter = new HashMap<>();
  private final List<Sum> densityDerivatives = new ArrayList<>();

  public Helmholtz(Algebra algebra, Expr energy) {
    this.algebra = algebra;
    this.byDensity = Differentiator.by(algebra, algebra.density());
    this.byLogInverseTemperature =
        Differentiator.byLogarithmOfInverse(algebra, algebra.temperature());
    densityDerivatives.add(Lowering.lower(algebra, energy));
  }

  /** Returns Aij, or its derivative by a parameter. */
  public Sum derivative(Derivative derivative) {
    Sum result = byDensity(derivative.density());
    for (int i = 0; i < derivative.inverseTemperature(); i++) {
      result = byLogInverseTemperature.of(result).plus(result.times(-i));
    }
    if (derivative.parameter().isPresent()) {
      result =
          byParameter
              .computeIfAbsent(
                  derivative.parameter().get(),
                  name -> Differentiator.by(algebra, algebra.variable(name)))
              .of(result);
    }
    return result.times(1, Product.of(algebra.density(), derivative.density()));
  }

  /**
   * Returns what equals a virial coefficient's temperature derivative at zero density. It is taken
   * from Z, which stays regular there even when the energy is an integral of (Z - 1)/rho.
   */
  public Sum virial(int order, int temperatureDerivative) {
    Sum result = derivative(Derivative.of(0, 1));
    for (int n = 1; n < order; n++) {
      result = byDensity.of(result).times(1.0 / n);
    }
    Differentiator byTemperature = Differentiator.by(algebra, algebra.temperature());
    for (int m = 0; m < temperatureDerivative; m++) {
      result = byTemperature.of(result);
    }
    return result;
  }

  private Sum byDensity(int order) {
    while (densityDerivatives.size() <= order) {
      densityDerivatives.add(byDensity.of(densityDerivatives.get(densityDerivatives.size() - 1)));
    }
    return densityDerivatives.get(order);
  }
}

package org.isochor.engine.graph;

import java.util.HashMap;
import java.util.Map;
import org.isochor.api.expr.Expr;
import org.isochor.api.thermo.Derivative;
import org.jspecify.annotations.Nullable;

/** The derivatives of one Helmholtz energy, as sums. */
public final class Helmholtz {
  private final Algebra algebra;
  private final Partials partials;
  private final @Nullable Rescaling rescaling;
  private final Map<String, Differentiator> byParameter = new HashMap<>();

  /** The density limit, if there is one, only guides the choice of the cheapest form. */
  public Helmholtz(Algebra algebra, Sum energy, @Nullable Expr densityLimit) {
    this.algebra = algebra;
    partials = new Partials(algebra, energy);
    rescaling =
        densityLimit == null
            ? null
            : Rescaling.of(algebra, energy, Lowering.ofPureFluid(algebra).value(densityLimit));
  }

  /** Returns Aij, or its derivative by a parameter. */
  public Sum derivative(Derivative derivative) {
    int i = derivative.inverseTemperature();
    int j = derivative.density();
    Sum result = rescaling == null ? partials.of(i, j) : rescaling.derivative(i, j);
    if (derivative.parameter().isEmpty()) {
      return result;
    }
    return byParameter
        .computeIfAbsent(
            derivative.parameter().get(),
            name -> Differentiator.by(algebra, algebra.variable(name)))
        .of(result);
  }

  /**
   * Returns what equals a virial coefficient's temperature derivative at zero density. It is taken
   * from Z, which stays regular there even when the energy is an integral of (Z - 1)/rho.
   */
  public Sum virial(int order, int temperatureDerivative) {
    Sum result = partials.of(0, 1);
    Differentiator byDensity = Differentiator.by(algebra, algebra.density());
    for (int n = 1; n < order; n++) {
      result = byDensity.of(result).times(1.0 / n);
    }
    Differentiator byTemperature = Differentiator.by(algebra, algebra.temperature());
    for (int m = 0; m < temperatureDerivative; m++) {
      result = byTemperature.of(result);
    }
    return result;
  }
}

package org.isochor.engine.mixture.surface;

import java.util.List;
import org.isochor.api.thermo.Derivative;

/** Differentiates the multi-fluid form by a pair's parameter, by a central difference. */
final class DifferencedSensitivity implements Sensitivity {
  /**
   * The parameters are of order 1, so this leaves errors near 1e-10 from rounding and curvature.
   */
  private static final double STEP = 3e-6;

  private final List<Derivative> wanted;
  private final MixtureSurface above;
  private final MixtureSurface below;

  DifferencedSensitivity(MixtureEquation equation, ParameterSlot slot, List<Derivative> wanted) {
    this.wanted = wanted;
    above = shifted(equation, slot, STEP);
    below = shifted(equation, slot, -STEP);
  }

  private static MixtureSurface shifted(MixtureEquation equation, ParameterSlot slot, double step) {
    double value = equation.pairs.value(slot.name(), slot.first(), slot.second()) + step;
    double swapped = ReducingMeans.isAsymmetry(slot.name()) ? 1 / value : value;
    return equation
        .with(
            (name, i, j) -> {
              if (name.equals(slot.name()) && i == slot.first() && j == slot.second()) {
                return value;
              }
              boolean isSwapped =
                  name.equals(slot.name()) && j == slot.first() && i == slot.second();
              return isSwapped ? swapped : equation.pairs.value(name, i, j);
            })
        .newSurface();
  }

  @Override
  public void compute(
      double temperature, double density, double[] x, double[] terms, double[] gradient) {
    for (MixtureSurface surface : List.of(above, below)) {
      surface.moveTo(temperature, x);
      surface.computeThermal(density);
    }
    for (int k = 0; k < terms.length; k++) {
      terms[k] = (value(above, wanted.get(k)) - value(below, wanted.get(k))) / (2 * STEP);
    }
    for (int k = 0; k < x.length; k++) {
      gradient[k] = (above.gradient[k] - below.gradient[k]) / (2 * STEP);
    }
  }

  private static double value(MixtureSurface at, Derivative term) {
    double[][] orders = {{at.a00, at.a01, at.a02}, {at.a10, at.a11}, {at.a20}};
    return orders[term.inverseTemperature()][term.density()];
  }
}

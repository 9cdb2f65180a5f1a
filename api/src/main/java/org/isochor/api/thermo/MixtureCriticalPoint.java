package org.isochor.api.thermo;

import java.util.List;

/**
 * A point at which two phases of a mixture become one, in K, Pa and mol/m3.
 *
 * @param stable false if the mixture would split into other phases there, so that the point is a
 *     feature of the equation that no equilibrium reaches
 * @since 1.1
 */
public record MixtureCriticalPoint(
    double temperature,
    double pressure,
    double density,
    List<Double> moleFractions,
    boolean stable) {
  public MixtureCriticalPoint {
    moleFractions = List.copyOf(moleFractions);
  }
}

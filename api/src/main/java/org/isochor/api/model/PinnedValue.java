package org.isochor.api.model;

import java.util.Optional;

/**
 * A pressure that the author knows from elsewhere, in SI units, for the equation taken as one
 * phase.
 *
 * @param fluid the fluid's name
 * @param set the parameter set; empty for the default one
 * @param temperature where
 * @param density where
 * @param pressure what the model must give
 * @param tolerance the relative difference allowed
 */
public record PinnedValue(
    String fluid,
    Optional<String> set,
    double temperature,
    double density,
    double pressure,
    double tolerance) {
  /** Pins the default set to a relative difference of 1e-9. */
  public static PinnedValue of(String fluid, double temperature, double density, double pressure) {
    return new PinnedValue(fluid, Optional.empty(), temperature, density, pressure, 1e-9);
  }

  public PinnedValue forSet(String name) {
    return new PinnedValue(fluid, Optional.of(name), temperature, density, pressure, tolerance);
  }

  public PinnedValue within(double relativeDifference) {
    return new PinnedValue(fluid, set, temperature, density, pressure, relativeDifference);
  }
}

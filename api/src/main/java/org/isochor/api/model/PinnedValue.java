package org.isochor.api.model;

import java.util.Optional;
import org.isochor.api.error.InvalidInputException;

/**
 * A pressure that the author knows from elsewhere, in SI units, for the equation taken as one
 * phase.
 *
 * @param fluid the fluid's name
 * @param set the parameter set; empty for the default one
 * @param temperature K
 * @param density mol/m3
 * @param pressure what the model must give, Pa
 * @param tolerance the relative difference allowed
 */
public record PinnedValue(
    String fluid,
    Optional<String> set,
    double temperature,
    double density,
    double pressure,
    double tolerance) {
  public PinnedValue {
    if (!(temperature > 0 && density > 0 && Double.isFinite(temperature + density + pressure))) {
      throw new InvalidInputException(
          "A pinned value needs a finite state with T and rho above 0, not T = "
              + temperature
              + ", rho = "
              + density
              + ", p = "
              + pressure);
    }
    if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
      throw new InvalidInputException(
          "The tolerance of a pinned value must be finite and 0 or more, not " + tolerance);
    }
  }

  /** Pins the default set to a relative difference of 1e-9. */
  public static PinnedValue of(String fluid, double temperature, double density, double pressure) {
    return new PinnedValue(fluid, Optional.empty(), temperature, density, pressure, 1e-9);
  }

  /** Returns this value for a named parameter set. */
  public PinnedValue forSet(String name) {
    return new PinnedValue(fluid, Optional.of(name), temperature, density, pressure, tolerance);
  }

  /** Returns this value with another tolerance. */
  public PinnedValue within(double relativeDifference) {
    return new PinnedValue(fluid, set, temperature, density, pressure, relativeDifference);
  }
}

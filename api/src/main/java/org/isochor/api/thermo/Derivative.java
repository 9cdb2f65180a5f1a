package org.isochor.api.thermo;

import java.util.Optional;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.OutOfDomainException;

/**
 * Names Aij: (1/T)^i rho^j times the derivative of the residual Helmholtz energy over RT, i times
 * by 1/T and j times by rho; optionally differentiated once more by a parameter.
 *
 * @param inverseTemperature i
 * @param density j
 * @param parameter the parameter's name, if any
 */
public record Derivative(int inverseTemperature, int density, Optional<String> parameter) {
  public Derivative {
    if (inverseTemperature < 0 || density < 0) {
      throw new OutOfDomainException("The order of a derivative must be 0 or more", 0);
    }
  }

  /** Returns Aij: {@code of(0, 0)} is the energy itself, and {@code of(0, 1)} is Z - 1. */
  public static Derivative of(int inverseTemperature, int density) {
    return new Derivative(inverseTemperature, density, Optional.empty());
  }

  /** Returns the derivative of this one by a parameter; it must not be by one already. */
  public Derivative by(String parameterName) {
    if (parameter.isPresent()) {
      throw new InvalidInputException(
          "There are first derivatives by parameters only, not by "
              + parameter.get()
              + " and then "
              + parameterName);
    }
    return new Derivative(inverseTemperature, density, Optional.of(parameterName));
  }
}

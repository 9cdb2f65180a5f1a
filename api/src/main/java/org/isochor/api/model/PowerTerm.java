package org.isochor.api.model;

import org.isochor.api.error.InvalidInputException;

/**
 * One term of a correlation: a coefficient times a power of the correlation's own variable.
 *
 * @param coefficient in the unit that the correlation states
 * @param exponent the power
 * @since 1.1
 */
public record PowerTerm(double coefficient, double exponent) {
  public PowerTerm {
    if (!Double.isFinite(coefficient) || !Double.isFinite(exponent)) {
      throw new InvalidInputException(
          "A term needs a finite coefficient and exponent, not "
              + coefficient
              + " and "
              + exponent);
    }
  }
}

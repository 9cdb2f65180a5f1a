package org.isochor.engine.study.fit;

import org.isochor.api.model.Parameter;

/**
 * A parameter that a fit adjusts. One that must be positive moves by its logarithm, so that no step
 * can cross zero.
 *
 * @param name its key
 * @param lower its least value
 * @param upper its greatest value
 */
record FreeParameter(String name, double lower, double upper) {
  static FreeParameter of(Parameter declared) {
    return new FreeParameter(declared.name(), declared.lowerBound(), declared.upperBound());
  }

  static FreeParameter of(String key, FitSubject subject) {
    Parameter declared = subject.declared(key);
    return new FreeParameter(key, declared.lowerBound(), declared.upperBound());
  }

  /** Returns the coordinate in which the optimiser moves. */
  double coordinate(double value) {
    return lower > 0 ? Math.log(value) : value;
  }

  double value(double coordinate) {
    if (coordinate <= coordinate(lower) || coordinate >= coordinate(upper)) {
      return coordinate <= coordinate(lower) ? lower : upper;
    }
    return clamp(lower > 0 ? Math.exp(coordinate) : coordinate);
  }

  /** Returns the derivative of the value by the coordinate. */
  double slope(double value) {
    return lower > 0 ? value : 1;
  }

  /** Returns a change of the coordinate that is as large as the value; 1 for a value of zero. */
  double naturalStep(double value) {
    return lower > 0 || value == 0 ? 1 : Math.abs(value);
  }

  double clamp(double value) {
    return Math.max(lower, Math.min(upper, value));
  }

  boolean isAtBound(double value) {
    return value <= lower || value >= upper;
  }
}

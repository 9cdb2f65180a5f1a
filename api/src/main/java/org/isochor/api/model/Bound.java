package org.isochor.api.model;

/**
 * One side of the range in which a model or a parameter set is stated to hold. Later releases may
 * add sides.
 */
public enum Bound {
  MIN_TEMPERATURE,
  MAX_TEMPERATURE,
  MIN_DENSITY,
  MAX_DENSITY,
  MAX_PRESSURE
}

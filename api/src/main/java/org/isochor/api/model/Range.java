package org.isochor.api.model;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.isochor.api.error.InvalidInputException;

/**
 * Where a model is stated to hold. Outside it, answers come with a warning. A value on a side, or
 * within a relative 1e-7 of it, is inside.
 *
 * @param bounds the stated sides, in SI units
 */
public record Range(Map<Bound, Double> bounds) {
  /** The range with no stated side. */
  public static final Range UNBOUNDED = new Range(Map.of());

  /** Lets a state that was solved for, or printed and read back, sit on a bound. */
  private static final double SLACK = 1e-7;

  public Range {
    Map<Bound, Double> copy = new EnumMap<>(Bound.class);
    for (Map.Entry<Bound, Double> side : bounds.entrySet()) {
      if (side.getValue().isNaN()) {
        throw new InvalidInputException(
            "The " + side.getKey() + " of a range must be a number, not NaN");
      }
      copy.put(side.getKey(), side.getValue());
    }
    bounds = Collections.unmodifiableMap(copy);
  }

  /** Returns this range with one side replaced. */
  public Range with(Bound bound, double value) {
    Map<Bound, Double> changed = new HashMap<>(bounds);
    changed.put(bound, value);
    return new Range(changed);
  }

  /** Returns a side; where it is not stated, zero for a minimum and infinity for a maximum. */
  public double get(Bound bound) {
    boolean lower = bound == Bound.MIN_TEMPERATURE || bound == Bound.MIN_DENSITY;
    return bounds.getOrDefault(bound, lower ? 0 : Double.POSITIVE_INFINITY);
  }

  public boolean containsTemperature(double temperature) {
    return between(temperature, get(Bound.MIN_TEMPERATURE), get(Bound.MAX_TEMPERATURE));
  }

  public boolean containsDensity(double density) {
    return between(density, get(Bound.MIN_DENSITY), get(Bound.MAX_DENSITY));
  }

  public boolean containsPressure(double pressure) {
    return between(pressure, Double.NEGATIVE_INFINITY, get(Bound.MAX_PRESSURE));
  }

  private static boolean between(double value, double lower, double upper) {
    return value >= lower * (1 - Math.copySign(SLACK, lower))
        && value <= upper * (1 + Math.copySign(SLACK, upper));
  }
}

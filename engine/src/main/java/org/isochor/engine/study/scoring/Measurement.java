package org.isochor.engine.study.scoring;

import java.util.Optional;
import java.util.OptionalDouble;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.Range;
import org.isochor.api.study.Region;

/**
 * One value of one data point, with all that the data alone say about it.
 *
 * @param source the data set's name
 * @param row the point's place among the points of all the data sets
 * @param point the point
 * @param quantity what was measured
 * @param value what was found
 * @param scale what a deviation is relative to
 * @param condition where a model is evaluated
 * @param density the density there, if the data give it
 * @param pressure the pressure there, if the data give it
 * @param region its part of the phase diagram, if that can be judged
 */
public record Measurement(
    String source,
    int row,
    DataPoint point,
    Quantity quantity,
    double value,
    double scale,
    Condition condition,
    OptionalDouble density,
    OptionalDouble pressure,
    Optional<Region> region) {

  public double temperature() {
    return condition.temperature();
  }

  /** Returns whether the data's own state lies in a range, so that no model decides it. */
  public boolean liesIn(Range range) {
    return range.containsTemperature(temperature())
        && (density.isEmpty() || range.containsDensity(density.getAsDouble()))
        && (pressure.isEmpty() || range.containsPressure(pressure.getAsDouble()));
  }

  /** Names the measurement in a message. */
  public String name() {
    return quantity.key() + " at " + Messages.place(source, point);
  }
}

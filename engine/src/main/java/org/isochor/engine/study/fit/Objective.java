package org.isochor.engine.study.fit;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.isochor.api.data.Composition;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.study.Loss;
import org.isochor.engine.study.scoring.Measurement;

/**
 * What a fit minimises, and by which parameters.
 *
 * @param free the parameters that move
 * @param weights the factor on the squared residuals of each fitted property
 * @param loss how a residual counts
 * @param byUncertainty whether residuals are divided by the data's uncertainties
 */
record Objective(
    List<FreeParameter> free, Map<Quantity, Double> weights, Loss loss, boolean byUncertainty) {

  /** Along a saturation curve, 1 % in temperature goes with about 10 % in pressure. */
  private static final double TEMPERATURE_WEIGHT = 100;

  /** Returns a property's weight where the user gives none, and no uncertainties are used. */
  static double usualWeight(Quantity quantity) {
    return switch (quantity) {
      case BUBBLE_TEMPERATURE, DEW_TEMPERATURE, CRITICAL_TEMPERATURE -> TEMPERATURE_WEIGHT;
      default -> 1;
    };
  }

  List<String> names() {
    return free.stream().map(FreeParameter::name).toList();
  }

  /** Returns the factor on a measurement's relative deviation. */
  double weightOf(Measurement measurement) {
    double weight = Math.sqrt(weights.getOrDefault(measurement.quantity(), 1.0));
    if (!byUncertainty) {
      return weight;
    }
    OptionalDouble uncertainty = uncertainty(measurement.point(), measurement.quantity());
    if (uncertainty.isEmpty()) {
      throw new InvalidInputException(
          "Cannot weight by uncertainties: "
              + measurement.name()
              + " has none. Give every fitted value one, or fit without them.");
    }
    return weight * measurement.scale() / uncertainty.getAsDouble();
  }

  private static OptionalDouble uncertainty(DataPoint point, Quantity quantity) {
    return switch (quantity) {
      case BUBBLE_PRESSURE, DEW_PRESSURE, CRITICAL_PRESSURE -> point.uncertainty(Quantity.PRESSURE);
      case BUBBLE_TEMPERATURE, DEW_TEMPERATURE, CRITICAL_TEMPERATURE ->
          point.uncertainty(Quantity.TEMPERATURE);
      case VAPOUR_COMPOSITION -> point.uncertainty(Composition.VAPOUR);
      case SECOND_LIQUID_COMPOSITION -> point.uncertainty(Composition.SECOND_LIQUID);
      case LIQUID_COMPOSITION ->
          point.uncertainty(
              point.has(Composition.LIQUID) ? Composition.LIQUID : Composition.SECOND_LIQUID);
      default -> point.uncertainty(quantity);
    };
  }

  /** Returns the root mean square of weighted residuals in the unit of the {@link #description}. */
  double inOwnUnit(double rms) {
    return byUncertainty ? rms : 100 * rms;
  }

  String description() {
    return (weights.values().stream().allMatch(weight -> weight == 1) ? "" : "weighted ")
        + "RMS deviation "
        + (loss == Loss.SQUARED
            ? ""
            : "under the " + loss.name().toLowerCase(Locale.ROOT) + " loss, ")
        + (byUncertainty ? "in uncertainties" : "in %");
  }
}

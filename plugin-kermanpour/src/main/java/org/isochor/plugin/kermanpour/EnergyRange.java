package org.isochor.plugin.kermanpour;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.isochor.api.data.Quantity;

/**
 * The states that a row of Tables IV and V covers.
 *
 * @param fluid the fluid's name
 * @param maxTemperature K
 * @param maxPressure Pa
 */
record EnergyRange(String fluid, double maxTemperature, double maxPressure) {
  static final EnergyRange ARGON = new EnergyRange("argon", 180, 40e6);
  static final EnergyRange METHANE = new EnergyRange("methane", 170, 25e6);
  static final EnergyRange ETHANE = new EnergyRange("ethane", 240, 25e6);

  /** Returns the average absolute value of a deviation over these states. */
  double aad(
      List<Theory.Result> results,
      Function<Theory.Result, ToDoubleFunction<Isotherm.Point>> deviation) {
    return results.stream()
        .filter(result -> result.isotherm().fluid().name().equals(fluid))
        .filter(result -> result.isotherm().temperature() <= maxTemperature)
        .flatMapToDouble(
            result ->
                result.isotherm().points().stream()
                    .filter(point -> point.source().get(Quantity.PRESSURE) <= maxPressure)
                    .mapToDouble(deviation.apply(result)))
        .map(Math::abs)
        .average()
        .orElseThrow();
  }
}

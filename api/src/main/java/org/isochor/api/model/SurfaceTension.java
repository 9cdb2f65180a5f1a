package org.isochor.api.model;

import java.util.List;
import org.isochor.api.error.InvalidInputException;

/**
 * The tension between a fluid's saturated liquid and vapour, as a sum of powers of 1 - T/Tc.
 *
 * @param criticalTemperature the correlation's own Tc, K
 * @param terms their coefficients are in N/m
 * @since 1.1
 */
public record SurfaceTension(double criticalTemperature, List<PowerTerm> terms) {
  public SurfaceTension {
    if (!(criticalTemperature > 0 && Double.isFinite(criticalTemperature)) || terms.isEmpty()) {
      throw new InvalidInputException(
          "A surface tension needs a critical temperature above 0 and at least one term");
    }
    terms = List.copyOf(terms);
  }

  /**
   * Returns the tension in N/m. It is NaN above the critical temperature, and just below it where
   * some published sums turn negative.
   */
  public double at(double temperature) {
    double distance = 1 - temperature / criticalTemperature;
    double sum = 0;
    for (int i = 0; i < terms.size(); i++) {
      sum += terms.get(i).coefficient() * Math.pow(distance, terms.get(i).exponent());
    }
    return distance >= 0 && sum >= 0 ? sum : Double.NaN;
  }
}

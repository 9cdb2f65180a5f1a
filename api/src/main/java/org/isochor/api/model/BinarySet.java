package org.isochor.api.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.isochor.api.error.InvalidInputException;

/**
 * Values of a model's binary parameters for one pair of fluids, in either order.
 *
 * @param first any name of one fluid
 * @param second the other's
 * @param values in SI units, by parameter name
 * @param source where they come from
 * @since 1.1
 */
public record BinarySet(String first, String second, Map<String, Double> values, String source) {
  public BinarySet {
    if (first.equalsIgnoreCase(second)) {
      throw new InvalidInputException(
          "A binary set needs two different fluids, not " + first + " twice");
    }
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }
}

package org.isochor.api.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isochor.api.error.InvalidInputException;

/**
 * Values of a model's binary parameters for one pair of fluids. The order matters only to a
 * parameter that {@link Parameter#forSwappedPair changes with it}.
 *
 * @param first any name of one fluid
 * @param second the other's
 * @param values in SI units, by parameter name
 * @param source where they come from
 * @param fitted what is known of the fit that gave them
 * @param isEstimated whether the source took them from a combining rule, and not from measurements
 * @since 1.1
 */
public record BinarySet(
    String first,
    String second,
    Map<String, Double> values,
    String source,
    Optional<Fitted> fitted,
    boolean isEstimated) {

  /**
   * The record of a fit. Deviations are average absolute ones in percent, by property key.
   *
   * @param range the extent of its data
   * @param standardErrors of the values that it adjusted
   * @param deviations from its data
   * @param heldOutDeviations from data that were held out in turn
   * @param fittedTo the fingerprints of its data sets
   */
  public record Fitted(
      Range range,
      Map<String, Double> standardErrors,
      Map<String, Double> deviations,
      Map<String, Double> heldOutDeviations,
      List<String> fittedTo) {
    public Fitted {
      standardErrors = frozen(standardErrors);
      deviations = frozen(deviations);
      heldOutDeviations = frozen(heldOutDeviations);
      fittedTo = List.copyOf(fittedTo);
    }
  }

  public BinarySet {
    if (first.equalsIgnoreCase(second)) {
      throw new InvalidInputException(
          "A binary set needs two different fluids, not " + first + " twice");
    }
    values = frozen(values);
  }

  /** Makes a set that is no estimate. */
  public BinarySet(
      String first,
      String second,
      Map<String, Double> values,
      String source,
      Optional<Fitted> fitted) {
    this(first, second, values, source, fitted, false);
  }

  /** Makes a set with no record of a fit. */
  public BinarySet(String first, String second, Map<String, Double> values, String source) {
    this(first, second, values, source, Optional.empty());
  }

  private static Map<String, Double> frozen(Map<String, Double> map) {
    return Collections.unmodifiableMap(new LinkedHashMap<>(map));
  }
}

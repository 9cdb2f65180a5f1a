package org.isochor.api.study;

import java.util.Map;
import java.util.OptionalDouble;

/**
 * One model's results in the ranking property, on the points that lie in its stated range. Where a
 * refitted set has widened that range, the points must also lie in the range that the model itself
 * declares. Errors are in percent, and defined as {@link Comparison.Entry#rankingError} is.
 * Implemented by the engine alone.
 *
 * @since 1.1
 */
public interface OwnRange {
  /** Returns the share of the points that lie in the range, from 0 to 1. */
  double coverage();

  Statistics statistics();

  /** Returns the error on these points; empty if there are none. */
  OptionalDouble error();

  /** Returns the {@link Comparison.Entry#heldOutError} of these points. */
  OptionalDouble heldOutError();

  /**
   * Returns the error of every other general model on these same points, by label, least first. It
   * is the held-out error for a model that has one.
   */
  Map<String, Double> generalErrors();
}

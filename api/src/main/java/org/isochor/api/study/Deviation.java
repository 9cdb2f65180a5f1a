package org.isochor.api.study;

import java.util.Optional;
import java.util.OptionalDouble;
import org.isochor.api.data.DataPoint;

/** One model at one data point. Implemented by the engine alone. */
public interface Deviation {
  /** Returns the name of the data set. */
  String source();

  DataPoint point();

  /** Returns the data's value, in the SI unit of the quantity scored. */
  double measured();

  /** Returns the model's value; empty if there is a {@link #failure}. */
  OptionalDouble computed();

  /**
   * Returns 100 (computed - measured)/|measured|, if it can be formed. For a mole fraction it is
   * 100 (computed - measured), in mole percent.
   */
  OptionalDouble percent();

  /** Returns where in the phase diagram the point lies, if that can be told. */
  Optional<Region> region();

  /** Returns whether the point lies outside the model's stated range. */
  boolean isOutside();

  /** Returns why the point could not be computed. */
  Optional<String> failure();

  /**
   * Returns whether a mixture's point failed because it lies beyond the model's critical locus.
   *
   * @since 1.1
   */
  default boolean isBeyondCriticalLocus() {
    return false;
  }
}

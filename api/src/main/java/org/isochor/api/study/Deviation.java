package org.isochor.api.study;

import java.util.Optional;
import java.util.OptionalDouble;
import org.isochor.api.data.DataPoint;

/** One model at one data point. Implemented by the engine alone. */
public interface Deviation {
  /** Returns the name of the data set. */
  String source();

  DataPoint point();

  double measured();

  OptionalDouble computed();

  OptionalDouble percent();

  Optional<Region> region();

  boolean isOutside();

  /** Returns why the point could not be computed. */
  Optional<String> failure();
}

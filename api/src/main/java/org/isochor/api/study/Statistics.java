package org.isochor.api.study;

import java.util.OptionalDouble;

/** Deviations in percent, 100 (model - data)/|data|. Implemented by the engine alone. */
public interface Statistics {
  /** Returns how many points were computed, inside the model's range or not. */
  int points();

  /** Returns how many of all the points lie outside the model's stated range. */
  int outside();

  /** Returns how many points could not be computed. */
  int failed();

  /** Returns the average absolute deviation; like the rest, empty if no point was computed. */
  OptionalDouble aad();

  /** Returns the mean deviation, with its sign. */
  OptionalDouble bias();

  /** Returns the root of the mean squared deviation. */
  OptionalDouble rms();

  /** Returns the largest absolute deviation. */
  OptionalDouble max();
}

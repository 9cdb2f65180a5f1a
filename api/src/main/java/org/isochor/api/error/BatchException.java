package org.isochor.api.error;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Some points of a batch failed. Every other point has its result. */
public final class BatchException extends CalculationException {
  private final SortedMap<Integer, IsochorException> failures;

  /** Takes the failures by index; there must be at least one. */
  public BatchException(SortedMap<Integer, IsochorException> failures) {
    super(summary(failures), Map.of());
    this.failures = Collections.unmodifiableSortedMap(new TreeMap<>(failures));
  }

  /** Returns the failure of each failed point, by its index. */
  public SortedMap<Integer, IsochorException> failures() {
    return failures;
  }

  private static String summary(SortedMap<Integer, IsochorException> failures) {
    if (failures.isEmpty()) {
      throw new IllegalArgumentException("A failed batch has at least one failure");
    }
    Map.Entry<Integer, IsochorException> first = failures.entrySet().iterator().next();
    return failures.size()
        + " of the points failed; the first, at index "
        + first.getKey()
        + ": "
        + first.getValue().getMessage();
  }
}

package org.isochor.engine.bind;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.isochor.api.error.IsochorException;
import org.jspecify.annotations.Nullable;

/** Where the workers of one call write. Each point is written by one thread. */
final class BatchOutput {
  static final byte FAILED = -1;

  final double[][] values;

  /** Each point's phase; null for the call that counts an absent value as a failure. */
  final byte @Nullable [] phases;

  final SortedMap<Integer, IsochorException> failures =
      Collections.synchronizedSortedMap(new TreeMap<>());

  BatchOutput(double[][] values, byte @Nullable [] phases) {
    this.values = values;
    this.phases = phases;
  }

  void fail(int index, IsochorException failure) {
    failures.put(index, failure);
    for (double[] column : values) {
      column[index] = Double.NaN;
    }
    if (phases != null) {
      phases[index] = FAILED;
    }
  }
}

package org.isochor.api.study;

/** Hears how far long work has come. May be called from any thread. */
@FunctionalInterface
public interface Progress {
  /** Hears that {@code done} of the {@code total} parts of a named step are finished. */
  void update(String step, int done, int total);
}

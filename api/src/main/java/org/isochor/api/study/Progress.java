package org.isochor.api.study;

/** Hears how far long work has come. May be called from any thread. */
@FunctionalInterface
public interface Progress {
  void update(String step, int done, int total);
}

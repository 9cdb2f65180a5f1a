package org.isochor.engine.compile;

import java.util.List;
import java.util.Map;

/** What a kernel's callers must know of its work array. Immutable. */
final class WorkMap {
  /** Work on whole arrays, which generated code leaves to ordinary Java. */
  interface Call {
    void run(Kernel kernel, double[] constants, double[] work);
  }

  final int size;
  final int components;

  /** Where each result of a mixture starts. */
  final int[] results;

  /** Where each array starts that the caller must fill. */
  final Map<String, Integer> inputs;

  final List<Call> calls;

  /** Where a kernel with loops counts the runs of their bodies. */
  final int iterations;

  final long maxIterations;

  WorkMap(
      int size,
      int components,
      int[] results,
      Map<String, Integer> inputs,
      List<Call> calls,
      int iterations,
      long maxIterations) {
    this.iterations = iterations;
    this.maxIterations = maxIterations;
    this.size = size;
    this.components = components;
    this.results = results;
    this.inputs = inputs;
    this.calls = calls;
  }
}

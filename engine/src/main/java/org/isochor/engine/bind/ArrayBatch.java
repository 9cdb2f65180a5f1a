package org.isochor.engine.bind;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.isochor.api.error.BatchException;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.thermo.Batch;
import org.isochor.api.thermo.BatchResult;
import org.isochor.api.thermo.State;
import org.isochor.api.thermo.Variable;
import org.isochor.engine.solve.flash.InputPair;
import org.jspecify.annotations.Nullable;

/** The engine's {@link Batch}: checks the arrays, and shares them out among threads. */
abstract class ArrayBatch implements Batch {
  final InputPair pair;
  final BatchRequest request;
  final List<Variable> wanted;
  final boolean parallel;

  ArrayBatch(BatchRequest request, boolean parallel) {
    this.request = request;
    pair = request.pair;
    wanted = request.wanted;
    this.parallel = parallel;
  }

  /** Fails if the batch cannot compute so many points. */
  void requireSize(int size) {}

  abstract int pointsWorthAThread();

  /** Computes a stretch of points, whose inputs are in the order of the pair. */
  abstract void fill(double[] firsts, double[] seconds, int from, int to, BatchOutput output);

  abstract State state(int index, double first, double second);

  /** Returns every point's phase, given those that {@link #fill} wrote. */
  byte[] phases(double[] firsts, double[] seconds, byte[] written, Set<Integer> failed) {
    return written;
  }

  @Override
  public Batch tabulated(double tolerance) {
    throw new InvalidInputException("Only a pure fluid has tables, and this batch is of a mixture");
  }

  @Override
  public final void evaluate(double[] first, double[] second, double[]... results) {
    requireShapes(first, second, results);
    BatchOutput output = new BatchOutput(results, null);
    run(pair.isSwapped ? second : first, pair.isSwapped ? first : second, output);
    if (!output.failures.isEmpty()) {
      throw new BatchException(output.failures);
    }
  }

  @Override
  public final BatchResult compute(double[] first, double[] second) {
    double[][] values = new double[wanted.size()][first.length];
    requireShapes(first, second, values);
    // The result goes back to the inputs, which the caller may change meanwhile.
    double[] firsts = (pair.isSwapped ? second : first).clone();
    double[] seconds = (pair.isSwapped ? first : second).clone();
    byte[] phases = new byte[first.length];
    BatchOutput output = new BatchOutput(values, phases);
    run(firsts, seconds, output);
    return new ComputedBatch(
        first.length,
        wanted,
        output,
        () -> phases(firsts, seconds, phases, output.failures.keySet()),
        i -> state(i, firsts[i], seconds[i]));
  }

  @Override
  public final void computeOne(double first, double second, double[] results) {
    if (results.length < wanted.size()) {
      throw new InvalidInputException(
          "The batch gives %d properties, but the array has room for %d"
              .formatted(wanted.size(), results.length));
    }
    fillOne(pair.isSwapped ? second : first, pair.isSwapped ? first : second, results);
  }

  /** Computes one point, whose inputs are in the order of the pair, or throws its failure. */
  void fillOne(double first, double second, double[] results) {
    IsochorException failure = runOne(first, second, results, new byte[1]);
    if (failure != null) {
      throw failure;
    }
  }

  /** Does the same and writes the phase, but returns the failure. */
  final @Nullable IsochorException runOne(
      double first, double second, double[] results, byte[] phase) {
    BatchOutput output = new BatchOutput(new double[wanted.size()][1], phase);
    run(new double[] {first}, new double[] {second}, output);
    for (int k = 0; k < wanted.size(); k++) {
      results[k] = output.values[k][0];
    }
    return output.failures.get(0);
  }

  final void run(double[] firsts, double[] seconds, BatchOutput output) {
    int size = firsts.length;
    requireSize(size);
    int stretch = parallel ? pointsWorthAThread() : size;
    if (size > stretch) {
      IntStream.range(0, (size - 1) / stretch + 1)
          .parallel()
          .forEach(
              i ->
                  fill(
                      firsts,
                      seconds,
                      i * stretch,
                      (int) Math.min(size, (i + 1L) * stretch),
                      output));
    } else {
      fill(firsts, seconds, 0, size, output);
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private void requireShapes(double[] first, double[] second, double[][] results) {
    if (results.length != wanted.size()) {
      throw new InvalidInputException(
          "The batch gives "
              + wanted.size()
              + " properties, but has "
              + results.length
              + " arrays for them");
    }
    if (second.length != first.length) {
      throw new InvalidInputException(
          "The two input arrays differ in length: " + first.length + " and " + second.length);
    }
    for (int k = 0; k < results.length; k++) {
      double[] result = results[k];
      if (result.length < first.length) {
        throw new InvalidInputException(
            "A result array has room for " + result.length + " of the " + first.length + " points");
      }
      if (result == first || result == second || Arrays.asList(results).indexOf(result) < k) {
        throw new InvalidInputException(
            "Each result needs an array of its own, apart from the inputs");
      }
    }
  }
}

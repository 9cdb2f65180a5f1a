package org.isochor.engine.bind;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.isochor.api.error.BatchException;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.thermo.Batch;
import org.isochor.api.thermo.BatchResult;
import org.isochor.api.thermo.Property;
import org.isochor.engine.solve.flash.InputPair;
import org.isochor.engine.solve.surface.Availability;

/** The engine's {@link Batch}: checks the arrays, and shares them out among workers. */
final class ArrayBatch implements Batch {
  private final BoundModel owner;
  private final InputPair pair;
  private final List<Property> wanted;
  private final boolean parallel;

  /** Workers between calls, kept for their memory. */
  private final Queue<BatchWorker> idle = new ConcurrentLinkedQueue<>();

  ArrayBatch(BoundModel owner, InputPair pair, List<Property> wanted, boolean parallel) {
    this.owner = owner;
    this.pair = pair;
    this.wanted = List.copyOf(wanted);
    this.parallel = parallel;
    for (Property property : wanted) {
      String lack =
          Availability.whyUnavailable(
              owner.equation, property, !Double.isNaN(owner.offset().anchorTemperature()));
      if (lack != null) {
        throw new UnavailableException(property.key() + " is absent: " + lack, Map.of());
      }
    }
  }

  @Override
  public Batch sequential() {
    return new ArrayBatch(owner, pair, wanted, false);
  }

  @Override
  public void evaluate(double[] first, double[] second, double[]... results) {
    requireShapes(first, second, results);
    BatchOutput output = new BatchOutput(results, null);
    run(pair.isSwapped ? second : first, pair.isSwapped ? first : second, output);
    if (!output.failures.isEmpty()) {
      throw new BatchException(output.failures);
    }
  }

  @Override
  public BatchResult compute(double[] first, double[] second) {
    double[][] values = new double[wanted.size()][first.length];
    requireShapes(first, second, values);
    // The result goes back to the inputs, which the caller may change meanwhile.
    double[] firsts = (pair.isSwapped ? second : first).clone();
    double[] seconds = (pair.isSwapped ? first : second).clone();
    byte[] phases = new byte[first.length];
    BatchOutput output = new BatchOutput(values, phases);
    run(firsts, seconds, output);
    // The vectorised loops for Z never learn the phase, which costs many times as much.
    Supplier<byte[]> findPhases =
        BatchWorker.needsOnlyZ(pair, wanted)
            ? () -> phasesAlone(firsts, seconds, output.failures.keySet())
            : () -> phases;
    return new ComputedBatch(
        first.length,
        wanted,
        output,
        findPhases,
        i -> owner.state(pair.first, firsts[i], pair.second, seconds[i], pair.branch));
  }

  private byte[] phasesAlone(double[] firsts, double[] seconds, Set<Integer> failed) {
    byte[] phases = new byte[firsts.length];
    new ArrayBatch(owner, pair, List.of(), parallel)
        .run(firsts, seconds, new BatchOutput(new double[0][], phases));
    failed.forEach(index -> phases[index] = BatchOutput.FAILED);
    return phases;
  }

  private void run(double[] firsts, double[] seconds, BatchOutput output) {
    int size = firsts.length;
    int stretch = parallel ? BatchWorker.pointsWorthAThread(pair, wanted) : size;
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

  private void fill(double[] firsts, double[] seconds, int from, int to, BatchOutput output) {
    BatchWorker worker = idle.poll();
    if (worker == null) {
      worker = new BatchWorker(owner, pair, wanted);
    }
    worker.fill(firsts, seconds, from, to, output);
    idle.add(worker);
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

package org.isochor.engine.bind;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.isochor.api.error.BatchException;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.thermo.Batch;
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
    double[] firsts = pair.isSwapped ? second : first;
    double[] seconds = pair.isSwapped ? first : second;
    int size = first.length;
    SortedMap<Integer, IsochorException> failures =
        Collections.synchronizedSortedMap(new TreeMap<>());
    int stretch = parallel ? BatchWorker.pointsWorthAThread(pair, wanted) : size;
    if (size > stretch) {
      IntStream.range(0, (size - 1) / stretch + 1)
          .parallel()
          .forEach(
              i ->
                  fill(
                      firsts,
                      seconds,
                      results,
                      i * stretch,
                      (int) Math.min(size, (i + 1L) * stretch),
                      failures));
    } else {
      fill(firsts, seconds, results, 0, size, failures);
    }
    if (!failures.isEmpty()) {
      throw new BatchException(failures);
    }
  }

  private void fill(
      double[] firsts,
      double[] seconds,
      double[][] results,
      int from,
      int to,
      Map<Integer, IsochorException> failures) {
    BatchWorker worker = idle.poll();
    if (worker == null) {
      worker = new BatchWorker(owner, pair, wanted);
    }
    worker.fill(firsts, seconds, results, from, to, failures);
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

package org.isochor.engine.bind;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.isochor.api.error.BatchException;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.thermo.Batch;
import org.isochor.api.thermo.Property;
import org.isochor.engine.solve.Availability;
import org.isochor.engine.solve.Pair;
import org.isochor.engine.solve.Properties;
import org.isochor.engine.solve.Solution;
import org.isochor.engine.solve.Solver;
import org.jspecify.annotations.Nullable;

/**
 * The engine's {@link Batch}. Each stretch of the arrays gets one solver, reused point by point.
 */
final class ArrayBatch implements Batch {
  /** Fewer points than this do not repay handing them to another thread. */
  private static final int STRETCH = 2048;

  private final BoundModel owner;
  private final Pair pair;
  private final Property[] wanted;
  private final boolean parallel;

  ArrayBatch(BoundModel owner, Pair pair, List<Property> wanted) {
    this(owner, pair, wanted.toArray(new Property[0]), true);
    for (Property property : wanted) {
      String lack =
          Availability.lack(
              owner.equation, property, !Double.isNaN(owner.zero().anchorTemperature()));
      if (lack != null) {
        throw new UnavailableException(property.key() + " is absent: " + lack, Map.of());
      }
    }
  }

  private ArrayBatch(BoundModel owner, Pair pair, Property[] wanted, boolean parallel) {
    this.owner = owner;
    this.pair = pair;
    this.wanted = wanted;
    this.parallel = parallel;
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
    if (parallel && size >= 2 * STRETCH) {
      IntStream.range(0, (size + STRETCH - 1) / STRETCH)
          .parallel()
          .forEach(
              i ->
                  fill(
                      firsts,
                      seconds,
                      results,
                      i * STRETCH,
                      (int) Math.min(size, (i + 1L) * STRETCH),
                      failures));
    } else {
      fill(firsts, seconds, results, 0, size, failures);
    }
    if (!failures.isEmpty()) {
      throw new BatchException(failures);
    }
  }

  private void requireShapes(double[] first, double[] second, double[][] results) {
    if (results.length != wanted.length) {
      throw new InvalidInputException(
          "The batch gives "
              + wanted.length
              + " properties, but has "
              + results.length
              + " arrays for them");
    }
    if (second.length != first.length) {
      throw new InvalidInputException(
          "The two input arrays differ in length: " + first.length + " and " + second.length);
    }
    for (double[] result : results) {
      if (result.length < first.length) {
        throw new InvalidInputException(
            "A result array has room for " + result.length + " of the " + first.length + " points");
      }
    }
  }

  private void fill(
      double[] firsts,
      double[] seconds,
      double[][] results,
      int from,
      int to,
      Map<Integer, IsochorException> failures) {
    Solver solver = owner.newSolver();
    Properties properties = new Properties(owner.equation, owner.zero());
    for (int i = from; i < to; i++) {
      try {
        IsochorException absent =
            fillOne(solver.solve(pair, firsts[i], seconds[i]), properties, results, i);
        if (absent != null) {
          failures.put(i, absent);
        }
      } catch (IsochorException failure) {
        failures.put(i, failure);
        for (double[] result : results) {
          result[i] = Double.NaN;
        }
      }
    }
  }

  /** Writes what the state has, and returns the reason for the first property that it has not. */
  private @Nullable IsochorException fillOne(
      Solution solution, Properties properties, double[][] results, int index) {
    boolean loaded = false;
    IsochorException absent = null;
    for (int k = 0; k < wanted.length; k++) {
      double value = Properties.known(solution, wanted[k]);
      if (Double.isNaN(value)) {
        if (!loaded) {
          properties.load(solution);
          loaded = true;
        }
        value = properties.valueIfKnown(wanted[k]);
        if (Double.isNaN(value) && absent == null) {
          absent = SolvedState.absent(wanted[k], properties.whyAbsent(wanted[k]), solution);
        }
      }
      results[k][index] = value;
    }
    return absent;
  }
}

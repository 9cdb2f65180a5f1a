package org.isochor.engine.bind;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isochor.api.error.IsochorException;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.isochor.engine.compile.BlockKernel;
import org.isochor.engine.solve.flash.FlashSolver;
import org.isochor.engine.solve.flash.InputPair;
import org.isochor.engine.solve.state.Properties;
import org.isochor.engine.solve.state.Solution;
import org.isochor.engine.solve.surface.SurfaceBlock;
import org.jspecify.annotations.Nullable;

/** Computes stretches of a batch with one solver and one set of columns. One thread at a time. */
final class BatchWorker {
  private static final Set<Property> FROM_Z =
      EnumSet.of(Property.COMPRESSIBILITY_FACTOR, Property.PRESSURE);

  private final BoundModel owner;
  private final InputPair pair;
  private final Property[] wanted;
  private final FlashSolver solver;
  private final boolean needsOnlyZ;

  /** Present where T and rho are given, and the equation can run in vectorised loops. */
  private final @Nullable SurfaceBlock block;

  private @Nullable Properties properties;

  BatchWorker(BoundModel owner, InputPair pair, List<Property> wanted) {
    this.owner = owner;
    this.pair = pair;
    this.wanted = wanted.toArray(new Property[0]);
    solver = owner.newSolver();
    needsOnlyZ = needsOnlyZ(pair, wanted);
    block =
        pair.is(Property.TEMPERATURE, Property.DENSITY)
            ? owner.equation.newBlock(needsOnlyZ)
            : null;
  }

  /** Returns how many points take about a tenth of a millisecond. */
  static int pointsWorthAThread(InputPair pair, List<Property> wanted) {
    return BlockKernel.POINTS * (needsOnlyZ(pair, wanted) ? 128 : 2);
  }

  private static boolean needsOnlyZ(InputPair pair, List<Property> wanted) {
    return pair.branch == Branch.HOMOGENEOUS && FROM_Z.containsAll(wanted);
  }

  void fill(
      double[] firsts,
      double[] seconds,
      double[][] results,
      int from,
      int to,
      Map<Integer, IsochorException> failures) {
    for (int start = from, count; start < to; start += count) {
      count = Math.min(BlockKernel.POINTS, to - start);
      if (block != null) {
        block.run(firsts, seconds, start, count);
      }
      if (block != null && needsOnlyZ) {
        for (int k = 0; k < wanted.length; k++) {
          block.copy(wanted[k], results[k], start);
        }
        if (block.isAllDefined()) {
          continue;
        }
      }
      fillPoints(firsts, seconds, results, start, count, failures);
    }
  }

  private void fillPoints(
      double[] firsts,
      double[] seconds,
      double[][] results,
      int start,
      int count,
      Map<Integer, IsochorException> failures) {
    for (int i = start; i < start + count; i++) {
      try {
        IsochorException absent =
            fillOne(solver.solve(pair, firsts[i], seconds[i]), results, i, i - start);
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
      Solution solution, double[][] results, int index, int indexInBlock) {
    Properties loaded = null;
    IsochorException absent = null;
    for (int k = 0; k < wanted.length; k++) {
      double value =
          needsOnlyZ && block != null ? results[k][index] : Properties.known(solution, wanted[k]);
      if (!Double.isFinite(value)) {
        loaded = loaded == null ? load(solution, indexInBlock) : loaded;
        value = loaded.valueIfKnown(wanted[k]);
        if (Double.isNaN(value) && absent == null) {
          absent = SolvedState.absent(wanted[k], loaded.whyAbsent(wanted[k]), solution);
        }
      }
      results[k][index] = value;
    }
    return absent;
  }

  private Properties load(Solution solution, int indexInBlock) {
    if (properties == null) {
      properties = new Properties(owner.equation, owner.offset());
    }
    return block == null || needsOnlyZ
        ? properties.load(solution)
        : properties.load(solution, block, indexInBlock);
  }
}

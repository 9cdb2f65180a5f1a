package org.isochor.engine.bind;

import java.util.EnumSet;
import java.util.List;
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

  static boolean needsOnlyZ(InputPair pair, List<Property> wanted) {
    return pair.branch == Branch.HOMOGENEOUS && !wanted.isEmpty() && FROM_Z.containsAll(wanted);
  }

  void fill(double[] firsts, double[] seconds, int from, int to, BatchOutput output) {
    for (int start = from, count; start < to; start += count) {
      count = Math.min(BlockKernel.POINTS, to - start);
      if (block != null) {
        block.run(firsts, seconds, start, count);
      }
      if (block != null && needsOnlyZ) {
        for (int k = 0; k < wanted.length; k++) {
          block.copy(wanted[k], output.values[k], start);
        }
        if (block.isAllDefined()) {
          continue;
        }
      }
      fillPoints(firsts, seconds, start, count, output);
    }
  }

  private void fillPoints(
      double[] firsts, double[] seconds, int start, int count, BatchOutput output) {
    for (int i = start; i < start + count; i++) {
      try {
        fillOne(solver.solve(pair, firsts[i], seconds[i]), output, i, i - start);
      } catch (IsochorException failure) {
        output.fail(i, failure);
      }
    }
  }

  @SuppressWarnings("EnumOrdinal")
  private void fillOne(Solution solution, BatchOutput output, int index, int indexInBlock) {
    double[][] results = output.values;
    byte[] phases = output.phases;
    Properties loaded = null;
    for (int k = 0; k < wanted.length; k++) {
      double value =
          needsOnlyZ && block != null ? results[k][index] : Properties.known(solution, wanted[k]);
      if (!Double.isFinite(value)) {
        loaded = loaded == null ? load(solution, indexInBlock) : loaded;
        value = loaded.valueIfKnown(wanted[k]);
        if (Double.isNaN(value) && phases == null) {
          output.failures.putIfAbsent(
              index, SolvedState.absent(wanted[k], loaded.whyAbsent(wanted[k]), solution));
        }
      }
      results[k][index] = value;
    }
    if (phases != null) {
      phases[index] = (byte) solution.phase.ordinal();
    }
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

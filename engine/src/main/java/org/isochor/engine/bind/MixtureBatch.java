package org.isochor.engine.bind;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.model.Mixture;
import org.isochor.api.thermo.Batch;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.State;
import org.isochor.api.thermo.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A batch of a mixture. A flash costs far more than its objects, so each point is a single call,
 * unless a {@link DensityShortcut} serves.
 */
public final class MixtureBatch extends ArrayBatch {
  /** A flash takes tens of microseconds or more, and two phases far longer than one. */
  private static final int POINTS_WORTH_A_THREAD = 8;

  /** A density takes about a microsecond. */
  private static final int DENSITIES_WORTH_A_THREAD = 1024;

  private final BoundMixture owner;

  /** Makes one thread's density from T and p; null unless the shortcut serves. */
  private final @Nullable Supplier<DoubleBinaryOperator> densities;

  /** A column for each component; null if every point has the mixture's own composition. */
  private final double @Nullable [][] amounts;

  private MixtureBatch(
      BoundMixture owner,
      BatchRequest request,
      boolean parallel,
      double @Nullable [][] amounts,
      @Nullable Supplier<DoubleBinaryOperator> densities) {
    super(request, parallel);
    this.owner = owner;
    this.amounts = amounts;
    this.densities =
        DensityShortcut.serves(List.of(request.first, request.second), pair.branch, wanted)
            ? densities
            : null;
  }

  /** Takes a source of densities on that branch, unless the composition is pure or missing. */
  public static Batch of(
      BoundMixture owner,
      Variable first,
      Variable second,
      Branch branch,
      List<? extends Variable> wanted,
      @Nullable Supplier<DoubleBinaryOperator> densities) {
    return new MixtureBatch(
        owner,
        new BatchRequest(owner.substance(), first, second, branch, wanted),
        true,
        null,
        densities);
  }

  @Override
  public Batch sequential() {
    return new MixtureBatch(owner, request, false, amounts, densities);
  }

  @Override
  public Batch withComposition(double[]... columns) {
    Mixture mixture = owner.substance();
    if (columns.length != mixture.components().size()) {
      throw new InvalidInputException(
          "%s needs a column of amounts for each of its %d components, not %d columns"
              .formatted(mixture, mixture.components().size(), columns.length));
    }
    double[][] copies = Arrays.stream(columns).map(double[]::clone).toArray(double[][]::new);
    return new MixtureBatch(owner, request, parallel, copies, null);
  }

  @Override
  void requireSize(int size) {
    if (amounts == null) {
      owner.substance().requireComposition();
      return;
    }
    for (int i = 0; i < amounts.length; i++) {
      if (amounts[i].length != size) {
        throw new InvalidInputException(
            "There are %d amounts of %s for %d points"
                .formatted(amounts[i].length, owner.substance().components().get(i), size));
      }
    }
  }

  @Override
  int pointsWorthAThread() {
    return densities != null ? DENSITIES_WORTH_A_THREAD : POINTS_WORTH_A_THREAD;
  }

  @Override
  State state(int index, double first, double second) {
    BoundMixture mixture =
        amounts == null
            ? owner
            : owner.withComposition(
                Arrays.stream(amounts).mapToDouble(column -> column[index]).toArray());
    return mixture.state(request.first, first, request.second, second, pair.branch);
  }

  @Override
  void fill(double[] firsts, double[] seconds, int from, int to, BatchOutput output) {
    DensityShortcut shortcut =
        densities == null
            ? null
            : new DensityShortcut(densities.get(), owner.gasConstant(), wanted);
    for (int i = from; i < to; i++) {
      if (shortcut != null && shortcut.write(firsts[i], seconds[i], output.values, i)) {
        continue;
      }
      try {
        write(state(i, firsts[i], seconds[i]), i, output);
      } catch (IsochorException failure) {
        output.fail(i, failure);
      }
    }
  }

  /** The shortcut leaves the phases until they are asked for. */
  @Override
  @SuppressWarnings("EnumOrdinal")
  byte[] phases(double[] firsts, double[] seconds, byte[] written, Set<Integer> failed) {
    for (int i = 0; densities != null && i < written.length; i++) {
      if (!failed.contains(i)) {
        written[i] = (byte) state(i, firsts[i], seconds[i]).phase().ordinal();
      }
    }
    return written;
  }

  @SuppressWarnings("EnumOrdinal")
  private void write(State state, int index, BatchOutput output) {
    byte[] phases = output.phases;
    for (int k = 0; k < wanted.size(); k++) {
      Variable variable = wanted.get(k);
      try {
        output.values[k][index] =
            phases == null ? state.get(variable) : state.find(variable).orElse(Double.NaN);
      } catch (UnavailableException absent) {
        output.values[k][index] = Double.NaN;
        output.failures.putIfAbsent(index, absent);
      }
    }
    if (phases != null) {
      phases[index] = (byte) state.phase().ordinal();
    }
  }
}

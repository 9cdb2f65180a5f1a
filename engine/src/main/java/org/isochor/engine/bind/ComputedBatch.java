package org.isochor.engine.bind;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.thermo.BatchResult;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.State;
import org.isochor.api.thermo.Variable;
import org.jspecify.annotations.Nullable;

/** The engine's {@link BatchResult}. */
final class ComputedBatch implements BatchResult {
  static final List<Phase> PHASES = List.of(Phase.values());

  private final int size;
  private final List<Variable> wanted;
  private final BatchOutput output;
  private final Supplier<byte[]> findPhases;
  private final IntFunction<State> states;
  private volatile byte @Nullable [] phases;

  ComputedBatch(
      int size,
      List<Variable> wanted,
      BatchOutput output,
      Supplier<byte[]> findPhases,
      IntFunction<State> states) {
    this.size = size;
    this.wanted = wanted;
    this.output = output;
    this.findPhases = findPhases;
    this.states = states;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double[] values(Variable variable) {
    int column = wanted.indexOf(variable);
    if (column < 0) {
      throw new InvalidInputException(
          "The batch was not asked for "
              + named(variable)
              + ", but for "
              + wanted.stream().map(ComputedBatch::named).toList());
    }
    return output.values[column];
  }

  private static String named(Variable variable) {
    return Variables.isConverted(variable) ? variable.toString() : variable.key();
  }

  @Override
  public Optional<Phase> phase(int index) {
    byte ordinal = phases()[index];
    return ordinal == BatchOutput.FAILED ? Optional.empty() : Optional.of(PHASES.get(ordinal));
  }

  @Override
  public byte[] phaseOrdinals() {
    return phases().clone();
  }

  @Override
  public SortedMap<Integer, IsochorException> failures() {
    return Collections.unmodifiableSortedMap(output.failures);
  }

  @Override
  public State state(int index) {
    return states.apply(index);
  }

  private byte[] phases() {
    byte[] known = phases;
    if (known == null) {
      known = findPhases.get();
      phases = known;
    }
    return known;
  }
}

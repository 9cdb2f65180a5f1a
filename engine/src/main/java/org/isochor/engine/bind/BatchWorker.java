package org.isochor.engine.bind;

import java.util.EnumSet;
import java.util.Set;
import org.isochor.api.error.IsochorException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.PartialDerivative;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Variable;
import org.isochor.engine.compile.BlockKernel;
import org.isochor.engine.compile.BlockWarmUp;
import org.isochor.engine.solve.flash.FlashSolver;
import org.isochor.engine.solve.flash.InputPair;
import org.isochor.engine.solve.state.PartialDerivatives;
import org.isochor.engine.solve.state.Properties;
import org.isochor.engine.solve.state.Solution;
import org.isochor.engine.solve.surface.SurfaceBlock;
import org.isochor.engine.transport.FluidTransport;
import org.isochor.engine.transport.PureTransport;
import org.jspecify.annotations.Nullable;

/** Computes stretches of a batch with one solver and one set of columns. One thread at a time. */
final class BatchWorker {
  private static final Set<Property> FROM_Z =
      EnumSet.of(Property.COMPRESSIBILITY_FACTOR, Property.PRESSURE);

  private final BoundModel owner;
  private final BatchRequest request;
  private final InputPair pair;

  /** The wanted variables in SI units. */
  private final Variable[] wanted;

  /** Those of them that {@link Properties} gives, with null for the others. */
  private final @Nullable Property[] plain;

  private final FlashSolver solver;
  private final boolean needsOnlyZ;
  private final boolean convertsResults;

  /** Whether T and rho are given, and the equation may be able to run in vectorised loops. */
  private boolean mayVectorise;

  private @Nullable SurfaceBlock loops;

  /** Those loops, if they have computed the points in hand. */
  private @Nullable SurfaceBlock block;

  /** A block of each input as the solver takes it; null if the inputs are so already. */
  private final double @Nullable [][] converted;

  private @Nullable Properties properties;
  private @Nullable PartialDerivatives derivatives;
  private @Nullable PureTransport transport;

  BatchWorker(BoundModel owner, BatchRequest request) {
    this.owner = owner;
    this.request = request;
    pair = request.pair;
    wanted = request.wanted.stream().map(Variable::si).toArray(Variable[]::new);
    plain = new Property[wanted.length];
    for (int k = 0; k < plain.length; k++) {
      plain[k] =
          wanted[k] instanceof Property property && !FluidTransport.gives(property)
              ? property
              : null;
    }
    solver = owner.newSolver();
    needsOnlyZ = needsOnlyZ(request);
    convertsResults = request.wanted.stream().anyMatch(Variables::isConverted);
    converted =
        request.first == pair.first && request.second == pair.second
            ? null
            : new double[2][BlockKernel.POINTS];
    mayVectorise = pair.is(Property.TEMPERATURE, Property.DENSITY);
  }

  /** Returns how many points take about a tenth of a millisecond. */
  static int pointsWorthAThread(BatchRequest request) {
    return BlockKernel.POINTS * (needsOnlyZ(request) ? 128 : 2);
  }

  static boolean needsOnlyZ(BatchRequest request) {
    boolean onlyZ = request.pair.branch == Branch.HOMOGENEOUS && !request.wanted.isEmpty();
    for (int k = 0; onlyZ && k < request.wanted.size(); k++) {
      onlyZ = request.wanted.get(k).si() instanceof Property property && FROM_Z.contains(property);
    }
    return onlyZ;
  }

  void fill(double[] firsts, double[] seconds, int from, int to, BatchOutput output) {
    for (int start = from, count; start < to; start += count) {
      count = Math.min(BlockKernel.POINTS, to - start);
      if (converted == null) {
        fillBlock(firsts, seconds, start, start, count, output);
      } else {
        convertInputs(request.first, firsts, start, count, converted[0]);
        convertInputs(request.second, seconds, start, count, converted[1]);
        fillBlock(converted[0], converted[1], 0, start, count, output);
      }
      if (convertsResults) {
        convertResults(output.values, start, count);
      }
    }
  }

  private void convertInputs(Variable given, double[] values, int start, int count, double[] into) {
    boolean volume = given.si() == Property.VOLUME;
    for (int i = 0; i < count; i++) {
      double si = given.toSi(values[start + i], owner.molarMass());
      into[i] = volume ? 1 / si : si;
    }
  }

  private void convertResults(double[][] results, int start, int count) {
    for (int k = 0; k < results.length; k++) {
      Variable variable = request.wanted.get(k);
      for (int i = start; i < start + count; i++) {
        results[k][i] = variable.fromSi(results[k][i], owner.molarMass());
      }
    }
  }

  /** Reads the inputs from one index on, and writes the results from another. */
  private void fillBlock(
      double[] firsts, double[] seconds, int input, int start, int count, BatchOutput output) {
    boolean vectorise = mayVectorise && (needsOnlyZ || count >= BlockWarmUp.MIN_POINTS);
    if (vectorise && !needsOnlyZ && !owner.equation.blockWarmUp().isDone()) {
      fillAndRehearse(firsts, seconds, input, start, count, output);
      return;
    }
    block = vectorise ? loops() : null;
    if (block != null) {
      block.run(firsts, seconds, input, count);
    }
    if (block != null && needsOnlyZ) {
      for (int k = 0; k < wanted.length; k++) {
        block.copy((Property) wanted[k], output.values[k], start);
      }
      if (block.isAllDefined()) {
        return;
      }
    }
    fillPoints(firsts, seconds, input, start, count, output);
  }

  private void fillAndRehearse(
      double[] firsts, double[] seconds, int input, int start, int count, BatchOutput output) {
    BlockWarmUp warmUp = owner.equation.blockWarmUp();
    long began = System.nanoTime();
    fillPoints(firsts, seconds, input, start, count, output);
    long filled = System.nanoTime();
    int points = warmUp.worked(count, filled - began);
    SurfaceBlock rehearsed = points > 0 ? loops() : null;
    if (rehearsed != null) {
      rehearsed.run(firsts, seconds, input, points);
      warmUp.rehearsed(points, System.nanoTime() - filled);
    }
  }

  private @Nullable SurfaceBlock loops() {
    if (loops == null) {
      loops = owner.equation.newBlock(needsOnlyZ);
      mayVectorise = loops != null;
    }
    return loops;
  }

  private void fillPoints(
      double[] firsts, double[] seconds, int input, int start, int count, BatchOutput output) {
    for (int i = 0; i < count; i++) {
      try {
        fillOne(solver.solve(pair, firsts[input + i], seconds[input + i]), output, start + i, i);
      } catch (IsochorException failure) {
        output.fail(start + i, asGiven(failure, firsts[input + i], seconds[input + i]));
      }
    }
  }

  /** Reports an impossible volume as the volume that it was, and not as a density. */
  private IsochorException asGiven(IsochorException failure, double first, double second) {
    try {
      InputPair.forSolver(owner.equation, (Property) request.first.si(), 1 / first);
      InputPair.forSolver(owner.equation, (Property) request.second.si(), 1 / second);
      return failure;
    } catch (OutOfDomainException ofVolume) {
      return ofVolume;
    }
  }

  @SuppressWarnings("EnumOrdinal")
  private void fillOne(Solution solution, BatchOutput output, int index, int indexInBlock) {
    double[][] results = output.values;
    byte[] phases = output.phases;
    Properties loaded = null;
    for (int k = 0; k < plain.length; k++) {
      Property property = plain[k];
      double value = Double.NaN;
      if (property != null) {
        value =
            needsOnlyZ && block != null ? results[k][index] : Properties.known(solution, property);
      }
      if (!Double.isFinite(value)) {
        loaded = loaded == null ? load(solution, indexInBlock) : loaded;
        value =
            property != null
                ? loaded.valueIfKnown(property)
                : derivativeOrTransport(wanted[k], solution, loaded);
        if (Double.isNaN(value) && phases == null) {
          output.failures.putIfAbsent(
              index,
              SolvedState.absent(wanted[k], whyAbsent(wanted[k], solution, loaded), solution));
        }
      }
      results[k][index] = value;
    }
    if (phases != null) {
      phases[index] = (byte) solution.phase.ordinal();
    }
  }

  private double derivativeOrTransport(Variable variable, Solution solution, Properties loaded) {
    return variable instanceof Property property
        ? transport().value(property, solution)
        : derivatives().value((PartialDerivative) variable, loaded);
  }

  private @Nullable String whyAbsent(Variable variable, Solution solution, Properties loaded) {
    if (!(variable instanceof Property property)) {
      return derivatives().whyUndefined((PartialDerivative) variable, loaded);
    }
    return FluidTransport.gives(property)
        ? transport().whyAbsent(property, solution)
        : loaded.whyAbsent(property);
  }

  private PureTransport transport() {
    if (transport == null) {
      transport = new PureTransport(owner.transport());
    }
    return transport;
  }

  private PartialDerivatives derivatives() {
    if (derivatives == null) {
      derivatives = new PartialDerivatives(owner.equation);
    }
    return derivatives;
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

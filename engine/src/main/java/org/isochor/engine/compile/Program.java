package org.isochor.engine.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.isochor.engine.graph.Algebra;
import org.isochor.engine.graph.Sum;
import org.jspecify.annotations.Nullable;

/** Straight-line arithmetic for some results, before it is given a form in bytecode. Immutable. */
public final class Program {
  private static final int MAX_BLOCK_STEPS = 6000;

  final List<Node> results;

  /** The nodes that are not constant, each after its operands. */
  final List<Node> steps;

  /** The place among the constants of each value that depends on the parameters alone. */
  final Map<Node, Integer> constantIndex = new HashMap<>();

  private final List<Node> constantSteps = new ArrayList<>();
  private final int[][] constantOperands;

  /** Whether the results are arrays over the components. */
  final boolean isMixture;

  public Program(Algebra algebra, List<Sum> sums) {
    this(new Factoriser(algebra).of(sums), false);
  }

  /** The first result is NaN unless the guard is positive and all results are finite. */
  static Program guarded(Algebra algebra, List<Sum> sums, Sum guard) {
    Factoriser factoriser = new Factoriser(algebra);
    List<Node> results = factoriser.of(sums);
    results.set(0, factoriser.guardFirst(results, guard));
    return new Program(results, false);
  }

  /** Each result is an array with its rank's number of axes. */
  static Program ofMixture(Algebra algebra, List<Sum> sums, List<Integer> ranks) {
    Factoriser factoriser = new Factoriser(algebra);
    List<Node> results = new ArrayList<>();
    for (int i = 0; i < sums.size(); i++) {
      results.add(factoriser.stored(sums.get(i), (1 << ranks.get(i)) - 1));
    }
    return new Program(results, true);
  }

  private Program(List<Node> results, boolean isMixture) {
    this.results = results;
    this.isMixture = isMixture;
    steps = new ArrayList<>();
    for (Node node : Node.reachable(results, node -> true)) {
      if (node.isConstant()) {
        constantIndex.put(node, constantSteps.size());
        constantSteps.add(node);
      } else {
        steps.add(node);
      }
    }
    constantOperands = new int[constantSteps.size()][3];
    for (int i = 0; i < constantOperands.length; i++) {
      List<Node> operands = constantSteps.get(i).operands;
      for (int j = 0; j < operands.size(); j++) {
        constantOperands[i][j] = indexOfConstant(operands.get(j));
      }
    }
  }

  int indexOfConstant(Node node) {
    return Objects.requireNonNull(constantIndex.get(node));
  }

  /** Computes all that depends on the parameters alone; kernels take the array as it is. */
  public double[] constants(ToDoubleFunction<String> parameters) {
    double[] values = new double[constantSteps.size()];
    for (int i = 0; i < values.length; i++) {
      Node step = constantSteps.get(i);
      int[] operands = constantOperands[i];
      values[i] =
          switch (step.op) {
            case CONSTANT -> step.value;
            case PARAMETER -> parameters.applyAsDouble(step.name);
            default -> step.op.apply(values[operands[0]], values[operands[1]], values[operands[2]]);
          };
    }
    return values;
  }

  /** Returns whether no result changes with temperature or density. */
  public boolean isConstant() {
    return steps.isEmpty();
  }

  /** Returns the first result of a constant program, for which no class need be made. */
  public double value(ToDoubleFunction<String> parameters) {
    return constants(parameters)[indexOfConstant(results.get(0))];
  }

  /** Compiles a kernel whose {@code run} does everything. */
  public Kernel compile() {
    return KernelWriter.define(this, List.of("run", "run", "run", "run", "run"), 1);
  }

  /** Compiles vectorisable loops; null if a root or integral, or sheer size, rules them out. */
  public @Nullable BlockKernel compileBlock() {
    for (Node step : steps) {
      if (step.isLoop()) {
        return null;
      }
    }
    return steps.size() > MAX_BLOCK_STEPS ? null : BlockWriter.define(this);
  }

  /** Compiles a kernel whose {@code prepare} does once what depends on temperature alone. */
  public Kernel compileStaged() {
    return KernelWriter.define(this, List.of("prepare", "prepare", "prepare", "prepare", "run"), 1);
  }

  /** Compiles a kernel with a method for each stage. */
  Kernel compileMixture(int components) {
    return KernelWriter.define(
        this, List.of("setUp", "setUp", "prepare", "compose", "run"), components);
  }
}

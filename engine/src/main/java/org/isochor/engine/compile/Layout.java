package org.isochor.engine.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.isochor.api.error.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Decides which method computes each step, and where in the work array lie the values that pass
 * between methods. A value with r component indices takes N^r places, the last index running
 * fastest.
 */
final class Layout {
  /** 128 MB of work array, and about a second for one loop nest. */
  private static final int MAX_NUMBERS = 1 << 24;

  /** The runs of loop bodies that any evaluation may take: a few hundredths of a second. */
  private static final long MAX_ITERATIONS = 1_000_000;

  /** What an integral of a smooth function takes, and more than most roots. */
  private static final int USUAL_ITERATIONS = 36;

  /** A kernel with many loops, or many components, may take so many times its usual count. */
  private static final int ITERATIONS_MARGIN = 8;

  /**
   * Where a loop keeps its things.
   *
   * @param body which of {@link #bodies} it runs
   * @param slot the place of its results, then of the indices at which it is run
   */
  record Loop(int body, int slot) {}

  final Program program;
  final int components;
  final List<Routine> stages = new ArrayList<>();
  final List<Routine> bodies = new ArrayList<>();

  /** The place of the count of iterations, if there are loops. */
  final int iterations;

  private final int stepsPerMethod;
  private final Map<Node, Integer> slots = new HashMap<>();
  private final Map<Node, Loop> loops = new HashMap<>();
  private final Map<Node, CoupledSolver> solvers = new HashMap<>();
  private final Map<Node, Integer> callIndex = new HashMap<>();
  private final List<WorkMap.Call> calls = new ArrayList<>();
  private final Map<String, Integer> inputs = new LinkedHashMap<>();
  private int workSize;

  /** Takes the name of the routine of each {@link Stage}. */
  Layout(Program program, List<String> routineOfStage, int components, int stepsPerMethod) {
    this.program = program;
    this.components = components;
    this.stepsPerMethod = stepsPerMethod;
    workSize = program.isMixture ? 0 : program.results.size();
    for (String name : new LinkedHashSet<>(routineOfStage)) {
      List<Node> steps = new ArrayList<>();
      for (Node step : callsFirst(program.steps)) {
        if (routineOfStage.get(step.stage).equals(name)) {
          steps.add(step);
        }
      }
      Map<Integer, Node> results = new LinkedHashMap<>();
      for (int i = 0; i < program.results.size() && !program.isMixture; i++) {
        if (routineOfStage.get(program.results.get(i).stage).equals(name)) {
          results.put(i, program.results.get(i));
        }
      }
      stages.add(new Routine(name, null, steps, results, stepsPerMethod));
    }
    addLoops(program.steps);
    iterations = bodies.isEmpty() ? -1 : allocate(1);
    for (Routine routine : routines()) {
      for (Routine.Method method : routine.methods) {
        reserveSlots(routine, method);
      }
    }
    if (program.isMixture) {
      reserve(program.results);
    }
  }

  List<Routine> routines() {
    List<Routine> all = new ArrayList<>(stages);
    all.addAll(bodies);
    return all;
  }

  WorkMap workMap() {
    int[] results = program.isMixture ? reserve(program.results) : new int[0];
    return new WorkMap(
        workSize,
        components,
        results,
        inputs,
        calls,
        iterations,
        Math.max(MAX_ITERATIONS, (long) (ITERATIONS_MARGIN * usualIterations(program.steps, 0))));
  }

  /** Counts the runs of bodies if every loop is easy. The outer loops have fixed some indices. */
  private double usualIterations(List<Node> steps, int fixed) {
    double total = 0;
    for (Node step : steps) {
      if (step.isLoop()) {
        double times = Math.pow(components, Integer.bitCount(step.indices & ~fixed));
        int inner = step.isElementwise() ? step.indices : 0;
        total += times * USUAL_ITERATIONS * (1 + usualIterations(step.body, inner));
      }
    }
    return total;
  }

  /** Returns where a value is kept for other methods, if it is. */
  @Nullable Integer slot(Node node) {
    return slots.get(node);
  }

  Loop loop(Node loop) {
    return Objects.requireNonNull(loops.get(loop));
  }

  /** Returns which of the work map's calls computes a system, or solves linear equations. */
  int call(Node node) {
    return Objects.requireNonNull(callIndex.get(node));
  }

  /** Returns how many numbers an array with so many indices holds. */
  int size(int rank) {
    double size = Math.pow(components, rank);
    if (size > MAX_NUMBERS) {
      throw tooLarge();
    }
    return (int) size;
  }

  /** A call clobbers every floating-point register, so calls go where few values are alive. */
  private static Set<Node> callsFirst(List<Node> steps) {
    List<Node> calls = new ArrayList<>();
    for (Node step : steps) {
      if (step.isCall() || !step.op.method.isEmpty()) {
        calls.add(step);
      }
    }
    Set<Node> ordered = new LinkedHashSet<>(Node.reachable(calls, node -> !node.isConstant()));
    ordered.addAll(steps);
    return ordered;
  }

  private void addLoops(List<Node> steps) {
    for (Node step : steps) {
      if (step.op == Op.LINEAR && !callIndex.containsKey(step)) {
        addLinear(step);
      } else if (step.isLoop() && !loops.containsKey(step)) {
        boolean scalar = step.op != Op.SYSTEM;
        Loop loop =
            new Loop(
                bodies.size(),
                allocate(scalar ? step.results.size() + Integer.bitCount(step.indices) : 0));
        loops.put(step, loop);
        Map<Integer, Node> results = new LinkedHashMap<>();
        for (int i = 0; scalar && i < step.results.size(); i++) {
          results.put(loop.slot() + i, step.results.get(i));
        }
        bodies.add(new Routine("body" + bodies.size(), step, step.body, results, stepsPerMethod));
        if (!scalar) {
          addSystem(step, loop);
        }
        addLoops(step.body);
      }
    }
  }

  private void addSystem(Node system, Loop loop) {
    int members = system.member;
    int rows = size(system.subscripts.size());
    Node unknown = system.body.get(0);
    if (!slots.containsKey(unknown)) {
      slots.put(unknown, allocate((long) members * rows));
    }
    int home = allocate(CoupledSolver.workSize(members * rows));
    slots.put(system, home);
    CoupledSolver solver =
        new CoupledSolver(
            loop.body(),
            rows,
            Objects.requireNonNull(slots.get(unknown)),
            home,
            reserve(system.operands.subList(0, 3 * members)),
            reserve(system.results));
    solvers.put(system, solver);
    addCall(system, solver::solve);
  }

  private void addLinear(Node linear) {
    CoupledSolver solver = Objects.requireNonNull(solvers.get(linear.operands.get(0)));
    int[] sides = reserve(linear.operands.subList(1, linear.operands.size()));
    int length = size(Integer.bitCount(linear.operands.get(1).indices));
    int home = allocate((long) sides.length * length);
    slots.put(linear, home);
    addCall(linear, (kernel, constants, work) -> solver.solveLinear(sides, length, home, work));
  }

  private void addCall(Node node, WorkMap.Call call) {
    callIndex.put(node, calls.size());
    calls.add(call);
  }

  private void reserveSlots(Routine routine, Routine.Method method) {
    size(Integer.bitCount(method.loops));
    List<Node> needed = new ArrayList<>(method.stores.values());
    for (Node step : method.steps) {
      needed.addAll(step.operands);
    }
    for (Node node : needed) {
      boolean isArgument = node.op == Op.INPUT && routine.loop == null;
      if (node.op == Op.ELEMENT) {
        reserve(node.operands.get(0));
      } else if (node.op == Op.SUM
          || (node.isStep() && !isArgument && !method.steps.contains(node))
          || (node.op == Op.UNKNOWN && !method.steps.contains(node))) {
        reserve(node);
      }
    }
  }

  private int[] reserve(List<Node> nodes) {
    int[] places = new int[nodes.size()];
    for (int i = 0; i < places.length; i++) {
      places[i] = reserve(nodes.get(i));
    }
    return places;
  }

  private int reserve(Node node) {
    Integer slot = slots.get(node);
    if (slot == null) {
      boolean input = node.op == Op.ARRAY;
      slot = allocate(size(input ? node.subscripts.size() : Integer.bitCount(node.indices)));
      slots.put(node, slot);
      if (input) {
        inputs.put(node.name, slot);
      }
    }
    return slot;
  }

  private int allocate(long count) {
    if (workSize + count > MAX_NUMBERS) {
      throw tooLarge();
    }
    workSize += (int) count;
    return workSize - (int) count;
  }

  private InvalidInputException tooLarge() {
    return new InvalidInputException(
        "The equation is too large for "
            + components
            + " components: these derivatives need over "
            + MAX_NUMBERS
            + " numbers");
  }
}

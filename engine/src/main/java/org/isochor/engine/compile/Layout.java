package org.isochor.engine.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.isochor.engine.graph.Atom;
import org.jspecify.annotations.Nullable;

/**
 * Decides which method computes each step, and which values pass between them in the work array.
 */
final class Layout {
  final Program program;
  final Routine prepare;
  final Routine run;
  final List<Routine> bodies = new ArrayList<>();

  private final Map<Node, Integer> slots = new HashMap<>();
  private final Map<Node, int[]> loops = new HashMap<>();
  private int workSize;

  Layout(Program program, boolean staged, int stepsPerMethod) {
    this.program = program;
    this.workSize = program.results.size();
    List<Node> early = new ArrayList<>();
    List<Node> late = new ArrayList<>();
    for (Node step : callsFirst(program.steps)) {
      (staged && step.level() < Atom.DENSITY ? early : late).add(step);
    }
    Map<Integer, Node> earlyResults = new LinkedHashMap<>();
    Map<Integer, Node> lateResults = new LinkedHashMap<>();
    for (int i = 0; i < program.results.size(); i++) {
      Node result = program.results.get(i);
      (staged && result.level() < Atom.DENSITY ? earlyResults : lateResults).put(i, result);
    }
    prepare = new Routine("prepare", false, early, earlyResults, stepsPerMethod);
    run = new Routine("run", false, late, lateResults, stepsPerMethod);
    addLoops(program.steps, stepsPerMethod);
    for (Routine routine : routines()) {
      for (Routine.Method method : routine.methods) {
        reserveSlots(routine, method);
      }
    }
  }

  List<Routine> routines() {
    List<Routine> all = new ArrayList<>(List.of(prepare, run));
    all.addAll(bodies);
    return all;
  }

  int workSize() {
    return workSize;
  }

  /** Returns where a value is kept for other methods, if it is. */
  @Nullable Integer slot(Node node) {
    return slots.get(node);
  }

  int loopIndex(Node loop) {
    return Objects.requireNonNull(loops.get(loop))[0];
  }

  int loopSlot(Node loop) {
    return Objects.requireNonNull(loops.get(loop))[1];
  }

  /** A call clobbers every floating-point register, so calls go where few values are alive. */
  private static Set<Node> callsFirst(List<Node> steps) {
    List<Node> calls = new ArrayList<>();
    for (Node step : steps) {
      if (step.isLoop() || !step.op.method.isEmpty()) {
        calls.add(step);
      }
    }
    Set<Node> ordered =
        new LinkedHashSet<>(Node.reachable(calls, node -> node.level() > Atom.PARAMETERS));
    ordered.addAll(steps);
    return ordered;
  }

  private void addLoops(List<Node> steps, int stepsPerMethod) {
    for (Node step : steps) {
      if (step.isLoop() && !loops.containsKey(step)) {
        loops.put(step, new int[] {bodies.size(), workSize});
        Map<Integer, Node> results = new LinkedHashMap<>();
        for (Node result : step.results) {
          results.put(workSize++, result);
        }
        bodies.add(new Routine("body" + bodies.size(), true, step.body, results, stepsPerMethod));
        addLoops(step.body, stepsPerMethod);
      }
    }
  }

  private void reserveSlots(Routine routine, Routine.Method method) {
    List<Node> needed = new ArrayList<>(method.stores.values());
    for (Node step : method.steps) {
      needed.addAll(step.operands);
    }
    for (Node node : needed) {
      boolean isArgument = node.op == Op.INPUT && !routine.isLoopBody;
      if (node.level() > Atom.PARAMETERS
          && !isArgument
          && !method.steps.contains(node)
          && !slots.containsKey(node)) {
        slots.put(node, workSize++);
      }
    }
  }
}

package org.isochor.engine.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Groups steps into loop nests over the components, fusing all that can share one. A step that
 * needs a finished array, or a sum, goes into a later phase than what it needs.
 */
final class Schedule {
  /**
   * Steps that run in one loop nest.
   *
   * @param loops the indices that it runs over, one bit each; 0 for straight-line code
   */
  record Nest(int loops, List<Node> steps) {}

  private Schedule() {}

  /** Takes steps in an order in which they could run. */
  static List<Nest> of(List<Node> steps) {
    boolean indexed = false;
    for (Node step : steps) {
      indexed |= step.loops() != 0;
    }
    if (!indexed) {
      return List.of(new Nest(0, steps));
    }
    Map<Node, Integer> phases = earliest(steps);
    postpone(steps, phases);
    Map<Long, Nest> nests = new TreeMap<>();
    for (Node step : steps) {
      long key = (long) Objects.requireNonNull(phases.get(step)) << Integer.SIZE | step.loops();
      nests.computeIfAbsent(key, k -> new Nest(step.loops(), new ArrayList<>())).steps().add(step);
    }
    return List.copyOf(nests.values());
  }

  /**
   * Within a phase, nests run in the order of their indices. So only a nest over fewer of them, or
   * the same pass of the same nest, can serve a step without a new phase.
   */
  private static int wait(Node user, Node operand) {
    Node source = operand.source();
    if (source.loops() != user.loops()) {
      return source.loops() < user.loops() ? 0 : 1;
    }
    return user.loops() == 0 || (source.equals(operand) && source.op != Op.SUM && !user.isLoop())
        ? 0
        : 1;
  }

  private static Map<Node, Integer> earliest(List<Node> steps) {
    Map<Node, Integer> phases = new HashMap<>();
    for (Node step : steps) {
      int phase = 0;
      for (Node operand : step.operands) {
        Integer before = phases.get(operand.source());
        phase = before == null ? phase : Math.max(phase, before + wait(step, operand));
      }
      phases.put(step, phase);
    }
    return phases;
  }

  /** Moves each step on to its first user in the same nest, which spares it an array. */
  private static void postpone(List<Node> steps, Map<Node, Integer> phases) {
    Map<Node, Integer> latest = new HashMap<>();
    for (int n = steps.size() - 1; n >= 0; n--) {
      Node step = steps.get(n);
      Integer limit = latest.get(step);
      if (limit != null && step.loops() != 0 && step.op != Op.SUM) {
        phases.put(step, limit);
      }
      int phase = Objects.requireNonNull(phases.get(step));
      for (Node operand : step.operands) {
        latest.merge(operand.source(), phase - wait(step, operand), Math::min);
      }
    }
  }
}

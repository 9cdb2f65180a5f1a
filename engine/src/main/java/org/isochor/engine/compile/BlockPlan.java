package org.isochor.engine.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.isochor.engine.graph.Stage;

/** Cuts a program into loops small enough for HotSpot to unroll, which it must do to vectorise. */
final class BlockPlan {
  /** In operations, with {@link #ACCESS} for each column that a loop reads or writes. */
  private static final int BUDGET = 42;

  private static final int ACCESS = 5;

  /** One loop over the points. */
  static final class Pass {
    final Set<Node> steps = new LinkedHashSet<>();
    final Map<Node, Integer> reads = new LinkedHashMap<>();
    final Map<Integer, Node> writes = new LinkedHashMap<>();
  }

  final List<Pass> passes = new ArrayList<>();
  int columns;
  private final List<Node> results;
  private final List<Node> order = new ArrayList<>();

  /** The place in the order of the last step that uses each value. */
  private final Map<Node, Integer> lastUse = new HashMap<>();

  private final Map<Node, Integer> homes = new HashMap<>();
  private final Deque<Integer> free = new ArrayDeque<>();

  BlockPlan(Program program) {
    results = program.results;
    columns = BlockKernel.FIRST_RESULT + results.size();
    orderDepthFirst();
    for (int from = 0; from < order.size(); ) {
      int to = from + 1;
      for (int end = to + 1;
          end <= Math.min(order.size(), from + BUDGET)
              && !isCall(order.get(from))
              && !isCall(order.get(end - 1));
          end++) {
        to = cost(from, end) <= BUDGET ? end : to;
      }
      addPass(from, to);
      from = to;
    }
    for (int i = 0; i < results.size(); i++) {
      if (!isStep(results.get(i))) {
        Pass copy = new Pass();
        read(copy, results.get(i));
        copy.writes.put(BlockKernel.FIRST_RESULT + i, results.get(i));
        passes.add(copy);
      }
    }
  }

  /** A call is never vectorised, so it must not hold back a loop of arithmetic. */
  private static boolean isCall(Node step) {
    return !step.op.method.isEmpty() && step.op != Op.SQRT;
  }

  private static boolean isStep(Node node) {
    return !node.isConstant() && node.op != Op.INPUT;
  }

  /** Puts each step just before its first use, so that few values pass between loops. */
  private void orderDepthFirst() {
    Set<Node> placed = new HashSet<>();
    Deque<Node> open = new ArrayDeque<>(results);
    while (!open.isEmpty()) {
      Node node = open.peek();
      Node waiting = null;
      for (Node operand : node.operands) {
        waiting =
            waiting == null && isStep(operand) && !placed.contains(operand) ? operand : waiting;
      }
      if (waiting != null) {
        open.push(waiting);
      } else if (isStep(open.pop()) && placed.add(node)) {
        for (Node operand : node.operands) {
          lastUse.put(operand, order.size());
        }
        order.add(node);
      }
    }
  }

  private int cost(int from, int to) {
    Set<Node> touched = new HashSet<>();
    List<Node> steps = order.subList(from, to);
    for (Node step : steps) {
      if (outlives(step, to)) {
        touched.add(step);
      }
      for (Node operand : step.operands) {
        if (!operand.isConstant() && !steps.contains(operand)) {
          touched.add(operand);
        }
      }
    }
    return steps.size() + ACCESS * touched.size();
  }

  private boolean outlives(Node step, int end) {
    return lastUse.getOrDefault(step, -1) >= end || results.contains(step);
  }

  private void addPass(int from, int to) {
    Pass pass = new Pass();
    pass.steps.addAll(order.subList(from, to));
    for (Node step : pass.steps) {
      for (Node operand : step.operands) {
        if (!pass.steps.contains(operand)) {
          read(pass, operand);
        }
      }
      for (int i = 0; i < results.size(); i++) {
        if (results.get(i).equals(step)) {
          write(pass, step, BlockKernel.FIRST_RESULT + i);
        }
      }
      if (outlives(step, to) && !homes.containsKey(step)) {
        write(pass, step, free.isEmpty() ? columns++ : free.pop());
      }
    }
    for (Map.Entry<Node, Integer> read : pass.reads.entrySet()) {
      if (isStep(read.getKey()) && !outlives(read.getKey(), to)) {
        free.push(read.getValue());
      }
    }
    passes.add(pass);
  }

  private void read(Pass pass, Node node) {
    if (!node.isConstant()) {
      pass.reads.put(
          node,
          node.op == Op.INPUT
              ? (node.stage == Stage.DENSITY ? 1 : 0)
              : Objects.requireNonNull(homes.get(node)));
    }
  }

  private void write(Pass pass, Node step, int column) {
    homes.put(step, column);
    pass.writes.put(column, step);
  }
}

package org.isochor.engine.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.isochor.engine.graph.Stage;
import org.jspecify.annotations.Nullable;

/** One value of a straight-line program. Interned by {@link Nodes}, operands before their users. */
final class Node {
  final int id;
  final Op op;

  /** For a loop: its bounds, then every value that its body takes from outside. */
  final List<Node> operands;

  /** The {@link Stage} at which it can be computed. */
  final int stage;

  /** The unknowns of loops on which it depends, one bit each. */
  final long unknowns;

  /** The component indices on which it depends, one bit each. */
  final int indices;

  double value;
  String name = "";

  /** Where an element is read, what a sum runs over, or the axes of an array or system. */
  List<Integer> subscripts = List.of();

  /** Which member of its array an element is; how many members a system has. */
  int member;

  /** For a loop: the nodes that depend on its unknown, the unknown first. */
  List<Node> body = List.of();

  /** For a root or system: the equations and their slopes. For an integral: the integrand. */
  List<Node> results = List.of();

  Node(int id, Op op, List<Node> operands, int stage, long unknowns, int indices) {
    this.id = id;
    this.op = op;
    this.operands = operands;
    this.stage = stage;
    this.unknowns = unknowns;
    this.indices = indices;
  }

  /** Returns whether it is computed once, when the parameters are bound. */
  boolean isConstant() {
    return stage == Stage.PARAMETERS;
  }

  /** Returns whether generated code computes it, and does not merely look it up. */
  boolean isStep() {
    return !isConstant()
        && op != Op.ELEMENT
        && op != Op.DELTA
        && op != Op.ARRAY
        && op != Op.UNKNOWN;
  }

  /** Returns whether it iterates on an unknown. */
  boolean isLoop() {
    return op == Op.ROOT || op == Op.INTEGRAL || op == Op.SYSTEM;
  }

  boolean isCall() {
    return isLoop() || op == Op.LINEAR;
  }

  /** Returns whether a loop's body needs no other component's values than its own. */
  boolean isElementwise() {
    for (Node step : body) {
      if (step.op == Op.SUM || step.op == Op.ELEMENT || (step.isLoop() && !step.isElementwise())) {
        return false;
      }
    }
    return op != Op.SYSTEM;
  }

  /** Returns the indices of the loop nest that computes it. */
  int loops() {
    return op == Op.SUM ? indices | 1 << subscripts.get(0) : indices;
  }

  /** Returns the node that holds its value: an element's array, or else itself. */
  Node source() {
    return op == Op.ELEMENT ? operands.get(0) : this;
  }

  /** Returns the nodes that the roots need and that pass a test, each after its operands. */
  static List<Node> reachable(List<Node> roots, Predicate<Node> included) {
    BitSet seen = new BitSet();
    List<Node> found = new ArrayList<>();
    Deque<Node> open = new ArrayDeque<>(roots);
    while (!open.isEmpty()) {
      Node node = open.pop();
      if (!seen.get(node.id) && included.test(node)) {
        seen.set(node.id);
        found.add(node);
        open.addAll(node.operands);
      }
    }
    found.sort((a, b) -> a.id - b.id);
    return found;
  }

  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }
}

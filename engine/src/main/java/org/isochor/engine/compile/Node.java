package org.isochor.engine.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.isochor.engine.graph.Atom;
import org.jspecify.annotations.Nullable;

/** One value of a straight-line program. Interned by {@link Nodes}, operands before their users. */
final class Node {
  final int id;
  final Op op;

  /** For a root or integral: the two bounds, then every value that its body takes from outside. */
  final List<Node> operands;

  /** The levels, as in {@link Atom}, of the inputs that it depends on: one bit each. */
  final long levels;

  double value;
  String name = "";

  /** For a root or integral: the steps that depend on its unknown, the unknown first. */
  List<Node> body = List.of();

  /** For a root: the equation and its slope. For an integral: the integrand. */
  List<Node> results = List.of();

  Node(int id, Op op, List<Node> operands, long levels) {
    this.id = id;
    this.op = op;
    this.operands = operands;
    this.levels = levels;
  }

  int level() {
    return levels == 0 ? Atom.PARAMETERS : 63 - Long.numberOfLeadingZeros(levels);
  }

  boolean isLoop() {
    return op == Op.ROOT || op == Op.INTEGRAL;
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

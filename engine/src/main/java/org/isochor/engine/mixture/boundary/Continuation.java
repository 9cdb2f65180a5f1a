package org.isochor.engine.mixture.boundary;

import static org.isochor.engine.mixture.boundary.NewtonSystem.LN_P;
import static org.isochor.engine.mixture.boundary.NewtonSystem.LN_T;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.isochor.engine.numeric.Roots;
import org.jspecify.annotations.Nullable;

/**
 * Follows a curve of solutions. Each step holds the unknown that changes fastest, so the curve may
 * turn back in any of them. One thread only.
 */
final class Continuation {
  private static final int MAX_NODES = 3000;

  // Steps are in units of the system's scales.
  private static final double FIRST_STEP = 0.25;
  private static final double LEAST_STEP = 1e-6;

  /** A correction beyond this share of its step may have landed on another curve. */
  private static final double MAX_CORRECTION = 0.25;

  /** The cubic between neighbours is much closer to the curve than this. */
  private static final double MAX_INTERPOLATION_ERROR = 0.01;

  /** The held unknown must keep this share of the fastest rate, to serve for interpolation. */
  private static final double LEAST_RATE = 0.4;

  private static final int BISECTIONS = 34;

  /** From this near to a critical point, a step leaps to its other side. */
  private static final double LEAP = 0.02;

  /** Nearer than this the equations are singular to rounding, and the cubic has to serve. */
  private static final double SINGULAR = 1e-6;

  // A drawn chord's greatest length, and its distance from the curve, in parts of the picture.
  private static final double MAX_CHORD = 0.03;
  private static final double MAX_SAG = 3e-4;
  private static final int MAX_SUBDIVISIONS = 6;

  private final NewtonSystem system;
  private final int[] held;

  /** Takes the unknowns that are constant along the curve. */
  Continuation(NewtonSystem system, int... constant) {
    this.system = system;
    held = Arrays.copyOf(constant, constant.length + 1);
  }

  boolean holds(int unknown) {
    return Arrays.stream(held, 0, held.length - 1).anyMatch(each -> each == unknown);
  }

  /** Solves with one more unknown held, and faces the way in which that changes by the sign. */
  @Nullable Node solve(double[] guess, int along, double sign) {
    held[held.length - 1] = along;
    double[] u = system.solve(guess, held);
    if (u == null) {
      return null;
    }
    double[] tangent = system.slopes();
    double factor = Math.signum(sign) / NewtonSystem.norm(tangent, system.scale(u));
    Arrays.setAll(tangent, j -> factor * tangent[j]);
    return Double.isFinite(tangent[along]) ? new Node(u, tangent, along, false) : null;
  }

  /** Follows the curve to the edge of a window, or to the first node that meets a condition. */
  Trace trace(Node start, Window window, Predicate<Node> isLast) {
    List<Node> nodes = new ArrayList<>(List.of(start));
    Node node = start;
    double step = FIRST_STEP;
    while (step >= LEAST_STEP && nodes.size() < MAX_NODES) {
      Node next = advance(node, step);
      if (next == null) {
        step /= 2;
        continue;
      }

      Trace.End end = edgeCrossed(next, window);
      if (end != null) {
        int unknown = end == Trace.End.COLD ? LN_T : LN_P;
        double edge =
            switch (end) {
              case COLD -> window.coldest();
              case LOW_PRESSURE -> window.lowestPressure();
              default -> window.highestPressure();
            };
        Node last = where(node, next, each -> each.u[unknown] - Math.log(edge));
        if (last != null) {
          nodes.add(last);
        }
        return new Trace(nodes, end);
      }
      nodes.add(next);
      if (isLast.test(next)) {
        return new Trace(nodes, Trace.End.STOPPED);
      }
      node = next;
      step = Math.min(1, 1.5 * step);
    }
    return new Trace(nodes, Trace.End.LOST);
  }

  private static Trace.@Nullable End edgeCrossed(Node node, Window window) {
    if (node.pressure() > window.highestPressure() && node.tangent[LN_P] > 0) {
      return Trace.End.HIGH_PRESSURE;
    }
    if (node.pressure() < window.lowestPressure() && node.tangent[LN_P] < 0) {
      return Trace.End.LOW_PRESSURE;
    }
    return node.temperature() < window.coldest() && node.tangent[LN_T] < 0 ? Trace.End.COLD : null;
  }

  /** Returns the next node, or null if the step is too long. */
  @Nullable Node advance(Node from, double step) {
    Node beyond = leap(from);
    return beyond != null ? beyond : corrected(from, fastest(from), step);
  }

  /** Returns the mirror image of a node that is near a critical point, and heads for it. */
  private @Nullable Node leap(Node from) {
    int along = fastest(from);
    double step = -2 * from.u[along] / from.tangent[along];
    Node beyond =
        step > 0 && system.clearance(from.u, along) <= LEAP ? corrected(from, along, step) : null;
    return beyond == null ? null : new Node(beyond.u, beyond.tangent, along, true);
  }

  private int fastest(Node from) {
    double[] scale = system.scale(from.u);
    int along = 0;
    for (int j = 1; j < scale.length; j++) {
      if (Math.abs(from.tangent[j]) / scale[j] > Math.abs(from.tangent[along]) / scale[along]) {
        along = j;
      }
    }
    return along;
  }

  private @Nullable Node corrected(Node from, int along, double step) {
    double[] scale = system.scale(from.u);
    double[] guess = new double[scale.length];
    Arrays.setAll(guess, j -> from.u[j] + step * from.tangent[j]);
    for (int k = 0; k < held.length - 1; k++) {
      guess[held[k]] = from.u[held[k]];
    }
    Node next = solve(guess, along, from.tangent[along]);
    if (next == null) {
      return null;
    }
    double[] correction = new double[scale.length];
    Arrays.setAll(correction, j -> next.u[j] - guess[j]);
    double rate = Math.abs(next.tangent[along]) / scale[along];
    return NewtonSystem.norm(correction, scale) <= MAX_CORRECTION * step
            && rate >= LEAST_RATE * NewtonSystem.norm(next.tangent, scale)
        ? next
        : null;
  }

  /** Returns the solution a share of the way between neighbours, starting from Hermite's cubic. */
  @Nullable Node between(Node a, Node b, double t) {
    Node guess = interpolated(a, b, t);
    if (system.clearance(guess.u, b.along) < SINGULAR) {
      return guess;
    }
    Node node = solve(guess.u, b.along, b.tangent[b.along]);
    return node != null && b.bridged ? new Node(node.u, node.tangent, b.along, true) : node;
  }

  private Node interpolated(Node a, Node b, double t) {
    int along = b.along;
    double width = b.u[along] - a.u[along];
    double[] u = new double[a.u.length];
    double[] tangent = new double[u.length];
    for (int j = 0; j < u.length; j++) {
      double rise = b.u[j] - a.u[j];
      double first = width * a.tangent[j] / a.tangent[along] - rise;
      double last = width * b.tangent[j] / b.tangent[along] - rise;
      u[j] = a.u[j] + t * rise + t * (1 - t) * ((1 - t) * first - t * last);
      tangent[j] = rise + (1 - t) * (1 - 3 * t) * first - t * (2 - 3 * t) * last;
    }
    for (int k = 0; k < held.length - 1; k++) {
      u[held[k]] = a.u[held[k]];
    }
    return new Node(u, tangent, along, true);
  }

  /** Returns the solution between neighbours at which a function changes sign, if it does. */
  @Nullable Node where(Node a, Node b, ToDoubleFunction<Node> function) {
    double share =
        Roots.between(
            t -> {
              Node node = between(a, b, t - 1);
              return node == null ? Double.NaN : function.applyAsDouble(node);
            },
            1, // Shifted, so that the root is not sought to digits that mean nothing.
            function.applyAsDouble(a),
            2,
            function.applyAsDouble(b));
    return Double.isNaN(share) ? null : between(a, b, share - 1);
  }

  /** Does the same for an unknown's value: by one solution with it held, if that stays between. */
  private @Nullable Node where(Node a, Node b, int unknown, double value) {
    if (!b.bridged && (a.u[unknown] - value) * (b.u[unknown] - value) < 0) {
      double share = Roots.between(t -> interpolated(a, b, t - 1).u[unknown] - value, 1, 2) - 1;
      double[] guess = interpolated(a, b, share).u;
      guess[unknown] = value;
      Node node = solve(guess, unknown, b.u[unknown] - a.u[unknown]);
      if (node != null && isNear(node.u, guess, a, b)) {
        return new Node(node.u, node.tangent, b.along, false);
      }
    }
    return where(a, b, node -> node.u[unknown] - value);
  }

  /** Returns whether a solution is the one that was guessed between neighbours, and no other. */
  private boolean isNear(double[] u, double[] guess, Node a, Node b) {
    double[] scale = system.scale(guess);
    double[] correction = new double[u.length];
    Arrays.setAll(correction, j -> u[j] - guess[j]);
    return (u[b.along] - a.u[b.along]) * (u[b.along] - b.u[b.along]) < 0
        && NewtonSystem.norm(correction, scale) <= MAX_INTERPOLATION_ERROR;
  }

  /** Returns every solution along a curve at which a function changes sign. */
  List<Node> everywhere(List<Node> nodes, ToDoubleFunction<Node> function) {
    return everywhere(nodes, function, (a, b) -> where(a, b, function));
  }

  /** Returns every solution along a curve at which an unknown has a value. */
  List<Node> everywhere(List<Node> nodes, int unknown, double value) {
    return everywhere(
        nodes, node -> node.u[unknown] - value, (a, b) -> where(a, b, unknown, value));
  }

  private List<Node> everywhere(
      List<Node> nodes,
      ToDoubleFunction<Node> function,
      BiFunction<Node, Node, @Nullable Node> search) {
    List<Node> found = new ArrayList<>();
    for (int k = 1; k < nodes.size(); k++) {
      Node before = nodes.get(k - 1);
      Node zero = search.apply(before, nodes.get(k));
      if (zero != null) {
        found.add(zero);
      } else if (function.applyAsDouble(before) * function.applyAsDouble(nodes.get(k)) < 0) {
        throw Failures.unconverged(system.solver.equation, before);
      }
    }
    return found;
  }

  /** The two sides of a place at which a condition changes. */
  record Edge(Node inside, Node outside) {}

  /** Bisects between neighbours, of which one meets a condition. */
  Edge edge(Node a, Node b, boolean firstMeets, Predicate<Node> condition) {
    Node before = a;
    Node after = b;
    double share = 0.5;
    for (int i = 0; i < BISECTIONS; i++) {
      Node middle = between(a, b, share);
      if (middle == null) {
        break;
      }
      boolean isBefore = condition.test(middle) == firstMeets;
      before = isBefore ? middle : before;
      after = isBefore ? after : middle;
      share += Math.scalb(isBefore ? 1.0 : -1.0, -i - 2);
    }
    return firstMeets ? new Edge(before, after) : new Edge(after, before);
  }

  /**
   * Returns the curve with a node wherever T or p turns back, so that both are monotone between.
   */
  List<Node> withTurningPoints(List<Node> nodes) {
    return withZeros(withZeros(nodes, node -> node.tangent[LN_T]), node -> node.tangent[LN_P]);
  }

  /** Returns the curve with a node wherever a function changes sign. */
  List<Node> withZeros(List<Node> nodes, ToDoubleFunction<Node> function) {
    List<Node> all = new ArrayList<>(nodes.subList(0, 1));
    for (int k = 1; k < nodes.size(); k++) {
      Node a = nodes.get(k - 1);
      Node b = nodes.get(k);
      Node zero = where(a, b, function);
      if (zero != null && zero.u[b.along] != a.u[b.along] && zero.u[b.along] != b.u[b.along]) {
        all.add(zero);
      }
      all.add(b);
    }
    return all;
  }

  /** Returns the curve with enough nodes to look smooth in a picture of the given coordinates. */
  List<Node> smoothed(List<Node> nodes, Function<Node, double[]> coordinates) {
    List<double[]> places = nodes.stream().map(coordinates).toList();
    double[] spans = new double[places.get(0).length];
    Arrays.setAll(
        spans,
        j -> {
          var range = places.stream().mapToDouble(place -> place[j]).summaryStatistics();
          // A coordinate that hardly moves is drawn as a straight line, not magnified.
          return Math.max(range.getMax() - range.getMin(), 0.01 * Math.abs(range.getMax()));
        });
    List<Node> all = new ArrayList<>(nodes.subList(0, 1));
    for (int k = 1; k < nodes.size(); k++) {
      subdivide(nodes.get(k - 1), nodes.get(k), coordinates, spans, MAX_SUBDIVISIONS, all);
    }
    return all;
  }

  private void subdivide(
      Node a,
      Node b,
      Function<Node, double[]> coordinates,
      double[] spans,
      int depth,
      List<Node> all) {
    boolean isCoarse =
        depth > 0
            && !b.bridged
            && isCoarse(
                coordinates.apply(a),
                coordinates.apply(interpolated(a, b, 0.5)),
                coordinates.apply(b),
                spans);
    Node middle = isCoarse ? between(a, b, 0.5) : null;
    if (middle != null) {
      subdivide(a, middle, coordinates, spans, depth - 1, all);
      subdivide(middle, b, coordinates, spans, depth - 1, all);
    } else {
      all.add(b);
    }
  }

  private static boolean isCoarse(double[] a, double[] middle, double[] b, double[] spans) {
    double chord = 0;
    double half = 0;
    double product = 0;
    for (int j = 0; j < spans.length; j++) {
      double whole = (b[j] - a[j]) / spans[j];
      double part = (middle[j] - a[j]) / spans[j];
      chord += whole * whole;
      half += part * part;
      product += whole * part;
    }
    return chord > MAX_CHORD * MAX_CHORD || half - product * product / chord > MAX_SAG * MAX_SAG;
  }
}

package org.isochor.engine.mixture.boundary;

import static org.isochor.engine.mixture.boundary.CoexistenceEquations.FRACTION;
import static org.isochor.engine.mixture.boundary.CoexistenceEquations.LN_K;
import static org.isochor.engine.mixture.boundary.NewtonSystem.LN_P;
import static org.isochor.engine.mixture.boundary.NewtonSystem.LN_T;
import static org.isochor.engine.mixture.boundary.NewtonSystem.TILT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isochor.api.thermo.Saturation;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.mixture.surface.PhaseSolver;
import org.jspecify.annotations.Nullable;

/**
 * The tie lines of two components at one T or p, to look solutions up in. Unlike a diagram's, its
 * curves are not tested for stability, and run on through three-phase lines. One thread only.
 */
final class BinarySection {
  /** Gases that do not mix have been measured to a tenth of this, Pa. */
  private static final double HIGHEST_PRESSURE = 1e10;

  /** The logarithm of a ratio of amounts beyond which a phase is pure. */
  private static final double PURE = -Math.log(DiagramTracer.PURE);

  /** Ends a curve that has closed on itself; a region takes a few dozen. */
  private static final int MAX_NODES = 300;

  private final CoexistenceEquations equations;
  private final Continuation curve;
  private final Junctions junctions;
  private final Window window;
  private final int given;
  private final int free;
  private final List<List<Node>> branches = new ArrayList<>();
  private final List<PhasePoint> criticalPoints = new ArrayList<>();
  private boolean lost;

  /** Traces the regions that start at the components' own boiling points. */
  BinarySection(PhaseSolver solver, int given, double value, List<@Nullable Saturation> boiling) {
    this.given = given;
    free = LN_T + LN_P - given;
    equations = new CoexistenceEquations(solver, CriticalLines.EQUIMOLAR, 2);
    curve = new Continuation(equations, given, FRACTION);
    junctions = new Junctions(equations, curve);
    DiagramStarts starts = new DiagramStarts(equations, curve, junctions, given, value, boiling);
    window = new Window(starts.window.coldest(), 0, HIGHEST_PRESSURE);
    Node end = follow(starts.atPureEnd(0));
    if (end == null || !isPure(end) || end.u[TILT] > 0) {
      follow(starts.atPureEnd(1));
    }
    lost |= !starts.warnings.isEmpty();
  }

  boolean isEmpty() {
    return branches.isEmpty();
  }

  /** Returns whether a curve could not be followed to its end, so that solutions may be missing. */
  boolean isIncomplete() {
    return lost;
  }

  List<PhasePoint> criticalPoints() {
    return criticalPoints;
  }

  /** Adds the region that holds a tie line, unless it is known. */
  void add(List<PhasePoint> pair) {
    PhasePoint first = pair.get(0);
    boolean known =
        at(free == LN_P ? first.pressure : first.temperature).stream()
            .anyMatch(line -> pair.stream().allMatch(phase -> Junctions.isAmong(phase, line)));
    if (!known) {
      follow(curve.solve(junctions.unknowns(pair), free, 1));
      follow(curve.solve(junctions.unknowns(pair), free, -1));
    }
  }

  /** Returns the tie lines at a value of whichever of T and p is not held. */
  List<List<PhasePoint>> at(double value) {
    return crossings(node -> node.u[free] - Math.log(value));
  }

  /** Returns the tie lines with a phase of that composition, which comes first in each. */
  List<List<PhasePoint>> through(double[] x) {
    double ratio = Math.log(x[0] / x[1]);
    List<List<PhasePoint>> found = crossings(node -> node.u[TILT] - ratio);
    crossings(node -> secondTilt(node.u) - ratio)
        .forEach(pair -> found.add(List.of(pair.get(1), pair.get(0))));
    return found;
  }

  private List<List<PhasePoint>> crossings(ToDoubleFunction<Node> function) {
    List<List<PhasePoint>> found = new ArrayList<>();
    for (List<Node> nodes : branches) {
      curve.everywhere(nodes, function).forEach(node -> found.add(equations.phases(node.u)));
    }
    return found;
  }

  private @Nullable Node follow(@Nullable Node start) {
    if (start == null) {
      return null;
    }
    int[] count = {0};
    Trace trace =
        curve.trace(
            start,
            window,
            node ->
                node.bridged
                    || ++count[0] == MAX_NODES
                    || (isPure(node) && node.u[TILT] * node.tangent[TILT] > 0));
    List<Node> nodes = trace.nodes();
    lost |= trace.end() == Trace.End.LOST;
    PhasePoint critical =
        trace.last().bridged
            ? junctions.critical(nodes.get(nodes.size() - 2), trace.last(), given)
            : null;
    if (critical != null) {
      criticalPoints.add(critical);
    }
    // With a node wherever it turns back, no stretch can hide two crossings.
    nodes = curve.withZeros(nodes, node -> node.tangent[TILT]);
    nodes = curve.withZeros(nodes, node -> secondTilt(node.tangent));
    branches.add(curve.withZeros(nodes, node -> node.tangent[free]));
    return trace.last();
  }

  private static boolean isPure(Node node) {
    double sign = Math.signum(node.u[TILT]);
    return Math.min(sign * node.u[TILT], sign * secondTilt(node.u)) > PURE;
  }

  /** Returns the logarithm of the ratio of the second phase's two amounts, or its rate. */
  private static double secondTilt(double[] u) {
    return u[TILT] + u[LN_K] - u[LN_K + 1];
  }
}

package org.isochor.engine.mixture.boundary;

import static org.isochor.engine.mixture.boundary.CoexistenceEquations.FRACTION;
import static org.isochor.engine.mixture.boundary.CoexistenceEquations.LN_K;
import static org.isochor.engine.mixture.boundary.NewtonSystem.LN_P;
import static org.isochor.engine.mixture.boundary.NewtonSystem.LN_T;
import static org.isochor.engine.mixture.boundary.NewtonSystem.TILT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
  private static final double EXTREME_PRESSURE = 1e10;

  /** The logarithm of a ratio of amounts beyond which a phase is pure. */
  private static final double PURE = -Math.log(DiagramTracer.PURE);

  /** Ends a curve that has closed on itself; a region takes a few dozen. */
  private static final int MAX_NODES = 300;

  /** Values of ln T, or of ln p, this close share one search for a region that is not yet known. */
  private static final double SEARCH_STEP_T = 0.05;

  private static final double SEARCH_STEP_P = 0.5;

  private final CoexistenceEquations equations;
  private final Continuation curve;
  private final Junctions junctions;
  private final Window window;
  private final int given;
  private final int free;
  private final List<List<Node>> branches = new ArrayList<>();
  private final List<PhasePoint> criticalPoints = new ArrayList<>();
  private final Set<Long> missed = new HashSet<>();
  private boolean lost;

  /** Traces the regions that start at the components' own boiling points. */
  BinarySection(
      PhaseSolver solver,
      int given,
      double value,
      boolean extreme,
      List<@Nullable Saturation> boiling) {
    this.given = given;
    free = LN_T + LN_P - given;
    equations = new CoexistenceEquations(solver, CriticalLines.EQUIMOLAR, 2, given == LN_T);
    curve = new Continuation(equations, given, FRACTION);
    junctions = new Junctions(equations, curve);
    DiagramStarts starts = new DiagramStarts(equations, curve, junctions, given, value, boiling);
    window =
        new Window(
            starts.window.coldest(), 0, extreme ? EXTREME_PRESSURE : Window.HIGHEST_PRESSURE);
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

  /** Returns whether some phase on a known curve has this composition. */
  boolean reaches(double[] x) {
    double ratio = Math.log(x[0] / x[1]);
    return crosses(node -> node.u[TILT] - ratio) || crosses(node -> secondTilt(node.u) - ratio);
  }

  /** Returns whether no curve reaches a value of the free T or p, once for its neighbourhood. */
  boolean isFirstMiss(double value) {
    return !crosses(node -> node.u[free] - Math.log(value))
        && missed.add(Math.round(Math.log(value) / (free == LN_T ? SEARCH_STEP_T : SEARCH_STEP_P)));
  }

  private boolean crosses(ToDoubleFunction<Node> function) {
    return branches.stream()
        .map(nodes -> nodes.stream().mapToDouble(function).summaryStatistics())
        .anyMatch(span -> span.getMin() <= 0 && span.getMax() >= 0);
  }

  List<PhasePoint> criticalPoints() {
    return criticalPoints;
  }

  /** Adds the region that holds a rough tie line, unless it is known. */
  void add(List<PhasePoint> rough) {
    Node start = curve.solve(junctions.unknowns(rough), free, 1);
    if (start == null || equations.separation(start.u) < QualityGoal.MERGED) {
      return;
    }
    List<PhasePoint> pair = equations.phases(start.u);
    boolean known =
        at(Math.exp(start.u[free])).stream()
            .anyMatch(line -> pair.stream().allMatch(phase -> Junctions.isAmong(phase, line)));
    if (!known) {
      follow(start);
      follow(curve.solve(start.u, free, -1));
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

package org.isochor.engine.mixture.boundary;

import static org.isochor.engine.mixture.boundary.CoexistenceEquations.FRACTION;
import static org.isochor.engine.mixture.boundary.CoexistenceEquations.LN_DENSITY_RATIO;
import static org.isochor.engine.mixture.boundary.CoexistenceEquations.LN_K;
import static org.isochor.engine.mixture.boundary.CriticalLines.EQUIMOLAR;
import static org.isochor.engine.mixture.boundary.NewtonSystem.LN_P;
import static org.isochor.engine.mixture.boundary.NewtonSystem.LN_T;
import static org.isochor.engine.mixture.boundary.NewtonSystem.TILT;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.isochor.api.thermo.BinaryDiagram;
import org.isochor.api.thermo.BinaryDiagram.Region;
import org.isochor.api.thermo.BinaryDiagram.ThreePhaseLine;
import org.isochor.api.thermo.BinaryDiagram.TieLine;
import org.isochor.api.thermo.MixtureCriticalPoint;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Saturation;
import org.isochor.engine.mixture.flash.PhaseLabels;
import org.isochor.engine.mixture.surface.MixtureEquation;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.mixture.surface.PhaseSolver;
import org.jspecify.annotations.Nullable;

/**
 * Traces the two-phase regions of two components at one T or p. A region ends at a pure component,
 * a critical point, a three-phase line or the edge of the window, so each of those is a start. One
 * use.
 */
public final class DiagramTracer {
  private static final int MAX_REGIONS = 24;

  /** With less of the other component than this in both phases, a region has reached its end. */
  static final double PURE = 1e-7;

  private record Result(
      List<Region> regions,
      List<TieLine> azeotropes,
      List<MixtureCriticalPoint> criticalPoints,
      List<ThreePhaseLine> threePhaseLines,
      List<String> warnings)
      implements BinaryDiagram {}

  private final MixtureEquation equation;
  private final int given;
  private final double value;
  private final CoexistenceEquations equations;
  private final Continuation curve;
  private final Junctions junctions;
  private final DiagramStarts starts;
  private final Deque<List<PhasePoint>> corners = new ArrayDeque<>();
  private final List<Region> regions = new ArrayList<>();
  private final List<TieLine> azeotropes = new ArrayList<>();
  private final List<PhasePoint> criticalPoints = new ArrayList<>();
  private final List<PhasePoint> onThreePhaseLines = new ArrayList<>();
  private final List<ThreePhaseLine> threePhaseLines = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final boolean[] reached = new boolean[2];

  /** Takes T or p, and each component's own saturation there, if it has one. */
  public DiagramTracer(
      MixtureEquation equation, Property held, double value, List<@Nullable Saturation> boiling) {
    this.equation = equation;
    this.value = value;
    given = held == Property.TEMPERATURE ? LN_T : LN_P;
    equations = new CoexistenceEquations(new PhaseSolver(equation), EQUIMOLAR, 2);
    curve = new Continuation(equations, given, FRACTION);
    junctions = new Junctions(equations, curve);
    starts = new DiagramStarts(equations, curve, junctions, given, value, boiling);
  }

  public BinaryDiagram trace() {
    for (int i = 0; i < 2; i++) {
      add(reached[i] ? null : starts.atPureEnd(i), null);
    }
    starts.atCriticalPoints(
        (critical, start) -> {
          if (!Junctions.isAmong(critical, criticalPoints)) {
            criticalPoints.add(critical);
            if (start == null) {
              warnings.add("The diagram is incomplete: a region beside a critical point was lost");
            }
            add(start, critical);
          }
        });
    for (Node start : starts.atEdge()) {
      add(junctions.isVisited(equations.phases(start.u)) ? null : start, null);
    }
    warnings.addAll(starts.warnings);
    return new Result(
        List.copyOf(regions),
        List.copyOf(azeotropes),
        criticalPoints.stream().map(point -> CriticalLines.describe(point, point.x, true)).toList(),
        List.copyOf(threePhaseLines),
        warnings.stream().distinct().toList());
  }

  /** Adds a region, and all that three-phase lines join to it. */
  private void add(@Nullable Node start, @Nullable PhasePoint critical) {
    if (start != null) {
      addRegion(start, critical);
    }
    while (!corners.isEmpty() && regions.size() < MAX_REGIONS) {
      List<PhasePoint> pair = corners.pop();
      if (!junctions.isVisited(pair)) {
        Node next = junctions.leaving(junctions.unknowns(pair), LN_T + LN_P - given, TILT);
        if (next == null) {
          warnings.add("The diagram is incomplete: a region beside a three-phase line was lost");
        } else {
          addRegion(next, null);
        }
      }
    }
  }

  private void addRegion(Node start, @Nullable PhasePoint opening) {
    Trace trace =
        curve.trace(
            start,
            starts.window,
            node ->
                node.bridged
                    || (pureComponent(node) >= 0 && isLeaving(node))
                    || !junctions.isStable(node));
    List<Node> nodes = new ArrayList<>(trace.nodes());
    PhasePoint closing = end(trace, nodes);
    Node last = nodes.get(nodes.size() - 1);
    junctions.visit(start);
    junctions.visit(last);
    nodes = curve.smoothed(nodes, this::coordinates);
    int vapour = vapour(nodes);
    List<TieLine> lines = new ArrayList<>();
    if (opening != null) {
      lines.add(tieLine(opening, opening));
    }
    for (int k = 0; k < nodes.size(); k++) {
      Node node = nodes.get(k);
      Node azeotrope =
          k == 0
              ? null
              : curve.where(nodes.get(k - 1), node, each -> each.u[LN_K] - each.u[LN_K + 1]);
      if (azeotrope != null) {
        PhasePoint liquid = equations.phases(azeotrope.u).get(0);
        azeotropes.add(tieLine(liquid, liquid));
        lines.add(tieLine(liquid, liquid));
      }
      boolean isEnd = k == 0 || k == nodes.size() - 1;
      lines.add(isEnd ? endLine(node, vapour) : tieLine(node, vapour));
    }
    if (closing != null) {
      lines.add(tieLine(closing, closing));
    }
    regions.add(new Region(vapour < 0, lines));
  }

  /** Trims the last node to where the region ends, and returns its critical point if it has one. */
  private @Nullable PhasePoint end(Trace trace, List<Node> nodes) {
    Node last = trace.last();
    boolean stable = junctions.isStable(last);
    if (nodes.size() > 1 && (last.bridged || !stable)) {
      nodes.remove(nodes.size() - 1);
      Node before = nodes.get(nodes.size() - 1);
      PhasePoint critical = junctions.critical(before, last, given);
      if (critical != null) {
        criticalPoints.add(critical);
        return critical;
      }
      Continuation.Edge edge = curve.edge(before, last, true, junctions::isStable);
      nodes.add(edge.inside());
      addThreePhaseLine(equations.phases(edge.outside().u));
    } else if (trace.end() != Trace.End.STOPPED) {
      warnings.add(Failures.cutOff("A two-phase region", equation, trace));
    }
    return null;
  }

  private void addThreePhaseLine(List<PhasePoint> pair) {
    PhasePoint third = Stability.intruder(equations.solver, pair);
    if (third == null || Junctions.isAmong(third, onThreePhaseLines)) {
      return;
    }
    List<PhasePoint> phases = new ArrayList<>(pair);
    phases.add(third);
    phases.sort(Comparator.comparingDouble(phase -> PhaseLabels.cohesion(equation, phase)));
    onThreePhaseLines.addAll(phases);
    TieLine liquids = tieLine(phases.get(1), phases.get(2));
    threePhaseLines.add(
        new ThreePhaseLine(
            liquids.temperature(),
            liquids.pressure(),
            Math.min(liquids.x(), liquids.y()),
            Math.max(liquids.x(), liquids.y()),
            phases.get(0).x[0]));
    pair.forEach(phase -> corners.add(List.of(phase, third)));
  }

  /** Returns the component that is all but alone in both phases, or -1. */
  private int pureComponent(Node node) {
    List<PhasePoint> phases = equations.phases(node.u);
    for (int i = 0; i < 2; i++) {
      if (Math.max(phases.get(0).x[1 - i], phases.get(1).x[1 - i]) < PURE) {
        return i;
      }
    }
    return -1;
  }

  private static boolean isLeaving(Node node) {
    return node.u[TILT] * node.tangent[TILT] > 0;
  }

  /** Returns which phase is the vapour anywhere in a region, or -1 if both are always liquids. */
  private int vapour(List<Node> nodes) {
    return nodes.stream()
        .sorted(Comparator.comparingDouble(node -> -Math.abs(node.u[LN_DENSITY_RATIO])))
        .mapToInt(node -> PhaseLabels.vapour(equation, equations.phases(node.u)))
        .filter(index -> index >= 0)
        .findFirst()
        .orElse(-1);
  }

  private double[] coordinates(Node node) {
    List<PhasePoint> phases = equations.phases(node.u);
    // One more than each mole fraction, so that a nearly pure edge is not magnified.
    return new double[] {
      given == LN_T ? node.pressure() : node.temperature(),
      1 + phases.get(0).x[0],
      1 + phases.get(1).x[0]
    };
  }

  private TieLine endLine(Node node, int vapour) {
    int pure = pureComponent(node);
    Saturation own = pure < 0 ? null : starts.boiling.get(pure);
    if (own == null) {
      return tieLine(node, vapour);
    }
    reached[pure] = true;
    return tieLine(own.temperature(), own.pressure(), 1 - pure, 1 - pure);
  }

  private TieLine tieLine(Node node, int vapour) {
    List<PhasePoint> phases = equations.phases(node.u);
    return tieLine(phases.get(vapour == 0 ? 1 : 0), phases.get(vapour == 0 ? 0 : 1));
  }

  private TieLine tieLine(PhasePoint liquid, PhasePoint other) {
    return tieLine(liquid.temperature, liquid.pressure, liquid.x[0], other.x[0]);
  }

  private TieLine tieLine(double temperature, double pressure, double x, double y) {
    return new TieLine(given == LN_T ? value : temperature, given == LN_P ? value : pressure, x, y);
  }
}

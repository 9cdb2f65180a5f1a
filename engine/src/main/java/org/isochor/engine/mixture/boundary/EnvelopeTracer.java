package org.isochor.engine.mixture.boundary;

import static org.isochor.engine.mixture.boundary.CoexistenceEquations.FRACTION;
import static org.isochor.engine.mixture.boundary.NewtonSystem.LN_P;
import static org.isochor.engine.mixture.boundary.NewtonSystem.LN_T;
import static org.isochor.engine.mixture.boundary.NewtonSystem.TILT;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.thermo.Envelope;
import org.isochor.api.thermo.Envelope.Kind;
import org.isochor.api.thermo.Envelope.Point;
import org.isochor.api.thermo.Property;
import org.isochor.engine.mixture.flash.Equilibrium;
import org.isochor.engine.mixture.flash.PhaseLabels;
import org.isochor.engine.mixture.surface.MixtureEquation;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.mixture.surface.PhaseSolver;
import org.jspecify.annotations.Nullable;

/**
 * Traces the boundary of a feed's one-phase region. Where a third phase cuts a curve, the curve
 * goes on as metastable, and the boundary against that phase is traced from the corner. One use.
 */
public final class EnvelopeTracer {
  private static final int MAX_CURVES = 12;

  /** A corner with a phase this like the feed is placed loosely; its critical point leads to it. */
  private static final double BESIDE_CRITICAL = 0.05;

  private record Result(
      List<List<Point>> curves,
      Optional<Point> cricondentherm,
      Optional<Point> cricondenbar,
      List<String> warnings)
      implements Envelope {}

  private final MixtureEquation equation;
  private final PhaseSolver solver;
  private final CoexistenceEquations equations;
  private final Continuation curve;
  private final Junctions junctions;
  private final Deque<List<PhasePoint>> corners = new ArrayDeque<>();
  private final List<List<Point>> curves = new ArrayList<>();
  private final List<Trace> traces = new ArrayList<>();
  private final List<PhasePoint> criticalPoints = new ArrayList<>();
  private final List<Point> openEnds = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** Takes mole fractions that are all above zero. */
  public EnvelopeTracer(MixtureEquation equation, double[] feed) {
    this.equation = equation;
    solver = new PhaseSolver(equation);
    equations = new CoexistenceEquations(solver, feed, 2);
    curve = new Continuation(equations, TILT, FRACTION);
    junctions = new Junctions(equations, curve);
  }

  /** Returns the curves as they were traced, before any were drawn. */
  List<Trace> traces() {
    Node dew = QualityLine.start(equations, 0, true);
    boolean isFirst = dew != null && junctions.isStable(dew);
    if (!isFirst) {
      add(firstDewPoint(), true);
    }
    add(dew, isFirst);
    Node bubble = QualityLine.start(equations, 0, false);
    add(bubble != null && junctions.isStable(bubble) ? bubble : null, true);
    turnCorners();
    for (PhasePoint critical : new CriticalPoints(equation, equations.feed).all()) {
      boolean isInside =
          critical.pressure > Window.LOWEST_PRESSURE && critical.pressure < Window.HIGHEST_PRESSURE;
      if (isInside && !Junctions.isAmong(critical, criticalPoints)) {
        addThrough(critical);
        turnCorners();
      }
    }
    return traces;
  }

  /** Adds a curve that no other leads to, such as the oil's within a wet gas, from one end. */
  private void addThrough(PhasePoint critical) {
    Node beside = junctions.beside(critical);
    if (beside != null) {
      Trace outward = QualityLine.follow(equations, curve, beside);
      List<Node> nodes = outward.nodes();
      // The last node may be beyond a spinodal, from where the curve would not be followed back.
      Node end =
          nodes.get(Math.max(0, nodes.size() - (outward.end() == Trace.End.STOPPED ? 2 : 1)));
      Node start = curve.solve(end.u, end.along, -end.tangent[end.along]);
      boolean stable = start != null && junctions.isStable(start);
      if (stable) {
        noteEnd(outward, point(end, true));
      }
      add(start, stable);
    }
  }

  private void turnCorners() {
    while (!corners.isEmpty() && curves.size() < MAX_CURVES) {
      List<PhasePoint> pair = corners.pop();
      if (!junctions.isVisited(pair)) {
        Node start = junctions.leaving(junctions.unknowns(pair), LN_T, LN_P);
        if (start == null && pair.get(0).distanceTo(pair.get(1)) > BESIDE_CRITICAL) {
          warnings.add("The envelope is incomplete: the boundary against a third phase was lost");
        }
        add(start, true);
      }
    }
  }

  public Envelope trace() {
    if (traces().isEmpty()) {
      throw new NoSuchStateException(
          "%s has no dew point at %s, from which its envelope could be traced"
              .formatted(
                  equation.messages.subject(),
                  equation.messages.given(Property.PRESSURE, Window.LOWEST_PRESSURE)),
          Map.of("p", Window.LOWEST_PRESSURE));
    }
    return new Result(
        List.copyOf(curves),
        cricondentherm(),
        cricondenbar(),
        warnings.stream().distinct().toList());
  }

  /** Wilson's estimate can lead to the wrong liquid, as to oil where water condenses first. */
  private @Nullable Node firstDewPoint() {
    QualityGoal goal = new QualityGoal(LN_P, Window.LOWEST_PRESSURE, 1);
    List<Equilibrium> states = new QualityScan(solver, equations.feed, goal).states(new double[0]);
    return states.isEmpty()
        ? null
        : curve.solve(
            equations.unknowns(states.get(states.size() - 1).phases.subList(0, 2), 1, 0), LN_P, 1);
  }

  private void add(@Nullable Node start, boolean startsStable) {
    if (start == null || junctions.isVisited(equations.phases(start.u))) {
      return;
    }
    Trace trace = QualityLine.follow(equations, curve, start);
    junctions.visit(start);
    junctions.visit(trace.last());
    List<Node> nodes =
        curve.smoothed(trace.nodes(), node -> new double[] {node.temperature(), node.pressure()});
    List<Point> points = new ArrayList<>(List.of(point(start, startsStable)));
    boolean wasStable = startsStable;
    for (int k = 1; k < nodes.size(); k++) {
      Node before = nodes.get(k - 1);
      Node node = nodes.get(k);
      boolean stable = junctions.isStable(node);
      if (stable != wasStable) {
        points.add(point(corner(before, node, wasStable), true));
      }
      PhasePoint critical = junctions.critical(before, node, TILT);
      if (critical != null) {
        criticalPoints.add(critical);
        points.add(
            new Point(
                critical.temperature,
                critical.pressure,
                critical.density,
                Kind.CRITICAL,
                stable && wasStable));
      }
      points.add(point(node, stable));
      wasStable = stable;
    }
    // A wholly metastable loop, as of the oil in a wet gas, is worth seeing; a mere stub is not.
    if (points.stream().noneMatch(point -> point.stable() || point.kind() == Kind.CRITICAL)) {
      return;
    }
    if (wasStable) {
      noteEnd(trace, points.get(points.size() - 1));
    }
    if (points.stream().anyMatch(point -> !point.stable())) {
      warnings.add("Part of the envelope is metastable, because another phase forms first there");
    }
    curves.add(List.copyOf(points));
    traces.add(trace);
  }

  private void noteEnd(Trace trace, Point end) {
    openEnds.add(end);
    if (trace.end() != Trace.End.LOW_PRESSURE) {
      warnings.add(Failures.cutOff("The envelope", equation, trace));
    }
  }

  private Node corner(Node before, Node after, boolean wasStable) {
    Continuation.Edge edge = curve.edge(before, after, wasStable, junctions::isStable);
    junctions.visit(edge.inside());
    List<PhasePoint> phases = equations.phases(edge.outside().u);
    PhasePoint third = Stability.intruder(solver, phases);
    if (third != null) {
      corners.add(List.of(phases.get(0), third));
    }
    return edge.inside();
  }

  private Point point(Node node, boolean stable) {
    int vapour = PhaseLabels.vapour(equation, equations.phases(node.u));
    Kind kind = vapour < 0 ? Kind.LIQUID_SPLIT : vapour == 0 ? Kind.DEW : Kind.BUBBLE;
    return new Point(node.temperature(), node.pressure(), node.density(), kind, stable);
  }

  private Optional<Point> cricondentherm() {
    return curves.stream()
        .flatMap(List::stream)
        .filter(Point::stable)
        .max(Comparator.comparingDouble(Point::temperature))
        .filter(point -> !openEnds.contains(point));
  }

  private Optional<Point> cricondenbar() {
    List<Point> peaks = new ArrayList<>();
    for (List<Point> points : curves) {
      for (int k = 1; k + 1 < points.size(); k++) {
        Point point = points.get(k);
        double beside = Math.max(points.get(k - 1).pressure(), points.get(k + 1).pressure());
        if (point.stable() && point.kind() != Kind.LIQUID_SPLIT && point.pressure() >= beside) {
          peaks.add(point);
        }
      }
    }
    return peaks.stream().max(Comparator.comparingDouble(Point::pressure));
  }
}

package org.isochor.engine.mixture.boundary;

import static org.isochor.engine.mixture.boundary.NewtonSystem.LN_P;
import static org.isochor.engine.mixture.boundary.NewtonSystem.TILT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.isochor.api.error.CalculationException;
import org.isochor.api.thermo.MixtureCriticalPoint;
import org.isochor.engine.mixture.surface.MixtureEquation;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.mixture.surface.PhaseSolver;
import org.isochor.engine.mixture.surface.PureComponent;
import org.isochor.engine.numeric.Roots;
import org.jspecify.annotations.Nullable;

/**
 * The critical lines of two components, after Cismondi and Michelsen: one from each pure critical
 * point, and those that come down from the highest pressure. One use.
 */
public final class CriticalLines {
  /** With this feed, the tilt is ln(x1/x2). */
  static final double[] EQUIMOLAR = {0.5, 0.5};

  /** The tilt at which a line is taken to have reached a pure component. */
  private static final double PURE = 14;

  // The compositions at which the highest pressure is searched for a liquid split.
  private static final double SEARCHED_TILT = 6;
  private static final int SEARCH_STEPS = 48;
  private static final double HOTTEST = 2;

  private final MixtureEquation equation;
  private final Window window;
  private final List<Trace> traces = new ArrayList<>();
  private final List<PhasePoint> ends = new ArrayList<>();
  final CriticalEquations equations;
  final Continuation curve;

  public CriticalLines(MixtureEquation equation) {
    this.equation = equation;
    window = Window.of(equation, EQUIMOLAR);
    equations = new CriticalEquations(new PhaseSolver(equation), EQUIMOLAR);
    curve = new Continuation(equations);
  }

  public static MixtureCriticalPoint describe(PhasePoint point, double[] x, boolean stable) {
    return new MixtureCriticalPoint(
        point.temperature,
        point.pressure,
        point.density,
        Arrays.stream(x).boxed().toList(),
        stable);
  }

  /** Returns the lines with their stability, their critical end points and their pure ends. */
  public List<List<MixtureCriticalPoint>> lines() {
    return trace().stream().map(this::points).toList();
  }

  List<Trace> trace() {
    boolean firstIsHeavier =
        equation.components.get(0).temperatureScale()
            > equation.components.get(1).temperatureScale();
    for (int i : firstIsHeavier ? new int[] {0, 1} : new int[] {1, 0}) {
      PureComponent pure = equation.components.get(i);
      if (pure.critical() != null) {
        double tilt = i == 0 ? PURE : -PURE;
        double[] u =
            unknowns(pure.temperatureScale(), pure.pressureScale(), tilt, 1 / pure.volumeScale());
        add(curve.solve(u, TILT, -tilt));
      }
    }
    double[] tilts = Roots.linear(-SEARCHED_TILT, SEARCHED_TILT, SEARCH_STEPS);
    double[] splits = Arrays.stream(tilts).map(this::spinodalTemperature).toArray();
    for (int k = 1; k < SEARCH_STEPS; k++) {
      boolean isPeak = !(splits[k - 1] > splits[k]) && !(splits[k + 1] > splits[k]);
      PhasePoint peak = isPeak && splits[k] > 0 ? compressed(splits[k], tilts[k]) : null;
      if (peak != null) {
        add(
            curve.solve(
                unknowns(peak.temperature, peak.pressure, tilts[k], peak.density), LN_P, -1));
      }
    }
    return traces;
  }

  private static double[] unknowns(
      double temperature, double pressure, double tilt, double density) {
    return new double[] {Math.log(temperature), Math.log(pressure), tilt, Math.log(density)};
  }

  private @Nullable PhasePoint compressed(double temperature, double tilt) {
    double[] x = {1 / (1 + Math.exp(-tilt)), 1 / (1 + Math.exp(tilt))};
    return equations.solver.stable(temperature, Window.HIGHEST_PRESSURE, x);
  }

  private double spinodalTemperature(double tilt) {
    Criticality criticality = new Criticality(equations.solver.surface);
    return CriticalPoints.onCooling(
        temperature -> {
          PhasePoint phase = compressed(temperature, tilt);
          return phase == null
              ? Double.NaN
              : criticality.margin(temperature, phase.density, phase.x);
        },
        HOTTEST * Window.highestCriticalTemperature(equation),
        window.coldest());
  }

  private void add(@Nullable Node start) {
    if (start == null || Junctions.isAmong(equations.phase(start.u), ends)) {
      return;
    }
    // A light component's line may lie wholly below the mixture's coldest temperature.
    Window reach =
        new Window(Math.min(window.coldest(), start.temperature() / 2), window.lowestPressure());
    Trace trace = curve.trace(start, reach, node -> Math.abs(node.u[TILT]) > PURE);
    traces.add(new Trace(curve.withTurningPoints(trace.nodes()), trace.end()));
    ends.add(equations.phase(start.u));
    ends.add(equations.phase(trace.last().u));
  }

  boolean isStable(Node node) {
    return Stability.isStable(equations.solver, List.of(equations.phase(node.u)));
  }

  private List<MixtureCriticalPoint> points(Trace trace) {
    if (trace.end() == Trace.End.LOST && isStable(trace.last())) {
      throw new CalculationException(
          Failures.cutOff("A critical line of " + equation.messages.subject(), equation, trace),
          Map.of("T", trace.last().temperature(), "p", trace.last().pressure()));
    }
    List<Node> nodes =
        curve.smoothed(
            trace.nodes(),
            node ->
                new double[] {node.temperature(), node.pressure(), equations.feedAt(node.u)[0]});
    List<MixtureCriticalPoint> points = new ArrayList<>();
    boolean wasStable = false;
    for (int k = 0; k < nodes.size(); k++) {
      boolean stable = isStable(nodes.get(k));
      if (k > 0 && stable != wasStable) {
        points.add(
            point(
                curve.edge(nodes.get(k - 1), nodes.get(k), wasStable, this::isStable).inside(),
                true));
      }
      points.add(point(nodes.get(k), stable));
      wasStable = stable;
    }
    return List.copyOf(points);
  }

  private MixtureCriticalPoint point(Node node, boolean stable) {
    if (Math.abs(node.u[TILT]) < PURE) {
      PhasePoint phase = equations.phase(node.u);
      return describe(phase, phase.x, stable);
    }
    boolean first = node.u[TILT] > 0;
    PureComponent pure = equation.components.get(first ? 0 : 1);
    return new MixtureCriticalPoint(
        pure.temperatureScale(),
        pure.pressureScale(),
        1 / pure.volumeScale(),
        first ? List.of(1.0, 0.0) : List.of(0.0, 1.0),
        stable);
  }
}

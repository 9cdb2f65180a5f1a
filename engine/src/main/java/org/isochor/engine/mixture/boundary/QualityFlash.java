package org.isochor.engine.mixture.boundary;

import static org.isochor.engine.mixture.boundary.CoexistenceEquations.FRACTION;
import static org.isochor.engine.mixture.boundary.NewtonSystem.LN_P;
import static org.isochor.engine.mixture.boundary.NewtonSystem.LN_T;
import static org.isochor.engine.mixture.boundary.NewtonSystem.TILT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.thermo.Property;
import org.isochor.engine.mixture.flash.Equilibrium;
import org.isochor.engine.mixture.flash.PhaseLabels;
import org.isochor.engine.mixture.surface.MixtureEquation;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.mixture.surface.PhaseSolver;
import org.isochor.engine.mixture.surface.PureComponent;
import org.jspecify.annotations.Nullable;

/**
 * The states of a feed with a given quality, at a temperature or a pressure. A direct solution
 * serves where it must be the only one. Elsewhere the whole line of that quality is traced, and
 * where a third phase may interfere the isotherm or isobar is scanned too. One thread only.
 */
public final class QualityFlash {
  /** Below this share of every component's critical T or p, nothing condenses in retrograde. */
  private static final double SUBCRITICAL_TEMPERATURE = 0.95;

  private static final double SUBCRITICAL_PRESSURE = 0.7;

  /** A liquid this much more cohesive than its vapour is far from a critical point. */
  private static final double FAR_FROM_CRITICAL = 1.5;

  /** Two answers this close, in ln T or ln p, are one that was found twice. */
  private static final double SAME_STATE = 1e-7;

  /** A slope below this marks a turning point, and not the end of a curve that was cut off. */
  private static final double LEVEL = 1e-6;

  /** Remembers the last line traced for one feed. Thread-safe. */
  public static final class Memory {
    private final AtomicReference<@Nullable QualityLine> last = new AtomicReference<>();

    private QualityLine line(CoexistenceEquations equations, double share) {
      QualityLine line = last.get();
      if (line == null || line.share() != share) {
        line = QualityLine.trace(equations, share);
        last.set(line);
      }
      return line;
    }
  }

  private final MixtureEquation equation;
  private final PhaseSolver solver;
  private final CoexistenceEquations equations;
  private final QualityGoal goal;
  private final List<Equilibrium> stable = new ArrayList<>();
  private final List<Equilibrium> unstable = new ArrayList<>();
  private boolean isCritical;

  /** Takes mole fractions that are all above zero, and T or p. */
  public QualityFlash(
      PhaseSolver solver, double[] feed, Property given, double value, double quality) {
    this.solver = solver;
    equation = solver.equation;
    equations = new CoexistenceEquations(solver, feed, 2);
    goal = new QualityGoal(given == Property.TEMPERATURE ? LN_T : LN_P, value, quality);
  }

  /** Returns the states by rising T or p, or throws a {@code NoSuchStateException}. */
  public List<Equilibrium> solve(Memory memory) {
    double quality = goal.quality();
    double[] direct =
        new DirectSaturation(equations, quality, goal.given(), goal.value()).solve(quality > 0.5);
    consider(direct == null ? null : goal.stateOf(equations, direct));
    if (!stable.isEmpty() && isAlone(stable.get(0))) {
      return stable;
    }
    QualityLine line = memory.line(equations, Math.min(quality, 1 - quality));
    line.traces().forEach(this::considerCrossings);
    if (!isCritical && (stable.isEmpty() || !unstable.isEmpty() || !line.simple())) {
      QualityScan scan = new QualityScan(solver, equations.feed, goal);
      scan.states(
              Stream.concat(stable.stream(), unstable.stream()).mapToDouble(goal::free).toArray())
          .forEach(this::consider);
      if (stable.isEmpty() && scan.failure != null) {
        throw scan.failure;
      }
    }
    if (stable.isEmpty()) {
      throw new NoSuchStateException(whyNone(line), goal.asState());
    }
    stable.sort(Comparator.comparingDouble(goal::free));
    return stable;
  }

  private void consider(@Nullable Equilibrium state) {
    if (state != null && isNew(state)) {
      (Stability.isStable(solver, state.phases) ? stable : unstable).add(state);
    }
  }

  private boolean isNew(Equilibrium state) {
    for (Equilibrium other : stable) {
      if (Math.abs(goal.free(other) / goal.free(state) - 1) <= SAME_STATE
          && other.size() == state.size()) {
        return false;
      }
    }
    return true;
  }

  private boolean isAlone(Equilibrium state) {
    double ratio =
        PhaseLabels.cohesion(equation, state.phases.get(0))
            / PhaseLabels.cohesion(equation, state.phases.get(1));
    if (Math.max(ratio, 1 / ratio) < FAR_FROM_CRITICAL) {
      return false;
    }
    boolean cold = true;
    boolean thin = true;
    for (PureComponent component : equation.components) {
      cold &= state.temperature() < SUBCRITICAL_TEMPERATURE * component.temperatureScale();
      thin &= state.pressure() < SUBCRITICAL_PRESSURE * component.pressureScale();
    }
    // A dissolved gas can give two bubble temperatures, and a heavy trace two dew pressures.
    return cold || (goal.given() == LN_T ? goal.quality() == 0 : goal.quality() == 1 && thin);
  }

  private void considerCrossings(Trace trace) {
    double target = Math.log(goal.value());
    Continuation curve = new Continuation(equations, TILT, FRACTION);
    for (Node node : curve.everywhere(trace.nodes(), goal.given(), target)) {
      List<PhasePoint> phases = equations.phases(node.u);
      if (phases.get(0).distanceTo(phases.get(1)) < QualityGoal.MERGED) {
        isCritical = true;
      } else if (hasQuality(node)) {
        double[] u = node.u.clone();
        u[goal.given()] = target;
        Equilibrium state = goal.stateOf(equations, u);
        if (state == null) {
          u = equations.solve(u, TILT, FRACTION, goal.given());
          state = u == null ? null : goal.stateOf(equations, u);
        }
        if (state == null
            && !Window.isFrozen(equation, phases.get(0).temperature)
            && Stability.isStable(solver, phases)) {
          throw goal.unconverged(equation, phases.get(0));
        }
        consider(state);
      }
    }
  }

  /** Returns whether a node is on the side of the critical point that has the quality sought. */
  private boolean hasQuality(Node node) {
    int vapour = PhaseLabels.vapour(equation, equations.phases(node.u));
    return vapour >= 0 && (goal.quality() == 0.5 || (vapour == 0) == (goal.quality() > 0.5));
  }

  private String whyNone(QualityLine line) {
    String none = equation.messages.subject() + " has no " + goal.describe(equation);
    if (isCritical) {
      return none + ": that is its critical point, where the phases are the same";
    }
    if (!unstable.isEmpty()) {
      return none + ": where the equation has one, other phases are more stable";
    }
    List<Node> nodes = line.traces().stream().flatMap(trace -> trace.nodes().stream()).toList();
    Comparator<Node> byGiven = Comparator.comparingDouble(node -> node.u[goal.given()]);
    Node peak = nodes.stream().max(byGiven).orElse(null);
    if (line.closed()
        && peak != null
        && Math.abs(peak.tangent[goal.given()]) < LEVEL
        && Stability.isStable(solver, equations.phases(peak.u))) {
      if (peak.u[goal.given()] < Math.log(goal.value()) && line.share() == 0) {
        String name = goal.given() == LN_T ? "cricondentherm" : "cricondenbar";
        return none + ": that is above its " + name + ", " + limit(peak);
      }
      Node last =
          nodes.stream().filter(each -> each.bridged || hasQuality(each)).max(byGiven).orElse(peak);
      if (last.u[goal.given()] < Math.log(goal.value())) {
        return none
            + (last.bridged
                ? ": such states end at the critical point, near "
                : ": such states end at ")
            + limit(last);
      }
    }
    return none
        + (goal.given() == LN_T
            ? " and up to " + equation.messages.amount(Property.PRESSURE, Window.HIGHEST_PRESSURE)
            : " and down to "
                + equation.messages.amount(
                    Property.TEMPERATURE, Window.of(equation, equations.feed).coldest()));
  }

  private String limit(Node node) {
    double limit = Math.exp(node.u[goal.given()]);
    return equation.messages.limit(goal.property(), limit, goal.value());
  }
}

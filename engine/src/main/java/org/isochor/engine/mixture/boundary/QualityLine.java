package org.isochor.engine.mixture.boundary;

import static org.isochor.engine.mixture.boundary.CoexistenceEquations.FRACTION;
import static org.isochor.engine.mixture.boundary.NewtonSystem.LN_P;
import static org.isochor.engine.mixture.boundary.NewtonSystem.TILT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The curve on which the second of two phases has a fixed share of the feed. That phase is the
 * liquid on one side of the critical point and the vapour on the other, so one curve holds the
 * qualities q and 1 - q. Immutable.
 *
 * @param closed whether it runs from low pressure through a critical point and back down
 * @param simple whether it is closed, and no third phase was met along it
 */
record QualityLine(double share, List<Trace> traces, boolean closed, boolean simple) {
  /** One node in so many is tested for a third phase. */
  private static final int SAMPLED = 3;

  static QualityLine trace(CoexistenceEquations equations, double share) {
    Continuation curve = new Continuation(equations, TILT, FRACTION);
    List<Trace> traces = new ArrayList<>();
    boolean closed = false;
    for (boolean vapourFirst : new boolean[] {true, false}) {
      Node start = closed ? null : start(equations, share, vapourFirst);
      if (start != null) {
        Trace trace = follow(equations, curve, start);
        traces.add(trace);
        closed =
            (trace.end() == Trace.End.LOW_PRESSURE || trace.end() == Trace.End.COLD)
                && trace.nodes().stream().anyMatch(node -> node.bridged);
      }
    }
    boolean simple = closed && traces.size() == 1 && isStable(equations, traces.get(0).nodes());
    if (share == 0 && !simple) {
      // The envelope may have more curves, against other phases.
      traces = new EnvelopeTracer(equations.solver.equation, equations.feed).traces();
    }
    return new QualityLine(share, traces, closed, simple);
  }

  private static boolean isStable(CoexistenceEquations equations, List<Node> nodes) {
    return IntStream.range(0, nodes.size())
        .filter(k -> k % SAMPLED == 0)
        .allMatch(k -> Stability.isStable(equations.solver, equations.phases(nodes.get(k).u)));
  }

  /** Returns one end of the curve at the lowest pressure, facing upwards. */
  static @Nullable Node start(CoexistenceEquations equations, double share, boolean vapourFirst) {
    double[] u =
        new DirectSaturation(
                equations, vapourFirst ? 1 - share : share, LN_P, Window.LOWEST_PRESSURE)
            .solve(vapourFirst);
    if (u == null) {
      return null;
    }
    u[FRACTION] = share;
    Node node = new Continuation(equations, TILT, FRACTION).solve(u, LN_P, 1);
    double coldest = Window.of(equations.solver.equation, equations.feed).coldest();
    return node != null && node.temperature() >= coldest ? node : null;
  }

  /** Follows the curve until it leaves the window, or a phase passes its spinodal. */
  static Trace follow(CoexistenceEquations equations, Continuation curve, Node start) {
    Trace trace =
        curve.trace(
            start,
            Window.of(equations.solver.equation, equations.feed),
            node -> !Stability.isMetastable(equations.solver, equations.phases(node.u)));
    return new Trace(curve.withTurningPoints(trace.nodes()), trace.end());
  }
}

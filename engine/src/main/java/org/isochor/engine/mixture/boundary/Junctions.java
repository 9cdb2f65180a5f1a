package org.isochor.engine.mixture.boundary;

import static org.isochor.engine.mixture.boundary.CoexistenceEquations.LN_DENSITY_RATIO;
import static org.isochor.engine.mixture.boundary.CoexistenceEquations.LN_K;
import static org.isochor.engine.mixture.boundary.NewtonSystem.LN_DENSITY;
import static org.isochor.engine.mixture.boundary.NewtonSystem.TILT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The places at which curves of two phases end or meet: critical points, and corners with a third
 * phase. It remembers them, so that no curve is traced again from its other end. One thread only.
 */
final class Junctions {
  /** Corners are found by bisection, from either curve, to much better than this. */
  private static final double SAME = 1e-4;

  /** Far enough from a corner for a stability test to tell its two sides apart. */
  private static final double[] PROBES = {1e-2, 1e-4, 0.3};

  /** How far from a critical point each phase is tried, in the logarithms of its amounts. */
  private static final double[] OPENINGS = {0.01, 0.03, 0.003};

  private final CoexistenceEquations equations;
  private final Continuation curve;
  private final List<List<PhasePoint>> visited = new ArrayList<>();

  Junctions(CoexistenceEquations equations, Continuation curve) {
    this.equations = equations;
    this.curve = curve;
  }

  boolean isStable(Node node) {
    return Stability.isStable(equations.solver, equations.phases(node.u));
  }

  void visit(Node node) {
    visited.add(equations.phases(node.u));
  }

  boolean isVisited(List<PhasePoint> pair) {
    return visited.stream()
        .anyMatch(known -> pair.stream().allMatch(phase -> isAmong(phase, known)));
  }

  static boolean isAmong(PhasePoint phase, List<PhasePoint> known) {
    return known.stream()
        .anyMatch(
            other ->
                phase.distanceTo(other) <= SAME
                    && Math.abs(phase.temperature / other.temperature - 1) <= SAME
                    && Math.abs(phase.pressure / other.pressure - 1) <= SAME);
  }

  /**
   * Returns the unknowns of a first phase that holds everything, and a second that holds nothing.
   */
  double[] unknowns(List<PhasePoint> pair) {
    double[] u = equations.unknowns(pair, 1, 0);
    double[] x = pair.get(0).x;
    u[TILT] = curve.holds(TILT) ? 0 : Math.log(x[0] / x[1]);
    return u;
  }

  /** Returns two phases close to a critical point, facing away from it; null if none is found. */
  @Nullable Node beside(PhasePoint critical) {
    Criticality criticality = new Criticality(equations.solver.surface);
    double[] direction =
        criticality.mode(
                critical.temperature, critical.density, critical.x, criticality.anyDirection())
            .direction;
    for (double opening : OPENINGS) {
      double shift = opening / Vectors.largest(direction);
      PhasePoint first = displaced(critical, direction, curve.holds(TILT) ? 0 : -shift);
      PhasePoint second = displaced(critical, direction, curve.holds(TILT) ? 2 * shift : shift);
      if (first != null && second != null) {
        double[] u = unknowns(List.of(first, second));
        int along = LN_DENSITY_RATIO;
        for (int j = LN_K; j < u.length; j++) {
          along = Math.abs(u[j]) > Math.abs(u[along]) ? j : along;
        }
        Node node = curve.solve(u, along, u[along]);
        if (node != null) {
          return node;
        }
      }
    }
    return null;
  }

  private @Nullable PhasePoint displaced(PhasePoint from, double[] direction, double shift) {
    double[] amounts = new double[direction.length];
    Arrays.setAll(amounts, i -> from.x[i] * Math.exp(shift * direction[i]));
    return equations.solver.at(
        from.temperature,
        from.pressure,
        from.density * Vectors.sum(amounts),
        Vectors.normalised(amounts));
  }

  /** Returns a corner, facing the side on which its two phases are stable; null if neither is. */
  @Nullable Node leaving(double[] corner, int... unknownsToHold) {
    for (double step : PROBES) {
      for (int along : unknownsToHold) {
        Node up = curve.solve(corner, along, 1);
        Node down = curve.solve(corner, along, -1);
        Node above = up == null ? null : curve.advance(up, step);
        Node below = down == null ? null : curve.advance(down, step);
        if (above != null && below != null && isStable(above) != isStable(below)) {
          return isStable(above) ? up : down;
        }
      }
    }
    return null;
  }

  /** Returns the critical point between neighbours, if any, solved with one unknown held. */
  @Nullable PhasePoint critical(Node before, Node after, int held) {
    Node crossing = after.bridged ? curve.where(before, after, node -> node.u[after.along]) : null;
    if (crossing == null) {
      return null;
    }
    CriticalEquations critical = new CriticalEquations(equations.solver, equations.feed);
    double[] near = Arrays.copyOf(crossing.u, LN_DENSITY + 1);
    double[] exact = critical.solve(near, held);
    return critical.phase(exact == null ? near : exact);
  }
}

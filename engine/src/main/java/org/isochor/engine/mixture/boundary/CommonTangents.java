package org.isochor.engine.mixture.boundary;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.mixture.surface.PhaseSolver;

/**
 * Finds rough tie lines of two components, as the gaps in the convex hull of their Gibbs energy.
 * Unlike a flash it needs no feed inside the split, and its work is bounded.
 */
final class CommonTangents {
  /** The grid is even in the arcsine of the root of x, which is finer towards the pure ends. */
  private static final int STEPS = 40;

  private CommonTangents() {}

  /** Returns the pairs of phases at a T and p; with {@code liquids}, as if no vapour could form. */
  static List<List<PhasePoint>> find(
      PhaseSolver solver, double temperature, double pressure, boolean liquids) {
    List<PhasePoint> all = new ArrayList<>();
    List<PhasePoint> hull = new ArrayList<>();
    for (int k = 0; k < STEPS; k++) {
      double x = Math.pow(Math.sin(Math.PI / 2 * (k + 0.5) / STEPS), 2);
      double[] both = {x, 1 - x};
      PhasePoint phase =
          liquids
              ? solver.onBranch(temperature, pressure, both, true)
              : solver.stable(temperature, pressure, both);
      if (phase == null) {
        continue;
      }
      for (int last = hull.size() - 1;
          last > 0 && slope(hull.get(last - 1), hull.get(last)) > slope(hull.get(last), phase);
          last--) {
        hull.remove(last);
      }
      hull.add(phase);
      all.add(phase);
    }
    return IntStream.range(1, hull.size())
        .filter(k -> all.indexOf(hull.get(k)) > all.indexOf(hull.get(k - 1)) + 1)
        .mapToObj(k -> List.of(hull.get(k - 1), hull.get(k)))
        .toList();
  }

  private static double slope(PhasePoint from, PhasePoint to) {
    return (gibbs(to) - gibbs(from)) / (to.x[0] - from.x[0]);
  }

  private static double gibbs(PhasePoint phase) {
    return phase.x[0] * phase.lnFugacity(0) + phase.x[1] * phase.lnFugacity(1);
  }
}

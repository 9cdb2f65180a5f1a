package org.isochor.engine.mixture.flash;

import java.util.ArrayList;
import java.util.List;
import org.isochor.engine.mixture.surface.PhasePoint;

/**
 * Joins two equilibria that differ in T and p only by rounding. That is the state where a property
 * jumps: at an azeotrope, on a binary's three-phase line, or as a nearly pure feed boils.
 */
final class LeverRule {
  private static final int MAX_SUBSTITUTIONS = 50;
  private static final double CONVERGED = 1e-12;

  /** The same phase at the two ends differs by less than this. */
  private static final double SAME_PHASE = 1e-4;

  private LeverRule() {}

  /** Returns the state that has a share of the second, and the rest of the first. */
  static Equilibrium between(TpFlash flash, Equilibrium first, Equilibrium second, double share) {
    List<PhasePoint> phases = new ArrayList<>();
    List<double[]> amounts = new ArrayList<>();
    add(first, 1 - share, phases, amounts);
    add(second, share, phases, amounts);
    PhaseSplit split =
        new PhaseSplit(flash.solver, flash.feed, first.temperature(), first.pressure());
    Equilibrium state = split.withAmounts(phases, amounts.toArray(double[][]::new));
    // A trace is shared quite differently at the two ends, and must find its balance again.
    Equilibrium best = state;
    for (int i = 0; i < MAX_SUBSTITUTIONS && state != null && state.residual() > CONVERGED; i++) {
      state =
          split.withFractions(
              state.phases, new RachfordRice(flash.feed, state.phases), state.fractions());
      best = state != null && best != null && state.residual() < best.residual() ? state : best;
    }
    if (best == null || !(best.residual() <= PhaseSplit.ACCEPTED)) {
      throw flash.failure(
          first, "could not join the phases that meet there", best == null ? 1 : best.residual());
    }
    return best;
  }

  private static void add(
      Equilibrium state, double share, List<PhasePoint> phases, List<double[]> amounts) {
    int earlier = phases.size();
    for (int j = 0; j < state.size(); j++) {
      PhasePoint phase = state.phases.get(j);
      int place = 0;
      while (place < earlier && phases.get(place).distanceTo(phase) > SAME_PHASE) {
        place++;
      }
      if (place == earlier) {
        place = phases.size();
        phases.add(phase);
        amounts.add(new double[phase.x.length]);
      }
      for (int i = 0; i < phase.x.length; i++) {
        amounts.get(place)[i] += share * state.fraction(j) * phase.x[i];
      }
    }
  }
}

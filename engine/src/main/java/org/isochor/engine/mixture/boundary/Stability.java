package org.isochor.engine.mixture.boundary;

import java.util.List;
import org.isochor.engine.mixture.flash.StabilityAnalysis;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.mixture.surface.PhaseSolver;
import org.jspecify.annotations.Nullable;

/** Tests phases that lie on a boundary, where a tangent-plane distance of zero is expected. */
final class Stability {
  /** Over RT: beyond what is left in the fugacities of the phases that are tested. */
  private static final double UNSTABLE = -1e-11;

  private Stability() {}

  /** Returns a phase that would form beside these, or null if they are stable. */
  static @Nullable PhasePoint intruder(PhaseSolver solver, List<PhasePoint> phases) {
    StabilityAnalysis analysis = new StabilityAnalysis(solver, phases);
    StabilityAnalysis.Trial trial = analysis.nextUnstable();
    while (trial != null && trial.distance() > UNSTABLE) {
      trial = analysis.nextUnstable();
    }
    return trial == null ? null : trial.phase();
  }

  static boolean isStable(PhaseSolver solver, List<PhasePoint> phases) {
    return phases.stream().noneMatch(phase -> isOnFalseBranch(solver, phase))
        && intruder(solver, phases) == null;
  }

  /** Newton's method in the densities can end there, and no true phase need lie below it. */
  static boolean isOnFalseBranch(PhaseSolver solver, PhasePoint phase) {
    solver.surface.moveTo(phase.temperature, phase.x);
    return solver.surface.isOnFalseBranch(phase.density);
  }

  /** Returns whether no phase has passed its spinodal. */
  static boolean isMetastable(PhaseSolver solver, List<PhasePoint> phases) {
    Criticality criticality = new Criticality(solver.surface);
    return phases.stream()
        .allMatch(phase -> criticality.margin(phase.temperature, phase.density, phase.x) > 0);
  }
}

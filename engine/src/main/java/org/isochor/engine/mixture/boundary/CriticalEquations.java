package org.isochor.engine.mixture.boundary;

import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.mixture.surface.PhaseSolver;

/** The two critical conditions and the pressure. One of the four unknowns must be held. */
final class CriticalEquations extends NewtonSystem {

  private final Criticality criticality;
  private double[] facing;

  CriticalEquations(PhaseSolver solver, double[] feed) {
    super(solver, feed, LN_DENSITY + 1);
    criticality = new Criticality(solver.surface);
    facing = criticality.anyDirection();
  }

  PhasePoint phase(double[] u) {
    double temperature = Math.exp(u[LN_T]);
    double density = Math.exp(u[LN_DENSITY]);
    PhasePoint phase = solver.at(temperature, Math.exp(u[LN_P]), density, feedAt(u));
    if (phase == null) {
      throw Failures.notFinite(solver.equation, temperature, density);
    }
    return phase;
  }

  Criticality.Mode mode(double[] u) {
    return criticality.mode(Math.exp(u[LN_T]), Math.exp(u[LN_DENSITY]), feedAt(u), facing);
  }

  @Override
  double[] scale(double[] u) {
    double[] scale = super.scale(u);
    scale[LN_DENSITY] = 0.1;
    return scale;
  }

  @Override
  boolean evaluate(double[] u) {
    Criticality.Mode mode = mode(u);
    if (!Double.isFinite(mode.cubic)) {
      return false;
    }
    facing = mode.direction;
    System.arraycopy(conditions(u), 0, work, residuals, size - 1);
    for (int j = 0; j < size; j++) {
      double[] moved = u.clone();
      moved[j] = u[j] + DIFFERENCE;
      double[] above = conditions(moved);
      moved[j] = u[j] - DIFFERENCE;
      double[] below = conditions(moved);
      for (int row = 0; row < above.length; row++) {
        work[row * size + j] = (above[row] - below[row]) / (2 * DIFFERENCE);
      }
    }
    return true;
  }

  private double[] conditions(double[] u) {
    Criticality.Mode mode = mode(u);
    double z = Math.exp(u[LN_P] - u[LN_T] - u[LN_DENSITY]) / solver.equation.gasConstant;
    return new double[] {mode.eigenvalue, mode.cubic, 1 + solver.surface.a01 - z};
  }
}

package org.isochor.engine.solve.flash;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.Phase;
import org.isochor.engine.solve.state.Properties;
import org.isochor.engine.solve.state.ReferenceOffset;
import org.isochor.engine.solve.state.Solution;
import org.isochor.engine.solve.surface.Isotherm;
import org.isochor.engine.solve.surface.SurfacePoint;

/** The states that a search has found, and the choice among them. */
final class Candidates {
  /** Two searches that reach one state agree in T and density to this. */
  private static final double SAME_STATE_TOLERANCE = 1e-7;

  /** A temperature within this factor of the stated range is not far outside it. */
  private static final double NEAR_RANGE_FACTOR = 2;

  private final IsothermalFlash flash;
  private final List<Solution> found = new ArrayList<>();

  Candidates(IsothermalFlash flash) {
    this.flash = flash;
  }

  /** Keeps the flash's solution, unless it is known already or is no state that could last. */
  void keep() {
    Solution candidate = flash.solution.copy();
    for (Solution known : found) {
      if (Math.abs(known.temperature / candidate.temperature - 1) < SAME_STATE_TOLERANCE
          && Math.abs(known.density / candidate.density - 1) < SAME_STATE_TOLERANCE) {
        return;
      }
    }
    if (candidate.phase == Phase.TWO_PHASE
        || flash.isotherm(candidate.temperature).slopeAt(candidate.density)
            > -Isotherm.STABILITY_TOLERANCE) {
      found.add(candidate);
    }
  }

  /** Prefers the stated range, then a positive cv, then a temperature not far outside it. */
  List<Solution> best() {
    // Far below any real state, a term such as association may overflow in its derivatives.
    prefer(this::isDefined);
    prefer(this::isInRange);
    prefer(this::isThermallyStable);
    Range range = flash.equation.range;
    prefer(
        solution ->
            range.containsTemperature(solution.temperature)
                || range.containsTemperature(solution.temperature * NEAR_RANGE_FACTOR)
                || range.containsTemperature(solution.temperature / NEAR_RANGE_FACTOR));
    found.sort(
        Comparator.<Solution>comparingDouble(solution -> solution.temperature)
            .thenComparingDouble(solution -> solution.density));
    return found;
  }

  private void prefer(Predicate<Solution> test) {
    if (found.size() > 1 && found.stream().anyMatch(test)) {
      found.removeIf(test.negate());
    }
  }

  private boolean isDefined(Solution solution) {
    double density = solution.phase == Phase.TWO_PHASE ? solution.liquid : solution.density;
    return new SurfacePoint(flash.equation).moveTo(solution.temperature, density);
  }

  private boolean isInRange(Solution solution) {
    Range range = flash.equation.range;
    double pressure =
        Double.isNaN(solution.pressure)
            ? flash.pressure(solution.temperature, solution.density)
            : solution.pressure;
    return range.containsTemperature(solution.temperature)
        && range.containsDensity(solution.density)
        && range.containsPressure(pressure);
  }

  private boolean isThermallyStable(Solution solution) {
    return !new Properties(flash.equation, ReferenceOffset.NONE)
        .load(solution)
        .isThermallyUnstable();
  }
}

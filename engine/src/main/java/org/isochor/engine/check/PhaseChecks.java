package org.isochor.engine.check;

import static org.isochor.engine.check.Grid.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isochor.api.error.CalculationException;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.model.Limitation;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Curve;
import org.isochor.api.thermo.Saturation;
import org.isochor.api.thermo.State;

/** The checks of the critical point, coexistence and the characteristic curves. */
final class PhaseChecks {
  /** Classical equations overshoot the critical temperature by several percent. */
  private static final double USUAL_OVERSHOOT = 0.1;

  private static final int SATURATION_STEPS = 8;
  private static final double EQUILIBRIUM = 1e-7;

  private final Grid grid;
  private final BoundFluid bound;

  PhaseChecks(Grid grid) {
    this.grid = grid;
    bound = grid.bound();
  }

  /** Returns why none of these checks applies, if so. */
  Optional<Result> inapplicable() {
    if (grid.lacks(Limitation.ONE_ISOTHERM)) {
      return Optional.of(Result.skipped("the model holds on one isotherm"));
    }
    return grid.lacks(Limitation.NO_IDEAL_GAS_LIMIT)
        ? Optional.of(Result.skipped("the model has no ideal-gas limit"))
        : Optional.empty();
  }

  Result criticalPoint() {
    State critical = bound.criticalPoint();
    String where =
        grid.state(critical.temperature(), critical.density())
            + ", p = "
            + grid.quantity(critical.pressure(), "Pa");
    double known = bound.fluid().criticalTemperature().orElse(critical.temperature());
    if (Math.abs(critical.temperature() / known - 1) > USUAL_OVERSHOOT) {
      return Result.finding(where + ", far from the fluid's " + grid.temperature(known));
    }
    return critical.pressure() > 0
        ? Result.passed(where)
        : Result.finding(where + ": the pressure is not positive");
  }

  Result saturation() {
    OptionalDouble critical = criticalTemperature();
    if (critical.isEmpty()) {
      return Result.skipped("there is no critical point");
    }
    double high = 0.999 * critical.getAsDouble();
    double lowest = bound.lowestSaturationTemperature();
    double wanted = grid.temperatures()[0];
    double low = Math.max(lowest, Math.min(wanted, 0.9 * high));
    double previous = 0;
    for (int i = 0; i <= SATURATION_STEPS && low < high; i++) {
      double t = low + (high - low) * i / SATURATION_STEPS;
      Saturation phases = bound.saturationAtTemperature(t);
      double gap = potential(t, phases.liquidDensity()) - potential(t, phases.vapourDensity());
      if (!(Math.abs(gap) < EQUILIBRIUM)) {
        return Result.failure(
            "the phases at " + grid.temperature(t) + " differ in g/RT by " + number(gap));
      }
      if (phases.pressure() <= previous || phases.enthalpyOfVaporisation() <= 0) {
        return Result.finding("the vapour pressure falls as T rises to " + grid.temperature(t));
      }
      previous = phases.pressure();
    }
    return lowest > wanted * (1 + EQUILIBRIUM)
        ? Result.finding(
            "coexistence ends at "
                + grid.temperature(lowest)
                + ", and the range at "
                + grid.temperature(wanted))
        : Result.passed("from " + grid.temperature(low) + " to the critical point");
  }

  /** In a real fluid the critical, Boyle, inversion and Amagat temperatures ascend. */
  Result characteristicCurves() {
    List<String> found = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    double previous = criticalTemperature().orElse(0);
    for (Curve curve : List.of(Curve.BOYLE, Curve.INVERSION, Curve.AMAGAT)) {
      try {
        double t = bound.characteristicTemperature(curve);
        found.add(curve.key() + " " + grid.temperature(t));
        if (t <= previous) {
          faults.add("the " + curve.key() + " curve starts below " + grid.temperature(previous));
        }
        previous = t;
        if (bound.curve(curve).size() < 2) {
          faults.add("the " + curve.key() + " curve ends where it starts");
        }
      } catch (NoSuchStateException e) {
        faults.add("there is no " + curve.key() + " curve");
      } catch (CalculationException e) {
        faults.add("the " + curve.key() + " curve cannot be followed: " + e.getMessage());
      }
    }
    String starts = String.join(", ", found);
    return faults.isEmpty()
        ? Result.passed("they start at " + starts)
        : Result.finding(String.join("; ", faults) + (found.isEmpty() ? "" : " (" + starts + ")"));
  }

  private OptionalDouble criticalTemperature() {
    try {
      return OptionalDouble.of(bound.criticalPoint().temperature());
    } catch (NoSuchStateException e) {
      return OptionalDouble.empty();
    }
  }

  /** Returns g/RT, but for a function of T. */
  private double potential(double temperature, double density) {
    return Math.log(density)
        + grid.derivative(0, 0, temperature, density)
        + grid.derivative(0, 1, temperature, density);
  }
}

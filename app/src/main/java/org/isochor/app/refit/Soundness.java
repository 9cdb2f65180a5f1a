package org.isochor.app.refit;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isochor.api.error.IsochorException;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Limitation;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Derivative;
import org.isochor.api.thermo.Evaluator;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;

/** What a set must satisfy over its stated range before it ships. */
final class Soundness {
  private static final double CRITICAL_TEMPERATURE_TOLERANCE = 0.15;
  private static final int ISOTHERMS = 40;
  private static final int DENSITIES = 400;
  private static final int PRESSURES = 12;

  private Soundness() {}

  /** Returns the first flaw found. A model with no ideal-gas limit has none of what is checked. */
  static Optional<String> flaw(BoundFluid fluid) {
    if (fluid.choice().model().limitations().contains(Limitation.NO_IDEAL_GAS_LIMIT)) {
      return Optional.empty();
    }
    try {
      double critical = fluid.criticalPoint().temperature();
      double real = fluid.fluid().criticalTemperature().orElseThrow();
      if (Math.abs(critical / real - 1) > CRITICAL_TEMPERATURE_TOLERANCE) {
        return Optional.of("its critical point is at " + critical + " K");
      }
      double lowest = fluid.range().get(Bound.MIN_TEMPERATURE);
      double span = fluid.range().get(Bound.MAX_TEMPERATURE) / lowest;
      return IntStream.rangeClosed(0, ISOTHERMS)
          .mapToDouble(step -> lowest * Math.pow(span, (double) step / ISOTHERMS))
          .mapToObj(
              temperature -> flawOfIsotherm(fluid.exact(), temperature, temperature < critical))
          .flatMap(Optional::stream)
          .findFirst();
    } catch (IsochorException failure) {
      return Optional.of(failure.getMessage());
    }
  }

  private static Optional<String> flawOfIsotherm(
      BoundFluid fluid, double temperature, boolean subcritical) {
    if (turningPoints(fluid, temperature) > (subcritical ? 2 : 0)) {
      return Optional.of("it has an extra loop at " + temperature + " K");
    }
    for (int step = 0; step < PRESSURES; step++) {
      double pressure = fluid.range().get(Bound.MAX_PRESSURE) / Math.pow(3, step);
      State state = fluid.state(Property.TEMPERATURE, temperature, Property.PRESSURE, pressure);
      if (state.get(Property.ISOCHORIC_HEAT_CAPACITY) <= 0) {
        return Optional.of("cv is negative at " + temperature + " K and " + pressure + " Pa");
      }
    }
    return Optional.empty();
  }

  /** Counts up to the density limit: a loop beyond the range could still give a root inside it. */
  private static int turningPoints(BoundFluid fluid, double temperature) {
    Evaluator evaluator = fluid.evaluator(List.of(Derivative.of(0, 1), Derivative.of(0, 2)));
    double limit = fluid.densityLimit(temperature);
    double[] terms = new double[2];
    int turns = 0;
    for (int step = 1; step < DENSITIES; step++) {
      evaluator.evaluate(temperature, limit * step / DENSITIES, terms);
      boolean rising = 1 + 2 * terms[0] + terms[1] > 0;
      turns += rising == (turns % 2 == 0) ? 0 : 1;
    }
    return turns;
  }
}

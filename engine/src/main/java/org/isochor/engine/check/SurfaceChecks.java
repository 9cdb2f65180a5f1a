package org.isochor.engine.check;

import static org.isochor.engine.check.Grid.number;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.isochor.api.error.IsochorException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.model.Limitation;
import org.isochor.api.study.CheckReport.Outcome;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Derivative;
import org.isochor.api.thermo.Evaluator;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;

/** The checks that walk over the equation's surface. */
final class SurfaceChecks {
  private static final int DENSITIES = 24;
  static final int FINE_STEPS = 240;

  /** A fraction of the densest state, at which any real second virial term is far below 1e-6. */
  private static final double DILUTE = 1e-14;

  private static final double VANISHING = 1e-6;
  private static final List<Derivative> DERIVATIVES =
      List.of(
          Derivative.of(0, 0),
          Derivative.of(0, 1),
          Derivative.of(0, 2),
          Derivative.of(0, 3),
          Derivative.of(1, 0),
          Derivative.of(1, 1),
          Derivative.of(2, 0));

  private final Grid grid;
  private final BoundFluid bound;

  SurfaceChecks(Grid grid) {
    this.grid = grid;
    bound = grid.bound();
  }

  Result idealGasLimit() {
    if (grid.lacks(Limitation.NO_IDEAL_GAS_LIMIT)) {
      return Result.skipped("the model declares that it has none");
    }
    for (double t : grid.temperatures()) {
      Result dilute = diluteGas(t);
      if (dilute.outcome() == Outcome.FAILURE) {
        return dilute;
      }
    }
    for (double t : grid.temperatures()) {
      try {
        bound.virial(2, 0, t);
      } catch (UnavailableException e) {
        return Result.finding(
            "the second virial coefficient is not finite at " + grid.temperature(t));
      }
    }
    return Result.passed("alphar goes to 0 and Z to 1");
  }

  Result diluteGas(double temperature) {
    double rho = DILUTE * grid.densest(temperature);
    String where = grid.state(temperature, rho);
    double excess = grid.derivative(0, 1, temperature, rho);
    if (!(Math.abs(excess) < VANISHING)) {
      double z = Math.abs(1 + excess) < VANISHING ? 0 : 1 + excess;
      return Result.failure("Z is " + number(z) + ", not 1, at " + where);
    }
    double alphar = grid.derivative(0, 0, temperature, rho);
    return Math.abs(alphar) < VANISHING
        ? Result.passed(where)
        : Result.failure("alphar is " + number(alphar) + ", not 0, at " + where);
  }

  Result finiteDerivatives() {
    List<Derivative> wanted =
        DERIVATIVES.stream()
            .filter(each -> each.inverseTemperature() == 0 || !grid.lacks(Limitation.ONE_ISOTHERM))
            .filter(each -> each.density() > 0 || !grid.lacks(Limitation.NO_IDEAL_GAS_LIMIT))
            .toList();
    Evaluator evaluator = bound.evaluator(wanted);
    double[] temperatures = grid.temperatures();
    int states = 0;
    for (double t : temperatures) {
      for (double rho : grid.densities(t, FINE_STEPS)) {
        if (!Arrays.stream(evaluate(evaluator, wanted.size(), t, rho)).allMatch(Double::isFinite)) {
          return notFinite(t, rho);
        }
        states++;
      }
    }
    return states == 0
        ? Result.failure("the stated range holds no density below the density limit")
        : Result.passed(
            "at %s states from %s to %s"
                .formatted(
                    states,
                    grid.temperature(temperatures[0]),
                    grid.temperature(temperatures[temperatures.length - 1])));
  }

  Result stability() {
    int states = 0;
    int withHeatCapacity = 0;
    for (double t : grid.temperatures()) {
      for (double rho : densitiesInPressureRange(t)) {
        State state = bound.state(Property.TEMPERATURE, t, Property.DENSITY, rho);
        if (state.phase() == Phase.TWO_PHASE) {
          continue;
        }
        if (grid.stiffness(t, rho) < 0) {
          return Result.finding("pressure falls as density rises at " + grid.state(t, rho));
        }
        OptionalDouble cv = state.find(Property.ISOCHORIC_HEAT_CAPACITY);
        if (cv.isPresent() && cv.getAsDouble() <= 0) {
          return Result.finding(
              "cv is "
                  + grid.quantity(cv.getAsDouble(), "J/(mol K)")
                  + " at "
                  + grid.state(t, rho));
        }
        states++;
        withHeatCapacity += cv.isPresent() ? 1 : 0;
      }
    }
    if (states == 0) {
      return Result.skipped("no sampled state of the range is in one phase");
    }
    String what = withHeatCapacity > 0 ? "cv and compressibility are" : "compressibility is";
    return Result.passed(what + " positive at " + states + " one-phase states");
  }

  Result extraLoops() {
    for (double t : grid.temperatures()) {
      int loops = 0;
      boolean falling = false;
      for (double rho : grid.densities(t, FINE_STEPS)) {
        boolean wasFalling = falling;
        falling = grid.stiffness(t, rho) < 0;
        if (!falling || wasFalling) {
          continue;
        }
        if (bound.choice().model().densityLimit().isEmpty()) {
          return Result.failure(
              "the isotherm turns at "
                  + grid.state(t, rho)
                  + ", so the model must give a density limit");
        }
        if (++loops > 1) {
          return Result.finding("a second loop starts at " + grid.state(t, rho));
        }
      }
    }
    return Result.passed("no isotherm has more than one loop");
  }

  /** Thins the fine grid out, as each of these states may need a saturation solved. */
  private double[] densitiesInPressureRange(double temperature) {
    double[] inside =
        Arrays.stream(grid.densities(temperature, FINE_STEPS))
            .filter(rho -> bound.range().containsPressure(grid.pressure(temperature, rho)))
            .toArray();
    int stride = Math.max(1, inside.length / DENSITIES);
    return IntStream.range(0, inside.length)
        .filter(i -> (inside.length - 1 - i) % stride == 0)
        .mapToDouble(i -> inside[i])
        .toArray();
  }

  /** Returns NaN where the equation has no value, for the caller to name the state. */
  static double[] evaluate(Evaluator evaluator, int count, double temperature, double density) {
    double[] values = new double[count];
    try {
      evaluator.evaluate(temperature, density, values);
    } catch (IsochorException e) {
      Arrays.fill(values, Double.NaN);
    }
    return values;
  }

  Result notFinite(double temperature, double density) {
    return Result.failure(
        "alphar or a derivative is not finite at "
            + grid.state(temperature, density)
            + ": correct the equation, its density limit or its range");
  }
}

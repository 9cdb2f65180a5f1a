package org.isochor.engine.check;

import static org.isochor.engine.check.Grid.number;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.isochor.api.error.IsochorException;
import org.isochor.api.model.Limitation;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Derivative;
import org.isochor.api.thermo.Evaluator;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;

/** The checks that walk over the equation's surface. */
final class SurfaceChecks {
  private static final int DENSITIES = 24;
  private static final int LOOP_DENSITIES = 240;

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
      double rho = DILUTE * grid.densest(t);
      double excess = grid.derivative(0, 1, t, rho);
      if (!(Math.abs(excess) < VANISHING)) {
        return Result.failure("Z is " + number(1 + excess) + ", not 1, at " + grid.state(t, rho));
      }
      double alphar = grid.derivative(0, 0, t, rho);
      if (!(Math.abs(alphar) < VANISHING)) {
        return Result.failure("alphar is " + number(alphar) + ", not 0, at " + grid.state(t, rho));
      }
      if (!Double.isFinite(bound.virial(2, 0, t))) {
        return Result.failure(
            "the second virial coefficient is infinite at " + grid.temperature(t));
      }
    }
    return Result.passed("alphar goes to 0 and Z to 1");
  }

  Result finiteDerivatives() {
    List<Derivative> wanted =
        DERIVATIVES.stream()
            .filter(each -> each.inverseTemperature() == 0 || !grid.lacks(Limitation.ONE_ISOTHERM))
            .toList();
    Evaluator evaluator = bound.evaluator(wanted);
    double[] values = new double[wanted.size()];
    double[] temperatures = grid.temperatures();
    int states = 0;
    for (double t : temperatures) {
      for (double rho : grid.densities(t, LOOP_DENSITIES)) {
        try {
          evaluator.evaluate(t, rho, values);
        } catch (IsochorException e) {
          return notFinite(t, rho);
        }
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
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
      for (double rho : grid.densities(t, DENSITIES)) {
        if (!bound.range().containsPressure(grid.pressure(t, rho))) {
          continue;
        }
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
    String what = withHeatCapacity > 0 ? "cv and compressibility are" : "compressibility is";
    return Result.passed(what + " positive at " + states + " one-phase states");
  }

  Result extraLoops() {
    for (double t : grid.temperatures()) {
      int loops = 0;
      boolean falling = false;
      for (double rho : grid.densities(t, LOOP_DENSITIES)) {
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

  private Result notFinite(double temperature, double density) {
    return Result.failure(
        "alphar or a derivative is not finite at "
            + grid.state(temperature, density)
            + ": correct the equation, its density limit or its range");
  }
}

package org.isochor.engine.solve.saturation;

import java.util.Map;
import java.util.OptionalDouble;
import org.isochor.api.error.ConvergenceException;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.thermo.Property;
import org.isochor.engine.solve.surface.Domain;
import org.isochor.engine.solve.surface.Equation;
import org.isochor.engine.solve.surface.Isotherm;
import org.isochor.engine.solve.surface.Messages;
import org.isochor.engine.solve.surface.StableBranches;
import org.jspecify.annotations.Nullable;

/** A cursor on the saturation curve. One thread only. */
public final class SaturationSolver {
  /** The secants need about four; many more mean that the curve is not monotonic. */
  private static final int MAX_ITERATIONS = 60;

  /** The curve's accuracy, so that its own lowest pressure is never refused. */
  private static final double LOWEST_PRESSURE_TOLERANCE = 1e-10;

  /** A smaller relative step is within the rounding of the vapour pressure. */
  private static final double TEMPERATURE_TOLERANCE = 1e-13;

  /** What an isotherm is like. */
  public enum IsothermType {
    /** It has no vapour-liquid loop. */
    NO_LOOP,
    /** It has saturated phases, and {@link #state} holds them. */
    COEXISTING,
    /** Only a scan can tell. */
    IRREGULAR
  }

  public final Coexistence state = new Coexistence();
  private final SaturationCurve curve;
  private final Equation equation;
  private final boolean exact;
  private @Nullable MaxwellSolver maxwell;

  public SaturationSolver(SaturationCurve curve, boolean exact) {
    this.curve = curve;
    this.equation = curve.equation;
    this.exact = exact;
  }

  public IsothermType locate(double temperature) {
    CriticalPoint critical = curve.findCritical();
    if (critical == null) {
      return equation.hasIdealGasLimit ? locateByScan(temperature) : IsothermType.IRREGULAR;
    }
    if (temperature >= critical.temperature()) {
      return IsothermType.NO_LOOP;
    }
    if (temperature == state.temperature) {
      return IsothermType.COEXISTING;
    }
    Continuation continuation = curve.continuation();
    if (temperature < continuation.lowestTemperature()) {
      return IsothermType.IRREGULAR;
    }
    if ((!exact && curve.superancillary().evaluate(temperature, state))
        || continuation.solve(maxwell(), temperature, state)) {
      return IsothermType.COEXISTING;
    }
    state.temperature = Double.NaN;
    throw new ConvergenceException(
        "The saturated phases of "
            + equation.messages.subject()
            + " were not found at "
            + equation.messages.given(Property.TEMPERATURE, temperature)
            + ": Newton's method left the stable branches",
        Map.of("T", temperature),
        maxwell().residual);
  }

  /** Returns the saturated phases, in an object that the next call overwrites. */
  public Coexistence atTemperature(double temperature) {
    Domain.requirePositive(equation, Property.TEMPERATURE, temperature);
    if (!isPublishedCritical(Property.TEMPERATURE, temperature)
        && locate(temperature) == IsothermType.COEXISTING) {
      return state;
    }
    if (equation.hasIdealGasLimit && !equation.hasTemperatureDerivatives) {
      throw none(Property.TEMPERATURE, temperature, "this isotherm has no vapour-liquid loop");
    }
    return atCriticalPoint(Property.TEMPERATURE, temperature);
  }

  /** Returns the saturated phases, in an object that the next call overwrites. */
  public Coexistence atPressure(double pressure) {
    Domain.requirePositive(equation, Property.PRESSURE, pressure);
    return !isPublishedCritical(Property.PRESSURE, pressure) && locatePressure(pressure)
        ? state
        : atCriticalPoint(Property.PRESSURE, pressure);
  }

  /** Moves to a vapour pressure, by secants of ln p against 1/T; false if it is not one. */
  public boolean locatePressure(double pressure) {
    CriticalPoint critical = curve.findCritical();
    if (critical == null
        || pressure >= critical.pressure()
        || pressure < curve.continuation().lowestPressure() * (1 - LOWEST_PRESSURE_TOLERANCE)) {
      return false;
    }
    Continuation continuation = curve.continuation();
    int node = continuation.nodeBelow(pressure);
    double coldest = continuation.temperature(node);
    double warmest =
        Math.min(continuation.temperature(node - 1), Math.nextDown(critical.temperature()));
    double before = coldest;
    double excessBefore = Math.log(continuation.pressure(node) / pressure);
    double temperature = warmest;
    double excess = Math.log(continuation.pressure(node - 1) / pressure);
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      double shift = excess * (before - temperature) / (before * (excess - excessBefore));
      double next =
          excess == excessBefore
              ? temperature
              : Math.max(coldest, Math.min(warmest, temperature / (1 - shift)));
      if (i > 0 && Math.abs(next - temperature) <= TEMPERATURE_TOLERANCE * temperature) {
        locate(next);
        return true;
      }
      before = temperature;
      excessBefore = excess;
      temperature = next;
      if (locate(temperature) != IsothermType.COEXISTING) {
        return false;
      }
      excess = Math.log(state.pressure / pressure);
    }
    throw new ConvergenceException(
        "The saturation temperature of "
            + equation.messages.subject()
            + " was not found at "
            + equation.messages.given(Property.PRESSURE, pressure)
            + ": the vapour pressure does not rise steadily there",
        Map.of("p", pressure, "T", temperature),
        excess);
  }

  /** Returns the densities of the liquid's and the vapour's spinodal. */
  public double[] spinodals(double temperature) {
    atTemperature(temperature);
    Isotherm isotherm = new Isotherm(equation).at(temperature);
    double[] densities = {
      isotherm.spinodal(state.liquid, state.vapour), isotherm.spinodal(state.vapour, state.liquid)
    };
    if (Double.isNaN(densities[0] + densities[1])) {
      throw new NoSuchStateException(
          equation.messages.subject()
              + " has no spinodal at "
              + equation.messages.given(Property.TEMPERATURE, temperature),
          Map.of("T", temperature));
    }
    return densities;
  }

  private IsothermType locateByScan(double temperature) {
    if (!equation.hasDensityLimit) {
      return IsothermType.NO_LOOP;
    }
    if (temperature == state.temperature) {
      return IsothermType.COEXISTING;
    }
    StableBranches branches = StableBranches.of(equation, new Isotherm(equation).at(temperature));
    if (branches.count() < 2) {
      return IsothermType.NO_LOOP;
    }
    return maxwell().solveBetween(branches, 1, state)
        ? IsothermType.COEXISTING
        : IsothermType.IRREGULAR;
  }

  private MaxwellSolver maxwell() {
    if (maxwell == null) {
      maxwell = new MaxwellSolver(equation);
    }
    return maxwell;
  }

  private boolean isPublishedCritical(Property property, double value) {
    double published =
        property == Property.TEMPERATURE
            ? equation.publishedCriticalTemperature
            : equation.publishedCriticalPressure;
    if (!(Math.abs(value - published) <= CriticalRounding.SOLVER_TOLERANCE * value)) {
      return false;
    }
    CriticalPoint critical = curve.findCritical();
    return critical != null && CriticalRounding.agrees(critical.get(property), published);
  }

  /** Gives the critical point for a value that has no saturated phases, or says why not. */
  private Coexistence atCriticalPoint(Property property, double value) {
    CriticalPoint critical = curve.critical();
    boolean byTemperature = property == Property.TEMPERATURE;
    double own = critical.get(property);
    OptionalDouble constant =
        byTemperature ? equation.fluid.criticalTemperature() : equation.fluid.criticalPressure();
    if (isPublishedCritical(property, value) || CriticalRounding.isCritical(value, own, constant)) {
      state.set(
          byTemperature ? value : critical.temperature(),
          byTemperature ? critical.pressure() : value,
          critical.density(),
          critical.density());
      return state;
    }
    Messages messages = equation.messages;
    if (value < own) {
      double lowest =
          byTemperature
              ? curve.continuation().lowestTemperature()
              : curve.continuation().lowestPressure();
      throw none(
          property,
          value,
          "the equation's saturation curve ends at " + messages.limit(property, lowest, value));
    }
    String cause =
        "that is above the equation's critical point, " + messages.limit(property, own, value);
    if (value <= constant.orElse(0)) {
      cause += ", which is not the fluid's, " + messages.amount(property, constant.getAsDouble());
    }
    throw none(property, value, cause);
  }

  private NoSuchStateException none(Property property, double value, String cause) {
    Messages messages = equation.messages;
    return new NoSuchStateException(
        "Liquid and vapour of "
            + messages.subject()
            + " do not coexist at "
            + messages.given(property, value)
            + ": "
            + cause,
        Map.of(property.key(), value));
  }
}

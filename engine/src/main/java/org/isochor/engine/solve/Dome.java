package org.isochor.engine.solve;

import java.util.Map;
import org.isochor.api.error.ConvergenceException;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.thermo.Property;
import org.jspecify.annotations.Nullable;

/** A cursor on the saturation curve. One thread only. */
public final class Dome {
  private static final int MOST_STEPS = 60;

  /** What an isotherm is like. */
  enum Kind {
    /** It has no vapour-liquid loop. */
    ONE_FLUID,
    /** It has saturated phases, and {@link #state} holds them. */
    COEXISTING,
    /** Only a scan can tell. */
    UNCHARTED
  }

  final Coexistence state = new Coexistence();
  private final Diagram diagram;
  private final Equation equation;
  private final boolean exact;
  private @Nullable Maxwell maxwell;

  public Dome(Diagram diagram, boolean exact) {
    this.diagram = diagram;
    this.equation = diagram.equation;
    this.exact = exact;
  }

  Kind locate(double temperature) {
    CriticalPoint critical = diagram.findCritical();
    if (critical == null) {
      return equation.hasIdealGasLimit ? locateByScan(temperature) : Kind.UNCHARTED;
    }
    if (temperature >= critical.temperature()) {
      return Kind.ONE_FLUID;
    }
    if (temperature == state.temperature) {
      return Kind.COEXISTING;
    }
    Ladder ladder = diagram.ladder();
    if (temperature < ladder.lowestTemperature()) {
      return Kind.UNCHARTED;
    }
    if ((!exact && diagram.expansion().evaluate(temperature, state))
        || ladder.solve(maxwell(), temperature, state)) {
      return Kind.COEXISTING;
    }
    state.temperature = Double.NaN;
    throw new ConvergenceException(
        "The saturated phases of "
            + equation.words.subject()
            + " were not found at "
            + equation.words.given(Property.TEMPERATURE, temperature)
            + ": Newton's method left the stable branches",
        Map.of("T", temperature),
        maxwell().residual);
  }

  /** Returns the saturated phases, in an object that the next call overwrites. */
  public Coexistence atTemperature(double temperature) {
    Domain.requirePositive(equation, Property.TEMPERATURE, temperature);
    if (locate(temperature) == Kind.COEXISTING) {
      return state;
    }
    if (equation.hasIdealGasLimit && !equation.hasTemperatureDerivatives) {
      throw none(Property.TEMPERATURE, temperature, "this isotherm has no vapour-liquid loop");
    }
    CriticalPoint critical = diagram.critical();
    // A cubic's own Tc comes back with rounding, and must not be refused for it.
    if (Math.abs(temperature / critical.temperature() - 1) < 1e-13) {
      state.set(temperature, critical.pressure(), critical.density(), critical.density());
      return state;
    }
    throw beyond(
        Property.TEMPERATURE,
        temperature,
        critical.temperature(),
        diagram.ladder().lowestTemperature());
  }

  /** Returns the saturated phases, in an object that the next call overwrites. */
  public Coexistence atPressure(double pressure) {
    Domain.requirePositive(equation, Property.PRESSURE, pressure);
    CriticalPoint critical = diagram.critical();
    if (locatePressure(pressure)) {
      return state;
    }
    if (Math.abs(pressure / critical.pressure() - 1) < 1e-13) {
      state.set(critical.temperature(), pressure, critical.density(), critical.density());
      return state;
    }
    throw beyond(
        Property.PRESSURE, pressure, critical.pressure(), diagram.ladder().lowestPressure());
  }

  /** Moves to a vapour pressure, by secants of ln p against 1/T; false if it is not one. */
  boolean locatePressure(double pressure) {
    CriticalPoint critical = diagram.findCritical();
    if (critical == null
        || pressure >= critical.pressure()
        || pressure < diagram.ladder().lowestPressure() * (1 - 1e-10)) {
      return false;
    }
    Ladder ladder = diagram.ladder();
    int rung = ladder.rungBelow(pressure);
    double coldest = ladder.temperature(rung);
    double warmest = Math.min(ladder.temperature(rung - 1), Math.nextDown(critical.temperature()));
    double before = coldest;
    double excessBefore = Math.log(ladder.pressure(rung) / pressure);
    double temperature = warmest;
    double excess = Math.log(ladder.pressure(rung - 1) / pressure);
    for (int i = 0; i < MOST_STEPS; i++) {
      double shift = excess * (before - temperature) / (before * (excess - excessBefore));
      double next =
          excess == excessBefore
              ? temperature
              : Math.max(coldest, Math.min(warmest, temperature / (1 - shift)));
      if (i > 0 && Math.abs(next - temperature) <= 1e-13 * temperature) {
        locate(next);
        return true;
      }
      before = temperature;
      excessBefore = excess;
      temperature = next;
      if (locate(temperature) != Kind.COEXISTING) {
        return false;
      }
      excess = Math.log(state.pressure / pressure);
    }
    throw new ConvergenceException(
        "The saturation temperature of "
            + equation.words.subject()
            + " was not found at "
            + equation.words.given(Property.PRESSURE, pressure)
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
          equation.words.subject()
              + " has no spinodal at "
              + equation.words.given(Property.TEMPERATURE, temperature),
          Map.of("T", temperature));
    }
    return densities;
  }

  private Kind locateByScan(double temperature) {
    if (!equation.hasDensityLimit) {
      return Kind.ONE_FLUID;
    }
    if (temperature == state.temperature) {
      return Kind.COEXISTING;
    }
    Branches branches = Branches.of(equation, new Isotherm(equation).at(temperature));
    if (branches.count() < 2) {
      return Kind.ONE_FLUID;
    }
    return maxwell().solveBetween(branches, 1, state) ? Kind.COEXISTING : Kind.UNCHARTED;
  }

  private Maxwell maxwell() {
    if (maxwell == null) {
      maxwell = new Maxwell(equation);
    }
    return maxwell;
  }

  private NoSuchStateException beyond(
      Property property, double value, double critical, double lowest) {
    Words words = equation.words;
    return none(
        property,
        value,
        value > critical
            ? "that is above the equation's critical point, " + words.amount(property, critical)
            : "the equation's saturation curve ends at " + words.amount(property, lowest));
  }

  private NoSuchStateException none(Property property, double value, String cause) {
    Words words = equation.words;
    return new NoSuchStateException(
        "Liquid and vapour of "
            + words.subject()
            + " do not coexist at "
            + words.given(property, value)
            + ": "
            + cause,
        Map.of(property.key(), value));
  }
}

package org.isochor.engine.solve.state;

import org.isochor.api.thermo.PartialDerivative;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.engine.solve.state.TangentPlane.Direction;
import org.isochor.engine.solve.surface.Availability;
import org.isochor.engine.solve.surface.Equation;
import org.isochor.engine.solve.surface.SurfacePoint;
import org.jspecify.annotations.Nullable;

/** The first derivatives of a pure fluid's state variables. Allocates nothing; one thread only. */
public final class PartialDerivatives {
  /** Why a state with no quality has no derivative that involves it. */
  public static final String NOT_SATURATED = "the state is one phase, off the saturation curve";

  private final Equation equation;
  private final SurfacePoint liquid;
  private final SurfacePoint vapour;
  private final TangentPlane plane = new TangentPlane();
  private final Direction ofVapour = new Direction();

  public PartialDerivatives(Equation equation) {
    this.equation = equation;
    liquid = new SurfacePoint(equation);
    vapour = new SurfacePoint(equation);
  }

  /** Returns what a model or fluid lacks for a derivative, or null if it can be known. */
  public static @Nullable String whyUnavailable(Equation equation, PartialDerivative derivative) {
    boolean caloric =
        Availability.isCaloric(derivative.numerator())
            || Availability.isCaloric(derivative.denominator())
            || Availability.isCaloric(derivative.constant());
    Property like;
    if (derivative.constant() == Property.TEMPERATURE) {
      // Along an isotherm the ideal gas drops out, by Maxwell's relations.
      like = caloric ? Property.EXPANSIVITY : Property.COMPRESSIBILITY;
    } else if (caloric
        || derivative.involves(Property.GIBBS_ENERGY)
        || derivative.involves(Property.HELMHOLTZ_ENERGY)) {
      like = Property.ISOCHORIC_HEAT_CAPACITY;
    } else {
      like = Property.EXPANSIVITY;
    }
    return Availability.whyUnavailable(equation, like, false);
  }

  /** Returns a derivative at a loaded state, or NaN. What the model lacks is not checked. */
  public double value(PartialDerivative derivative, Properties state) {
    return moveTo(derivative, state) ? plane.value(derivative) : Double.NaN;
  }

  /** Says why {@link #value} is NaN. */
  public String whyUndefined(PartialDerivative derivative, Properties state) {
    if (!moveTo(derivative, state)) {
      return NOT_SATURATED;
    }
    return state.solution().stability == Solution.Stability.MARGINAL
        ? "it diverges or is 0/0 at the critical point and on a spinodal"
        : plane.whyUndefined(derivative);
  }

  private boolean moveTo(PartialDerivative derivative, Properties state) {
    Solution solution = state.solution();
    plane.at(state.value(Property.PRESSURE), solution.density, state.value(Property.ENTROPY));
    if (solution.phase != Phase.TWO_PHASE && !derivative.involves(Property.QUALITY)) {
      plane.ofPhase(state.point(), state.slope());
      return true;
    }
    if (Double.isNaN(solution.quality)) {
      return false;
    }
    liquid.moveTo(solution.temperature, solution.liquid);
    vapour.moveTo(solution.temperature, solution.vapour);
    liquid.addIdealGas();
    vapour.addIdealGas();
    evaporate(plane.second, state.value(Property.PRESSURE));
    followSaturation(plane.first, solution);
    return true;
  }

  /** Fills the changes by the quality, at constant temperature. */
  private void evaporate(Direction along, double pressure) {
    along.temperature = 0;
    along.pressure = 0;
    along.quality = 1;
    along.volume = 1 / vapour.density - 1 / liquid.density;
    along.entropy = equation.hasTemperatureDerivatives ? vapour.entropy() - liquid.entropy() : 0;
    along.enthalpy = liquid.temperature * along.entropy;
    along.energy = along.enthalpy - pressure * along.volume;
  }

  /** Fills the changes by ln T, at constant quality. */
  private void followSaturation(Direction along, Solution solution) {
    boolean critical = solution.liquid == solution.vapour;
    // Clapeyron's equation, whose limit at the critical point is the slope of the isochore.
    double rise =
        critical
            ? liquid.idealPressure() * liquid.thermalSlope()
            : plane.second.enthalpy / plane.second.volume;
    followPressure(along, liquid, rise, critical);
    followPressure(ofVapour, vapour, rise, critical);
    double quality = solution.quality;
    along.pressure = rise;
    along.quality = 0;
    along.volume = mean(along.volume, ofVapour.volume, quality);
    along.energy = mean(along.energy, ofVapour.energy, quality);
    along.enthalpy = mean(along.enthalpy, ofVapour.enthalpy, quality);
    along.entropy = mean(along.entropy, ofVapour.entropy, quality);
  }

  private static void followPressure(
      Direction along, SurfacePoint phase, double rise, boolean critical) {
    double logDensity =
        critical
            ? Double.NaN
            : (rise / phase.idealPressure() - phase.thermalSlope()) / phase.slope();
    along.ofPhase(phase, phase.slope(), 1, logDensity);
  }

  private static double mean(double ofLiquid, double ofVapour, double quality) {
    return (1 - quality) * ofLiquid + quality * ofVapour;
  }
}

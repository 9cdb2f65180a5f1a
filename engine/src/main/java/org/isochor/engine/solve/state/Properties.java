package org.isochor.engine.solve.state;

import org.isochor.api.model.SurfaceTension;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.engine.solve.surface.Availability;
import org.isochor.engine.solve.surface.Domain;
import org.isochor.engine.solve.surface.Equation;
import org.isochor.engine.solve.surface.HelmholtzPoint;
import org.isochor.engine.solve.surface.SurfaceBlock;
import org.isochor.engine.solve.surface.SurfacePoint;
import org.jspecify.annotations.Nullable;

/** Turns the Helmholtz derivatives at a solution into properties. Reading does not change it. */
public final class Properties {
  /** A slope this small is rounding, and what divides by it has no digits. */
  private static final double SLOPE_NOISE = 1e-13;

  private final Equation equation;
  private final double gasConstant;
  private final ReferenceOffset offset;
  private final SurfacePoint point;
  private @Nullable SurfacePoint vapour;
  private Solution solution = new Solution();
  private double pressure;
  private double slope;

  public Properties(Equation equation, ReferenceOffset offset) {
    this.equation = equation;
    this.offset = offset;
    gasConstant = equation.gasConstant;
    point = new SurfacePoint(equation);
  }

  /** Returns a property that a solution holds as it stands, or NaN. */
  public static double known(Solution solution, Property property) {
    return switch (property) {
      case TEMPERATURE -> solution.temperature;
      case DENSITY -> solution.density;
      case VOLUME -> 1 / solution.density;
      case PRESSURE -> solution.pressure;
      case QUALITY -> solution.quality;
      default -> Double.NaN;
    };
  }

  public Properties load(Solution state) {
    return finish(
        state,
        point.moveTo(
            state.temperature, state.phase == Phase.TWO_PHASE ? state.liquid : state.density));
  }

  /** Does the same for a state whose temperature and density are a point of a block. */
  public Properties load(Solution state, SurfaceBlock block, int index) {
    return state.phase == Phase.TWO_PHASE ? load(state) : finish(state, point.moveTo(block, index));
  }

  private Properties finish(Solution state, boolean defined) {
    solution = state;
    if (!defined) {
      throw Domain.undefined(equation, state.temperature, state.density);
    }
    point.addIdealGas();
    if (state.phase == Phase.TWO_PHASE) {
      if (vapour == null) {
        vapour = new SurfacePoint(equation);
      }
      vapour.moveTo(state.temperature, state.vapour);
      vapour.addIdealGas();
    }
    pressure = Double.isNaN(state.pressure) ? point.pressure() : state.pressure;
    slope =
        state.stability == Solution.Stability.MARGINAL || Math.abs(point.slope()) < SLOPE_NOISE
            ? 0
            : point.slope();
    return this;
  }

  /** Returns a property, not finite if this state has none. What the model lacks is not checked. */
  public double value(Property property) {
    // HotSpot inlines this into a batch's loop only while it is under 325 bytes.
    return switch (property) {
      case TEMPERATURE -> solution.temperature;
      case PRESSURE -> pressure;
      case DENSITY -> solution.density;
      case VOLUME -> 1 / solution.density;
      case QUALITY -> solution.quality;
      case SURFACE_TENSION -> surfaceTension();
      case VISCOSITY, THERMAL_CONDUCTIVITY -> Double.NaN; // The package transport gives these.
      case COMPRESSIBILITY_FACTOR -> compressibilityFactor();
      case INTERNAL_ENERGY, ENTHALPY, ENTROPY -> caloric(property);
      case GIBBS_ENERGY -> free(Property.ENTHALPY);
      case HELMHOLTZ_ENERGY -> free(Property.INTERNAL_ENERGY);
      case FUGACITY -> point.fugacity();
      case FUGACITY_COEFFICIENT -> pressure > 0 ? point.fugacity() / pressure : Double.NaN;
      default ->
          solution.phase == Phase.TWO_PHASE
              ? Double.NaN
              : point.ofOnePhase(property, pressure, slope, equation.fluid.molarMass());
    };
  }

  /** Returns a property, or NaN if the model or this state has none. */
  public double valueIfKnown(Property property) {
    if (!equation.hasCalorics()
        && Availability.whyUnavailable(
                equation, property, offset.isAnchoredAt(solution.temperature))
            != null) {
      return Double.NaN;
    }
    double value = value(property);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Returns why the loaded state has no value for a property, or null if it has one. */
  public @Nullable String whyAbsent(Property property) {
    String lack =
        Availability.whyUnavailable(equation, property, offset.isAnchoredAt(solution.temperature));
    if (lack != null || Double.isFinite(value(property))) {
      return lack;
    }
    boolean tension = property == Property.SURFACE_TENSION;
    if (property == Property.QUALITY || (tension && Double.isNaN(solution.quality))) {
      return PartialDerivatives.NOT_SATURATED;
    }
    if (tension) {
      double critical = equation.fluid.surfaceTension().orElseThrow().criticalTemperature();
      return (solution.temperature > critical
              ? "its correlation ends at the real fluid's critical temperature, "
              : "its correlation turns negative this near its critical temperature, ")
          + equation.messages.amount(Property.TEMPERATURE, critical);
    }
    if (solution.phase == Phase.TWO_PHASE) {
      return "it is not defined in two phases; ask the saturated liquid or vapour";
    }
    return whyUndefined(property, pressure, slope);
  }

  /** Returns why a property of one phase, which the model can give, is not finite. */
  public static String whyUndefined(Property property, double pressure, double slope) {
    if (property == Property.FUGACITY_COEFFICIENT && pressure <= 0) {
      return "it is not defined unless the pressure is positive";
    }
    if (property == Property.ISENTROPIC_EXPONENT && pressure == 0) {
      return "it diverges at zero pressure";
    }
    if (slope == 0) {
      return "it diverges at the critical point and on a spinodal";
    }
    return property == Property.SPEED_OF_SOUND
        ? "the equation is unstable here, and carries no sound"
        : "the equation has no finite value for it here";
  }

  /** Returns whether cv is negative; in two phases, the liquid's. */
  public boolean isThermallyUnstable() {
    return equation.hasCalorics() && point.heatCapacity() < 0;
  }

  Solution solution() {
    return solution;
  }

  /** Returns the one phase; of two, the liquid. */
  HelmholtzPoint point() {
    return point;
  }

  /** Returns the phase's slope, which is 0 where it is only rounding. */
  double slope() {
    return slope;
  }

  /** The correlation is of the real fluid, so it is read at the state's own temperature. */
  private double surfaceTension() {
    SurfaceTension correlation = equation.fluid.surfaceTension().orElse(null);
    if (correlation == null || Double.isNaN(solution.quality)) {
      return Double.NaN;
    }
    return solution.liquid == solution.vapour ? 0 : correlation.at(solution.temperature);
  }

  private double compressibilityFactor() {
    return Double.isNaN(solution.pressure)
        ? 1 + point.a01
        : pressure / (solution.density * gasConstant * solution.temperature);
  }

  private double free(Property energy) {
    return caloric(energy) - solution.temperature * caloric(Property.ENTROPY);
  }

  private double caloric(Property property) {
    double value = point.caloric(property, pressure);
    if (solution.phase == Phase.TWO_PHASE && vapour != null) {
      value += solution.quality * (vapour.caloric(property, pressure) - value);
    }
    return offset.addTo(property, value);
  }
}

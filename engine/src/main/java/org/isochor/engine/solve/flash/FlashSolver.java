package org.isochor.engine.solve.flash;

import java.util.List;
import java.util.function.Supplier;
import org.isochor.api.error.AmbiguousStateException;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.model.Fluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.engine.solve.saturation.CriticalPoint;
import org.isochor.engine.solve.saturation.SaturationSolver;
import org.isochor.engine.solve.state.ReferenceOffset;
import org.isochor.engine.solve.state.Solution;
import org.isochor.engine.solve.surface.Availability;
import org.isochor.engine.solve.surface.Domain;
import org.isochor.engine.solve.surface.Equation;
import org.jspecify.annotations.Nullable;

/** Finds states from any pair, and says why where there is none. One thread only. */
public final class FlashSolver {
  /** A critical temperature and pressure that were printed and read back are within this. */
  private static final double PRINTED_CRITICAL_TOLERANCE = 2e-8;

  /** The equation's own critical point, passed back by a caller, is within this. */
  private static final double OWN_CRITICAL_TOLERANCE = 1e-12;

  /** How near the fluid's Tc must be to the equation's to stand for it. */
  private static final double STATED_TEMPERATURE_TOLERANCE = 1e-6;

  /** The same for pc, which is published to fewer digits. */
  private static final double STATED_PRESSURE_TOLERANCE = 1e-5;

  private final IsothermalFlash flash;
  private final Equation equation;
  private final Supplier<ReferenceOffset> offset;
  private final boolean exact;
  private @Nullable NewtonFlash newton;
  private @Nullable BracketedFlash bracketed;

  public FlashSolver(PhaseDiagram diagram, boolean exact, Supplier<ReferenceOffset> offset) {
    flash = new IsothermalFlash(diagram, exact);
    equation = diagram.equation;
    this.exact = exact;
    this.offset = offset;
  }

  /** Returns the one state, in an object that the next call overwrites. */
  public Solution solve(InputPair pair, double first, double second) {
    Domain.require(equation, pair.first, first, pair.branch);
    Domain.require(equation, pair.second, second, pair.branch);
    if (pair.is(Property.TEMPERATURE, Property.DENSITY)) {
      if (flash.atDensity(first, second, pair.branch)) {
        return flash.solution;
      }
    } else if (pair.is(Property.TEMPERATURE, Property.PRESSURE)) {
      if (atCriticalPoint(first, second)) {
        return flash.solution;
      }
      if (pair.branch == Branch.STABLE && isVapourPressure(first, second)) {
        throw new FlashErrors(flash, pair, first, second).onSaturationLine();
      }
      if (flash.atPressure(first, second, pair.branch)) {
        return flash.solution;
      }
    } else if (pair.is(Property.TEMPERATURE, Property.QUALITY)) {
      return flash.solution.saturated(flash.saturation.atTemperature(first), second);
    } else if (pair.is(Property.PRESSURE, Property.QUALITY)) {
      flash.solution.saturated(flash.saturation.atPressure(first), second).pressure = first;
      return flash.solution;
    } else {
      return solveBySearch(pair, first, second);
    }
    throw new FlashErrors(flash, pair, first, second).noState();
  }

  /** Returns every state with the two values. */
  public List<Solution> solveAll(InputPair pair, double first, double second) {
    Domain.require(equation, pair.first, first, pair.branch);
    Domain.require(equation, pair.second, second, pair.branch);
    if (pair.isOftenAmbiguous() || Availability.isCaloric(pair.second)) {
      requireKnown(pair, first, second);
      return search(pair, first, second, !pair.isOftenAmbiguous() && iterate(pair, first, second));
    }
    try {
      return List.of(solve(pair, first, second).copy());
    } catch (NoSuchStateException none) {
      return List.of();
    } catch (AmbiguousStateException saturated) {
      return List.of(
          new Solution().saturated(flash.saturation.state, 1),
          new Solution().saturated(flash.saturation.state, 0));
    }
  }

  public Solution criticalPoint() {
    CriticalPoint critical = flash.diagram.curve.critical();
    return new Solution()
        .onePhase(
            critical.temperature(),
            critical.density(),
            critical.pressure(),
            Phase.SUPERCRITICAL,
            Solution.Stability.MARGINAL);
  }

  private Solution solveBySearch(InputPair pair, double first, double second) {
    requireKnown(pair, first, second);
    boolean iterated = !pair.isOftenAmbiguous() && iterate(pair, first, second);
    if (iterated && isUnique(pair, first)) {
      return flash.solution;
    }
    List<Solution> found = search(pair, first, second, iterated);
    if (found.size() == 1) {
      return found.get(0);
    }
    FlashErrors errors = new FlashErrors(flash, pair, first, second);
    throw found.isEmpty() ? errors.noState() : errors.several(found);
  }

  private boolean isUnique(InputPair pair, double first) {
    Monotonicity monotonicity = flash.diagram.monotonicity();
    if (!monotonicity.covers(flash.solution.temperature)) {
      return false;
    }
    return pair.first == Property.PRESSURE
        ? monotonicity.holdsAtPressure(first, pair.second)
        : monotonicity.holdsAtDensity(flash.solution.density, pair.second);
  }

  private void requireKnown(InputPair pair, double first, double second) {
    boolean isothermal = pair.first == Property.TEMPERATURE;
    String lack =
        Availability.isCaloric(pair.second)
            ? Availability.whyUnavailable(
                equation, pair.second, isothermal && offset.get().isAnchoredAt(first))
            : equation.hasTemperatureDerivatives ? null : equation.messages.oneIsotherm();
    if (lack != null) {
      throw new FlashErrors(flash, pair, first, second).unavailable(lack);
    }
  }

  /** Finds a state by iteration; false means that only a scan can tell. */
  private boolean iterate(InputPair pair, double first, double second) {
    ReferenceOffset zero = offset.get();
    boolean energy = pair.first != Property.PRESSURE && pair.first != Property.DENSITY;
    double one = energy ? first - zero.of(pair.first) : first;
    double other = second - zero.of(pair.second);
    if (solveFromTable(pair, one, other)) {
      return true;
    }
    if (bracketed == null) {
      bracketed = new BracketedFlash(flash);
    }
    return bracketed.solve(pair.first, one, pair.second, other, pair.branch);
  }

  /** Takes only a state that can have no twin, so that the start never decides between two. */
  private boolean solveFromTable(InputPair pair, double first, double second) {
    if (exact || pair.branch != Branch.STABLE || flash.diagram.curve.findCritical() == null) {
      return false;
    }
    if (newton == null) {
      newton = new NewtonFlash(flash, NewtonFlash.CRITICAL_MARGIN);
    }
    return flash.diagram.startTable(pair).solve(newton, first, second)
        && flash.diagram.monotonicity().isInRange(flash.solution, newton.pressure())
        && isUnique(pair, first);
  }

  private List<Solution> search(
      InputPair pair, double first, double second, boolean flashHoldsOne) {
    Candidates candidates = new Candidates(flash);
    GlobalSearch search = new GlobalSearch(flash, pair.branch, candidates);
    if (flashHoldsOne) {
      candidates.keep();
    }
    double target =
        Availability.isCaloric(pair.second) ? second - offset.get().of(pair.second) : second;
    if (pair.first == Property.TEMPERATURE) {
      search.alongIsotherm(first, pair.second, target);
    } else if (pair.is(Property.PRESSURE, Property.DENSITY)) {
      search.atPressureAndDensity(first, second);
    } else if (pair.first == Property.PRESSURE) {
      search.alongIsobar(first, pair.second, target);
    } else if (pair.second == Property.QUALITY) {
      search.alongQuality(second, pair.first, first);
    } else if (pair.first == Property.QUALITY) {
      search.alongQuality(first, pair.second, target);
    } else if (pair.first == Property.DENSITY) {
      search.alongIsochore(first, pair.second, target);
    } else {
      search.overSurface(pair.first, first - offset.get().of(pair.first), target);
    }
    return candidates.best();
  }

  private boolean isVapourPressure(double temperature, double pressure) {
    return flash.saturation.locate(temperature) == SaturationSolver.IsothermType.COEXISTING
        && flash.isAtVapourPressure(pressure);
  }

  /**
   * Recognises the critical point, where the last digit of the pressure would move the density by
   * percents. An equation made for one fluid is also known by that fluid's rounded constants.
   */
  private boolean atCriticalPoint(double temperature, double pressure) {
    CriticalPoint critical = flash.diagram.curve.findCritical();
    if (critical == null
        || Math.abs(temperature - critical.temperature())
            > STATED_TEMPERATURE_TOLERANCE * temperature) {
      return false;
    }
    Fluid fluid = equation.fluid;
    boolean own =
        isNear(temperature, critical.temperature(), OWN_CRITICAL_TOLERANCE)
            && isNear(pressure, critical.pressure(), OWN_CRITICAL_TOLERANCE);
    boolean stated =
        isNear(temperature, fluid.criticalTemperature().orElse(0), PRINTED_CRITICAL_TOLERANCE)
            && isNear(pressure, fluid.criticalPressure().orElse(0), PRINTED_CRITICAL_TOLERANCE)
            && isNear(pressure, critical.pressure(), STATED_PRESSURE_TOLERANCE);
    return (own || stated)
        && flash.found(
            temperature,
            critical.density(),
            pressure,
            Phase.SUPERCRITICAL,
            Solution.Stability.MARGINAL);
  }

  private static boolean isNear(double value, double other, double tolerance) {
    return Math.abs(value - other) <= tolerance * value;
  }
}

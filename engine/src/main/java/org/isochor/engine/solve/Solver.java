package org.isochor.engine.solve;

import java.util.List;
import java.util.function.Supplier;
import org.isochor.api.error.AmbiguousStateException;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.model.Fluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.jspecify.annotations.Nullable;

/** Finds states from any pair, and says why where there is none. One thread only. */
public final class Solver {
  /** A critical temperature and pressure that were printed and read back are within this. */
  private static final double AT_CRITICAL = 2e-8;

  private final Flash flash;
  private final Equation equation;
  private final Supplier<Zero> zero;
  private @Nullable Isobar isobar;
  private @Nullable Isochore isochore;
  private @Nullable Isentrope isentrope;

  public Solver(Diagram diagram, boolean exact, Supplier<Zero> zero) {
    flash = new Flash(diagram, exact);
    equation = diagram.equation;
    this.zero = zero;
  }

  /** Returns the one state, in an object that the next call overwrites. */
  public Solution solve(Pair pair, double first, double second) {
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
        throw new Refusals(flash, pair, first, second).onSaturationLine();
      }
      if (flash.atPressure(first, second, pair.branch)) {
        return flash.solution;
      }
    } else if (pair.is(Property.TEMPERATURE, Property.QUALITY)) {
      return flash.solution.saturated(flash.dome.atTemperature(first), second);
    } else if (pair.is(Property.PRESSURE, Property.QUALITY)) {
      flash.solution.saturated(flash.dome.atPressure(first), second).pressure = first;
      return flash.solution;
    } else {
      return solveBySearch(pair, first, second);
    }
    throw new Refusals(flash, pair, first, second).noState();
  }

  /** Returns every state with the two values. */
  public List<Solution> solveAll(Pair pair, double first, double second) {
    Domain.require(equation, pair.first, first, pair.branch);
    Domain.require(equation, pair.second, second, pair.branch);
    if (pair.isOftenAmbiguous() || Pair.isCaloric(pair.second)) {
      requireKnown(pair, first, second);
      return search(pair, first, second, !pair.isOftenAmbiguous() && iterate(pair, first, second));
    }
    try {
      return List.of(solve(pair, first, second).copy());
    } catch (NoSuchStateException none) {
      return List.of();
    } catch (AmbiguousStateException saturated) {
      return List.of(
          new Solution().saturated(flash.dome.state, 1),
          new Solution().saturated(flash.dome.state, 0));
    }
  }

  public Solution criticalPoint() {
    CriticalPoint critical = flash.diagram.critical();
    return new Solution()
        .onePhase(
            critical.temperature(),
            critical.density(),
            critical.pressure(),
            Phase.SUPERCRITICAL,
            Solution.Standing.MARGINAL);
  }

  private Solution solveBySearch(Pair pair, double first, double second) {
    requireKnown(pair, first, second);
    boolean iterated = !pair.isOftenAmbiguous() && iterate(pair, first, second);
    if (iterated && isTheOnlyOne(pair, first)) {
      return flash.solution;
    }
    List<Solution> found = search(pair, first, second, iterated);
    if (found.size() == 1) {
      return found.get(0);
    }
    Refusals refusals = new Refusals(flash, pair, first, second);
    throw found.isEmpty() ? refusals.noState() : refusals.several(found);
  }

  private boolean isTheOnlyOne(Pair pair, double first) {
    Regularity regularity = flash.diagram.regularity();
    if (!regularity.covers(flash.solution.temperature)) {
      return false;
    }
    return pair.first == Property.PRESSURE
        ? regularity.holdsAtPressure(first, pair.second)
        : regularity.holdsAtDensity(flash.solution.density, pair.second);
  }

  private void requireKnown(Pair pair, double first, double second) {
    boolean isothermal = pair.first == Property.TEMPERATURE;
    String lack =
        Pair.isCaloric(pair.second)
            ? Availability.lack(equation, pair.second, isothermal && zero.get().isAnchoredAt(first))
            : equation.hasTemperatureDerivatives ? null : equation.words.oneIsotherm();
    if (lack != null) {
      throw new Refusals(flash, pair, first, second).unavailable(lack);
    }
  }

  /** Follows a line along which the second property rises. */
  private boolean iterate(Pair pair, double first, double second) {
    double target = second - zero.get().offset(pair.second);
    if (pair.first == Property.PRESSURE) {
      if (isobar == null) {
        isobar = new Isobar(flash);
      }
      return isobar.solve(first, pair.second, target, pair.branch);
    }
    if (isochore == null) {
      isochore = new Isochore(flash);
    }
    if (pair.first == Property.DENSITY) {
      return isochore.solve(first, pair.second, target, pair.branch);
    }
    if (isentrope == null) {
      isentrope = new Isentrope(flash, isochore);
    }
    return isentrope.solve(pair.first, first - zero.get().offset(pair.first), target, pair.branch);
  }

  private List<Solution> search(Pair pair, double first, double second, boolean flashHoldsOne) {
    Findings findings = new Findings(flash);
    Search search = new Search(flash, pair.branch, findings);
    if (flashHoldsOne) {
      findings.keep();
    }
    double target = Pair.isCaloric(pair.second) ? second - zero.get().offset(pair.second) : second;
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
      search.overSurface(pair.first, first - zero.get().offset(pair.first), target);
    }
    return findings.best();
  }

  private boolean isVapourPressure(double temperature, double pressure) {
    return flash.dome.locate(temperature) == Dome.Kind.COEXISTING && flash.isOnTheLine(pressure);
  }

  /**
   * Recognises the critical point, where the last digit of the pressure would move the density by
   * percents. An equation made for one fluid is also known by that fluid's rounded constants.
   */
  private boolean atCriticalPoint(double temperature, double pressure) {
    CriticalPoint critical = flash.diagram.findCritical();
    if (critical == null || Math.abs(temperature - critical.temperature()) > 1e-6 * temperature) {
      return false;
    }
    Fluid fluid = equation.fluid;
    boolean own =
        isNear(temperature, critical.temperature(), 1e-12)
            && isNear(pressure, critical.pressure(), 1e-12);
    boolean stated =
        isNear(temperature, fluid.criticalTemperature().orElse(0), AT_CRITICAL)
            && isNear(pressure, fluid.criticalPressure().orElse(0), AT_CRITICAL)
            && isNear(pressure, critical.pressure(), 1e-5);
    return (own || stated)
        && flash.found(
            temperature,
            critical.density(),
            pressure,
            Phase.SUPERCRITICAL,
            Solution.Standing.MARGINAL);
  }

  private static boolean isNear(double value, double other, double tolerance) {
    return Math.abs(value - other) <= tolerance * value;
  }
}

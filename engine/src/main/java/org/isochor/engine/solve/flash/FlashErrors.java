package org.isochor.engine.solve.flash;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.isochor.api.error.AmbiguousStateException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.isochor.engine.solve.saturation.SaturationSolver;
import org.isochor.engine.solve.state.Solution;
import org.isochor.engine.solve.surface.Availability;
import org.isochor.engine.solve.surface.Domain;
import org.isochor.engine.solve.surface.Equation;
import org.isochor.engine.solve.surface.Messages;

/** Explains why two values give no state, or more than one. */
final class FlashErrors {
  private static final int MAX_LISTED = 12;

  private final IsothermalFlash flash;
  private final Messages messages;
  private final InputPair pair;
  private final double first;
  private final double second;

  FlashErrors(IsothermalFlash flash, InputPair pair, double first, double second) {
    this.flash = flash;
    this.messages = flash.equation.messages;
    this.pair = pair;
    this.first = first;
    this.second = second;
  }

  IsochorException noState() {
    if (pair.is(Property.TEMPERATURE, Property.DENSITY) && !(second < flash.densityLimit(first))) {
      return Domain.tooDense(flash.equation, first, second);
    }
    double usual = flash.equation.temperatureScale();
    if (pair.has(Property.DENSITY) && pair.first != Property.TEMPERATURE) {
      double density = pair.first == Property.DENSITY ? first : second;
      if (!(density < flash.densityLimit(usual))) {
        return Domain.tooDense(flash.equation, usual, density);
      }
    }
    String what =
        pair.branch == Branch.LIQUID ? "liquid" : pair.branch == Branch.VAPOUR ? "vapour" : "state";
    return new NoSuchStateException(
        messages.subject() + " has no " + what + " with " + given() + ": " + cause(), state());
  }

  AmbiguousStateException onSaturationLine() {
    return new AmbiguousStateException(
        given()
            + " is ambiguous: that is the vapour pressure of "
            + messages.subject()
            + ", where liquid and vapour coexist in any proportion. Give the quality in place of one of the two, or name the phase",
        state());
  }

  AmbiguousStateException several(List<Solution> found) {
    if (found.size() > MAX_LISTED) {
      return new AmbiguousStateException(
          given()
              + " fix no state of "
              + messages.subject()
              + ": a whole line of states has these values. Give another pair",
          state());
    }
    StringJoiner list = new StringJoiner("; ");
    for (Solution solution : found) {
      list.add(
          solution.phase.key()
              + " at "
              + messages.given(Property.TEMPERATURE, solution.temperature)
              + ", "
              + messages.given(Property.DENSITY, solution.density));
    }
    return new AmbiguousStateException(
        given()
            + " is ambiguous: "
            + messages.subject()
            + " has "
            + found.size()
            + " such states ("
            + list
            + "). Ask for all of them, or give T and rho of the one you mean",
        state());
  }

  UnavailableException unavailable(String lack) {
    return new UnavailableException(
        "No state can be found from "
            + pair.first.key()
            + " and "
            + pair.second.key()
            + ": "
            + lack,
        state());
  }

  private String cause() {
    if (pair.first != Property.TEMPERATURE || Availability.isCaloric(pair.second)) {
      return pair.has(Property.QUALITY)
          ? "no point of the saturation curve has them"
          : outOfReach();
    }
    SaturationSolver.IsothermType type = flash.saturation.locate(first);
    boolean byPressure = pair.second == Property.PRESSURE;
    double highest = new BranchScan(flash, first).highestPressure();
    if (byPressure && second > highest && Double.isFinite(highest)) {
      return "below the density limit of "
          + messages.amount(Property.DENSITY, flash.densityLimit(first))
          + " this isotherm rises only to "
          + messages.amount(Property.PRESSURE, highest);
    }
    if (type == SaturationSolver.IsothermType.COEXISTING && pair.branch != Branch.STABLE) {
      double spinodal = flash.spinodal(first, pair.branch == Branch.LIQUID);
      double value = byPressure ? flash.pressure(first, spinodal) : spinodal;
      return "that phase ends at its spinodal, " + messages.given(pair.second, value);
    }
    if (!byPressure) {
      return "one phase is not stable there, and the equation has no saturation curve at this temperature";
    }
    return "no stable branch of this isotherm has that pressure";
  }

  /** Names the density limit, which the search for any pair but those with a density runs into. */
  private String outOfReach() {
    Equation equation = flash.equation;
    if (!equation.hasDensityLimit || pair.has(Property.DENSITY)) {
      return "the equation reaches these values at no temperature and density";
    }
    boolean isothermal = pair.first == Property.TEMPERATURE;
    double temperature = isothermal ? first : equation.temperatureScale();
    String limit =
        "the density limit of "
            + messages.amount(Property.DENSITY, flash.densityLimit(temperature));
    if (isothermal) {
      return "this isotherm does not reach that value below " + limit;
    }
    String at = messages.given(Property.TEMPERATURE, temperature);
    double highest = new BranchScan(flash, temperature).highestPressure();
    if (pair.first == Property.PRESSURE && first > highest && Double.isFinite(highest)) {
      return "below "
          + limit
          + " the pressure rises only to "
          + messages.amount(Property.PRESSURE, highest)
          + " at "
          + at
          + ", and no other isotherm has these values";
    }
    return "the equation reaches these values at no temperature and density below "
        + limit
        + " (at "
        + at
        + ")";
  }

  private String given() {
    return messages.given(pair.first, first) + " and " + messages.given(pair.second, second);
  }

  private Map<String, Double> state() {
    return Map.of(pair.first.key(), first, pair.second.key(), second);
  }
}

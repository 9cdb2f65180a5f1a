package org.isochor.engine.solve;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.isochor.api.error.AmbiguousStateException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;

/** Explains why two values give no state, or more than one. */
final class Refusals {
  private static final int MOST_LISTED = 12;

  private final Flash flash;
  private final Words words;
  private final Pair pair;
  private final double first;
  private final double second;

  Refusals(Flash flash, Pair pair, double first, double second) {
    this.flash = flash;
    this.words = flash.equation.words;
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
        words.subject() + " has no " + what + " with " + given() + ": " + cause(), state());
  }

  AmbiguousStateException onSaturationLine() {
    return new AmbiguousStateException(
        given()
            + " is ambiguous: that is the vapour pressure of "
            + words.subject()
            + ", where liquid and vapour coexist in any proportion. Give the quality in place of one of the two, or name the phase",
        state());
  }

  AmbiguousStateException several(List<Solution> found) {
    if (found.size() > MOST_LISTED) {
      return new AmbiguousStateException(
          given()
              + " fix no state of "
              + words.subject()
              + ": a whole line of states has these values. Give another pair",
          state());
    }
    StringJoiner list = new StringJoiner("; ");
    for (Solution solution : found) {
      list.add(
          solution.phase.key()
              + " at "
              + words.given(Property.TEMPERATURE, solution.temperature)
              + ", "
              + words.given(Property.DENSITY, solution.density));
    }
    return new AmbiguousStateException(
        given()
            + " is ambiguous: "
            + words.subject()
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
    if (pair.first != Property.TEMPERATURE || Pair.isCaloric(pair.second)) {
      return pair.has(Property.QUALITY)
          ? "no point of the saturation curve has them"
          : "the equation reaches these values at no temperature and density";
    }
    Dome.Kind kind = flash.dome.locate(first);
    boolean byPressure = pair.second == Property.PRESSURE;
    double highest = new Scan(flash, first).highestPressure();
    if (byPressure && second > highest && Double.isFinite(highest)) {
      return "below the density limit of "
          + words.amount(Property.DENSITY, flash.densityLimit(first))
          + " this isotherm rises only to "
          + words.amount(Property.PRESSURE, highest);
    }
    if (kind == Dome.Kind.COEXISTING && pair.branch != Branch.STABLE) {
      double spinodal = flash.spinodal(first, pair.branch == Branch.LIQUID);
      double value = byPressure ? flash.pressure(first, spinodal) : spinodal;
      return "that phase ends at its spinodal, " + words.given(pair.second, value);
    }
    if (!byPressure) {
      return "one phase is not stable there, and the equation has no saturation curve at this temperature";
    }
    return "no stable branch of this isotherm has that pressure";
  }

  private String given() {
    return words.given(pair.first, first) + " and " + words.given(pair.second, second);
  }

  private Map<String, Double> state() {
    return Map.of(pair.first.key(), first, pair.second.key(), second);
  }
}

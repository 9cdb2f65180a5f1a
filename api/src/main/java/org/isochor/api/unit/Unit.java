package org.isochor.api.unit;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isochor.api.error.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A unit of measure, as the field writes it: "MPa", "degR", "J/(mol K)", "lbmol/ft3". Immutable.
 *
 * <p>A power is written as in m3, m^3, m³, dm-3 or K^(1/2). All that follows a slash divides, so
 * "J/mol*K" is "J/(mol K)". Letter case counts only where it tells two units apart. A degree
 * Celsius or Fahrenheit has its own zero when it stands alone; within a compound it is a
 * difference.
 */
public final class Unit {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");
  private static final int LONGEST_QUOTED = 60;

  /**
   * A value this near to one of nine decimals is that one: each step to SI and back rounds once.
   */
  private static final int CONVERSION_ULPS = 4;

  private static final double DECIMAL_GRID = 1e9;

  private final String text;
  private final Measure measure;
  private final double zero;

  private Unit(String text) {
    UnitParser parser = new UnitParser(text);
    this.text = text;
    this.measure = parser.measure();
    this.zero = parser.zero(measure);
  }

  /** Reads a unit, or fails naming the near matches. "1" is a pure number. */
  public static Unit parse(String text) {
    return new Unit(text.strip());
  }

  /**
   * Reads a number with a unit, as in "0.3695nm", and returns it in the target; a bare number is
   * already in it.
   */
  public static double read(String text, Unit target) {
    return read(text, target, Double.NaN);
  }

  /** Does the same, and converts between mass and molar with the molar mass, kg/mol. */
  public static double read(String text, Unit target, double molarMass) {
    String written = text.strip().replace('−', '-');
    Matcher number = NUMBER.matcher(written);
    if (!number.lookingAt()) {
      throw unreadable(written, "it must be a finite number, with or without a unit");
    }
    double value = Double.parseDouble(number.group());
    String unit = written.substring(number.end()).strip();
    if (unit.startsWith(",")) {
      throw unreadable(written, "write a decimal point, and no thousands separator");
    }
    if (unit.equals("-") || (unit.startsWith("1") && !unit.startsWith("1/"))) {
      throw unreadable(written, "it must be one number, with or without a unit");
    }
    double converted = unit.isEmpty() ? value : parse(unit).convert(value, target, molarMass);
    if (!Double.isFinite(converted)) {
      throw unreadable(written, "it is too large to be a finite number");
    }
    return converted;
  }

  /** Converts a value in this unit to another of the same kind. */
  public double convert(double value, Unit target) {
    return convert(value, target, Double.NaN);
  }

  /** Does the same, and converts between mass and molar with the molar mass, kg/mol. */
  public double convert(double value, Unit target, double molarMass) {
    Measure to = target.measure;
    if (!measure.isLike(to)) {
      throw new InvalidInputException(
          "Cannot convert " + described() + " to " + target.described());
    }
    double over = measure.over() * to.under();
    double under = measure.under() * to.over();
    double converted = over == under ? value + zero : (value + zero) * over / under;
    if (measure.hasDimensionOf(to)) {
      return target.zero == 0 ? converted : fromZero(converted, target.zero);
    }
    if (!(molarMass > 0 && Double.isFinite(molarMass))) {
      throw new InvalidInputException(
          "Cannot convert " + text + " to " + target.text + " without a molar mass above 0");
    }
    double moles = measure.amount() - to.amount();
    double mass = Math.abs(moles) == 1 ? molarMass : Math.pow(molarMass, Math.abs(moles));
    return moles > 0 ? converted * mass : converted / mass;
  }

  /** Subtracts a scale's zero, and drops the rounding that this lays bare: 0 degF, not -6e-14. */
  private static double fromZero(double absolute, double zero) {
    double value = absolute - zero;
    double decimal = Math.rint(value * DECIMAL_GRID) / DECIMAL_GRID + 0.0;
    return Math.abs(decimal - value)
            <= CONVERSION_ULPS * Math.ulp(Math.max(Math.abs(absolute), zero))
        ? decimal
        : value;
  }

  /** Returns the coherent SI unit of the same dimension: "Pa m6/mol2" for "bar L2/mol2". */
  public Unit si() {
    return zero == 0 && measure.over() == measure.under() ? this : new Unit(measure.siName());
  }

  /** Returns whether the other is a unit that was written the same way. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Unit that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** Returns the unit as it was written. */
  @Override
  public String toString() {
    return text;
  }

  private String described() {
    String kind = Symbols.kind(measure);
    return kind == null ? text : text + " (" + kind + ")";
  }

  private static InvalidInputException unreadable(String text, String cause) {
    String quoted =
        text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
    return new InvalidInputException("Cannot read '" + quoted + "': " + cause);
  }
}

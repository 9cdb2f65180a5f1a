package org.isochor.app.cli.input;

import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.Substance;
import org.isochor.api.thermo.Property;
import org.isochor.api.unit.Unit;

/** Reads numbers with units, in lists and ranges, as SI molar values for one substance. */
public final class Values {
  private static final int MAX_VALUES = 100_000_000;

  /** In m. No molecule is longer, so more is a slip for nanometres or angstroms. */
  private static final double MAX_BARE_LENGTH = 1e-3;

  private static final Pattern NUMBER =
      Pattern.compile("\\s*([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,3})?)\\s*(.*?)\\s*");

  private final Substance substance;

  /** NaN for a mixture whose composition is open, which takes no units by mass. */
  private final double molarMass;

  public Values(Substance substance) {
    this.substance = substance;
    molarMass =
        substance instanceof Mixture mixture && !mixture.hasComposition()
            ? Double.NaN
            : substance.molarMass();
  }

  /** Reads one value of the named thing. A bare number is already in the SI unit. */
  public double one(String name, String text, String siUnit) {
    try {
      return convert(text, siUnit);
    } catch (InvalidInputException e) {
      throw named(name, text, e);
    }
  }

  public double one(Property property, String text) {
    return one(property.key(), text, property.unit());
  }

  /**
   * Reads a value, a list such as {@code 1,5,10MPa}, or a range such as {@code 100:300:10K}. The
   * last unit holds for the numbers that have none. A range takes no memory.
   */
  public List<Double> many(String name, String text, String siUnit) {
    try {
      if (text.contains(":")) {
        return range(text.split(":", -1), siUnit);
      }
      String[] parts = text.split(",", -1);
      String unit = lastUnit(parts);
      List<Double> values = new ArrayList<>();
      for (String part : parts) {
        if (!values.isEmpty() && part.matches("0\\d.*")) {
          throw new InvalidInputException(Commas.RULE);
        }
        values.add(convert(withUnit(part, unit), siUnit));
      }
      return values;
    } catch (InvalidInputException e) {
      throw named(name, text, e);
    }
  }

  /** Returns whether a value, list or range states no unit. */
  public static boolean isBare(String text) {
    return lastUnit(text.split("[:,]", -1)).isEmpty();
  }

  /** Reads the two ends of {@code LOW:HIGH}; an empty end is infinite. */
  public double[] interval(String name, String text, String siUnit) {
    String[] parts = text.split(":", -1);
    if (parts.length != 2) {
      throw new InvalidInputException(name + "=" + text + ": Bounds are LOW:HIGH, as in 0.3:0.4nm");
    }
    double[] ends = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
    for (int i = 0; i < ends.length; i++) {
      if (!parts[i].isBlank()) {
        ends[i] = one(name, withUnit(parts[i], lastUnit(parts)), siUnit);
      }
    }
    return ends;
  }

  private List<Double> range(String[] parts, String siUnit) {
    if (parts.length != 3) {
      throw new InvalidInputException("A range is FROM:TO:STEP, such as 100:300:10K");
    }
    String unit = lastUnit(parts);
    // Steps are counted in the step's own unit, in decimal, so that 0.1 + 0.2 is 0.3.
    String stepUnit = unit.isEmpty() ? siUnit : unit;
    BigDecimal from = BigDecimal.valueOf(convert(withUnit(parts[0], unit), stepUnit));
    BigDecimal span =
        BigDecimal.valueOf(convert(withUnit(parts[1], unit), stepUnit)).subtract(from);
    double size = Math.abs(convert(withUnit(parts[2], unit), stepUnit));
    double steps = Math.abs(span.doubleValue()) / size;
    if (!(steps < MAX_VALUES)) {
      throw new InvalidInputException(
          size == 0 ? "The step cannot be 0" : "A range has at most " + MAX_VALUES + " values");
    }
    BigDecimal step = BigDecimal.valueOf(span.signum() < 0 ? -size : size);
    Unit source = Unit.parse(stepUnit);
    Unit target = Unit.parse(siUnit);
    double first = source.convert(from.doubleValue(), target, molarMass);
    return new AbstractList<>() {
      @Override
      public Double get(int index) {
        double value = from.add(step.multiply(BigDecimal.valueOf(index))).doubleValue();
        return index == 0 ? first : source.convert(value, target, molarMass);
      }

      @Override
      public int size() {
        return (int) (steps + 1e-6) + 1;
      }
    };
  }

  private double convert(String text, String unit) {
    if (substance.isReduced() && !unitOf(text).isEmpty()) {
      throw new InvalidInputException("Values in reduced units are bare numbers");
    }
    if (substance instanceof Mixture && unit.equals("1") && unitOf(text).contains("g")) {
      throw new InvalidInputException("A mixture's quality is by mole, and not by mass");
    }
    double value = Unit.read(text, Unit.parse(unit), molarMass);
    if (unit.equals("m") && !substance.isReduced() && isBare(text) && value > MAX_BARE_LENGTH) {
      throw new InvalidInputException(
          "A bare number would be in metres. Write its unit, as in 0.34nm");
    }
    return value;
  }

  private static String lastUnit(String[] parts) {
    String last = "";
    for (String part : parts) {
      last = unitOf(part).isEmpty() ? last : unitOf(part);
    }
    return last;
  }

  private static String withUnit(String part, String unit) {
    Matcher number = NUMBER.matcher(part);
    return number.matches() && number.group(2).isEmpty() ? (part + " " + unit).strip() : part;
  }

  private static String unitOf(String text) {
    Matcher number = NUMBER.matcher(text);
    return number.matches() ? number.group(2) : "";
  }

  private static InvalidInputException named(String name, String text, InvalidInputException e) {
    return new InvalidInputException(name + "=" + text + ": " + e.getMessage(), e);
  }
}

package org.isochor.api.unit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnknownNameException;
import org.jspecify.annotations.Nullable;

/** The simple units that compound ones are made of. */
final class Symbols {
  private static final Measure KILOGRAM = new Measure(1, 1, 1, 0, 0, 0, 0);
  private static final Measure METRE = new Measure(1, 1, 0, 1, 0, 0, 0);
  private static final Measure SECOND = new Measure(1, 1, 0, 0, 1, 0, 0);
  private static final Measure KELVIN = new Measure(1, 1, 0, 0, 0, 1, 0);
  private static final Measure MOLE = new Measure(1, 1, 0, 0, 0, 0, 1);
  private static final Measure NEWTON = KILOGRAM.times(METRE).per(SECOND.pow(2));
  private static final Measure PASCAL = NEWTON.per(METRE.pow(2));
  private static final Measure JOULE = NEWTON.times(METRE);

  private static final double POUND = 0.45359237;
  private static final double GRAVITY = 9.80665;
  private static final double MILLIMETRE_OF_MERCURY = 133.322387415;

  private static final String PREFIXES = "pnumcdhkMG";
  private static final int[] POWERS_OF_TEN = {-12, -9, -6, -3, -2, -1, 2, 3, 6, 9};
  private static final Set<String> GAUGE = Set.of("psig", "barg", "kpag", "mpag", "atmg");

  private static final Map<String, Measure> EXACT = new LinkedHashMap<>();
  private static final Map<String, String> BY_LOWER_CASE = new HashMap<>();
  private static final Map<String, Double> ZEROS = new HashMap<>();

  static {
    Measure gram = KILOGRAM.scaled(1, 1000);
    Measure inch = METRE.scaled(254, 10000);
    Measure foot = inch.scaled(12, 1);
    Measure poundForce = NEWTON.scaled(POUND * GRAVITY, 1);
    prefixed("K", "m", KELVIN);
    prefixed("Pa", "umhkMG", PASCAL);
    prefixed("bar", "mkM", PASCAL.scaled(1e5, 1));
    prefixed("m", "pnumcdk", METRE);
    prefixed("L", "mc", METRE.pow(3).scaled(1, 1000));
    prefixed("g", "mkM", gram);
    prefixed("mol", "umk", MOLE);
    prefixed("J", "mkM", JOULE);
    prefixed("cal", "k", JOULE.scaled(4184, 1000));
    prefixed("N", "mkM", NEWTON);
    prefixed("s", "um", SECOND);
    prefixed("W", "mk", JOULE.per(SECOND));
    add(KELVIN, "kelvin", "degK");
    scale(KELVIN, 273.15, "degC", "C", "celsius");
    scale(KELVIN.scaled(5, 9), 459.67, "degF", "F", "fahrenheit");
    add(KELVIN.scaled(5, 9), "degR", "R", "rankine");
    add(PASCAL.scaled(1e5, 1), "bara", "bars");
    add(PASCAL.scaled(Constants.ATMOSPHERE, 1), "atm");
    add(PASCAL.scaled(Constants.ATMOSPHERE, 760), "Torr");
    add(PASCAL.scaled(MILLIMETRE_OF_MERCURY, 1), "mmHg");
    add(PASCAL.scaled(MILLIMETRE_OF_MERCURY * 10, 1), "cmHg");
    add(PASCAL.scaled(MILLIMETRE_OF_MERCURY * 25.4, 1), "inHg");
    add(PASCAL.scaled(GRAVITY * 1e4, 1), "at", "ata");
    add(poundForce.per(inch.pow(2)), "psia", "psi");
    add(poundForce, "lbf");
    add(NEWTON.scaled(GRAVITY, 1), "kgf");
    add(NEWTON.scaled(1, 1e5), "dyn");
    add(METRE.scaled(1, 1e10), "angstrom", "Å", "A");
    add(inch, "in");
    add(foot, "ft");
    add(foot.pow(3), "cuft");
    add(METRE.pow(3).scaled(1, 1000), "litre", "liter", "litres", "liters");
    add(METRE.pow(3).scaled(1, 1e6), "cc");
    add(KILOGRAM.scaled(POUND, 1), "lb", "lbm");
    add(MOLE, "mole", "moles", "gmol", "gmole");
    add(MOLE.scaled(1000, 1), "kmole", "kgmol", "kgmole");
    add(MOLE.scaled(1000 * POUND, 1), "lbmol", "lbmole");
    add(JOULE.scaled(1055.05585262, 1), "Btu");
    add(JOULE.scaled(1, 1e7), "erg");
    add(JOULE.scaled(1.602176634e-19, 1), "eV");
    // The Gaussian form of a moment, whose square over a volume is an energy.
    Measure debye = JOULE.times(METRE.pow(3)).scaled(1, 1e49).pow(0.5);
    add(debye, "debye");
    add(debye.times(METRE.scaled(1, 1e10)), "buckingham");
    add(SECOND, "sec");
    add(Measure.ONE.scaled(1, 100), "%");
    add(Measure.ONE.scaled(1, 1e6), "ppm");
    add(MOLE.times(KELVIN), "molK");
    add(KILOGRAM.times(KELVIN), "kgK");
    add(gram.times(KELVIN), "gK");
    add(SECOND.scaled(3600, 1), "hr", "hour");
    add(PASCAL.times(SECOND).scaled(1, 10), "poise");
    add(PASCAL.times(SECOND).scaled(1, 1000), "centipoise");
    add(PASCAL.times(SECOND).scaled(1, 1e7), "micropoise");
    foldCase();
    // These count only as written: cp is a heat capacity, and P a pressure.
    add(PASCAL.times(SECOND).scaled(1, 1000), "cP");
    add(PASCAL.times(SECOND).scaled(1, 1e4), "mP");
    add(PASCAL.times(SECOND).scaled(1, 1e7), "uP");
  }

  private Symbols() {}

  /** Returns a symbol's measure. Letter case counts only where it tells two units apart. */
  static Measure measure(String symbol) {
    Measure measure = EXACT.get(spelling(symbol));
    if (measure != null) {
      return measure;
    }
    if (GAUGE.contains(symbol.toLowerCase(Locale.ROOT))) {
      throw new InvalidInputException(
          "'"
              + symbol
              + "' is a gauge pressure: add the ambient pressure, and give the absolute one");
    }
    throw new UnknownNameException("unit", symbol, EXACT.keySet());
  }

  /** Returns how many of its own degrees a scale's zero lies above absolute zero. */
  static double zero(String symbol) {
    return ZEROS.getOrDefault(spelling(symbol), 0.0);
  }

  /** Returns what a measure is a measure of, if it has a common name. */
  static @Nullable String kind(Measure measure) {
    Map<String, Measure> kinds =
        Map.of(
            "a pure number", Measure.ONE,
            "a temperature", KELVIN,
            "a pressure", PASCAL,
            "a length", METRE,
            "a density", MOLE.per(METRE.pow(3)),
            "a molar or specific volume", METRE.pow(3).per(MOLE),
            "a molar or specific energy", JOULE.per(MOLE),
            "an entropy or heat capacity", JOULE.per(MOLE).per(KELVIN),
            "a speed", METRE.per(SECOND));
    if (measure.hasDimensionOf(KILOGRAM.per(MOLE))) {
      return "a molar mass";
    }
    if (measure.hasDimensionOf(PASCAL.times(SECOND))) {
      return "a dynamic viscosity";
    }
    for (Map.Entry<String, Measure> kind : kinds.entrySet()) {
      if (kind.getValue().isLike(measure)) {
        return kind.getKey();
      }
    }
    return null;
  }

  private static String spelling(String symbol) {
    return EXACT.containsKey(symbol)
        ? symbol
        : BY_LOWER_CASE.getOrDefault(symbol.toLowerCase(Locale.ROOT), symbol);
  }

  private static void foldCase() {
    Set<String> ambiguous = new HashSet<>();
    for (String symbol : EXACT.keySet()) {
      String lower = symbol.toLowerCase(Locale.ROOT);
      if (BY_LOWER_CASE.put(lower, symbol) != null) {
        ambiguous.add(lower);
      }
    }
    BY_LOWER_CASE.keySet().removeAll(ambiguous);
    // Whoever means millipascals writes mPa; mpa, Mpa and MPA are the everyday unit.
    BY_LOWER_CASE.put("mpa", "MPa");
  }

  private static void prefixed(String symbol, String prefixes, Measure measure) {
    add(measure, symbol);
    for (int i = 0; i < prefixes.length(); i++) {
      int power = POWERS_OF_TEN[PREFIXES.indexOf(prefixes.charAt(i))];
      double size = Math.pow(10, Math.abs(power));
      add(
          power > 0 ? measure.scaled(size, 1) : measure.scaled(1, size),
          prefixes.substring(i, i + 1).concat(symbol));
    }
  }

  private static void scale(Measure degree, double zero, String... symbols) {
    add(degree, symbols);
    for (String symbol : symbols) {
      ZEROS.put(symbol, zero);
    }
  }

  private static void add(Measure measure, String... symbols) {
    for (String symbol : symbols) {
      EXACT.put(symbol, measure);
    }
  }
}

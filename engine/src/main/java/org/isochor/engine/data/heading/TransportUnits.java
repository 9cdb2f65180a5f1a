package org.isochor.engine.data.heading;

import java.util.Locale;

/** Spellings of units that are plain only under the name of a transport property. */
final class TransportUnits {
  private TransportUnits() {}

  /** Returns a unit as the parser knows it: "cp" as cP, "mPas" as mPa s, "W/mK" as W/(m K). */
  static String respelt(Kind kind, String unit) {
    if (!kind.isTransport()) {
      return unit;
    }
    String hours = unit.replaceAll("(?<!\\p{L})h(?!\\p{L})", "hr");
    if (kind == Kind.CONDUCTIVITY) {
      return hours.replaceFirst("(?i)/ ?\\(?(c?m)k\\)?$", "/($1 K)");
    }
    return switch (unit.toLowerCase(Locale.ROOT).replace('μ', 'u')) {
      case "p" -> "poise";
      case "cp" -> "cP";
      case "up" -> "uP";
      // No fluid's viscosity is given in megapascal seconds, and "uPa_s" has become "uPa/s".
      default -> hours.replaceFirst("(?i)pa/?s$", "Pa s").replaceFirst("(?i)^mpa", "mPa");
    };
  }
}

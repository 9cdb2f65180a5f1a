package org.isochor.api.unit;

/** A unit of measure, as the field writes it: "MPa", "degR", "J/(mol K)", "lbmol/ft3". */
public final class Unit {
  private Unit() {}

  /** Reads a unit, or fails naming the near matches. "1" is a pure number. */
  public static Unit parse(String text) {
    throw new UnsupportedOperationException("not yet written");
  }

  /**
   * Reads a number with a unit, as in "0.3695nm", and returns it in the target; a bare number is
   * already in it.
   */
  public static double read(String text, Unit target) {
    throw new UnsupportedOperationException("not yet written");
  }

  /** Does the same, and converts between mass and molar with the molar mass, kg/mol. */
  public static double read(String text, Unit target, double molarMass) {
    throw new UnsupportedOperationException("not yet written");
  }

  /** Converts a value in this unit to another of the same kind. */
  public double convert(double value, Unit target) {
    throw new UnsupportedOperationException("not yet written");
  }

  /** Does the same, and converts between mass and molar with the molar mass, kg/mol. */
  public double convert(double value, Unit target, double molarMass) {
    throw new UnsupportedOperationException("not yet written");
  }
}

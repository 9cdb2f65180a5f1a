package org.isochor.api.unit;

/** Physical constants, exact in the SI of 2019. */
public final class Constants {
  /** Avogadro's constant, 1/mol. */
  public static final double AVOGADRO = 6.02214076e23;

  /** The molar gas constant, J/(mol K). */
  public static final double GAS_CONSTANT = 8.31446261815324;

  /** The standard atmosphere, Pa. */
  public static final double ATMOSPHERE = 101325;

  private Constants() {}
}

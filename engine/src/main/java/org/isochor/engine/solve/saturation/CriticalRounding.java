package org.isochor.engine.solve.saturation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;

/** Recognises a temperature or pressure that is the critical one but for rounding. */
final class CriticalRounding {
  /** The critical point is found to this, so a cubic's own Tc comes back within it. */
  static final double SOLVER_TOLERANCE = 1e-13;

  /** Further digits are the noise of a conversion of units. */
  private static final MathContext MEANT_DIGITS = new MathContext(12);

  /** A constant such as 4.7 MPa is read as 4.700 MPa. */
  private static final int MIN_PUBLISHED_DIGITS = 4;

  /** A shorter value, such as 150 K, is a round number and not a rounded one. */
  private static final int MIN_GIVEN_DIGITS = 5;

  /** Some fluid files state a critical constant to every digit, but only this near their own. */
  private static final double STATED_TOLERANCE = 1e-4;

  private CriticalRounding() {}

  /** Returns whether a published constant stands for an equation's own critical value. */
  static boolean agrees(double own, double published) {
    return rounds(own, published, MIN_PUBLISHED_DIGITS)
        || Math.abs(own - published) <= STATED_TOLERANCE * own;
  }

  /**
   * Returns whether a value at which there is no saturation is the equation's own critical value
   * rounded, or rounds to the same published constant.
   */
  static boolean isCritical(double value, double own, OptionalDouble constant) {
    return Math.abs(value / own - 1) < SOLVER_TOLERANCE
        || rounds(own, value, MIN_GIVEN_DIGITS)
        || (constant.isPresent()
            && rounds(own, constant.getAsDouble(), MIN_PUBLISHED_DIGITS)
            && rounds(value, constant.getAsDouble(), MIN_PUBLISHED_DIGITS));
  }

  /** Returns whether a value lies within half a unit of the last digit of a rounded one. */
  private static boolean rounds(double value, double rounded, int minDigits) {
    BigDecimal decimal = new BigDecimal(rounded, MEANT_DIGITS).stripTrailingZeros();
    int lastPlace = decimal.scale() + Math.max(0, minDigits - decimal.precision());
    return Math.abs(value - rounded) <= 0.5 * Math.pow(10, -lastPlace);
  }
}

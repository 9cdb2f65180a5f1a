package org.isochor.engine.mixture.terms;

/**
 * The exponential to two units in the last place. Unlike {@code Math.exp} it is inlined, so a loop
 * keeps its sums in registers and the processor overlaps one exponential with the next.
 */
final class InlineExp {
  private static final int BITS = 8;
  private static final int STEPS = 1 << BITS;
  private static final int MANTISSA_BITS = 52;

  /** Beyond this the result is near the ends of the doubles, where scaling by bits fails. */
  private static final double MAX_ARGUMENT = 700;

  /** Adding this rounds to a whole number, and leaves that in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  // ln 2 over STEPS, in a part whose multiples are exact and the rest.
  private static final double STEP = 0x1.62e42feep-1 / STEPS;
  private static final double STEP_REST = 0x1.a39ef35793c76p-33 / STEPS;

  private static final double[] POWERS_OF_TWO = new double[STEPS];

  static {
    for (int k = 0; k < STEPS; k++) {
      POWERS_OF_TWO[k] = StrictMath.pow(2, (double) k / STEPS);
    }
  }

  private InlineExp() {}

  static double exp(double x) {
    if (!(Math.abs(x) < MAX_ARGUMENT)) {
      return Math.exp(x);
    }
    double shifted = x * (1 / (STEP + STEP_REST)) + ROUNDER;
    int steps = (int) Double.doubleToRawLongBits(shifted);
    double whole = shifted - ROUNDER;
    double r = x - whole * STEP - whole * STEP_REST;
    double square = r * r;
    double series = r + square * (0.5 + r * (1.0 / 6) + square * (1.0 / 24));
    long bits = Double.doubleToRawLongBits(POWERS_OF_TWO[steps & (STEPS - 1)]);
    double scale = Double.longBitsToDouble(bits + ((long) (steps >> BITS) << MANTISSA_BITS));
    return scale + scale * series;
  }
}

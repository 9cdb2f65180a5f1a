package org.isochor.engine.solve.table;

/** A nearly logarithmic grid that is read from the bits of a number, with no logarithm. */
final class Octaves {
  private static final int STEP_BITS = 2;

  /** The intervals from one power of two to the next. */
  static final int STEPS = 1 << STEP_BITS;

  private static final int SHIFT = 52 - STEP_BITS;
  private static final int OF_ONE = Double.MAX_EXPONENT * STEPS;

  private Octaves() {}

  /** Returns 0 for the interval that starts at 1; over 4,000 for NaN or a negative number. */
  static int index(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> SHIFT) - OF_ONE;
  }

  static double centre(int index) {
    return start(index) + half(index);
  }

  static double half(int index) {
    return (start(index + 1) - start(index)) / 2;
  }

  private static double start(int index) {
    return Double.longBitsToDouble((long) (index + OF_ONE) << SHIFT);
  }
}

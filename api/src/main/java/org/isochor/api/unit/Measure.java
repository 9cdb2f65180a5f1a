package org.isochor.api.unit;

/**
 * A size and a dimension. The size is kept as a ratio, as 1e9 is exact in binary and 1e-9 is not.
 */
record Measure(
    double over,
    double under,
    double mass,
    double length,
    double time,
    double temperature,
    double amount) {
  static final Measure ONE = new Measure(1, 1, 0, 0, 0, 0, 0);

  private static final double SAME_EXPONENT = 1e-9;

  Measure scaled(double up, double down) {
    return new Measure(over * up, under * down, mass, length, time, temperature, amount);
  }

  Measure times(Measure other) {
    return new Measure(
        over * other.over,
        under * other.under,
        mass + other.mass,
        length + other.length,
        time + other.time,
        temperature + other.temperature,
        amount + other.amount);
  }

  Measure per(Measure other) {
    return times(other.pow(-1));
  }

  Measure pow(double n) {
    return new Measure(
        Math.pow(n < 0 ? under : over, Math.abs(n)),
        Math.pow(n < 0 ? over : under, Math.abs(n)),
        mass * n,
        length * n,
        time * n,
        temperature * n,
        amount * n);
  }

  /** Returns whether the dimensions agree once a mass may stand for an amount of substance. */
  boolean isLike(Measure other) {
    return same(length, other.length)
        && same(time, other.time)
        && same(temperature, other.temperature)
        && same(mass + amount, other.mass + other.amount);
  }

  boolean hasDimensionOf(Measure other) {
    return isLike(other) && same(amount, other.amount);
  }

  private static boolean same(double a, double b) {
    return Math.abs(a - b) < SAME_EXPONENT;
  }
}

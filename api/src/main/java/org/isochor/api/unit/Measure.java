package org.isochor.api.unit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

  /** Writes the dimension in SI units, with joules or pascals where it holds an energy. */
  String siName() {
    double energy = same(time % 2, 0) ? -time / 2 : 0;
    double joules = same(length, 2 * energy) ? energy : 0;
    double pascals = energy - joules;
    String[] symbols = {"J", "Pa", "kg", "m", "s", "mol", "K"};
    double[] powers = {
      joules,
      pascals,
      mass - energy,
      length - 2 * joules + pascals,
      time + 2 * energy,
      amount,
      temperature
    };
    List<String> above = new ArrayList<>();
    List<String> below = new ArrayList<>();
    for (int i = 0; i < symbols.length; i++) {
      if (!same(powers[i], 0)) {
        (powers[i] > 0 ? above : below).add(symbols[i] + exponent(Math.abs(powers[i])));
      }
    }
    String numerator = above.isEmpty() ? "1" : String.join(" ", above);
    return switch (below.size()) {
      case 0 -> numerator;
      case 1 -> numerator + "/" + below.get(0);
      default -> numerator + "/(" + String.join(" ", below) + ")";
    };
  }

  // Written out because a record's own are linked on first use, which slows every start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Measure that && Arrays.equals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(parts());
  }

  /** Adding zero makes the exponents 0 and -0 the same. */
  private double[] parts() {
    return new double[] {
      over, under, mass + 0.0, length + 0.0, time + 0.0, temperature + 0.0, amount + 0.0
    };
  }

  private static String exponent(double power) {
    BigDecimal rounded = BigDecimal.valueOf(power).setScale(10, RoundingMode.HALF_EVEN);
    return same(power, 1) ? "" : rounded.stripTrailingZeros().toPlainString();
  }

  private static boolean same(double a, double b) {
    return Math.abs(a - b) < SAME_EXPONENT;
  }
}

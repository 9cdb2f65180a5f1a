package org.isochor.app.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Chooses temperatures for a user who names none. */
final class RoundNumbers {
  private static final int MAX_COUNT = 20;

  private RoundNumbers() {}

  /** Returns at most twenty multiples of a round step, from the lowest to below the highest. */
  static List<Double> between(double lowest, double highest) {
    double leastStep = (highest - lowest) / MAX_COUNT;
    BigDecimal decade = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(leastStep)));
    BigDecimal step =
        Stream.of(1, 2, 5)
            .map(factor -> decade.multiply(BigDecimal.valueOf(factor)))
            .filter(candidate -> candidate.doubleValue() >= leastStep)
            .findFirst()
            .orElse(decade.scaleByPowerOfTen(1));
    return LongStream.iterate((long) Math.ceil(lowest / step.doubleValue()), i -> i + 1)
        .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)).doubleValue())
        .takeWhile(value -> value < highest * (1 - 1e-7))
        .toList();
  }
}

package org.isochor.engine.mixture.terms;

import java.util.Arrays;
import java.util.SortedSet;

/**
 * Raises a number to many powers. A power that is the sum of two smaller ones is their product,
 * which spares most of the exponentials. Immutable.
 */
final class PowerChain {
  /** Powers this close are one decimal number, rounded in two ways. */
  private static final double SAME = 4e-15;

  /** The most rounding errors that a product may gather. */
  private static final int MAX_ROUNDINGS = 32;

  private final double[] powers;

  /** The positions of the powers that need an exponential. */
  private final int[] seeds;

  /** In threes: the position of a product, and those of its factors. */
  private final int[] products;

  PowerChain(SortedSet<Double> wanted) {
    powers = wanted.stream().mapToDouble(Double::doubleValue).toArray();
    int[] roundings = new int[powers.length];
    int[] foundSeeds = new int[powers.length];
    int[] foundProducts = new int[3 * powers.length];
    int seedCount = 0;
    int end = 0;
    for (int k = 0; k < powers.length; k++) {
      roundings[k] = MAX_ROUNDINGS + 1;
      for (int i = 0, j = k - 1; i <= j; ) {
        double excess = powers[i] + powers[j] - powers[k];
        if (Math.abs(excess) <= SAME && roundings[i] + roundings[j] + 1 < roundings[k]) {
          roundings[k] = roundings[i] + roundings[j] + 1;
          foundProducts[end] = k;
          foundProducts[end + 1] = i;
          foundProducts[end + 2] = j;
        }
        if (excess < 0) {
          i++;
        } else {
          j--;
        }
      }
      if (roundings[k] > MAX_ROUNDINGS) {
        roundings[k] = 1;
        foundSeeds[seedCount++] = k;
      } else {
        end += 3;
      }
    }
    seeds = Arrays.copyOf(foundSeeds, seedCount);
    products = Arrays.copyOf(foundProducts, end);
  }

  int size() {
    return powers.length;
  }

  int positionOf(double power) {
    return Arrays.binarySearch(powers, power);
  }

  double power(int position) {
    return powers[position];
  }

  /** Fills the start of an array with the powers of a positive base, in ascending order. */
  void raise(double base, double[] into) {
    double logarithm = Math.log(base);
    for (int seed : seeds) {
      into[seed] = InlineExp.exp(powers[seed] * logarithm);
    }
    for (int k = 0; k < products.length; k += 3) {
      into[products[k]] = into[products[k + 1]] * into[products[k + 2]];
    }
  }
}

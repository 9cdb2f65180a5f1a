package org.isochor.engine.solve.flash;

import org.isochor.api.thermo.Phase;
import org.isochor.engine.solve.state.Solution;
import org.jspecify.annotations.Nullable;

/** A square of a {@link StartTable}: bicubics for ln T and ln rho, four quarters, or one state. */
final class StartCell {
  /** Chebyshev's extrema, which include the edges, so that a phase boundary shows. */
  static final double[] NODES = {-1, -0.5, 0.5, 1};

  static final int SIDE = NODES.length;

  final double middleX;
  final double middleY;
  final double halfWidth;

  /** A state in or near the cell, if one is known. */
  final @Nullable Solution seed;

  /** Null unless the cell is divided. Each is null until it is needed. */
  final StartCell @Nullable [] quarters;

  /** The coefficients for ln T and then ln rho, by rising powers of y within those of x. */
  private final double @Nullable [] powers;

  private final boolean isTwoPhase;

  StartCell(
      double middleX,
      double middleY,
      double halfWidth,
      @Nullable Solution seed,
      double @Nullable [] powers,
      boolean divided) {
    this.middleX = middleX;
    this.middleY = middleY;
    this.halfWidth = halfWidth;
    this.seed = seed;
    this.powers = powers;
    quarters = divided ? new StartCell[4] : null;
    isTwoPhase = seed != null && seed.phase == Phase.TWO_PHASE;
  }

  int quarterAt(double x, double y) {
    return (x < middleX ? 0 : 2) + (y < middleY ? 0 : 1);
  }

  boolean solve(NewtonFlash newton, double x, double y) {
    if (powers == null) {
      return seed != null && newton.solve(seed.temperature, seed.density, isTwoPhase);
    }
    double inX = (x - middleX) / halfWidth;
    double inY = (y - middleY) / halfWidth;
    return newton.solve(
        Math.exp(bicubic(powers, 0, inX, inY)),
        Math.exp(bicubic(powers, SIDE * SIDE, inX, inY)),
        isTwoPhase);
  }

  /** Returns the coefficients through states at the nodes, which run by y within x. */
  static double[] interpolate(Solution[] states) {
    double[] powers = new double[2 * states.length];
    for (int i = 0; i < states.length; i++) {
      powers[i] = Math.log(states[i].temperature);
      powers[states.length + i] = Math.log(states[i].density);
    }
    for (int i = 0; i < 2 * SIDE; i++) {
      toPowers(powers, i * SIDE, 1);
    }
    for (int i = 0; i < SIDE; i++) {
      toPowers(powers, i, SIDE);
      toPowers(powers, states.length + i, SIDE);
    }
    return powers;
  }

  /** Returns how far the middle of the bicubics is from a state, in ln T or ln rho. */
  static double errorAtMiddle(double[] powers, Solution state) {
    double inTemperature = Math.abs(powers[0] - Math.log(state.temperature));
    return state.phase == Phase.TWO_PHASE
        ? inTemperature
        : Math.max(inTemperature, Math.abs(powers[SIDE * SIDE] - Math.log(state.density)));
  }

  /** Replaces four values at the nodes with their cubic, from its even and odd parts. */
  private static void toPowers(double[] values, int at, int stride) {
    double outerEven = (values[at + 3 * stride] + values[at]) / 2;
    double outerOdd = (values[at + 3 * stride] - values[at]) / 2;
    double innerEven = (values[at + 2 * stride] + values[at + stride]) / 2;
    double innerOdd = (values[at + 2 * stride] - values[at + stride]) / 2;
    double square = (outerEven - innerEven) * 4 / 3;
    double cube = (outerOdd - 2 * innerOdd) * 4 / 3;
    values[at] = outerEven - square;
    values[at + stride] = outerOdd - cube;
    values[at + 2 * stride] = square;
    values[at + 3 * stride] = cube;
  }

  private static double bicubic(double[] powers, int at, double x, double y) {
    return (cubic(powers, at, y) + x * cubic(powers, at + SIDE, y))
        + x * x * (cubic(powers, at + 2 * SIDE, y) + x * cubic(powers, at + 3 * SIDE, y));
  }

  private static double cubic(double[] powers, int at, double y) {
    return (powers[at] + y * powers[at + 1]) + y * y * (powers[at + 2] + y * powers[at + 3]);
  }
}

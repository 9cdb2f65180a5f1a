package org.isochor.engine.solve.table;

import org.isochor.engine.numeric.Chebyshev;
import org.jspecify.annotations.Nullable;

/**
 * An interval of pressure or density, with the two curves between which the energy or entropy means
 * two phases. Its cells measure their height from these curves, so none lies across one.
 *
 * <p>On an isochore the curves are one, with two phases below it. Where there is no saturation they
 * are one level line, which is only an origin. A strip without curves has two halves instead, or is
 * left to the equation. Its fields are final, so threads may share it without a lock.
 */
final class Strip {
  /** Where a state lies from the curves. Each side has its own rows of cells. */
  static final int ABOVE = 0;

  static final int BELOW = 1;
  static final int BETWEEN = 2;

  /** The rows on a side: heights up to a thousand times R Tc, or R for entropy. */
  static final int ROWS = 10 * Octaves.STEPS;

  /** An upper bound on a strip with its arrays. */
  static final int BYTES = 1400;

  private static final int UPPER = Chebyshev.SIZE;

  final double centre;
  final double half;

  /** The upper half and then the lower; null if it is not halved. */
  final @Nullable Strip @Nullable [] halves;

  /** Empty if the strip has no curves. */
  final @Nullable Cell[] cells;

  /** The heights within this of a curve are left to the equation. */
  final double guard;

  private final double perHalf;
  private final double[] curves;

  /** Takes the powers of the lower curve and then of the upper, or none. */
  Strip(double centre, double half, double[] curves, double guard, boolean halved) {
    this.centre = centre;
    this.half = half;
    this.curves = curves;
    this.guard = guard;
    perHalf = 1 / half;
    halves = halved ? new Strip[2] : null;
    cells = new Cell[curves.length == 0 ? 0 : (BETWEEN + 1) * ROWS];
  }

  double lower(double x) {
    return Chebyshev.evaluate(curves, 0, (x - centre) * perHalf);
  }

  double upper(double x) {
    return Chebyshev.evaluate(curves, UPPER, (x - centre) * perHalf);
  }

  /** Returns the level at a height, which is 1 at the guard, and between the curves rises to 2. */
  double level(int side, double x, double height) {
    return switch (side) {
      case ABOVE -> upper(x) + guard + (height - 1);
      case BELOW -> lower(x) - guard - (height - 1);
      default -> lower(x) + guard + (height - 1) * (upper(x) - lower(x) - 2 * guard);
    };
  }
}

package org.isochor.engine.solve.table;

import org.jspecify.annotations.Nullable;

/**
 * A rectangle on one side of the saturation curve. It has polynomials, or smaller cells, or is left
 * to the equation. Its fields are final, so threads may share it without a lock.
 */
final class Cell {
  /** The bits of a part's index. */
  static final int X = 1;

  static final int Y = 2;

  /** An upper bound on a cell with its rectangle and parts, without coefficients. */
  private static final int OVERHEAD_BYTES = 208;

  private static final double[] NO_COEFFICIENTS = {};
  private static final boolean[] NO_RECIPROCALS = {};

  final double x;
  final double y;
  final Coverage coverage;

  /** The directions in which it is halved; 0 if it has no parts. */
  final int splits;

  final @Nullable Cell[] parts;
  private final double perX;
  private final double perY;
  private final Rectangle bounds;
  private final double[] coefficients;
  private final boolean[] reciprocals;

  /** A cell's centre, its half sides, and how many cells enclose it. */
  record Rectangle(double x, double y, double halfX, double halfY, int depth) {}

  private Cell(
      Rectangle bounds,
      int splits,
      Coverage coverage,
      double[] coefficients,
      boolean[] reciprocals) {
    this.bounds = bounds;
    this.splits = splits;
    this.coverage = coverage;
    this.coefficients = coefficients;
    this.reciprocals = reciprocals;
    x = bounds.x;
    y = bounds.y;
    perX = 1 / bounds.halfX;
    perY = 1 / bounds.halfY;
    parts = new Cell[splits + 1];
  }

  /** Takes a polynomial for each variable, and which of them give its reciprocal. */
  static Cell fitted(
      Rectangle bounds, Coverage coverage, double[] coefficients, boolean[] reciprocals) {
    return new Cell(bounds, 0, coverage, coefficients, reciprocals);
  }

  /** Makes a cell that is halved in some directions; if in none, it is left to the equation. */
  static Cell unfitted(Rectangle bounds, int splits) {
    return new Cell(bounds, splits, Coverage.NONE, NO_COEFFICIENTS, NO_RECIPROCALS);
  }

  /** Returns the index of the part that holds a point, without a branch to mispredict. */
  int partAt(double atX, double atY) {
    return (signBit(atX - x) * X + signBit(atY - y) * Y) & splits;
  }

  static int signBit(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }

  Rectangle boundsOf(int part) {
    double halfX = (splits & X) == 0 ? bounds.halfX : bounds.halfX / 2;
    double halfY = (splits & Y) == 0 ? bounds.halfY : bounds.halfY / 2;
    return new Rectangle(
        x + ((part & X) == 0 ? 1 : -1) * (bounds.halfX - halfX),
        y + ((part & Y) == 0 ? 1 : -1) * (bounds.halfY - halfY),
        halfX,
        halfY,
        bounds.depth + 1);
  }

  void evaluate(double atX, double atY, double[] values) {
    double localX = (atX - x) * perX;
    double localY = (atY - y) * perY;
    for (int k = 0; k < reciprocals.length; k++) {
      double value = Polynomial.evaluate(coefficients, k * Polynomial.TERMS, localX, localY);
      values[k] = reciprocals[k] ? 1 / value : value;
    }
  }

  int bytes() {
    return OVERHEAD_BYTES + Double.BYTES * coefficients.length + reciprocals.length;
  }
}

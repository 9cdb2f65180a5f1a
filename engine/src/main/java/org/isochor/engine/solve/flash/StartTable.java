package org.isochor.engine.solve.flash;

import org.isochor.api.thermo.Property;
import org.isochor.engine.solve.saturation.CriticalPoint;
import org.jspecify.annotations.Nullable;

/**
 * Starts for Newton's method over the plane of two given properties. A cell is built when first
 * needed and depends on the equation alone, so no result depends on what was asked before. Threads
 * may race to fill a slot; each would store an equal cell with final fields.
 */
final class StartTable {
  /** The cells on either side of each axis's origin. */
  private static final int REACH = 64;

  private final PhaseDiagram diagram;
  private final StartAxis first;
  private final StartAxis second;
  private final @Nullable StartCell[] @Nullable [] rows = new StartCell[2 * REACH][];

  StartTable(PhaseDiagram diagram, Property one, Property other) {
    this.diagram = diagram;
    CriticalPoint critical = diagram.curve.critical();
    first = new StartAxis(one, diagram.equation, critical);
    second = new StartAxis(other, diagram.equation, critical);
  }

  /** Solves for values from the equation's own zero; false if there is no start, or it fails. */
  boolean solve(NewtonFlash newton, double firstValue, double secondValue) {
    double x = first.coordinate(firstValue);
    double y = second.coordinate(secondValue);
    if (!(Math.abs(x) < REACH && Math.abs(y) < REACH)) {
      return false;
    }
    StartCell cell = root((int) Math.floor(x), (int) Math.floor(y));
    for (StartCell[] quarters = cell.quarters; quarters != null; quarters = cell.quarters) {
      int index = cell.quarterAt(x, y);
      StartCell quarter = quarters[index];
      if (quarter == null) {
        quarter = newBuilder().quarter(cell, index);
        quarters[index] = quarter;
      }
      cell = quarter;
    }
    return cell.solve(newton.aim(first.property, firstValue, second.property, secondValue), x, y);
  }

  private StartCell root(int x, int y) {
    @Nullable StartCell[] row = rows[x + REACH];
    if (row == null) {
      row = new StartCell[2 * REACH];
      rows[x + REACH] = row;
    }
    StartCell cell = row[y + REACH];
    if (cell == null) {
      cell = newBuilder().root(x + 0.5, y + 0.5);
      row[y + REACH] = cell;
    }
    return cell;
  }

  private StartCellBuilder newBuilder() {
    return new StartCellBuilder(diagram, first, second);
  }
}

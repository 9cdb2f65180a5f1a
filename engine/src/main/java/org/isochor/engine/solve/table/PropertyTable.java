package org.isochor.engine.solve.table;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Variable;
import org.isochor.engine.solve.flash.InputPair;
import org.isochor.engine.solve.flash.PhaseDiagram;
import org.isochor.engine.solve.state.ReferenceOffset;
import org.isochor.engine.solve.surface.Availability;
import org.isochor.engine.solve.surface.Equation;
import org.isochor.engine.solve.surface.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Interpolates variables of a pure fluid from p or rho with u, h or s. Thread-safe.
 *
 * <p>Each strip and cell is built when a state first falls in it, from the equation and its own
 * place alone. So threads that race to build one store equal ones, and a table that has outgrown
 * its memory can start again without changing any result.
 */
public final class PropertyTable {
  private static final long MAX_BYTES = 32L << 20;

  /** The exact flashes are good to about a tenth of this. */
  private static final double MIN_TOLERANCE = 1e-9;

  /** With a looser one, a cell could pass over the peaks beside the critical point. */
  private static final double MAX_TOLERANCE = 1e-3;

  /** Pressures and densities from 2^-40 to 2^40 are tabulated. */
  private static final int STRIPS_BELOW_ONE = 40 * Octaves.STEPS;

  final Equation equation;
  final List<Variable> variables;
  final double tolerance;
  final ExactStates exact;
  final StripBuilder strips;
  private final double perUnit;
  private final AtomicLong bytes = new AtomicLong();
  private volatile @Nullable Strip[] roots = new Strip[2 * STRIPS_BELOW_ONE];

  /** Takes the variables in SI units. */
  public PropertyTable(
      PhaseDiagram diagram,
      ReferenceOffset offset,
      InputPair pair,
      List<Variable> variables,
      double tolerance,
      ExactStates exact) {
    if (!(tolerance >= MIN_TOLERANCE && tolerance <= MAX_TOLERANCE)) {
      throw new InvalidInputException(
          "A table's tolerance must be from 1e-9 to 1e-3, not " + Messages.number(tolerance));
    }
    if (!(pair.first == Property.PRESSURE || pair.first == Property.DENSITY)
        || !Availability.isCaloric(pair.second)) {
      throw new InvalidInputException(
          "A table is entered by p, rho or v with u, h or s, not by %s and %s"
              .formatted(pair.first.key(), pair.second.key()));
    }
    if (pair.branch != Branch.STABLE) {
      throw new InvalidInputException("A table holds stable states; name no phase with it");
    }
    equation = diagram.equation;
    String lack = Availability.whyUnavailable(equation, pair.second, false);
    if (lack != null) {
      throw new UnavailableException(pair.second.key() + " is absent: " + lack, Map.of());
    }
    this.variables = variables;
    this.tolerance = tolerance;
    this.exact = exact;
    strips = new StripBuilder(diagram, offset, pair);
    perUnit = 1 / strips.unit;
  }

  /** Writes the variables of a state, unless it is left to the equation. */
  public Coverage interpolate(double first, double second, double[] values) {
    Strip strip = stripAt(first);
    if (strip == null || strip.cells.length == 0) {
      return Coverage.NONE;
    }
    double level = second * perUnit;
    int side = Strip.ABOVE;
    double aboveUpper = level - strip.upper(first);
    double distance = aboveUpper - strip.guard;
    if (distance < 0) {
      double belowLower = strip.lower(first) - level;
      side = Strip.BELOW;
      distance = belowLower - strip.guard;
      if (distance < 0) {
        if (belowLower > -strip.guard || aboveUpper >= -strip.guard) {
          return Coverage.NONE;
        }
        side = Strip.BETWEEN;
        distance = (belowLower + strip.guard) / (belowLower + aboveUpper + 2 * strip.guard);
      }
    }
    return interpolate(strip, side, first, 1 + distance, values);
  }

  private Coverage interpolate(Strip strip, int side, double x, double height, double[] values) {
    int row = Octaves.index(height);
    if (row < 0 || row >= Strip.ROWS) {
      return Coverage.NONE;
    }
    Cell cell = strip.cells[side * Strip.ROWS + row];
    while (cell != null && cell.splits != 0) {
      cell = cell.parts[cell.partAt(x, height)];
    }
    if (cell == null) {
      cell = buildCells(strip, side, x, height);
    }
    cell.evaluate(x, height, values);
    return cell.coverage;
  }

  private @Nullable Strip stripAt(double x) {
    @Nullable Strip[] known = roots;
    int index = Octaves.index(x) + STRIPS_BELOW_ONE;
    if (index < 0 || index >= known.length) {
      return null;
    }
    Strip strip = known[index];
    while (strip != null && strip.halves != null) {
      strip = strip.halves[Cell.signBit(x - strip.centre)];
    }
    return strip != null ? strip : buildStrips(known, x);
  }

  /** Builds what is missing on the way to the strip of a pressure or density. */
  private Strip buildStrips(@Nullable Strip[] known, double x) {
    @Nullable Strip[] slots = known;
    int slot = Octaves.index(x) + STRIPS_BELOW_ONE;
    double centre = Octaves.centre(Octaves.index(x));
    double half = Octaves.half(Octaves.index(x));
    for (int depth = 0; ; depth++) {
      Strip strip = slots[slot];
      if (strip == null) {
        strip = strips.build(centre, half, depth);
        slots[slot] = strip;
        account(Strip.BYTES);
      }
      if (strip.halves == null) {
        return strip;
      }
      slots = strip.halves;
      slot = Cell.signBit(x - centre);
      half /= 2;
      centre += slot == 0 ? half : -half;
    }
  }

  /** Builds what is missing on the way to the cell of a state. */
  private Cell buildCells(Strip strip, int side, double x, double height) {
    int row = Octaves.index(height);
    @Nullable Cell[] slots = strip.cells;
    int slot = side * Strip.ROWS + row;
    Cell.Rectangle bounds =
        new Cell.Rectangle(strip.centre, Octaves.centre(row), strip.half, Octaves.half(row), 0);
    while (true) {
      Cell cell = slots[slot];
      if (cell == null) {
        cell = new CellBuilder(this, strip, side, bounds).build();
        slots[slot] = cell;
        account(cell.bytes());
      }
      if (cell.splits == 0) {
        return cell;
      }
      slots = cell.parts;
      slot = cell.partAt(x, height);
      bounds = cell.boundsOf(slot);
    }
  }

  private void account(int added) {
    if (bytes.addAndGet(added) > MAX_BYTES) {
      bytes.set(0);
      roots = new Strip[2 * STRIPS_BELOW_ONE];
    }
  }
}

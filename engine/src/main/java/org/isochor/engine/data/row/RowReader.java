package org.isochor.engine.data.row;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.unit.Unit;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.DecimalMark;
import org.isochor.engine.data.cell.Numerals;
import org.isochor.engine.data.cell.Separator;
import org.isochor.engine.data.column.Column;
import org.isochor.engine.data.column.Columns;
import org.isochor.engine.data.column.UncertaintyColumn;
import org.isochor.engine.data.heading.Heading;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.heading.Role;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.io.Whitespace;
import org.isochor.engine.data.table.Layout;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of a row, in SI units. Its failures name the column; callers add the line. */
final class RowReader {
  /** The numbers of one row, in the order of the roles; NaN where there is none. */
  static final class Numbers {
    private final double[] values;
    private double @Nullable [] uncertainties;

    private Numbers(int count) {
      values = new double[count];
      Arrays.fill(values, Double.NaN);
    }

    double[] values() {
      return values;
    }

    /** Returns 0 where there is none. */
    double uncertainty(int slot) {
      return uncertainties == null ? 0 : uncertainties[slot];
    }

    private void setUncertainty(int slot, double uncertainty) {
      if (uncertainties == null) {
        uncertainties = new double[values.length];
      }
      uncertainties[slot] = uncertainty;
    }
  }

  /** Columns of one quantity in two units may differ by their rounding. */
  private static final double DUPLICATE_COLUMN_TOLERANCE = 0.02;

  private final Layout layout;
  private final Columns columns;
  private final DecimalMark mark;
  private final List<Role> roles;
  private final Column[] numeric;
  private final int[] slots;
  private final int width;
  private final int lastRead;
  private final int minCells;
  private final int maxCells;

  /** Takes the decimal mark of the whole file, which its blocks share. */
  RowReader(Layout layout, Columns columns, DecimalMark mark) {
    this.layout = layout;
    this.columns = columns;
    this.mark = mark;
    List<Column> inOrder = columns.all().stream().filter(c -> !c.kind().isLabel()).toList();
    roles = inOrder.stream().map(Column::role).distinct().toList();
    // A volume only checks the density beside it, or stands in where that is missing.
    numeric =
        inOrder.stream().sorted(Comparator.comparing(Column::isVolume)).toArray(Column[]::new);
    slots = Arrays.stream(numeric).mapToInt(column -> roles.indexOf(column.role())).toArray();
    width = layout.headings().size();
    int last = -1;
    for (Column column : columns.all()) {
      UncertaintyColumn uncertainty = columns.uncertaintyOf(column);
      last =
          Math.max(last, Math.max(column.index(), uncertainty == null ? 0 : uncertainty.index()));
    }
    lastRead = last;
    List<Cells> sample = layout.data();
    sample.forEach(this::learnDecimalMark);
    minCells = layout.hidesEmptyCells() ? 1 + lastNumber(sample) : 0;
    int fewest = sample.stream().mapToInt(row -> row.texts().size()).min().orElse(0);
    maxCells = Math.max(layout.cellsInHeading(), fewest);
    int widest = sample.stream().mapToInt(row -> row.texts().size()).max().orElse(width);
    if (layout.isGiven() && widest <= lastRead) {
      throw new InvalidInputException(
          "it has " + Messages.count(widest, "column") + ", but --columns names " + width);
    }
  }

  /** Returns what the numbers of a row are. */
  List<Role> roles() {
    return roles;
  }

  void learnDecimalMark(Cells row) {
    for (int i = 0; i < numeric.length && !mark.isKnown(); i++) {
      mark.learnFrom(row.get(numeric[i].index()));
    }
  }

  Numbers read(Cells row) {
    return read(row, Double.NaN);
  }

  /** Takes the molar mass of the row's own mixture; NaN stands for the fluid's. */
  Numbers read(Cells row, double molarMass) {
    return read(row, role -> molarMass);
  }

  /** Takes the molar mass of each value's own phase. */
  Numbers read(Cells row, ToDoubleFunction<Role> molarMass) {
    checkWidth(row);
    Numbers numbers = new Numbers(roles.size());
    for (int i = 0; i < numeric.length; i++) {
      try {
        readCell(row, i, molarMass.applyAsDouble(roles.get(slots[i])), numbers);
      } catch (InvalidInputException e) {
        throw new InvalidInputException("column " + numeric[i].name() + ": " + e.getMessage(), e);
      }
    }
    return numbers;
  }

  private void readCell(Cells row, int position, double molarMass, Numbers numbers) {
    Column column = numeric[position];
    int slot = slots[position];
    Numerals.Estimate cell = Numerals.estimate(row.get(column.index()));
    double written = number(cell.value(), column.heading());
    if (Double.isNaN(written)) {
      return;
    }
    double value = column.toSi(written, molarMass);
    double earlier = numbers.values[slot];
    if (!Double.isNaN(earlier)) {
      if (!(Math.abs(value - earlier) <= DUPLICATE_COLUMN_TOLERANCE * Math.abs(earlier))) {
        throw new InvalidInputException(
            "it disagrees with the other column of "
                + column.role().key()
                + ". Check the units and the fluid, or skip one with - in --columns");
      }
      return;
    }
    numbers.values[slot] = value;
    UncertaintyColumn separate = columns.uncertaintyOf(column);
    if (cell.uncertainty() == null && separate == null) {
      return;
    }
    Heading stated = cell.uncertainty() == null && separate != null ? separate.heading() : null;
    String text =
        separate != null && stated != null
            ? row.get(separate.index()).replaceFirst("^(±|\\+/-) ?", "")
            : Objects.requireNonNull(cell.uncertainty());
    // A cell in percent is relative, whatever its heading says.
    boolean percent = text.endsWith("%");
    double uncertainty =
        percent
            ? number(Whitespace.trim(text.substring(0, text.length() - 1)), column.heading())
            : stated == null ? inCell(cell, column) : uncertainty(text, stated);
    if (uncertainty < 0) {
      throw new InvalidInputException("its uncertainty, " + uncertainty + ", is negative");
    }
    double absolute =
        percent
            ? uncertainty / 100 * Math.abs(value) / (stated == null ? 1 : stated.coverage())
            : column.uncertaintyToSi(uncertainty, stated, value, molarMass);
    numbers.setUncertainty(slot, Double.isFinite(absolute) ? absolute : 0);
  }

  private double uncertainty(String text, Heading heading) {
    try {
      return number(text, heading);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          "its uncertainty in " + Messages.quoted(heading.text()) + ": " + e.getMessage(), e);
    }
  }

  private double inCell(Numerals.Estimate cell, Column column) {
    double uncertainty = number(Objects.requireNonNull(cell.uncertainty()), column.heading());
    return uncertainty * mark.stepOfUncertainty(cell);
  }

  /** Returns NaN if the cell says that it has no value. */
  private double number(String cell, Heading heading) {
    double value = mark.read(cell);
    if (Double.isNaN(value) && !Numerals.isNoValue(cell)) {
      Unit unit = heading.unit();
      if (unit != null && cell.endsWith(unit.toString())) {
        value =
            mark.read(Whitespace.trim(cell.substring(0, cell.length() - unit.toString().length())));
      }
      if (unit == null && cell.endsWith("%") && heading.holds(Kind.QUALITY)) {
        value = mark.read(Whitespace.trim(cell.substring(0, cell.length() - 1))) / 100;
      }
      if (Double.isNaN(value)) {
        throw new InvalidInputException(Messages.quoted(cell) + " is not a number");
      }
    }
    if (Double.isInfinite(value)) {
      throw new InvalidInputException(Messages.quoted(cell) + " is too large");
    }
    return value;
  }

  /** Refuses a row whose cells may have slipped out from under their headings. */
  void checkWidth(Cells row) {
    if (row.fault() != null) {
      throw new InvalidInputException(row.fault());
    }
    int cells = row.width();
    boolean comma = layout.separator() == Separator.COMMA;
    boolean wide = cells > width || (comma && row.texts().size() > maxCells);
    // A sheet's cells cannot slip, and people calculate beside their tables.
    if (cells >= minCells && (!wide || layout.separator() == null || endsInText(row))) {
      return;
    }
    throw new InvalidInputException(
        "it has "
            + Messages.count(comma ? row.texts().size() : cells, "cell")
            + (layout.isGiven() ? ", but --columns names " : ", but the heading has ")
            + width
            + (!wide
                ? ". Write - where a value is missing"
                : comma ? ". A number with a comma in it needs quotes" : ""));
  }

  private boolean endsInText(Cells row) {
    for (int i = lastRead + 1; i < row.width(); i++) {
      if (row.get(i).startsWith("#") && i >= width) {
        return true;
      }
      if (Numerals.isNumber(row.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the last column in which a full row has a number, or that is read. */
  private int lastNumber(List<Cells> sample) {
    int last = lastRead;
    for (Cells row : sample) {
      for (int i = last + 1; row.width() == width && i < width; i++) {
        last = Numerals.isNumber(row.get(i)) ? i : last;
      }
    }
    return last;
  }
}

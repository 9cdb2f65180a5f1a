package org.isochor.engine.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.engine.fluids.Fluids;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table of measurements whole. Any bad cell refuses the file, so that none is lost unseen.
 */
final class TableData {
  private static final int MOST_FLUIDS_REMEMBERED = 1000;

  private final Table table;
  private final Fluid fluid;
  private final Columns columns;
  private final RowReader reader;
  private final @Nullable Column phaseColumn;
  private final @Nullable Column fluidColumn;
  private final int slipColumn;
  private final Map<String, Boolean> fluidsNamed = new LinkedHashMap<>();
  private final List<Points.@Nullable Row> rows = new ArrayList<>();
  private final Skipped skipped = new Skipped();

  TableData(Table table, Fluid fluid, ReadOptions options) {
    this.table = table;
    this.fluid = fluid;
    table.layout().requireHeadings(table.place());
    columns = new Columns(table.layout(), fluid, Columns.Purpose.DATA);
    reader = new RowReader(table, columns, options);
    phaseColumn = columns.find(Kind.PHASE).orElse(null);
    fluidColumn = columns.find(Kind.FLUID).orElse(null);
    slipColumn = columns.isWebBookSaturation() ? columns.indexOf(Columns.SURFACE_TENSION) : -1;
    String headings = Wording.quotedList(table.layout().headings());
    if (columns.find(Kind.TEMPERATURE).isEmpty()) {
      throw new InvalidInputException(
          "none of its columns ("
              + headings
              + ") is a temperature, which every point needs. Add one, such as 'T (K)', name it"
              + " with --columns, or put a line such as 'T = 300 K' above each isotherm");
    }
    if (reader.roles().stream().filter(role -> role.kind().quantity() != null).count() < 2) {
      throw new InvalidInputException(
          "none of its columns ("
              + headings
              + ") is a known property beside the temperature. Name them with --columns, as in"
              + " 'T (K),p (MPa),rho (kg/m3)'");
    }
  }

  /**
   * Reads the rows.
   *
   * @param again the same table afresh, in case its first rows leave the decimal mark open
   */
  DataSet read(String name, Supplier<Table> again) {
    if (!reader.decimalMark().isKnown()) {
      Table ahead = again.get();
      int count = 0;
      for (Cells row = ahead.next(); row != null && count++ < Limits.POINTS; row = ahead.next()) {
        if (!row.comment()) {
          reader.learnDecimalMark(row);
        }
      }
    }
    int count = 0;
    for (Cells row = table.next(); row != null; row = table.next()) {
      Limits.checkPoints(++count);
      try {
        take(row);
      } catch (InvalidInputException e) {
        throw new InvalidInputException(
            table.place() + " " + row.line() + ": " + e.getMessage(), e);
      }
    }
    Points points = new Points(reader.roles(), rows, columns.isWebBookSaturation());
    if (points.list().isEmpty()) {
      throw new InvalidInputException(whyEmpty());
    }
    List<String> notes = new ArrayList<>();
    notes.add("Read " + Wording.count(rows.size(), "row") + " of " + reader.note());
    notes.addAll(columns.notes());
    notes.addAll(points.notes());
    notes.addAll(skipped.notes(table.place()));
    return new DataSet(name, points.list(), notes);
  }

  private String whyEmpty() {
    if (!fluidsNamed.isEmpty() && !fluidsNamed.containsValue(true)) {
      return "it has no rows of "
          + fluid.name()
          + ", only of "
          + Wording.quotedList(fluidsNamed.keySet());
    }
    return String.join(
        " ",
        Stream.concat(Stream.of("it has no rows of data."), skipped.notes(table.place()).stream())
            .toList());
  }

  private void take(Cells written) {
    int line = written.line();
    if (written.comment() || isRemark(written)) {
      skipped.add(written.comment() ? "comment" : "remark", "among the data", line);
      return;
    }
    Cells row = withPhaseInPlace(written);
    if (fluidColumn != null && row.fault() == null && !isOfTheFluid(row.get(fluidColumn.index()))) {
      skipped.add("row", "of other fluids", line);
      return;
    }
    RowReader.Numbers numbers = reader.read(row);
    PhaseLabel label = label(row);
    if (label == PhaseLabel.SOLID) {
      skipped.add("row", "of a solid", line);
    } else if (isUsable(numbers.values(), line)) {
      rows.add(new Points.Row(line, numbers, label));
    }
  }

  /** Returns whether a row is a caption or a footnote, and not a row of data gone bad. */
  private boolean isRemark(Cells row) {
    if (row.fault() != null || row.numbers() > 0) {
      return false;
    }
    List<String> filled = row.filled();
    if (Layout.knownNames(row) > 1 && (!table.hidesEmptyCells() || hasUnitOrFullWidth(row))) {
      throw new InvalidInputException(
          "a second table starts here, with another heading. Give each a file of its own");
    }
    return (filled.size() == 1 || table.hidesEmptyCells())
        && !Character.isDigit(filled.get(0).charAt(0));
  }

  private boolean hasUnitOrFullWidth(Cells row) {
    return row.width() == table.layout().headings().size()
        || row.texts().stream().map(Heading::parse).anyMatch(h -> h != null && h.unit() != null);
  }

  /** The WebBook's vapour rows have no surface tension, so their phase slips into its column. */
  private Cells withPhaseInPlace(Cells row) {
    if (phaseColumn == null
        || slipColumn < 0
        || PhaseLabel.of(row.get(slipColumn)) != PhaseLabel.VAPOUR) {
      return row;
    }
    List<String> cells = new ArrayList<>(row.texts());
    cells.addAll(Collections.nCopies(Math.max(0, phaseColumn.index() + 1 - cells.size()), ""));
    cells.set(phaseColumn.index(), row.get(slipColumn));
    return Cells.of(row.line(), cells, false);
  }

  private boolean isOfTheFluid(String cell) {
    if (cell.isEmpty()) {
      throw new InvalidInputException("it does not name its fluid");
    }
    Boolean known = fluidsNamed.get(cell);
    if (known == null) {
      if (fluidsNamed.size() == MOST_FLUIDS_REMEMBERED) {
        throw new InvalidInputException(
            "the table names more fluids than the limit of " + MOST_FLUIDS_REMEMBERED);
      }
      known = Fluids.isNameOf(fluid, cell);
      fluidsNamed.put(cell, known);
    }
    return known;
  }

  private PhaseLabel label(Cells row) {
    if (phaseColumn == null) {
      return columns.phaseOfAll();
    }
    String cell = row.get(phaseColumn.index());
    PhaseLabel label = PhaseLabel.of(cell);
    if (label == null) {
      throw new InvalidInputException(
          Wording.quoted(cell)
              + " is not a phase. Write liquid, vapour, supercritical, two-phase, saturated liquid,"
              + " saturated vapour, solid or nothing; or skip the column with --columns");
    }
    return label;
  }

  private boolean isUsable(double[] values, int line) {
    List<Role> roles = reader.roles();
    int density = roles.indexOf(Role.of(Kind.DENSITY));
    if (Arrays.stream(values).allMatch(Double::isNaN)) {
      skipped.add("row", "with no values", line);
      return false;
    }
    if (Double.isNaN(values[roles.indexOf(Role.of(Kind.TEMPERATURE))])) {
      throw new InvalidInputException(
          "column " + columns.find(Kind.TEMPERATURE).orElseThrow().name() + " has no value");
    }
    if (density >= 0 && values[density] == 0) {
      skipped.add("row", "at zero density", line);
      return false;
    }
    int present = 0;
    for (int i = 0; i < values.length; i++) {
      Kind kind = roles.get(i).kind();
      if (!Double.isNaN(values[i])) {
        kind.check(values[i]);
        present += kind.quantity() == null ? 0 : 1;
      } else if (kind.quantity() != null) {
        skipped.add("cell", "with no value", line);
      }
    }
    return present > 1;
  }
}

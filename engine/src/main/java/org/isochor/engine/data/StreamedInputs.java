package org.isochor.engine.data;

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.isochor.api.data.InputRows;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.thermo.Property;
import org.jspecify.annotations.Nullable;

/** The states of a table, read as they are asked for. A bad row fails alone. */
final class StreamedInputs implements InputRows {
  private static final class Read implements Row {
    private final int line;
    private final double[] values;
    private final List<String> otherCells;
    private final @Nullable InvalidInputException fault;

    Read(
        int line, double[] values, List<String> otherCells, @Nullable InvalidInputException fault) {
      this.otherCells = otherCells;
      this.line = line;
      this.values = values;
      this.fault = fault;
    }

    @Override
    public int line() {
      return line;
    }

    @Override
    public double[] values() {
      if (fault != null) {
        throw fault;
      }
      return values;
    }

    @Override
    public List<String> otherCells() {
      return otherCells;
    }
  }

  private final Table table;
  private final RowReader reader;
  private final OtherColumns others;
  private final List<Property> properties = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private @Nullable Cells waiting;
  private boolean ended;

  StreamedInputs(Table table, Fluid fluid, ReadOptions options) {
    this.table = table;
    table.layout().requireHeadings(table.place());
    Columns columns = new Columns(table.layout(), fluid, Columns.Purpose.INPUT);
    reader = new RowReader(table, columns, options);
    reader.roles().forEach(role -> properties.add(Objects.requireNonNull(role.kind().input())));
    if (properties.isEmpty()) {
      throw new InvalidInputException(
          "none of its columns ("
              + Wording.quotedList(table.layout().headings())
              + ") is T, p, rho, v, h, s, u or quality. Name them with --columns");
    }
    notes.add("Reading " + reader.note());
    notes.addAll(columns.notes());
    others = new OtherColumns(table.layout(), columns, fluid);
    if (!others.headings().isEmpty()) {
      notes.add("Passed on as text: " + Wording.quotedList(others.headings()) + ".");
    }
  }

  @Override
  public List<String> otherColumns() {
    return others.headings();
  }

  @Override
  public List<Property> properties() {
    return List.copyOf(properties);
  }

  @Override
  public List<String> notes() {
    return List.copyOf(notes);
  }

  @Override
  public boolean hasNext() {
    while (waiting == null && !ended) {
      Cells row = table.next();
      ended = row == null;
      waiting = row == null || row.comment() ? null : row;
    }
    return waiting != null;
  }

  @Override
  public Row next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Cells row = Objects.requireNonNull(waiting);
    waiting = null;
    try {
      return new Read(row.line(), values(row), others.cells(row), null);
    } catch (InvalidInputException fault) {
      return new Read(row.line(), new double[0], others.cells(row), fault);
    }
  }

  private double[] values(Cells row) {
    others.checkFluid(row);
    double[] values = reader.read(row).values();
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new InvalidInputException(
            "the row has no finite value of " + properties.get(i).key());
      }
    }
    return values;
  }

  /** Stops reading. The stream is its owner's to close. */
  @Override
  public void close() {
    ended = true;
    waiting = null;
  }
}

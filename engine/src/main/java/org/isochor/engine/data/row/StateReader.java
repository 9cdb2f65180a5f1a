package org.isochor.engine.data.row;

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import org.isochor.api.data.InputRows;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.thermo.Property;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.DecimalMark;
import org.isochor.engine.data.column.Columns;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.substance.Substance;
import org.isochor.engine.data.substance.WantedSubstance;
import org.isochor.engine.data.table.Layout;
import org.isochor.engine.data.table.SummaryRows;
import org.isochor.engine.data.table.Table;
import org.isochor.engine.data.table.TableScanner;
import org.jspecify.annotations.Nullable;

/** The states of a table, read as they are asked for. A bad row fails alone. */
public final class StateReader implements InputRows {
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

  /** The columns under one header. */
  private record Block(
      Layout layout,
      Columns columns,
      RowReader reader,
      PassThroughColumns others,
      SubstanceColumns substances,
      List<Property> properties) {}

  private final Fluid fluid;
  private final WantedSubstance wanted;
  private final TableScanner scanner;
  private final CaptionedSubstance captions;
  private final DecimalMark mark;
  private final List<Property> properties;
  private final List<String> otherColumns;
  private final List<String> notes = new ArrayList<>();
  private Block block;
  private @Nullable Cells waiting;
  private boolean ended;

  public StateReader(Table table, Fluid fluid, ReadOptions options) {
    this.fluid = fluid;
    Layout layout = table.layout();
    wanted = WantedSubstance.ofStates(fluid, options);
    mark = new DecimalMark(options.decimalMark(), layout.separator());
    try {
      layout.requireHeadings();
      block = block(layout, fluid, wanted, mark);
    } catch (InvalidInputException e) {
      throw table.explained(e);
    }
    scanner = TableScanner.ofStates(table, fluid);
    // States are no one's measurements, so a title such as "Water injection" does not claim them.
    captions = new CaptionedSubstance(table, wanted, /* explicitOnly= */ true);
    properties = block.properties();
    otherColumns = block.others().headings();
    notes.add("Reading " + table.origin().get() + mark.clause() + "; " + layout.note() + ".");
    notes.addAll(block.columns().notes());
    if (!otherColumns.isEmpty()) {
      notes.add("Passed on as text: " + Messages.quotedList(otherColumns) + ".");
    }
    notes.addAll(table.notes().get());
  }

  private static Block block(Layout layout, Fluid fluid, WantedSubstance wanted, DecimalMark mark) {
    Columns columns = new Columns(layout, fluid, Columns.Purpose.INPUT, wanted);
    RowReader reader = new RowReader(layout, columns, mark);
    List<Property> properties =
        reader.roles().stream().map(role -> Objects.requireNonNull(role.kind().input())).toList();
    if (properties.isEmpty()) {
      throw new InvalidInputException(
          "none of its columns ("
              + Messages.quotedList(layout.headings())
              + ") is T, p, rho, v, h, s, u or quality. Name them with --columns");
    }
    return new Block(
        layout,
        columns,
        reader,
        new PassThroughColumns(layout, columns),
        new SubstanceColumns(layout, columns, wanted),
        properties);
  }

  @Override
  public List<String> otherColumns() {
    return otherColumns;
  }

  @Override
  public List<Property> properties() {
    return properties;
  }

  @Override
  public List<String> notes() {
    return List.copyOf(notes);
  }

  @Override
  public boolean hasNext() {
    if (waiting == null && !ended) {
      // After a header that cannot be followed, no row can be trusted.
      ended = true;
      TableScanner.Entry entry = scanner.next();
      if (entry.row() != null) {
        follow(entry.layout());
        captions.read(entry.text());
        waiting = entry.row();
        ended = false;
      }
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
    List<String> others = block.others().cells(row, otherColumns);
    try {
      return new Read(row.line(), values(row), others, null);
    } catch (InvalidInputException fault) {
      return new Read(row.line(), new double[0], others, fault);
    }
  }

  /** Stops reading. The stream is its owner's to close. */
  @Override
  public void close() {
    ended = true;
    waiting = null;
  }

  /** A later header may change the units and the order, but not what the results are made of. */
  private void follow(Layout layout) {
    if (layout.equals(block.layout())) {
      return;
    }
    try {
      Block next = block(layout, fluid, wanted, mark);
      if (next.properties().size() != properties.size()
          || !next.properties().containsAll(properties)
          || !otherColumns.containsAll(next.others().headings())) {
        throw new InvalidInputException(
            "this heading names other columns than the first. Give each table a file of its own");
      }
      block = next;
    } catch (InvalidInputException e) {
      throw Messages.at(layout.place(), layout.headerLine(), e);
    }
  }

  private double[] values(Cells row) {
    if (row.isText()) {
      captions.read(List.of(row));
    }
    checkSubstance(row);
    if (SummaryRows.isNoState(row)) {
      throw new InvalidInputException("the row sums up other rows, and is no state");
    }
    double[] read = block.reader().read(row).values();
    double[] values = new double[read.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = read[block.properties().indexOf(properties.get(i))];
      if (!Double.isFinite(values[i])) {
        throw new InvalidInputException(
            "the row has no finite value of " + properties.get(i).key());
      }
    }
    return values;
  }

  private void checkSubstance(Cells row) {
    Optional<Substance> named = block.substances().of(row);
    Optional<Substance> other =
        named.isPresent()
            ? named.filter(
                substance ->
                    !wanted.accepts(substance) && wanted.captionOf(substance.name()).isPresent())
            : captions.other();
    if (other.isPresent()) {
      throw new InvalidInputException(
          "the row is of " + Messages.quoted(other.get().name()) + ", not of " + wanted.name());
    }
  }
}

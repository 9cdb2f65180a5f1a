package org.isochor.engine.data.row;

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.isochor.api.data.InputRows;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Basis;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.Substance;
import org.isochor.api.thermo.Property;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.DecimalMark;
import org.isochor.engine.data.column.Column;
import org.isochor.engine.data.column.Columns;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.mixture.AmountColumns;
import org.isochor.engine.data.mixture.ComponentNumbers;
import org.isochor.engine.data.mixture.CompositionColumns;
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
    private final Optional<Mixture> mixture;
    private final List<String> otherCells;
    private final @Nullable InvalidInputException fault;

    Read(
        int line,
        double[] values,
        Optional<Mixture> mixture,
        List<String> otherCells,
        @Nullable InvalidInputException fault) {
      this.mixture = mixture;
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
    public Optional<Mixture> mixture() {
      if (fault != null) {
        throw fault;
      }
      return mixture;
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
      CompositionColumns compositions,
      Optional<AmountColumns> amounts,
      List<Property> properties) {}

  private final Substance substance;
  private final Optional<Basis> basis;
  private final Fluid fluid;
  private final WantedSubstance wanted;
  private final TableScanner scanner;
  private final CaptionedSubstance captions;
  private final DecimalMark mark;
  private final List<Property> properties;
  private final List<String> otherColumns;
  private final List<String> notes = new ArrayList<>();
  private final ComponentNumbers numbers;
  private Block block;
  private @Nullable Cells waiting;
  private boolean ended;

  public StateReader(Table text, Substance substance, ReadOptions options) {
    this.substance = substance;
    basis = options.basis();
    numbers = new ComponentNumbers(options.components());
    fluid = CompositionColumns.standIn(substance);
    Table table = CompositionColumns.headed(text, substance);
    Layout layout = table.layout();
    wanted = WantedSubstance.ofStates(fluid, options);
    mark = new DecimalMark(options.decimalMark(), layout.separator());
    try {
      layout.requireHeadings();
      block = block(layout);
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
    notes.addAll(block.compositions().notes(block.amounts().stream().toList()));
    if (hasComposition() && substance instanceof Mixture named && named.hasComposition()) {
      notes.add("These replace the amounts that the mixture was named with.");
    }
    if (!otherColumns.isEmpty()) {
      notes.add("Passed on as text: " + Messages.quotedList(otherColumns) + ".");
    }
    notes.addAll(table.notes().get());
  }

  private Block block(Layout layout) {
    CompositionColumns compositions =
        new CompositionColumns(layout, substance, basis, mark, numbers);
    Optional<AmountColumns> amounts = compositions.feed();
    Layout rest = layout.without(compositions.indices());
    Columns columns = new Columns(rest, fluid, Columns.Purpose.INPUT, wanted);
    if (substance instanceof Mixture) {
      columns.find(Kind.QUALITY).ifPresent(StateReader::requireByMole);
    }
    RowReader reader = new RowReader(layout, columns, mark);
    List<Property> properties =
        reader.roles().stream().map(role -> Objects.requireNonNull(role.kind().input())).toList();
    if (properties.isEmpty() && amounts.isEmpty()) {
      throw new InvalidInputException(
          "none of its columns ("
              + Messages.quotedList(layout.headings())
              + ") is T, p, rho, v, h, s, u or quality. Name them with --columns");
    }
    return new Block(
        layout,
        columns,
        reader,
        new PassThroughColumns(
            layout, columns, amounts.map(AmountColumns::indices).orElse(Set.of())),
        new SubstanceColumns(rest, columns, wanted),
        compositions,
        amounts,
        properties);
  }

  private static void requireByMole(Column quality) {
    if (quality.heading().text().matches("(?i).*(mass|wt|g/k?g).*")) {
      throw new InvalidInputException(
          "column " + quality.name() + ": a mixture's quality is by mole, and not by mass");
    }
  }

  @Override
  public boolean hasComposition() {
    return block.amounts().isPresent();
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
      requireState(row);
      Optional<Mixture> mixture = block.amounts().map(amounts -> mixture(row, amounts));
      double[] values = values(row, mixture.map(Mixture::molarMass).orElse(Double.NaN));
      return new Read(row.line(), values, mixture, others, null);
    } catch (InvalidInputException fault) {
      return new Read(row.line(), new double[0], Optional.empty(), others, fault);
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
      Block next = block(layout);
      if (next.properties().size() != properties.size()
          || next.amounts().isPresent() != hasComposition()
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

  private void requireState(Cells row) {
    if (row.isText()) {
      captions.read(List.of(row));
    }
    checkSubstance(row);
    if (SummaryRows.isNoState(row)) {
      throw new InvalidInputException("the row sums up other rows, and is no state");
    }
  }

  private Mixture mixture(Cells row, AmountColumns amounts) {
    block.reader().checkWidth(row);
    Optional<String> stranger = block.compositions().stranger(row);
    if (stranger.isPresent()) {
      throw new InvalidInputException(
          "the row has "
              + Messages.quoted(stranger.get())
              + ", which is not in "
              + substance.name());
    }
    return amounts.read(row);
  }

  private double[] values(Cells row, double molarMass) {
    double[] read = block.reader().read(row, molarMass).values();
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
    var named = block.substances().of(row);
    var other =
        named.isPresent()
            ? named.filter(
                each -> !wanted.accepts(each) && wanted.captionOf(each.name()).isPresent())
            : captions.other();
    if (other.isPresent()) {
      throw new InvalidInputException(
          "the row is of " + Messages.quoted(other.get().name()) + ", not of " + wanted.name());
    }
  }
}

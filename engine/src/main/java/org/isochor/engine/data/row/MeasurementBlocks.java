package org.isochor.engine.data.row;

import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.isochor.api.error.InvalidInputException;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.DecimalMark;
import org.isochor.engine.data.io.Limits;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.table.CaptionColumns;
import org.isochor.engine.data.table.Layout;
import org.isochor.engine.data.table.Table;
import org.jspecify.annotations.Nullable;

/** Keeps the reader of the current block of a table, and the notes on how each block was read. */
final class MeasurementBlocks {
  private static final int MAX_NOTES = 12;

  private final Supplier<Table> source;
  private final Layout start;
  private final DecimalMark mark;
  private final CaptionColumns captionColumns;
  private final Function<Layout, MeasurementBlock> factory;
  private final Set<String> notes = new LinkedHashSet<>();
  private @Nullable MeasurementBlock first;
  private @Nullable MeasurementBlock block;
  private @Nullable Layout current;

  /**
   * Takes a source that gives the table afresh, in case its first rows leave the decimal mark open.
   */
  MeasurementBlocks(
      Supplier<Table> source,
      Layout start,
      DecimalMark mark,
      CaptionColumns captionColumns,
      Function<Layout, MeasurementBlock> factory) {
    this.source = source;
    this.start = start;
    this.mark = mark;
    this.captionColumns = captionColumns;
    this.factory = factory;
  }

  boolean isEmpty() {
    return block == null;
  }

  boolean isCurrent(Layout layout) {
    return layout.equals(current);
  }

  /** Says how the numbers are written and where the first header is, as the end of a sentence. */
  String clause() {
    return captionColumns.clause()
        + mark.clause()
        + "; "
        + Objects.requireNonNull(first).layout().note();
  }

  @Nullable MeasurementBlock first() {
    return first;
  }

  Set<String> notes() {
    return notes;
  }

  /** Returns the reader of the rows under a header. */
  MeasurementBlock of(Layout layout) {
    if (block != null && isCurrent(layout)) {
      return block;
    }
    boolean isLater = layout.firstLine() > start.firstLine();
    MeasurementBlock next;
    try {
      next = factory.apply(layout);
    } catch (InvalidInputException e) {
      throw isLater ? Messages.at(start.place(), layout.headerLine(), e) : e;
    }
    if (first == null) {
      first = next;
      notes.addAll(next.notes());
      settleDecimalMark(next);
    } else if (notes.size() < MAX_NOTES) {
      notes.add(
          "From "
              + start.place()
              + " "
              + layout.headerLine()
              + " on, another heading holds. "
              + String.join(" ", next.notes()));
    } else {
      notes.add("Further headings follow, and each holds for the rows under it.");
    }
    block = next;
    current = layout;
    return next;
  }

  private void settleDecimalMark(MeasurementBlock reader) {
    if (mark.isKnown()) {
      return;
    }
    Supplier<@Nullable Cells> ahead = source.get().rows();
    int count = 0;
    for (Cells row = ahead.get();
        row != null && !mark.isKnown() && count++ < Limits.MAX_POINTS;
        row = ahead.get()) {
      if (row.line() >= start.firstLine() && start.holdsNumbers(row)) {
        reader.learnDecimalMark(captionColumns.padded(row));
      }
    }
  }
}

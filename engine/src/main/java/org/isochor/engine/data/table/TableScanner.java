package org.isochor.engine.data.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.io.Limits;
import org.isochor.engine.data.io.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Walks through a table, and gives each row of data with the header in force and the text above it.
 */
public final class TableScanner {
  /**
   * A row of data, or the end of the table.
   *
   * @param text the comments and captions since the last row, titles included, but no header
   * @param layout the layout of its block: the same object until another header takes effect
   * @param row null at the end
   */
  public record Entry(List<Cells> text, Layout layout, @Nullable Cells row) {}

  /** Only the last rows of a long stretch of text can be a header or a caption. */
  private static final int MAX_TEXT_ROWS = 2 * Layout.SAMPLE_ROWS;

  private final Supplier<@Nullable Cells> rows;
  private final Deque<Cells> ahead = new ArrayDeque<>();
  private final boolean streaming;
  private final boolean bareIsSi;
  private final int firstLine;
  private int count;
  private Layout layout;
  private Contradictions contradictions;

  private TableScanner(Table table, boolean streaming, boolean bareIsSi) {
    this.rows = table.rows();
    this.streaming = streaming;
    this.bareIsSi = bareIsSi;
    layout = table.layout();
    firstLine = layout.firstLine();
    contradictions = new Contradictions(layout, bareIsSi);
  }

  /** Scans measurements, which are all at hand. */
  public static TableScanner ofData(Table table) {
    return new TableScanner(table, false, false);
  }

  /**
   * Scans states. It never reads past the row that it gives, and a row of words that is no header
   * is given like any other, so that each line of a pipe has its answer.
   */
  public static TableScanner ofStates(Table table, Fluid fluid) {
    return new TableScanner(table, true, !fluid.isReduced());
  }

  public Entry next() {
    Cells row = read();
    List<Cells> text = List.of();
    if (row != null && isText(row)) {
      Deque<Cells> gathered = new ArrayDeque<>();
      for (; row != null && isText(row); row = read()) {
        gathered.add(row);
        if (gathered.size() > MAX_TEXT_ROWS) {
          check(gathered.remove());
        }
      }
      text = withoutHeaders(new ArrayList<>(gathered), row);
    }
    if (row != null) {
      check(row);
    }
    return new Entry(text, layout, row);
  }

  private @Nullable Cells read() {
    if (!ahead.isEmpty()) {
      return ahead.remove();
    }
    Cells row = rows.get();
    if (!streaming && row != null && row.line() >= firstLine) {
      Limits.checkPoints(++count);
    }
    return row;
  }

  private boolean isText(Cells row) {
    if (row.line() < firstLine || row.comment()) {
      return true;
    }
    if (!streaming) {
      return row.fault() == null && !layout.holdsNumbers(row);
    }
    Header header = layout.header();
    return row.isText()
        && ((header != null && header.contains(row))
            || Header.isUnits(row.texts())
            || LaterHeaders.mayBeOne(row, layout.hidesEmptyCells()));
  }

  /** Follows the last header in the text, and checks what comes after it. */
  private List<Cells> withoutHeaders(List<Cells> text, @Nullable Cells data) {
    List<Cells> later = text.stream().filter(row -> row.line() >= firstLine).toList();
    Header before = layout.header();
    Header found = data == null || later.isEmpty() ? null : LaterHeaders.find(later, data, layout);
    if (data != null && found != null && (before == null || !before.isRepeatedBy(found))) {
      follow(found, data);
    }
    for (Cells row : data == null ? List.<Cells>of() : text) {
      if (found == null || row.line() > found.lastLine()) {
        check(row);
      }
    }
    text.removeIf(
        row ->
            (found != null && found.rows().contains(row))
                || (before != null && before.contains(row)));
    return text;
  }

  private void follow(Header header, Cells data) {
    if (layout.isGiven()) {
      if (!contradictions.agreesWith(header)) {
        throw Messages.at(
            layout.place(),
            header.names().line(),
            new InvalidInputException(
                "another heading starts here, but --columns names one set of columns. Give each table a file of its own"));
      }
      return;
    }
    layout = layout.restated(header, sampleFrom(data));
    contradictions = new Contradictions(layout, bareIsSi);
  }

  /** Returns the first rows of a block, and leaves those after the very first to be read again. */
  private List<Cells> sampleFrom(Cells first) {
    List<Cells> sample = new ArrayList<>(List.of(first));
    int characters = 0;
    while (!streaming
        && sample.size() < Layout.SAMPLE_ROWS
        && characters < Layout.SAMPLE_CHARACTERS) {
      Cells row = read();
      if (row == null) {
        break;
      }
      sample.add(row);
      characters += row.texts().stream().mapToInt(cell -> 1 + cell.length()).sum();
      if (row.isText() && LaterHeaders.mayBeOne(row, layout.hidesEmptyCells())) {
        break;
      }
    }
    for (int i = sample.size() - 1; i > 0; i--) {
      ahead.push(sample.get(i));
    }
    return sample;
  }

  private void check(Cells row) {
    Header header = layout.header();
    try {
      if (row.line() < firstLine) {
        if (header == null || !header.contains(row)) {
          contradictions.checkTitle(row);
        }
      } else if (layout.holdsNumbers(row)) {
        contradictions.checkData(row);
      } else if (row.fault() == null && Setting.of(row, layout.separator()).isEmpty()) {
        contradictions.check(row);
      }
    } catch (InvalidInputException contradiction) {
      throw Messages.at(layout.place(), row.line(), contradiction);
    }
  }
}

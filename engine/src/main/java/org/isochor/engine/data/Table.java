package org.isochor.engine.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.isochor.api.data.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * Rows of cells, from text or from a sheet.
 *
 * @param layout where its heading is
 * @param separator what separates its cells; null in a workbook
 * @param rows gives each row from the very first, and then null
 * @param origin says what it is, as in "sheet 'argon'"
 */
record Table(
    Layout layout,
    @Nullable Separator separator,
    Supplier<@Nullable Cells> rows,
    Supplier<String> origin) {

  /** Finds the separator and the heading from the first lines; the rest is read on demand. */
  static Table ofText(Lines lines, ReadOptions options) {
    List<Lines.Line> head = head(lines);
    Separator best = Separator.TAB;
    Layout layout = new Layout(List.of(), options);
    long highest = -1;
    for (Separator separator : Separator.values()) {
      if (head.stream().anyMatch(line -> separator.occursIn(line.text()))) {
        Layout other = layout(head, separator, options);
        long score = other.score(separator.hidesEmptyCells());
        if (score > highest) {
          highest = score;
          best = separator;
          layout = other;
        }
      }
    }
    if (highest < 0 || !layout.namesSeveralColumns()) {
      // It may be one column, whose commas are decimal marks.
      Layout single = layout(head, Separator.TAB, options);
      if (single.score(false) >= highest) {
        best = Separator.TAB;
        layout = single;
      }
    }
    String separated = layout.headings().size() > 1 ? " separated by " + best.plural() : "";
    return new Table(
        layout,
        best,
        new TextRows(head, lines::next, best),
        () -> lines.encoding() + " text" + separated);
  }

  /** Returns what a message calls a place in the table. */
  String place() {
    return separator == null ? "row" : "line";
  }

  boolean hidesEmptyCells() {
    return separator != null && separator.hidesEmptyCells();
  }

  /** Returns the next row below the heading; null at the end. */
  @Nullable Cells next() {
    Cells row = rows.get();
    while (row != null && (row.line() < layout.firstLine() || layout.repeats(row))) {
      row = rows.get();
    }
    return row;
  }

  private static List<Lines.Line> head(Lines lines) {
    List<Lines.Line> head = new ArrayList<>();
    int characters = 0;
    while (head.size() < Layout.SAMPLE_ROWS && characters < Layout.SAMPLE_CHARACTERS) {
      Lines.Line line = lines.next();
      if (line == null) {
        break;
      }
      head.add(line);
      characters += line.tooLong() ? Layout.SAMPLE_CHARACTERS : line.text().length();
    }
    return head;
  }

  private static Layout layout(List<Lines.Line> head, Separator separator, ReadOptions options) {
    TextRows rows = new TextRows(head, () -> null, separator);
    List<Cells> sample = new ArrayList<>();
    for (Cells row = rows.get(); row != null; row = rows.get()) {
      sample.add(row);
    }
    return new Layout(sample, options);
  }
}

package org.isochor.app.cli.output;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Aligned columns under their keys and units, as wide as the first rows need. */
final class TableLayout implements Layout {
  private static final int MAX_NUMBER_WIDTH = "-1.23456e-10".length();
  private static final int MAX_TEXT_WIDTH = "supercritical".length();

  private final List<String> passedOn;
  private final int[] passedOnWidths;
  private final List<DisplayUnits.Shown> columns;

  /** Zero for a column that is left out. */
  private final int[] widths;

  /** Where the first rows are all the rows, leaves out the columns in which none has a value. */
  TableLayout(
      List<String> passedOn,
      List<DisplayUnits.Shown> columns,
      List<Row> firstRows,
      boolean complete) {
    this.passedOn = passedOn;
    this.passedOnWidths = passedOn.stream().mapToInt(String::length).toArray();
    for (Row row : firstRows) {
      Arrays.setAll(
          passedOnWidths, i -> Math.max(passedOnWidths[i], row.passedOn().get(i).length()));
    }
    this.columns = columns;
    this.widths = new int[columns.size()];
    List<Row> lines = firstRows.stream().flatMap(row -> row.lines().stream()).toList();
    for (int i = 0; i < widths.length; i++) {
      DisplayUnits.Shown shown = columns.get(i);
      int width = complete ? 0 : shown.column().isText() ? MAX_TEXT_WIDTH : MAX_NUMBER_WIDTH;
      for (Row line : lines) {
        Object value = line.shown(i, shown);
        if (value != null) {
          width = Math.max(width, Grid.text(value).length());
        }
      }
      int headingWidth = Math.max(shown.column().key().length(), shown.unit().length());
      widths[i] = width == 0 && i > 0 && !firstRows.isEmpty() ? 0 : Math.max(width, headingWidth);
    }
  }

  @Override
  public String heading() {
    StringBuilder text = new StringBuilder();
    appendPassedOn(text, passedOn::get);
    appendLine(text, i -> columns.get(i).column().key(), "");
    if (columns.stream().anyMatch(shown -> !shown.unit().isEmpty())) {
      appendPassedOn(text, i -> "");
      appendLine(text, i -> columns.get(i).unit(), "");
    }
    return text.toString();
  }

  @Override
  public String body(List<Row> rows, boolean first) {
    StringBuilder text = new StringBuilder();
    for (Row row : rows) {
      for (Row line : row.lines()) {
        String mark = line.failure() != null ? "failed" : line.warnings().isEmpty() ? "" : "!";
        appendPassedOn(text, row.passedOn()::get);
        appendLine(text, i -> Grid.text(line.shown(i, columns.get(i))), mark);
      }
    }
    return text.toString();
  }

  private void appendPassedOn(StringBuilder text, IntFunction<String> cells) {
    for (int i = 0; i < passedOnWidths.length; i++) {
      Grid.pad(text, Grid.text(cells.apply(i)), passedOnWidths[i], false);
    }
  }

  private void appendLine(StringBuilder text, IntFunction<String> cells, String mark) {
    for (int i = 0; i < widths.length; i++) {
      if (widths[i] > 0) {
        Grid.pad(text, cells.apply(i), widths[i], !columns.get(i).column().isText());
      }
    }
    int end = text.append(mark).length();
    while (end > 0 && text.charAt(end - 1) == ' ') {
      end--;
    }
    text.setLength(end);
    text.append('\n');
  }
}

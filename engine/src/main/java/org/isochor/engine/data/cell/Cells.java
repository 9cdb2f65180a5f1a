package org.isochor.engine.data.cell;

import java.util.List;
import org.isochor.engine.data.io.Limits;
import org.isochor.engine.data.io.Whitespace;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table, from text or from a workbook.
 *
 * @param line where it starts, from 1
 * @param texts its cells, without surrounding space
 * @param comment whether it is marked as a comment; the mark is not in the cells
 * @param fault why it could not be split into cells, if so
 * @param source the line of text, with spaces for its comment mark; empty in a workbook
 * @param aggregate whether a formula in it sums up other rows of its column
 */
public record Cells(
    int line,
    List<String> texts,
    boolean comment,
    @Nullable String fault,
    String source,
    boolean aggregate) {
  public static Cells ofText(int line, List<String> texts, boolean comment, String source) {
    return checked(new Cells(line, texts, comment, null, source, false));
  }

  public static Cells ofSheet(int line, List<String> texts, boolean aggregate) {
    boolean comment = !texts.isEmpty() && texts.get(0).startsWith("# ");
    if (comment) {
      texts.set(0, texts.get(0).substring(2));
    }
    return checked(new Cells(line, texts, comment, null, "", aggregate));
  }

  private static Cells checked(Cells row) {
    return row.width() > Limits.MAX_COLUMNS && !row.comment
        ? faulty(row.line, "it has more cells than the limit of " + Limits.MAX_COLUMNS)
        : row;
  }

  public static Cells faulty(int line, String fault) {
    return new Cells(line, List.of(), false, fault, "", false);
  }

  /** Returns the same row with other cells. */
  public Cells with(List<String> cells) {
    return new Cells(line, cells, comment, fault, source, aggregate);
  }

  /** Returns the row as a line of prose. */
  public String text() {
    return source.isEmpty() ? String.join(", ", filled()) : Whitespace.trim(source);
  }

  /** Returns whether the row is a comment, or has words alone. */
  public boolean isText() {
    if (comment || fault != null) {
      return comment;
    }
    for (String text : texts) {
      if (Numerals.isNumber(text)) {
        return false;
      }
    }
    return true;
  }

  public String get(int column) {
    return column < texts.size() ? texts.get(column) : "";
  }

  /** Returns the number of cells up to the last that holds something. */
  public int width() {
    int width = texts.size();
    while (width > 0 && texts.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  public List<String> filled() {
    return texts.stream().filter(text -> !text.isEmpty()).toList();
  }

  public int numbers() {
    int count = 0;
    for (String text : texts) {
      count += Numerals.isNumber(text) ? 1 : 0;
    }
    return count;
  }

  /** Returns whether the row is empty, or is only a rule drawn across the table. */
  public boolean isBlank() {
    for (String text : texts) {
      for (int i = 0; i < text.length(); i++) {
        if ("-=_:+* ─".indexOf(text.charAt(i)) < 0) {
          return false;
        }
      }
    }
    return fault == null;
  }
}

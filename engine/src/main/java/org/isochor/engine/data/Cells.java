package org.isochor.engine.data;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table, from text or from a workbook.
 *
 * @param line where it starts, from 1
 * @param texts its cells, without surrounding space
 * @param comment whether it is marked as a comment; the mark is not in the cells
 * @param fault why it could not be split into cells, if so
 */
record Cells(int line, List<String> texts, boolean comment, @Nullable String fault) {
  static Cells of(int line, List<String> texts, boolean comment) {
    Cells cells = new Cells(line, texts, comment, null);
    return cells.width() > Limits.COLUMNS && !comment
        ? faulty(line, "it has more cells than the limit of " + Limits.COLUMNS)
        : cells;
  }

  static Cells faulty(int line, String fault) {
    return new Cells(line, List.of(), false, fault);
  }

  /** Removes space of every kind, and the invisible marks that copying and joining files leave. */
  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isSpace(char letter) {
    return letter <= ' '
        || (letter > 127
            && (Character.isSpaceChar(letter) || Character.getType(letter) == Character.FORMAT));
  }

  String get(int column) {
    return column < texts.size() ? texts.get(column) : "";
  }

  /** Returns the number of cells up to the last that holds something. */
  int width() {
    int width = texts.size();
    while (width > 0 && texts.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  List<String> filled() {
    return texts.stream().filter(text -> !text.isEmpty()).toList();
  }

  int numbers() {
    int count = 0;
    for (String text : texts) {
      count += Numerals.isNumber(text) ? 1 : 0;
    }
    return count;
  }

  /** Returns whether the row is empty, or is only a rule drawn across the table. */
  boolean isBlank() {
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

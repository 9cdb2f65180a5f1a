package org.isochor.engine.data.workbook;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the workbook library does not report of a sheet: superscripts, and cells merged downwards.
 */
final class SheetMarkup {
  /** The place of a cell: its row from 1, and its column from 0. */
  record Address(int row, int column) {
    private static final Pattern FORM = Pattern.compile("([A-Z]{1,3})(\\d{1,7})");

    /** Reads an address such as "B7"; null if it is none. */
    static @Nullable Address parse(String text) {
      Matcher form = FORM.matcher(text);
      if (!form.matches()) {
        return null;
      }
      int column = form.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1);
      return new Address(Integer.parseInt(form.group(2)), column - 1);
    }
  }

  private final Map<Address, String> texts = new HashMap<>();
  private final Map<Address, Integer> lastRows = new HashMap<>();

  void setText(Address cell, String text) {
    texts.put(cell, text);
  }

  /** Notes a merged range such as "A2:A5". */
  void merge(String range) {
    String[] corners = range.split(":", -1);
    Address first = Address.parse(corners[0]);
    Address last = Address.parse(corners[corners.length - 1]);
    if (first != null && last != null && last.row() > first.row()) {
      lastRows.put(first, last.row());
    }
  }

  /** Returns the text of a cell with its superscripts; null if it has none. */
  @Nullable String text(int row, int column) {
    return texts.isEmpty() ? null : texts.get(new Address(row, column));
  }

  /** Returns the last row that a cell covers. */
  int lastRow(int row, int column) {
    return lastRows.isEmpty() ? row : lastRows.getOrDefault(new Address(row, column), row);
  }
}

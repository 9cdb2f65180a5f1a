package org.isochor.engine.data.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.heading.Brackets;
import org.isochor.engine.data.heading.HeadingParser;
import org.jspecify.annotations.Nullable;

/**
 * Puts the cells of a header's rows under one another. Where spaces separate them an empty cell
 * leaves no trace, so a short row is placed by where its words stand in the line.
 *
 * @param reference a row that has a cell in every column; null if cells are where they are counted
 */
record Alignment(@Nullable Cells reference) {
  /** The columns may be named in full only a row or two under the row of names. */
  private static final int MAX_ROWS_TO_REFERENCE = 2;

  private static final Pattern LEAD_IN =
      Pattern.compile("(?i)(?:columns?|cols|fields|header|units?): ?");
  private static final Pattern WIDE_GAP = Pattern.compile("^ {3}|\\S {2,}\\S");

  static Alignment of(List<Cells> rows, int names, boolean spaced) {
    if (!spaced) {
      return new Alignment(null);
    }
    Cells reference = rows.get(names);
    int width =
        rows.stream()
            .skip(names + 1L)
            .filter(row -> !row.isText())
            .findFirst()
            .map(Cells::width)
            .orElse(0);
    for (Cells row :
        rows.subList(names + 1, Math.min(rows.size(), names + 1 + MAX_ROWS_TO_REFERENCE))) {
      if (reference.width() < width && row.width() == width && row.numbers() == 0) {
        reference = row;
      }
    }
    return new Alignment(reference);
  }

  /** Returns whether it can be told which column each cell of a row is in. Prose has no columns. */
  boolean places(Cells row) {
    return reference == null
        || isSpacedOut(row)
        || (row.width() == reference.width()
            && Header.knownNames(row) == Header.MIN_KNOWN_NAMES
            && row.texts().stream().allMatch(cell -> HeadingParser.parse(cell) != null));
  }

  /** Returns the cells of a row by column, up to the last that is filled. */
  List<String> cells(Cells row) {
    if (reference == null || row.width() >= reference.width() || !isSpacedOut(row)) {
      return withoutLeadIn(row, Brackets.rejoin(row.texts().subList(0, row.width())));
    }
    int[][] columns = extents(reference);
    int[][] extents = extents(row);
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < extents.length; i++) {
      int column = columnOf(extents[i], columns);
      cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
      cells.set(column, (cells.get(column) + " " + row.get(i)).strip());
    }
    return cells;
  }

  /** Removes the "columns:" of a comment such as "# columns: T (K), p (bar)". */
  private List<String> withoutLeadIn(Cells row, List<String> cells) {
    Matcher leadIn = LEAD_IN.matcher(row.comment() && !cells.isEmpty() ? cells.get(0) : "");
    if (leadIn.lookingAt()) {
      String rest = cells.remove(0).substring(leadIn.end());
      if (!rest.isEmpty() || reference == null) {
        cells.add(0, rest);
      }
    }
    return cells;
  }

  private static boolean isSpacedOut(Cells row) {
    return WIDE_GAP.matcher(row.source()).find();
  }

  /** Returns the first column that a cell overlaps, or else the one that starts to its left. */
  private static int columnOf(int[] cell, int[][] columns) {
    int column = 0;
    for (int i = 0; i < columns.length && columns[i][0] < cell[1]; i++) {
      column = i;
      if (columns[i][1] > cell[0]) {
        break;
      }
    }
    return column;
  }

  /** Returns where each cell starts and ends in the line. */
  private static int[][] extents(Cells row) {
    int[][] extents = new int[row.width()][];
    int end = 0;
    for (int i = 0; i < extents.length; i++) {
      int start = Math.max(end, row.source().indexOf(row.get(i).split(" ", -1)[0], end));
      end = start + row.get(i).length();
      extents[i] = new int[] {start, end};
    }
    return extents;
  }
}

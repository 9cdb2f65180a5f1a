package org.isochor.engine.data.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.heading.Brackets;
import org.isochor.engine.data.heading.Heading;
import org.isochor.engine.data.heading.HeadingParser;
import org.jspecify.annotations.Nullable;

/** Knows a header among the data, where files were joined or a logger started again. */
public final class LaterHeaders {
  private static final Set<String> PROSE_WORDS =
      Set.of(
          "and", "or", "of", "in", "the", "is", "are", "was", "were", "with", "for", "at", "from",
          "to", "vs", "now", "by");

  /** A name with a unit, as in "eta (uPa s)" and "x/mm", whether or not the name is known. */
  private static final Pattern WITH_UNIT =
      Pattern.compile("[^(\\[/]{1,30}?(?: ?[(\\[](.+)[)\\]]| ?/ ?(.+))");

  private LaterHeaders() {}

  /** Returns whether a row of text reads as names of columns. */
  public static boolean mayBeOne(Cells row, boolean spaced) {
    List<String> cells = Brackets.rejoin(row.filled());
    if (row.numbers() > 0 || (spaced && isProse(row))) {
      return false;
    }
    long names = cells.stream().filter(LaterHeaders::isName).count();
    if (names == cells.size() || names >= Header.MIN_KNOWN_NAMES) {
      return names > 0;
    }
    return names > 0 && cells.stream().anyMatch(LaterHeaders::hasUnit);
  }

  /** Returns the last header among the rows of text above a row of data; null if there is none. */
  static @Nullable Header find(List<Cells> text, Cells data, Layout current) {
    boolean spaced = current.hidesEmptyCells();
    List<Cells> rows = new ArrayList<>(text);
    rows.add(data);
    Header found = null;
    for (int i = text.size() - 1; i >= 0; i--) {
      Cells row = text.get(i);
      boolean outranks =
          found == null
              || (found.rows().contains(row)
                  && Header.knownNames(row) > Header.knownNames(found.names()));
      if (outranks
          && mayBeOne(row, spaced)
          && !(Header.isUnits(row.texts()) && Header.knownNames(row) < row.filled().size())) {
        Header header = Header.around(rows, i, spaced);
        found = fits(header, data, current) ? header : found;
      }
    }
    return found;
  }

  static boolean isProse(Cells row) {
    return row.texts().stream().anyMatch(PROSE_WORDS::contains);
  }

  /** Returns whether a cell is a known name, or any name with a unit. */
  static boolean isName(String cell) {
    Heading heading = HeadingParser.parse(cell);
    return (heading != null && !heading.isUncertainty()) || hasUnit(cell);
  }

  public static boolean hasUnit(String cell) {
    Matcher form = WITH_UNIT.matcher(cell);
    return form.matches()
        && !HeadingParser.isUnit(cell)
        && HeadingParser.isUnit(form.group(form.group(1) == null ? 2 : 1));
  }

  /** A comment, a single word or a line of words is a header only if it is as wide as the data. */
  private static boolean fits(Header header, Cells data, Layout current) {
    int width = header.columns().size();
    if (header.names().filled().size() == 1 && header.rows().size() == 1) {
      return width == 1 && data.width() == 1;
    }
    boolean loose = header.names().comment() || current.hidesEmptyCells();
    return !loose
        || (width >= data.width() && width <= data.texts().size())
        || (current.header() != null && current.header().contains(header.names()));
  }
}

package org.isochor.engine.data;

import java.util.ArrayList;
import java.util.List;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Where, among the first rows of a table, its heading, units and data are. */
final class Layout {
  /** How many rows are looked at. */
  static final int SAMPLE_ROWS = 1000;

  /** How much text is looked at. */
  static final int SAMPLE_CHARACTERS = 200_000;

  /** With two known names a row is surely a heading. */
  private static final int CONVINCING = 2;

  private final List<Cells> sample;
  private final boolean given;
  private final List<String> headings;
  private final List<Cells> data;
  private @Nullable Cells headingRow;
  private @Nullable Cells unitsRow;
  private List<String> written = List.of();
  private int known;
  private int first;

  Layout(List<Cells> sample, ReadOptions options) {
    this.sample = sample;
    findHeading();
    given = options.columns().isPresent();
    if (headingRow != null) {
      written = rejoined(headingRow.texts().subList(0, headingRow.width()));
      findUnits(headingRow.comment());
    }
    headings = options.columns().map(Layout::rejoined).orElse(written);
    if (given && (headingRow == null || known < CONVINCING)) {
      first = 0;
    }
    while (given && first < sample.size() && !startsData(sample.get(first))) {
      first++;
    }
    data = sample.stream().skip(first).filter(row -> !row.comment() && row.numbers() > 0).toList();
  }

  /** Returns the headings, the user's or else the file's; none if there are neither. */
  List<String> headings() {
    return headings;
  }

  /** Returns the file's own headings. */
  List<String> written() {
    return written;
  }

  /** Returns whether the headings are the user's. */
  boolean isGiven() {
    return given;
  }

  String unit(int column) {
    return given || unitsRow == null ? "" : unitsRow.get(column);
  }

  /** Returns the first line that may hold data. */
  int firstLine() {
    if (first < sample.size()) {
      return sample.get(first).line();
    }
    return sample.isEmpty() ? 1 : sample.get(sample.size() - 1).line() + 1;
  }

  List<Cells> sample() {
    return sample;
  }

  /** Returns the sampled rows that hold numbers. */
  List<Cells> data() {
    return data;
  }

  boolean namesSeveralColumns() {
    return given ? headings.size() > 1 : known == CONVINCING;
  }

  /** Returns the number of cells in the heading's row, the empty ones at its end included. */
  int cellsInHeading() {
    return given || headingRow == null
        ? headings.size()
        : headings.size() + headingRow.texts().size() - headingRow.width();
  }

  /** Returns whether a row only repeats the heading or the units, as where files are joined. */
  boolean repeats(Cells row) {
    return isHeading(row) || (unitsRow != null && unitsRow.texts().equals(row.texts()));
  }

  boolean isHeading(Cells row) {
    return headingRow != null && headingRow.texts().equals(row.texts());
  }

  /** Scores how well the rows suit the headings: of several ways to split, the highest is right. */
  long score(boolean hidesEmptyCells) {
    long fitting = 0;
    long numeric = 0;
    for (Cells row : data) {
      int numbers = row.numbers();
      boolean exact = given || hidesEmptyCells;
      boolean fits = exact ? row.width() == headings.size() : liesUnderHeadings(row);
      fitting += fits && !headings.isEmpty() && numbers >= Math.min(known, CONVINCING) ? 1 : 0;
      numeric += numbers >= CONVINCING ? 1 : 0;
    }
    long scale = SAMPLE_ROWS + 1L;
    long heading = given ? 0 : Math.min(known, CONVINCING);
    return (heading * scale + fitting) * scale + (fitting == 0 ? numeric : 0);
  }

  /** Returns whether the table names its columns, or the user did, and has numbers. */
  boolean isTable() {
    return !headings.isEmpty() && !data.isEmpty();
  }

  /** Fails, with the likeliest cause, if nothing names the columns. */
  void requireHeadings(String place) {
    if (!headings.isEmpty()) {
      return;
    }
    for (Cells row : sample) {
      if (row.fault() != null) {
        throw new InvalidInputException(place + " " + row.line() + ": " + row.fault());
      }
    }
    if (sample.isEmpty()) {
      throw new InvalidInputException("it is empty");
    }
    int above = data.isEmpty() ? 0 : sample.indexOf(data.get(0)) - 1;
    String cause =
        above < 0 || sample.get(above).comment()
            ? "it has no heading"
            : "no column has a known name among " + Wording.quotedList(sample.get(above).filled());
    throw new InvalidInputException(
        cause
            + ". Name "
            + (data.isEmpty()
                ? "the columns"
                : "its " + Wording.count(data.get(0).width(), "column"))
            + ", with units, as in --columns 'T (K),p (MPa),rho (kg/m3)'");
  }

  /** Says where the names came from. */
  String note(String place) {
    if (given || headingRow == null) {
      return "the columns are named by --columns, and the data start at "
          + place
          + " "
          + firstLine();
    }
    String units = unitsRow == null ? "" : ", and the units are " + place + " " + unitsRow.line();
    return "the heading is " + place + " " + headingRow.line() + units;
  }

  static int knownNames(Cells row) {
    int count = 0;
    for (String cell : rejoined(row.texts())) {
      Heading heading = Numerals.isNumber(cell) ? null : Heading.parse(cell);
      if (heading != null && !heading.isUncertainty() && ++count == CONVINCING) {
        break;
      }
    }
    return count;
  }

  /**
   * Takes the best-named row above the data; of equals the last, as a title may have such words.
   */
  private void findHeading() {
    int best = 0;
    boolean dataSince = false;
    for (int i = 0; i < sample.size(); i++) {
      Cells row = sample.get(i);
      int numbers = row.numbers();
      int names = 2 * numbers >= row.filled().size() ? 0 : knownNames(row);
      int rank =
          names == 0 || (numbers > 0 && names < CONVINCING)
              ? 0
              : 2 * names + (row.comment() ? 0 : 1);
      if (rank > best || (rank == best && rank > 0 && !dataSince)) {
        best = rank;
        headingRow = row;
        known = names;
        first = i + 1;
        dataSince = false;
      } else if (!row.comment() && numbers >= Math.max(1, known)) {
        dataSince = true;
        if (known == CONVINCING) {
          return;
        }
      }
    }
  }

  private void findUnits(boolean inComment) {
    if (first == sample.size() || (sample.get(first).comment() && !inComment)) {
      return;
    }
    Cells row = sample.get(first);
    boolean anyUnit = false;
    for (int i = 0; i < written.size(); i++) {
      String cell = row.get(i);
      if (Numerals.isNumber(cell) && !cell.equals("1")) {
        return;
      }
      Heading heading = Heading.parse(written.get(i));
      boolean label =
          heading == null || (heading.term() != null && heading.term().kind().isLabel());
      anyUnit |= !label && (Heading.isUnit(cell) || cell.startsWith("(") || cell.startsWith("["));
    }
    if (anyUnit) {
      unitsRow = row;
      first++;
    }
  }

  private boolean startsData(Cells row) {
    int numbers = row.numbers();
    boolean mostly = numbers >= CONVINCING || 2 * numbers >= row.filled().size();
    return row.fault() != null
        || (!row.comment() && numbers > 0 && (mostly || row.width() == headings.size()));
  }

  /** The first column may be an index with no name. */
  private boolean liesUnderHeadings(Cells row) {
    for (int i = 1; i < row.width(); i++) {
      if ((i >= headings.size() || headings.get(i).isEmpty()) && Numerals.isNumber(row.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** Mends headings such as "Density (l, kg/m3)" that were split at an unquoted comma. */
  private static List<String> rejoined(List<String> cells) {
    List<String> whole = new ArrayList<>();
    for (String cell : cells) {
      int last = whole.size() - 1;
      if (last >= 0 && Heading.depth(whole.get(last)) > 0 && Heading.depth(cell) < 0) {
        whole.set(last, whole.get(last) + ", " + cell.strip());
      } else {
        whole.add(cell.strip());
      }
    }
    return whole;
  }
}

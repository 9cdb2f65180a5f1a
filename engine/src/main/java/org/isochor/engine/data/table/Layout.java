package org.isochor.engine.data.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.InvalidInputException;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.Numerals;
import org.isochor.engine.data.cell.Separator;
import org.isochor.engine.data.heading.Brackets;
import org.isochor.engine.data.heading.Heading;
import org.isochor.engine.data.heading.HeadingParser;
import org.jspecify.annotations.Nullable;

/** The headings of a block of rows, and a sample of its data. */
public final class Layout {
  /** How many rows are looked at. */
  public static final int SAMPLE_ROWS = 1000;

  /** How much text is looked at. */
  public static final int SAMPLE_CHARACTERS = 200_000;

  private final KnownNames known;
  private final @Nullable Separator separator;
  private final @Nullable Header header;
  private final @Nullable List<String> given;
  private final List<Cells> sample;
  private final int first;
  private final List<String> headings;
  private final Map<Integer, Heading> meanings = new HashMap<>();
  private @Nullable List<Cells> data;

  private Layout(
      KnownNames known,
      @Nullable Separator separator,
      @Nullable Header header,
      @Nullable List<String> given,
      List<Cells> sample,
      int first) {
    this(
        known,
        separator,
        header,
        given,
        sample,
        first,
        given != null ? given : header == null ? List.of() : header.headings());
  }

  private Layout(
      KnownNames known,
      @Nullable Separator separator,
      @Nullable Header header,
      @Nullable List<String> given,
      List<Cells> sample,
      int first,
      List<String> headings) {
    this.known = known;
    this.separator = separator;
    this.header = header;
    this.given = given;
    this.sample = sample;
    this.first = first;
    this.headings = headings;
  }

  /**
   * Finds the header and the data among the first rows of a table.
   *
   * @param separator what separates its cells; null in a workbook
   */
  public static Layout of(
      List<Cells> sample, @Nullable Separator separator, ReadOptions options, KnownNames known) {
    int names = HeaderSearch.namesRow(sample, separator, known);
    Header header =
        names < 0
            ? null
            : Header.around(sample, names, separator != null && separator.hidesEmptyCells());
    List<String> given = options.columns().map(Brackets::rejoin).orElse(null);
    boolean passesHeader =
        header != null
            && (given == null || known.countIn(header.names().texts()) == Header.MIN_KNOWN_NAMES);
    int lastLine = passesHeader && header != null ? header.lastLine() : 0;
    int first = 0;
    while (first < sample.size()
        && (sample.get(first).line() <= lastLine
            || (given != null && !startsData(sample.get(first), given.size(), separator)))) {
      first++;
    }
    return new Layout(known, separator, header, given, sample, first);
  }

  /** Returns this layout with some columns skipped, as another reader takes them. */
  public Layout without(Set<Integer> columns) {
    List<String> rest = new ArrayList<>(headings);
    columns.forEach(column -> rest.set(column, "-"));
    return columns.isEmpty()
        ? this
        : new Layout(known, separator, header, given, sample, first, rest);
  }

  /** Returns this layout with meanings for headings that have them only in a mixture's table. */
  public Layout withMeanings(Map<Integer, Heading> ofColumns) {
    Layout layout = new Layout(known, separator, header, given, sample, first, headings);
    layout.meanings.putAll(ofColumns);
    return layout;
  }

  /** Where no property names a column, takes the last row above the numbers with such a heading. */
  public Layout orHeadedBy(Predicate<String> isHeading) {
    int names = -1;
    for (int i = 0; headings.isEmpty() && i < sample.size() && sample.get(i).isText(); i++) {
      names = sample.get(i).filled().stream().anyMatch(isHeading) ? i : names;
    }
    return names < 0
        ? this
        : new Layout(
            known,
            separator,
            Header.around(sample, names, hidesEmptyCells()),
            null,
            sample,
            names + 1);
  }

  /** Returns the layout of a later block of the same table. */
  Layout restated(Header later, List<Cells> rows) {
    return new Layout(known, separator, later, null, rows, 0);
  }

  /** Returns this layout with a further column in front, in which its sample has one value. */
  Layout withFirstColumn(String heading, String value) {
    List<Cells> rows =
        sample.stream()
            .map(row -> holdsNumbers(row) ? row.with(prepend(value, row.texts())) : row)
            .toList();
    Header wider =
        header == null
            ? null
            : new Header(
                header.rows(),
                header.names(),
                prepend(new HeadingStack(heading, "", ""), header.columns()));
    return new Layout(
        known, separator, wider, given == null ? null : prepend(heading, given), rows, first);
  }

  private static <T> List<T> prepend(T first, List<T> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }

  /** Returns what separates the cells; null in a workbook. */
  public @Nullable Separator separator() {
    return separator;
  }

  public boolean hidesEmptyCells() {
    return separator != null && separator.hidesEmptyCells();
  }

  /** Returns what a message calls a place in the table. */
  public String place() {
    return separator == null ? "row" : "line";
  }

  @Nullable Header header() {
    return header;
  }

  /** Returns the headings, the user's or else the file's; none if there are neither. */
  public List<String> headings() {
    return headings;
  }

  /** Returns the file's own headings. */
  public List<String> written() {
    return header == null ? List.of() : header.headings();
  }

  /** Returns whether the headings are the user's. */
  public boolean isGiven() {
    return given != null;
  }

  /** Returns what the heading of a column means; null if it is not known. */
  public @Nullable Heading meaning(int column) {
    Heading own = meanings.get(column);
    return own != null ? own : HeadingParser.parse(headings.get(column), unit(column));
  }

  /** Returns a column's cell in a row of units; empty if there is none. */
  public String unit(int column) {
    return given != null || header == null ? "" : header.columns().get(column).unit();
  }

  /** Returns a column's heading, joined with its cell in a row of units. */
  public String headingWithUnit(int column) {
    String unit = Brackets.strip(unit(column));
    return headings.get(column) + (unit.matches("[-–1]?") ? "" : " (" + unit + ")");
  }

  /** Returns the text above a column that is no part of its heading. */
  public String label(int column) {
    return given != null || header == null ? "" : header.columns().get(column).label();
  }

  /** Returns the line of the names; that of the first row if there is no header. */
  public int headerLine() {
    return header == null ? firstLine() : header.names().line();
  }

  /** Returns the first line that may hold data. */
  public int firstLine() {
    if (first < sample.size()) {
      return sample.get(first).line();
    }
    return sample.isEmpty() ? 1 : sample.get(sample.size() - 1).line() + 1;
  }

  List<Cells> sample() {
    return sample;
  }

  /** Returns the sampled rows of data, up to any other header, and without summaries. */
  public List<Cells> data() {
    if (data == null) {
      SummaryRows summaries = new SummaryRows();
      List<Cells> rows =
          sample.stream()
              .skip(first)
              .dropWhile(Cells::isText)
              .takeWhile(row -> !startsAnotherBlock(row))
              .filter(this::holdsNumbers)
              .toList();
      List<Cells> plain =
          rows.stream()
              .filter(row -> summaries.next(row, headings) == SummaryRows.Type.DATA)
              .toList();
      data = plain.isEmpty() ? rows : plain;
    }
    return data;
  }

  /** Returns whether the table names its columns, or the user did, and has numbers. */
  public boolean isTable() {
    return !headings.isEmpty() && !data().isEmpty();
  }

  public boolean namesSeveralColumns() {
    return given == null ? knownNames() == Header.MIN_KNOWN_NAMES : headings.size() > 1;
  }

  /** Returns the number of cells in the heading's row, the empty ones at its end included. */
  public int cellsInHeading() {
    if (given != null || header == null) {
      return headings.size();
    }
    int added =
        header.columns().size()
            - Brackets.rejoin(header.names().texts().subList(0, header.names().width())).size();
    int trailing = header.names().texts().size() - header.names().width();
    return headings.size() + (header.rows().size() > 1 ? Math.max(0, trailing - added) : trailing);
  }

  /** Scores how well the rows suit the headings: of several ways to split, the highest is right. */
  public long score() {
    int names = knownNames();
    long fitting = 0;
    long numeric = 0;
    for (Cells row : sample.subList(first, sample.size())) {
      int numbers = row.comment() ? 0 : row.numbers();
      boolean fits =
          (isGiven() || hidesEmptyCells())
              ? row.width() == headings.size()
              : liesUnderHeadings(row);
      fitting += fits && !headings.isEmpty() && numbers >= Math.max(1, names) ? 1 : 0;
      numeric += numbers > 1 ? 1 : 0;
    }
    long scale = SAMPLE_ROWS + 1L;
    return ((isGiven() ? 0 : names) * scale + fitting) * scale + (fitting == 0 ? numeric : 0);
  }

  /** Returns whether this is a table whose data start above the header of another reading. */
  public boolean startsAbove(Layout other) {
    return !isGiven()
        && namesSeveralColumns()
        && isTable()
        && data().get(0).width() == headings.size()
        && data().get(0).numbers() > 1
        && other.header != null
        && data().get(0).line() < other.headerLine();
  }

  /** Fails, with the likeliest cause, if nothing names the columns. */
  public void requireHeadings() {
    if (headings.isEmpty()) {
      throw new InvalidInputException(HeaderSearch.whyNone(sample, place()));
    }
  }

  /** Says where the names came from. */
  public String note() {
    return given != null || header == null
        ? "the columns are named by --columns, and the data start at " + place() + " " + firstLine()
        : header.note(place());
  }

  /** Returns whether a row is neither text nor a caption such as "T = 300 K". */
  public boolean holdsNumbers(Cells row) {
    return !row.isText() && row.fault() == null && Setting.of(row, separator).isEmpty();
  }

  private int knownNames() {
    return known.countIn(written());
  }

  private boolean startsAnotherBlock(Cells row) {
    return row.isText()
        && (header == null || !header.contains(row))
        && LaterHeaders.mayBeOne(row, hidesEmptyCells());
  }

  private static boolean startsData(Cells row, int width, @Nullable Separator separator) {
    int numbers = row.numbers();
    boolean mostly = numbers > 1 || 2 * numbers >= row.filled().size();
    return row.fault() != null
        || (!row.comment()
            && numbers > 0
            && (mostly || row.width() == width)
            && Setting.of(row, separator).isEmpty());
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
}

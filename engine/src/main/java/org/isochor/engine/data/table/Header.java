package org.isochor.engine.data.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.Numerals;
import org.isochor.engine.data.heading.Heading;
import org.isochor.engine.data.heading.HeadingParser;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.heading.PhaseMark;
import org.isochor.engine.data.heading.Vocabulary;
import org.isochor.engine.data.substance.Caption;

/**
 * The rows that name the columns of a block: a row of names, and any rows above and below it that
 * add units, phases or the rest of a name.
 *
 * @param rows its rows, from the top
 * @param names the row that has the most known names
 * @param columns what the rows say of each column
 */
public record Header(List<Cells> rows, Cells names, List<HeadingStack> columns) {
  /** With two known names a row is surely a heading. */
  static final int MIN_KNOWN_NAMES = 2;

  private static final int MAX_ROWS_EITHER_SIDE = 3;

  /** A rule or an empty line may stand between two rows of a header. */
  private static final int MAX_LINE_STEP = 2;

  /**
   * Gathers the header around a row of names.
   *
   * @param spaced whether cells are separated by spaces, so that only their alignment places them
   */
  static Header around(List<Cells> rows, int at, boolean spaced) {
    Cells namesRow = rows.get(at);
    Alignment alignment = Alignment.of(rows, at, spaced);
    List<String> names = alignment.cells(namesRow);
    Deque<List<String>> above = new ArrayDeque<>();
    int top = at;
    while (top > 0
        && at - top < MAX_ROWS_EITHER_SIDE
        && mayJoin(rows.get(top - 1), rows.get(top), namesRow)
        && addsAbove(rows.get(top - 1), alignment, names)) {
      above.push(alignment.cells(rows.get(--top)));
    }
    List<List<String>> below = new ArrayList<>();
    int bottom = at;
    while (bottom + 1 < rows.size()
        && bottom - at < MAX_ROWS_EITHER_SIDE
        && mayJoin(rows.get(bottom + 1), rows.get(bottom), namesRow)
        && addsBelow(rows.get(bottom + 1), alignment, names)) {
      below.add(alignment.cells(rows.get(++bottom)));
    }
    return new Header(
        List.copyOf(rows.subList(top, bottom + 1)),
        namesRow,
        HeadingStack.of(List.copyOf(above), names, below));
  }

  /** Counts the known names in a row, up to the number that makes it surely a heading. */
  static int knownNames(Cells row) {
    return KnownNames.OF_A_FLUID.countIn(row.texts());
  }

  /** Returns whether a row has a unit, and nothing else but dashes for pure numbers. */
  public static boolean isUnits(List<String> cells) {
    return cells.stream().anyMatch(HeadingParser::isUnit)
        && cells.stream()
            .allMatch(cell -> HeadingParser.isUnit(cell) || cell.matches("[(\\[]?[-–1]?[)\\]]?"));
  }

  public List<String> headings() {
    return columns.stream().map(HeadingStack::text).toList();
  }

  int lastLine() {
    return rows.get(rows.size() - 1).line();
  }

  /** Returns whether a row has the same cells as one of this header's. */
  public boolean contains(Cells row) {
    return rows.stream()
        .anyMatch(
            own -> own.texts().subList(0, own.width()).equals(row.texts().subList(0, row.width())));
  }

  /**
   * Returns whether a later header only repeats this one, perhaps without the rows under the names.
   */
  boolean isRepeatedBy(Header later) {
    return later.rows.stream().allMatch(this::contains)
        && later.rows.indexOf(later.names) == rows.indexOf(names);
  }

  /** Says where it is; {@code place} is "line" or "row". */
  public String note(String place) {
    int first = rows.get(0).line();
    boolean unitsBelow =
        rows.size() == 2
            && rows.get(0).equals(names)
            && columns.stream().anyMatch(column -> !column.unit().isEmpty());
    if (rows.size() == 1 || unitsBelow) {
      return "the heading is "
          + place
          + " "
          + first
          + (unitsBelow ? ", and the units are " + place + " " + lastLine() : "");
    }
    return "the heading is " + place + "s " + first + " to " + lastLine();
  }

  private static boolean mayJoin(Cells row, Cells neighbour, Cells names) {
    boolean below = row.line() > neighbour.line();
    return (below || neighbour.line() - row.line() <= MAX_LINE_STEP)
        && row.fault() == null
        && row.texts().stream()
            .allMatch(
                cell -> !Numerals.isNumber(cell) || (cell.equals("1") && isUnits(row.texts())))
        && (row.comment() == names.comment() || (below && !row.comment()) || isUnits(row.texts()));
  }

  /** A title, or a pair such as "Phase,vapour", also stands above the names, but adds nothing. */
  private static boolean addsAbove(Cells row, Alignment alignment, List<String> names) {
    List<String> cells = alignment.cells(row);
    if (isUnits(cells)) {
      return addsBelow(row, alignment, names);
    }
    if (!alignment.places(row)) {
      return false;
    }
    Predicate<Integer> adds = i -> HeadingStack.adds(cells.get(i), HeadingStack.cell(names, i));
    boolean startsLikeATitle = !cells.get(0).isEmpty() && !adds.test(0);
    if (startsLikeATitle && (cells.size() <= 2 || cells.get(0).endsWith(":"))) {
      return false;
    }
    List<String> filled = row.filled();
    boolean namesSubstances =
        filled.size() > 1 && filled.stream().allMatch(cell -> Caption.of(cell) != null);
    boolean namesPhases = filled.size() > 1 && filled.stream().allMatch(PhaseMark::isLabel);
    return namesSubstances
        || namesPhases
        || IntStream.range(0, cells.size()).boxed().anyMatch(adds);
  }

  private static boolean addsBelow(Cells row, Alignment alignment, List<String> names) {
    List<String> cells = alignment.cells(row);
    boolean alone = row.filled().size() == 1;
    int substances = 0;
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      String name =
          HeadingStack.cell(
              names, Vocabulary.isQualifier(cell) ? HeadingStack.spanStart(names, i) : i);
      Heading heading = HeadingParser.parse(name);
      Kind kind = heading == null || heading.term() == null ? null : heading.term().kind();
      if (kind != null && kind.isLabel()) {
        continue;
      }
      if (heading != null
          && (HeadingParser.isUnit(cell) || cell.startsWith("(") || cell.startsWith("["))) {
        return true;
      }
      // A lone "Vapour" under the pressure is the caption of a block.
      boolean caption = alone && kind != null && !kind.differsByPhase();
      if (!caption && alignment.places(row) && HeadingStack.adds(cell, name)) {
        return true;
      }
      substances += i > 0 && !alone && !cell.isEmpty() && Caption.of(cell) != null ? 1 : 0;
    }

    boolean namesPhases = !alone && row.filled().stream().allMatch(PhaseMark::isLabel);
    return ((substances > 1 || namesPhases) && alignment.places(row)) || (!alone && isUnits(cells));
  }
}

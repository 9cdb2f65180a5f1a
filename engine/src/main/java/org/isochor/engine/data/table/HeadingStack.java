package org.isochor.engine.data.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.isochor.engine.data.heading.Heading;
import org.isochor.engine.data.heading.HeadingParser;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.heading.Qualifier;
import org.isochor.engine.data.heading.Role;
import org.isochor.engine.data.heading.Term;
import org.isochor.engine.data.heading.Vocabulary;
import org.isochor.engine.data.substance.Caption;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a header that stand above one column, read as one heading.
 *
 * @param text the heading, as in "Liquid Density"
 * @param unit its cell in a row of units; empty if there is none
 * @param label the text that is no part of the heading, such as the name of a sample
 */
record HeadingStack(String text, String unit, String label) {
  private static final HeadingStack EMPTY = new HeadingStack("", "", "");

  /**
   * Reads the columns of a header. A merged cell holds its text in its first column only, so a cell
   * above the names, or a name above other cells, also covers the empty cells to its right.
   */
  static List<HeadingStack> of(
      List<List<String>> above, List<String> names, List<List<String>> below) {
    int width =
        Stream.of(above, List.of(names), below)
            .flatMap(List::stream)
            .mapToInt(List::size)
            .max()
            .orElse(0);
    List<HeadingStack> columns = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      HeadingStack column = downFrom(cell(names, i), below, i);
      if (cell(names, i).isEmpty() && !column.equals(EMPTY)) {
        HeadingStack spanned = downFrom(cell(names, spanStart(names, i)), below, i);
        boolean belongs = spanned.label.isEmpty() || Caption.of(spanned.label) != null;
        column = belongs && isSound(spanned.heading()) ? spanned : column;
      }
      for (int row = above.size() - 1; row >= 0; row--) {
        column = column.under(above.get(row), i, names);
      }
      columns.add(i == 0 ? column : column.withUnitOfOtherPhase(columns.get(i - 1)));
    }
    return columns;
  }

  /** Returns whether a cell of another row adds to a name, or says the same in other words. */
  static boolean adds(String cell, String name) {
    if (cell.isEmpty()) {
      return false;
    }
    Heading own = HeadingParser.parse(name);
    Heading other = HeadingParser.parse(cell);
    if (own == null) {
      return merged(cell, name) != null || (other != null && HeadingParser.isUnit(name));
    }
    return areSynonyms(own, other)
        || merged(cell, name) != null
        || (cell.split(" ", -1).length <= 2
            && Vocabulary.changesMeaning(cell)
            && !own.holds(Kind.TEMPERATURE));
  }

  static String cell(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }

  /** Returns what the heading means; null if it is not known. */
  @Nullable Heading heading() {
    return HeadingParser.parse(text, unit);
  }

  private static HeadingStack downFrom(String name, List<List<String>> below, int index) {
    boolean isUnit =
        !below.isEmpty()
            && HeadingParser.parse(name) == null
            && name.startsWith("(")
            && HeadingParser.isUnit(name);
    HeadingStack column = isUnit ? new HeadingStack("", name, "") : new HeadingStack(name, "", "");
    for (List<String> row : below) {
      column = column.with(cell(row, index), row, false);
    }
    return column;
  }

  private HeadingStack under(List<String> row, int index, List<String> names) {
    int start = spanStart(row, index);
    String cell = cell(row, start);
    if (start < index) {
      // The "Vapour" of "Vapour pressure" is half a name, and covers nothing else.
      boolean halfAName =
          Vocabulary.isQualifier(cell) && (isPressure(cell(names, start)) || isPressure(text));
      if (equals(EMPTY)
          || halfAName
          || HeadingParser.isUnit(cell)
          || (Vocabulary.changesMeaning(cell) && !Vocabulary.isQualifier(cell))) {
        return this;
      }
    }
    boolean isUnit =
        HeadingParser.parse(text) == null
            && HeadingParser.isUnit(text)
            && !Vocabulary.isQualifier(text);
    return (isUnit ? new HeadingStack("", text, label) : this).with(cell, row, true);
  }

  private HeadingStack with(String cell, List<String> row, boolean isAbove) {
    if (cell.isEmpty()) {
      return this;
    }
    Heading own = HeadingParser.parse(text);
    Heading other = HeadingParser.parse(cell);
    String merged = isAbove ? merged(cell, text) : merged(text, cell);
    // Beside an "l", a "v" is the vapour and not the volume.
    boolean isPhase =
        merged != null && Vocabulary.isQualifier(cell) && (!cell.equals("v") || row.contains("l"));
    if (own != null && other != null && !isPhase && areSynonyms(own, other)) {
      return withSynonym(own, other);
    }
    boolean ofUnits =
        row.stream().anyMatch(each -> HeadingParser.isUnit(each) && !Vocabulary.isQualifier(each));
    if (!isPhase && HeadingParser.isUnit(cell) && (unit.isEmpty() || own != null)) {
      return new HeadingStack(text, cell, label);
    }
    if (merged != null || text.isEmpty()) {
      return new HeadingStack(merged == null ? cell : merged, unit, label);
    }
    if (Vocabulary.changesMeaning(cell) || (own == null && Vocabulary.isQualifier(cell))) {
      return new HeadingStack(cell + " " + text, unit, label);
    }
    boolean badUnit =
        !isAbove && unit.isEmpty() && (ofUnits || cell.startsWith("(") || cell.startsWith("["));
    return badUnit && !Vocabulary.isQualifier(cell)
        ? new HeadingStack(text, cell, label)
        : new HeadingStack(text, unit, (label + " " + cell).strip());
  }

  /** Of two names for one thing, keeps the one that says more, and the unit of either. */
  private HeadingStack withSynonym(Heading own, Heading other) {
    boolean saysMore =
        qualifiers(other) > qualifiers(own) || (own.fault() == null && other.fault() != null);
    Heading dropped = saysMore ? own : other;
    String kept = saysMore ? other.text() : text;
    return new HeadingStack(kept, dropped.unit() == null ? unit : dropped.unit().toString(), label);
  }

  /** Two phases of one quantity may share a merged cell for their unit. */
  private HeadingStack withUnitOfOtherPhase(HeadingStack left) {
    Heading own = unit.isEmpty() && !left.unit.isEmpty() ? HeadingParser.parse(text) : null;
    Heading other = own == null ? null : left.heading();
    if (own == null || other == null || own.unit() != null || !areSynonyms(own, other)) {
      return this;
    }
    Role role = Objects.requireNonNull(own.term()).role();
    boolean otherPhase =
        role.side() != null && !role.equals(Objects.requireNonNull(other.term()).role());
    return otherPhase ? new HeadingStack(text, left.unit, label) : this;
  }

  /**
   * Returns two parts as one known heading, with the unit of either last; null if they make none.
   */
  private static @Nullable String merged(String upper, String lower) {
    if (upper.isEmpty() || lower.isEmpty()) {
      return null;
    }
    List<String> joined = new ArrayList<>(List.of(upper + " " + lower, lower + " " + upper));
    Heading named = HeadingParser.parse(upper);
    if (named != null && named.unit() != null) {
      joined.add(0, named.name() + " " + lower + " (" + named.unit() + ")");
    }
    return joined.stream()
        .filter(text -> isSound(HeadingParser.parseWithoutRemarks(text)))
        .findFirst()
        .orElse(null);
  }

  private static boolean areSynonyms(Heading first, @Nullable Heading second) {
    Term one = first.term();
    Term two = second == null ? null : second.term();
    return one != null
        && two != null
        && one.siUnit().equals(two.siUnit())
        && one.is(Qualifier.UNCERTAIN) == two.is(Qualifier.UNCERTAIN)
        && (one.kind() == two.kind() || one.siUnit().equals("Pa"));
  }

  private static long qualifiers(Heading heading) {
    Term term = Objects.requireNonNull(heading.term());
    return Stream.of(Qualifier.LIQUID, Qualifier.VAPOUR, Qualifier.SATURATED, Qualifier.CALCULATED)
            .filter(term::is)
            .count()
        + (heading.isStarred() || heading.isNegated() ? 1 : 0);
  }

  private static boolean isSound(@Nullable Heading heading) {
    return heading != null && heading.fault() == null;
  }

  private static boolean isPressure(String name) {
    Heading heading = HeadingParser.parse(name);
    return heading != null && heading.holds(Kind.PRESSURE);
  }

  /** Returns the nearest filled cell at or to the left of a column. */
  static int spanStart(List<String> row, int column) {
    int start = column;
    while (start > 0 && cell(row, start).isEmpty()) {
      start--;
    }
    return start;
  }
}

package org.isochor.engine.data.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.isochor.api.error.InvalidInputException;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.Separator;
import org.isochor.engine.data.heading.Heading;
import org.isochor.engine.data.heading.HeadingParser;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.heading.Qualifier;
import org.isochor.engine.data.heading.Term;
import org.isochor.engine.data.heading.Vocabulary;
import org.isochor.engine.data.substance.Substance;
import org.jspecify.annotations.Nullable;

/**
 * Finds text among the data that gives the columns other units or another order, but is no header
 * that could be followed. To pass over it would misread every row below.
 */
final class Contradictions {
  private static final String REMEDY =
      ". Write the whole heading again there, or give each table a file of its own";

  private static final Pattern NAME_IN_UNIT = Pattern.compile("(\\S{1,30}) in ([^\\s,;]{1,30})");
  private static final Pattern GAUGE =
      Pattern.compile(
          "(?i)(?<![\\d.] |\\w)(?:psig|barg|[kM]Pag|gauge pressures?|(?:are|is|now) gauge)\\b(?!.*\\b(?:converted|corrected) to abs)");
  private final Layout layout;
  private final ColumnUnits columnUnits;
  private final List<@Nullable Heading> headings = new ArrayList<>();
  private final List<Integer> unitColumns = new ArrayList<>();

  /** Takes whether a column that states no unit is read in SI units. */
  Contradictions(Layout layout, boolean bareIsSi) {
    this.layout = layout;
    columnUnits = new ColumnUnits(headings, bareIsSi);
    for (int i = 0; i < layout.headings().size(); i++) {
      headings.add(layout.meaning(i));
      if (layout.headings().get(i).matches("(?i)(?:.*[ _])?units?(?:[ _].*)?")) {
        unitColumns.add(i);
      }
    }
  }

  /** Checks a row of text that stands between the header and a row of data. */
  void check(Cells row) {
    Header header = layout.header();
    if (header != null && header.contains(row)) {
      return;
    }
    List<String> words = new ArrayList<>();
    Separator.SPACES.split(row.text().replaceAll("[,;|\"](?![^(\\[]*[)\\]])", " "), words);
    if (isOtherRowOfUnits(words)) {
      throw new InvalidInputException("it gives other units than the heading does" + REMEDY);
    }
    if (listsOtherColumns(words)
        || listsOtherColumns(namesInUnits(row.text()))
        || namesOtherProperty(row)
        || changesPhases(row, header)) {
      throw new InvalidInputException(
          "it seems to name other columns than the heading does" + REMEDY);
    }
    if (GAUGE.matcher(row.text()).find()
        && headings.stream().anyMatch(heading -> heading != null && heading.holds(Kind.PRESSURE))) {
      throw new InvalidInputException(
          "it speaks of gauge pressures, but only absolute ones can be read. Convert them, or remove the remark");
    }
    columnUnits.checkText(row.text(), false);
  }

  /** Checks a title, which may give the unit of a column whose heading has none. */
  void checkTitle(Cells row) {
    if (columnUnits.bareIsSi()) {
      columnUnits.checkText(row.text(), true);
    }
  }

  /** Checks a row of data: a comment at its end, and any column such as "p_unit". */
  void checkData(Cells row) {
    for (int column : unitColumns) {
      columnUnits.checkText("(" + row.get(column) + ")", false);
    }
    if (row.get(headings.size()).startsWith("#")) {
      columnUnits.checkText(
          String.join(" ", row.texts().subList(headings.size(), row.width())), false);
    }
  }

  /** Returns whether a header gives every column that is read the meaning that it has now. */
  boolean agreesWith(Header later) {
    for (int i = 0; i < headings.size(); i++) {
      Heading own = headings.get(i);
      Heading other = i < later.columns().size() ? later.columns().get(i).heading() : null;
      if (own != null
          && !(other != null
              && role(own).equals(role(other))
              && (other.unit() == null || columnUnits.hasUnit(own, other.unit())))) {
        return false;
      }
    }
    return true;
  }

  private boolean isOtherRowOfUnits(List<String> words) {
    List<String> units = words.stream().dropWhile(word -> word.endsWith(":")).toList();
    if (units.size() != headings.size() || !Header.isUnits(units)) {
      return false;
    }
    for (int i = 0; i < units.size(); i++) {
      Heading own = headings.get(i);
      Heading now =
          own == null || columnUnits.unitOf(own) == null
              ? null
              : HeadingParser.parse(own.name(), units.get(i));
      if (own != null
          && now != null
          && (now.fault() != null
              || (now.unit() != null && !columnUnits.hasUnit(own, now.unit())))) {
        return true;
      }
    }
    return false;
  }

  /** A sentence may name some columns, in their order; a list of others is a heading. */
  private boolean listsOtherColumns(List<String> words) {
    List<String> names = words.stream().filter(LaterHeaders::isName).toList();
    boolean isList =
        names.stream().filter(LaterHeaders::hasUnit).count() > 1
            || (names.size() > 1 && names.size() >= words.size() - 1);
    List<String> roles = new ArrayList<>();
    for (int i = 0; i < headings.size(); i++) {
      Heading heading = headings.get(i);
      roles.add(heading == null ? Substance.key(layout.headings().get(i)) : role(heading));
    }
    for (String name : isList ? names : List.<String>of()) {
      Heading heading = HeadingParser.parse(name);
      int place = roles.indexOf(heading == null ? Substance.key(name) : role(heading));
      if (place < 0) {
        return true;
      }
      roles = roles.subList(place + 1, roles.size());
    }
    return false;
  }

  /** Returns the headings in "p in MPa, T in K", if there is one for every column. */
  private List<String> namesInUnits(String text) {
    List<String> names =
        NAME_IN_UNIT
            .matcher(text)
            .results()
            .map(found -> found.group(1) + " (" + found.group(2) + ")")
            .toList();
    return names.size() == headings.size() ? names : List.of();
  }

  /** A caption such as "Speed of sound" among densities starts a table of something else. */
  private boolean namesOtherProperty(Cells row) {
    Heading named = HeadingParser.parse(row.text());
    Term term =
        named == null || named.isUncertainty() || named.fault() != null ? null : named.term();
    return term != null
        && !term.is(Qualifier.SYMBOL)
        && !term.kind().isLabel()
        && headings.stream().noneMatch(heading -> heading != null && heading.holds(term.kind()));
  }

  /** Under "Liquid" above "Density", a later "Vapour" changes the column. */
  private static boolean changesPhases(Cells row, @Nullable Header header) {
    Predicate<Cells> ofQualifiers =
        cells -> cells.filled().stream().allMatch(Vocabulary::isQualifier);
    return header != null
        && ofQualifiers.test(row)
        && header.rows().stream()
            .anyMatch(
                own ->
                    own.texts().stream()
                        .anyMatch(cell -> cell.length() > 1 && Vocabulary.isQualifier(cell)));
  }

  private static String role(Heading heading) {
    Term term = heading.term();
    return (heading.isUncertainty() ? "u " : "")
        + (term == null ? "" : term.role().key() + " " + term.siUnit());
  }
}

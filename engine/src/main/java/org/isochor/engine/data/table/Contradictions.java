package org.isochor.engine.data.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.unit.Unit;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.Separator;
import org.isochor.engine.data.heading.Heading;
import org.isochor.engine.data.heading.HeadingParser;
import org.isochor.engine.data.heading.Term;
import org.isochor.engine.data.heading.Vocabulary;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.substance.Substance;
import org.jspecify.annotations.Nullable;

/**
 * Finds text among the data that gives the columns other units or another order, but is no header
 * that could be followed. To pass over it would misread every row below.
 */
final class Contradictions {
  private static final String REMEDY =
      ". Write the whole heading again there, or give each table a file of its own";

  /** A word that may be a unit; not one that follows a number, for that is a value's. */
  private static final Pattern WORD =
      Pattern.compile(
          "(?<![\\p{L}\\p{N}°^-])(?<!\\d[ ~])(?<![\\p{L}\\p{N}]{2}/)[°º℃℉\\p{L}][\\p{L}\\p{N}°^/·*⁻-]*(?:\\([^()]{1,12}\\))?");

  private static final Pattern ANNOUNCED =
      Pattern.compile("(?i).*(?:[(\\[/=:,]|\\bin|\\bto|deg(?:rees?)?) ?");
  private static final Map<String, String> SPELT_OUT =
      Map.of(
          "celsius",
          "degC",
          "centigrade",
          "degC",
          "fahrenheit",
          "degF",
          "kelvin",
          "K",
          "rankine",
          "degR",
          "bars",
          "bar",
          "atmospheres",
          "atm",
          "pascal",
          "Pa",
          "pascals",
          "Pa");

  /** Two spellings of one unit convert to each other within rounding. */
  private static final double ROUNDING_TOLERANCE = 1e-9;

  private final Layout layout;
  private final boolean bareIsSi;
  private final List<@Nullable Heading> headings = new ArrayList<>();

  /** Takes whether a column that states no unit is read in SI units. */
  Contradictions(Layout layout, boolean bareIsSi) {
    this.layout = layout;
    this.bareIsSi = bareIsSi;
    for (int i = 0; i < layout.headings().size(); i++) {
      headings.add(layout.meaning(i));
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
    if (listsOtherColumns(words) || changesPhases(row, header)) {
      throw new InvalidInputException(
          "it seems to name other columns than the heading does" + REMEDY);
    }
    checkUnitsIn(row.text(), false);
  }

  /** Checks a title, which may give the unit of a column whose heading has none. */
  void checkTitle(Cells row) {
    if (bareIsSi) {
      checkUnitsIn(row.text(), true);
    }
  }

  /** Checks a cell that is there to give a unit. */
  void checkUnit(String cell) {
    checkUnitsIn("(" + cell + ")", false);
  }

  /** Returns whether a header gives every column that is read the meaning that it has now. */
  boolean agreesWith(Header later) {
    for (int i = 0; i < headings.size(); i++) {
      Heading own = headings.get(i);
      Heading other = i < later.columns().size() ? later.columns().get(i).heading() : null;
      if (own != null
          && !(other != null
              && role(own).equals(role(other))
              && (other.unit() == null || hasUnit(own, other.unit())))) {
        return false;
      }
    }
    return true;
  }

  private void checkUnitsIn(String text, boolean bareColumnsOnly) {
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      Unit unit =
          unitOf(word.group(), text.substring(Math.max(0, word.start() - 10), word.start()));
      List<Heading> fitting =
          unit == null
              ? List.of()
              : headings.stream().filter(heading -> canHave(heading, unit)).toList();
      if (unit != null
          && !fitting.isEmpty()
          && fitting.stream()
              .noneMatch(
                  heading ->
                      hasUnit(heading, unit) || (bareColumnsOnly && heading.unit() != null))) {
        Heading column = fitting.get(0);
        throw new InvalidInputException(
            "it speaks of "
                + Messages.printable(unit.toString())
                + ", but column "
                + Messages.quoted(column.text())
                + " is read in "
                + unitOf(column)
                + ". Put the right unit in a heading above these rows, or remove the remark");
      }
    }
  }

  /** Returns the unit that a word is, or that ends it as in "p/bar"; null if there is none. */
  private static @Nullable Unit unitOf(String word, String before) {
    String text = SPELT_OUT.getOrDefault(word.toLowerCase(Locale.ROOT), word);
    Heading heading = HeadingParser.parse(text);
    if (heading != null && heading.unit() != null) {
      return heading.unit();
    }
    // "at" and single letters are units too, but seldom.
    boolean common =
        text.equals(word) && (text.equalsIgnoreCase("at") || text.matches("\\p{Alpha}"));
    if (common
        && (text.length() > 1
            || heading != null
            || !ANNOUNCED.matcher(before).matches()
            || text.matches("[a-z]"))) {
      return null;
    }
    try {
      return Unit.parse(Normalizer.normalize(text.replace('º', '°'), Normalizer.Form.NFKC));
    } catch (InvalidInputException notAUnit) {
      return null;
    }
  }

  private boolean isOtherRowOfUnits(List<String> words) {
    List<String> units = words.stream().dropWhile(word -> word.endsWith(":")).toList();
    if (units.size() != headings.size() || !Header.isUnits(units)) {
      return false;
    }
    for (int i = 0; i < units.size(); i++) {
      Heading own = headings.get(i);
      Heading now =
          own == null || unitOf(own) == null ? null : HeadingParser.parse(own.name(), units.get(i));
      if (own != null
          && now != null
          && (now.fault() != null || (now.unit() != null && !hasUnit(own, now.unit())))) {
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

  private boolean canHave(@Nullable Heading heading, Unit unit) {
    Term term = heading == null || heading.isUncertainty() ? null : heading.term();
    return heading != null
        && term != null
        && unitOf(heading) != null
        && !term.siUnit().equals("1")
        && Heading.fits(unit, term.siUnit());
  }

  private boolean hasUnit(Heading heading, Unit unit) {
    Unit own = unitOf(heading);
    try {
      // Two points tell a scale from an offset. Any molar mass but 1 tells mass from amount.
      return own != null
          && isNear(unit.convert(1, own, Math.PI), 1)
          && isNear(unit.convert(0, own, Math.PI), 0);
    } catch (InvalidInputException otherKind) {
      return false;
    }
  }

  private @Nullable Unit unitOf(Heading heading) {
    Term term = heading.term();
    return heading.unit() == null && bareIsSi && term != null
        ? Unit.parse(term.siUnit())
        : heading.unit();
  }

  private static boolean isNear(double converted, double expected) {
    return Math.abs(converted - expected) < ROUNDING_TOLERANCE;
  }

  private static String role(Heading heading) {
    Term term = heading.term();
    return (heading.isUncertainty() ? "u " : "")
        + (term == null ? "" : term.role().key() + " " + term.siUnit());
  }
}

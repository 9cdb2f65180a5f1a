package org.isochor.engine.data.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.unit.Unit;
import org.isochor.engine.data.heading.Heading;
import org.isochor.engine.data.heading.HeadingParser;
import org.isochor.engine.data.heading.Term;
import org.isochor.engine.data.io.Messages;
import org.jspecify.annotations.Nullable;

/**
 * The units that the columns of a block are read in, to compare with those that its text speaks of.
 *
 * @param headings what each column means; null where that is not known
 * @param bareIsSi whether a column that states no unit is read in SI units
 */
record ColumnUnits(List<@Nullable Heading> headings, boolean bareIsSi) {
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

  /** Fails if a text speaks of a unit that a column could have, but is not read in. */
  void checkText(String text, boolean bareColumnsOnly) {
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      Unit unit =
          unitIn(word.group(), text.substring(Math.max(0, word.start() - 10), word.start()));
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
  private static @Nullable Unit unitIn(String word, String before) {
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
    if (!HeadingParser.isUnit(text)) {
      return null;
    }
    try {
      return Unit.parse(Normalizer.normalize(text.replace('º', '°'), Normalizer.Form.NFKC));
    } catch (InvalidInputException notAUnit) {
      return null;
    }
  }

  private boolean canHave(@Nullable Heading heading, Unit unit) {
    Term term = heading == null || heading.isUncertainty() ? null : heading.term();
    return heading != null
        && term != null
        && unitOf(heading) != null
        && !term.siUnit().equals("1")
        && Heading.fits(unit, term.siUnit());
  }

  boolean hasUnit(Heading heading, Unit unit) {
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

  /** Returns the unit that a column is read in; null if it has none. */
  @Nullable Unit unitOf(Heading heading) {
    Term term = heading.term();
    return heading.unit() == null && bareIsSi && term != null
        ? Unit.parse(term.siUnit())
        : heading.unit();
  }

  private static boolean isNear(double converted, double expected) {
    return Math.abs(converted - expected) < ROUNDING_TOLERANCE;
  }
}

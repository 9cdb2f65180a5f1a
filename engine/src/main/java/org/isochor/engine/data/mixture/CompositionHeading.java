package org.isochor.engine.data.mixture;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isochor.api.model.Basis;
import org.isochor.engine.fluids.AmountUnit;

/**
 * A heading that gives the amount of a substance: "x_methane", "methane (mol%)", "y[0]".
 *
 * @param symbol x, y or z; empty if it has none, or has w, which only says "by mass"
 * @param subject the substance's name as written, or its number in the file
 */
record CompositionHeading(String symbol, String subject, AmountUnit unit) {
  private static final Pattern SYMBOL = Pattern.compile("(?i)([xyzw])[\\s_.,-]*(.+)");
  private static final Pattern NUMBER = Pattern.compile("[(\\[]?\\d{1,2}[)\\]]?");
  private static final String BOUNDARIES = " _([/,%";
  private static final int MAX_LENGTH = 100;

  /**
   * Returns what a heading says, if it is a substance's amount.
   *
   * @param isName tells whether some text is the name of a substance
   */
  static Optional<CompositionHeading> parse(String heading, Predicate<String> isName) {
    if (heading.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    Matcher symbol = SYMBOL.matcher(heading);
    return nameAndUnit("", heading, isName)
        .or(() -> unitAndName(heading, isName))
        .or(
            () ->
                symbol.matches()
                    ? nameAndUnit(
                        symbol.group(1), symbol.group(2), isName.or(NUMBER.asMatchPredicate()))
                    : Optional.empty());
  }

  /** The symbol w is a mass fraction's. */
  static AmountUnit withSymbol(String symbol, AmountUnit unit) {
    return symbol.equalsIgnoreCase("w")
        ? unit.and(new AmountUnit(Optional.of(Basis.MASS), 1, true))
        : unit;
  }

  /** Returns whether it names its substance only by a number, as "x1" does. */
  boolean isNumbered() {
    return NUMBER.matcher(subject).matches();
  }

  /** The shortest name is tried first, as names are matched without their punctuation. */
  private static Optional<CompositionHeading> nameAndUnit(
      String symbol, String text, Predicate<String> isName) {
    for (int end = 1; end <= text.length(); end++) {
      String name = text.substring(0, end);
      if ((end == text.length() || BOUNDARIES.indexOf(text.charAt(end)) >= 0)
          && isName.test(name)) {
        Optional<AmountUnit> unit = AmountUnit.parse(text.substring(end));
        if (unit.isPresent()) {
          String kept = symbol.toLowerCase(Locale.ROOT).replace("w", "");
          return Optional.of(new CompositionHeading(kept, name, withSymbol(symbol, unit.get())));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<CompositionHeading> unitAndName(String text, Predicate<String> isName) {
    for (int start = 1; start < text.length(); start++) {
      if (BOUNDARIES.indexOf(text.charAt(start - 1)) >= 0) {
        String words = text.substring(0, start);
        Optional<CompositionHeading> found =
            nameAndUnit("", text.substring(start), isName)
                .flatMap(
                    rest ->
                        AmountUnit.parse(words)
                            .map(
                                unit ->
                                    new CompositionHeading("", rest.subject, unit.and(rest.unit))));
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }
}

package org.isochor.engine.data.mixture;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isochor.api.data.Composition;
import org.isochor.api.model.Basis;
import org.isochor.engine.data.heading.Brackets;
import org.isochor.engine.data.heading.PhaseMark;
import org.isochor.engine.fluids.AmountUnit;
import org.jspecify.annotations.Nullable;

/**
 * A heading that gives the amount of a substance: "x_methane", "methane (mol%)", "y[0]".
 *
 * @param symbol x, y or z; empty if it has none, or has w, which only says "by mass"
 * @param subject the substance's name as written; empty if it has none
 * @param number its number in the file, or a role such as "solute"; empty if it has none
 * @param phase what other words or signs say of its phase
 */
record CompositionHeading(
    String symbol, String subject, String number, AmountUnit unit, @Nullable PhaseMark phase) {
  private static final Pattern SYMBOL = Pattern.compile("(?i)([xyzw])[\\s_.,-]*(.*)");
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)[(\\[]?(?:(?:comp(?:onent|ound)?[ _]?)?(\\d{1,2})|(solute|solvent))[)\\]]?");
  private static final Pattern NUMBER_AND_NAME = Pattern.compile("(\\d)[ _,]+(.+)|(\\d)(\\(.+)");
  private static final Pattern MEASURED =
      Pattern.compile(
          "(?i)[,^]?(?<!\\p{L})(?:exp(?:t|tl|erimental)?|meas(?:ured)?|obs)\\.?(?!\\p{L})");

  /** Names are matched without their punctuation, in which these must not be lost. */
  private static final Pattern SCALES = Pattern.compile("[%‰*×^]");

  private static final String BOUNDARIES = " _([/,%";
  private static final int MAX_LENGTH = 100;

  /**
   * Returns what a heading says, if it is an amount.
   *
   * @param isName tells whether some text is the name of a substance
   */
  static Optional<CompositionHeading> parse(String heading, Predicate<String> isName) {
    if (heading.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    String text = Normalizer.normalize(heading, Normalizer.Form.NFKC).replaceAll("[${}]", "");
    String bare = tidied(MEASURED.matcher(text).replaceAll(" "));
    PhaseMark phase = PhaseMark.in(bare).orElse(null);
    Optional<CompositionHeading> marked =
        phase == null
            ? Optional.empty()
            : unmarked(tidied(phase.removedFrom(bare)), isName)
                .map(h -> new CompositionHeading(h.symbol, h.subject, h.number, h.unit, phase));
    // Names are matched without their punctuation, which would swallow a prime.
    return marked.or(() -> unmarked(bare, isName));
  }

  /** The symbol w is a mass fraction's. */
  static AmountUnit withSymbol(String symbol, AmountUnit unit) {
    return symbol.equalsIgnoreCase("w")
        ? unit.and(new AmountUnit(Optional.of(Basis.MASS), 1, true))
        : unit;
  }

  /** Returns the number in a text such as "[0]" or "component 2", if it is one. */
  static Optional<String> numberIn(String text) {
    Matcher number = NUMBER.matcher(text);
    return number.matches()
        ? Optional.of(
            Objects.requireNonNullElse(number.group(1), number.group(2)).toLowerCase(Locale.ROOT))
        : Optional.empty();
  }

  /** Returns whose composition it is part of. */
  Composition composition() {
    Composition bySymbol =
        switch (symbol) {
          case "x" -> Composition.LIQUID;
          case "y" -> Composition.VAPOUR;
          default -> Composition.OVERALL;
        };
    return phase == null
        ? bySymbol
        : switch (phase) {
          case SECOND_LIQUID, TWO_PRIMES ->
              symbol.equals("y") ? bySymbol : Composition.SECOND_LIQUID;
          case FIRST_LIQUID, ONE_PRIME, LIQUID -> Composition.LIQUID;
          case VAPOUR -> Composition.VAPOUR;
          case OVERALL -> Composition.OVERALL;
        };
  }

  private static String tidied(String text) {
    return text.replaceAll("(?<=[(\\[])[ ,]+|[ ,]+(?=[)\\]])", "")
        .replaceAll("\\(\\)|\\[]|(?<=\\S) [(\\[]1[)\\]]$(?<![xyzw] .1.)", "")
        .replaceAll("[ _]* [ _]*", " ")
        .replaceAll("^[ _,]+|[ _,]+$", "");
  }

  private static Optional<CompositionHeading> unmarked(String text, Predicate<String> isName) {
    Optional<CompositionHeading> found = unitLast(text, isName);
    for (int start = 1; start < text.length() && found.isEmpty(); start++) {
      if (BOUNDARIES.indexOf(text.charAt(start - 1)) >= 0) {
        String words = text.substring(0, start);
        String rest = text.substring(start);
        found =
            unitLast(rest, isName)
                .or(() -> nameAndUnit("", rest, name -> numberIn(name).isPresent()))
                .flatMap(own -> AmountUnit.parse(words).map(own::with));
      }
    }
    return found.or(
        () ->
            text.matches("(?i).*(?:frac|(?:mol|mass|wt).*%).*")
                ? AmountUnit.parse(text).map(unit -> of("", "", unit))
                : Optional.empty());
  }

  private static Optional<CompositionHeading> unitLast(String text, Predicate<String> isName) {
    Optional<CompositionHeading> named = nameAndUnit("", text, isName);
    Matcher form = SYMBOL.matcher(text);
    if (named.isPresent() || !form.matches()) {
      return named;
    }
    String symbol = form.group(1);
    String rest = form.group(2);
    Matcher both = NUMBER_AND_NAME.matcher(rest);
    return nameAndUnit(symbol, rest, isName.or(name -> numberIn(name).isPresent()))
        .or(() -> both.matches() ? numberedName(symbol, both, isName) : Optional.empty())
        .or(
            () ->
                text.length() == 1 || !Character.isLetterOrDigit(text.charAt(1))
                    ? AmountUnit.parse(rest).map(unit -> of(symbol, "", unit))
                    : Optional.empty());
  }

  private static Optional<CompositionHeading> numberedName(
      String symbol, Matcher both, Predicate<String> isName) {
    int group = both.group(1) == null ? 3 : 1;
    return nameAndUnit(symbol, both.group(group + 1), isName)
        .map(h -> new CompositionHeading(h.symbol, h.subject, both.group(group), h.unit, null));
  }

  /** The shortest name is tried first, as names are matched without their punctuation. */
  private static Optional<CompositionHeading> nameAndUnit(
      String symbol, String text, Predicate<String> isName) {
    for (int end = 1; end <= text.length(); end++) {
      String name = text.substring(0, end);
      if ((end == text.length() || BOUNDARIES.indexOf(text.charAt(end)) >= 0)
          && !SCALES.matcher(name).find()
          && isName.test(name)) {
        Optional<AmountUnit> unit = AmountUnit.parse(text.substring(end));
        if (unit.isPresent()) {
          return Optional.of(of(symbol, name, unit.get()));
        }
      }
    }
    return Optional.empty();
  }

  private static CompositionHeading of(String symbol, String name, AmountUnit unit) {
    Optional<String> number = numberIn(name);
    return new CompositionHeading(
        symbol.toLowerCase(Locale.ROOT).replace("w", ""),
        number.isPresent() ? "" : Brackets.strip(name),
        number.orElse(""),
        withSymbol(symbol, unit),
        null);
  }

  private CompositionHeading with(AmountUnit words) {
    return new CompositionHeading(symbol, subject, number, words.and(unit), phase);
  }
}

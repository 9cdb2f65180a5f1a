package org.isochor.engine.data.substance;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isochor.engine.data.io.Limits;
import org.isochor.engine.fluids.Fluids;
import org.jspecify.annotations.Nullable;

/**
 * The name of a substance within a text.
 *
 * @param start where the name starts
 * @param end where it ends
 * @param isCode whether it may as well be a label or a word, as "R12", "D4" and "He" may
 */
record Mention(Substance substance, int start, int end, boolean isCode) {
  private static final int MAX_WORDS_IN_A_NAME = 12;
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");
  private static final Pattern WITHIN_A_NAME = Pattern.compile("[ ,_()'-]{1,3}");
  private static final Pattern CODE = Pattern.compile("[a-z]{1,3}|[a-z]\\d{1,2}|steam");
  private static final Pattern ISOTOPE = Pattern.compile("(?i)-d\\d{1,2}\\b|(?<=helium|he)-3\\b");

  /** Words of chemical nomenclature, by which a substance that is not bundled is known. */
  private static final Pattern CHEMICAL =
      Pattern.compile(
          "[a-z]*(?:meth|eth|prop|but|pent|hex|hept|oct|non|dec|cos|sil|silox)"
              + "(?:ane|ene|yne|adiene|anol|anediol|anal|anone|anoate|anoic|yl|ylene|ylamine)"
              + "|[a-z]*(?:benzene|toluene|xylene|styrene|phenol|naphthalene|aniline|pyridine|furan|glycol"
              + "|glycerol|nitrile|amide|aldehyde|acetate|formate|carbonate|oxide|fluoride|chloride"
              + "|bromide|iodide|sulfide|chloroform|acetylene|dioxane|alcohol|fluoro|chloro)"
              + "|acid|ether|ketone|air|ozone|radon|bromine|tritium|mercury|brine|seawater|kerosene"
              + "|diesel|gasoline|r\\d{3,4}[a-z]{0,3}");

  /** Returns the substances that a {@link #plain} text names, in its order. */
  static List<Mention> findIn(String plain) {
    List<MatchResult> words = WORD.matcher(plain).results().toList();
    List<Mention> found = new ArrayList<>();
    boolean lastIsBundled = false;
    for (int i = 0; i < words.size(); i++) {
      MatchResult word = words.get(i);
      Mention known = bundledAt(plain, words, i);
      if (known == null && !CHEMICAL.matcher(Substance.key(word.group())).matches()) {
        continue;
      }
      Mention next = known == null ? unknown(plain, word.start(), word.end()) : known;
      Mention last = found.isEmpty() ? null : found.get(found.size() - 1);
      // "Ethylene glycol" is not ethylene, and "methyl cyclohexane" is not cyclohexane.
      if (last != null
          && !last.isCode
          && !next.isCode
          && (known == null || !lastIsBundled)
          && plain.substring(last.end, next.start).matches("[ _-]")) {
        found.set(found.size() - 1, unknown(plain, last.start, next.end));
        lastIsBundled = false;
      } else {
        found.add(next);
        lastIsBundled = known != null;
      }
      while (i + 1 < words.size() && words.get(i + 1).start() < next.end) {
        i++;
      }
    }
    return found;
  }

  /** Returns normalised text, cut to a length that any caption fits in. */
  static String plain(String text) {
    return Substance.normalised(
        text.substring(0, Math.min(text.length(), Limits.MAX_CAPTION_LENGTH)));
  }

  /** Returns whether the lower-case letters of a word can be in the name of any substance. */
  static boolean mayInclude(String letters) {
    return SubstanceIndex.hasNameWith(letters) || CHEMICAL.matcher(letters).matches();
  }

  /** Returns the longest name of a bundled fluid that starts at a word; null if none does. */
  private static @Nullable Mention bundledAt(String text, List<MatchResult> words, int first) {
    MatchResult word = words.get(first);
    Substance substance = byFormula(word.group()).orElse(null);
    int end = word.end();
    StringBuilder key = new StringBuilder();
    for (int i = first; i < Math.min(words.size(), first + MAX_WORDS_IN_A_NAME); i++) {
      if (i > first
          && !WITHIN_A_NAME
              .matcher(text)
              .region(words.get(i - 1).end(), words.get(i).start())
              .matches()) {
        break;
      }
      key.append(Substance.key(words.get(i).group()));
      Optional<Substance> longer = SubstanceIndex.byKey(key.toString());
      // Digits alone are a CAS number only with its hyphens, and "h 2" is no formula.
      boolean accidental =
          key.chars().allMatch(Character::isDigit)
              ? !text.substring(word.start(), words.get(i).end()).matches("\\d+-\\d\\d-\\d")
              : i > first && key.length() < 3;
      if (longer.isPresent() && !accidental) {
        substance = longer.get();
        end = words.get(i).end();
      }
    }
    if (substance == null) {
      return null;
    }
    Matcher isotope = ISOTOPE.matcher(text).region(end, text.length()).useTransparentBounds(true);
    if (isotope.lookingAt()) {
      return unknown(text, word.start(), isotope.end());
    }
    String written = text.substring(word.start(), end);
    boolean isCode = CODE.matcher(written.toLowerCase(Locale.ROOT)).matches();
    return isCode && written.matches("[a-z]{1,3}")
        ? null
        : new Mention(substance, word.start(), end, isCode);
  }

  private static Optional<Substance> byFormula(String word) {
    boolean hasDigit = word.chars().anyMatch(Character::isDigit);
    // Without a digit the order of the letters matters: "OC" is not carbon monoxide.
    return hasDigit
        ? SubstanceIndex.byFormula(word)
            .or(() -> SubstanceIndex.byFormula(word.toUpperCase(Locale.ROOT)))
        : SubstanceIndex.byFormula(word).filter(found -> Fluids.named(word).isPresent());
  }

  private static Mention unknown(String text, int start, int end) {
    String name = text.substring(start, end);
    return new Mention(new Substance(Substance.key(name), name), start, end, false);
  }
}

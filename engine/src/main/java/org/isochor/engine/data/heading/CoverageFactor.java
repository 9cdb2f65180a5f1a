package org.isochor.engine.data.heading;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.special.Erf;

/** How many standard uncertainties an expanded uncertainty spans, and how headings say so. */
public final class CoverageFactor {
  /** The convention for a level of 95 %, and for an expanded uncertainty that states none. */
  public static final double USUAL = 2;

  private static final String LEVEL_WORDS =
      "(?:CI|c\\.i\\.|CL|confidence(?: level| interval)?|level(?: of confidence)?)";
  private static final Pattern STATED =
      Pattern.compile(
          "(?i)[ ,;]*[(\\[]?(?:"
              + "\\bk ?[=≈] ?(?<factor>[1-9](?:\\.\\d+|, ?\\d{1,3}(?![\\d. ]*%))?)\\b"
              + "|(?<![\\w.^/-])(?<sigmas>[1-3]) ?(?:σ|sigma|sd)(?![\\p{L}_(^\\d])"
              + "|(?<![\\d.])(?<level>(?:68|9\\d)(?:\\.\\d+)?) ?%(?: ?"
              + LEVEL_WORDS
              + ")?"
              + "|\\b0\\.(?<fraction>68|9\\d) "
              + LEVEL_WORDS
              + ")[)\\]]?");

  private CoverageFactor() {}

  /** Returns the factor for a level of confidence in percent, of a normal distribution. */
  public static double ofLevel(double percent) {
    return percent == 95 ? USUAL : Math.sqrt(2) * Erf.erfInv(percent / 100);
  }

  /** Returns the factor that a heading states; a stated k overrides a level. */
  public static double of(String heading) {
    double byLevel = heading.toLowerCase(Locale.ROOT).contains("expanded") ? USUAL : 1;
    for (Matcher stated = STATED.matcher(heading); stated.find(); ) {
      String factor = either(stated, "factor", "sigmas");
      if (factor != null) {
        return Double.parseDouble(factor.replaceFirst(", ?", "."));
      }
      byLevel = ofLevel(Double.parseDouble(either(stated, "level", "fraction")));
    }
    return byLevel;
  }

  /** Returns a heading without what it says of coverage. */
  public static String removedFrom(String heading) {
    return STATED.matcher(heading).replaceAll(found -> unmatchedBracket(found.group()));
  }

  private static String either(Matcher match, String first, String second) {
    return match.group(first) == null ? match.group(second) : match.group(first);
  }

  /** Keeps a bracket whose partner lies outside the removed text. */
  private static String unmatchedBracket(String removed) {
    int depth = Brackets.depth(removed);
    return depth == 0 ? "" : depth > 0 ? " (" : removed.substring(removed.length() - 1);
  }
}

package org.isochor.app.chart;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Characters in one style.
 *
 * @param text the characters
 * @param italic whether they are a symbol
 * @param level 1 for a superscript, -1 for a subscript, else 0
 */
record Run(String text, boolean italic, int level) {
  private static final Pattern RAISED = Pattern.compile("[⁻" + Lettering.RAISED_DIGITS + "]+");

  /** A lone letter but the kelvin, with any subscript, as in T, B2, Tc, cv or ρ_max. */
  private static final Pattern SYMBOL =
      Pattern.compile(
          "(?<![\\p{L}_])(?!K)(\\p{L})(?:_(\\w+)|(\\d+|(?<=[TpZρ])[cr]|(?<=c)[vp]))?(?![\\p{L}\\d])");

  /** Returns upright text, with real superscripts for those of Unicode, which many fonts lack. */
  static List<Run> upright(String text) {
    String clean = printable(text);
    List<Run> runs = new ArrayList<>();
    int done = 0;
    for (Matcher raised = RAISED.matcher(clean); raised.find(); done = raised.end()) {
      runs.add(new Run(clean.substring(done, raised.start()), false, 0));
      runs.add(new Run(Normalizer.normalize(raised.group(), Normalizer.Form.NFKC), false, 1));
    }
    runs.add(new Run(clean.substring(done), false, 0));
    return runs.stream().filter(run -> !run.text().isEmpty()).toList();
  }

  /** Returns a formula, with its symbols in italics, and then upright text such as its unit. */
  static List<Run> formula(String formula, String rest) {
    List<Run> runs = new ArrayList<>();
    int done = 0;
    for (Matcher symbol = SYMBOL.matcher(formula); symbol.find(); done = symbol.end()) {
      runs.addAll(upright(formula.substring(done, symbol.start())));
      runs.add(new Run(symbol.group(1), true, 0));
      String subscript = symbol.group(2) == null ? symbol.group(3) : symbol.group(2);
      if (subscript != null) {
        runs.add(new Run(subscript, false, -1));
      }
    }
    runs.addAll(upright(formula.substring(done) + rest));
    return runs;
  }

  /** Blanks the characters that neither a font nor XML can hold. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\x{FFFE}\\x{FFFF}]", " ");
  }
}

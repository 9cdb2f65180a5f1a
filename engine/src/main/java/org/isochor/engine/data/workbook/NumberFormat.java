package org.isochor.engine.data.workbook;

import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the format of a cell makes of its number. */
enum NumberFormat {
  PLAIN,
  PERCENT,
  DATE;

  /** Quoted and escaped text, and colours, conditions and locales; but not elapsed time. */
  private static final Pattern LITERALS =
      Pattern.compile("(?i)\"[^\"]*+\"|\\[(?![hms]++])[^\\]]*+]|[\\\\_*].|general|standard|e[-+]");

  /** Day, month, year, hour, second, weekday, and the eras of East Asian and Buddhist calendars. */
  private static final Pattern DATE_PART = Pattern.compile("(?i)[dmyhs]|aaa|(?<![0#?.])e|g+e|bb");

  /**
   * The built-in formats of dates and times, as ranges of their numbers. From 27 on their patterns
   * depend on the locale, so a workbook does not hold them.
   */
  private static final int[][] BUILT_IN_DATES = {{14, 22}, {27, 36}, {45, 47}, {50, 58}, {71, 81}};

  private static final Set<Integer> BUILT_IN_PERCENTAGES = Set.of(9, 10, 67, 68);

  static NumberFormat of(@Nullable Integer id, @Nullable String pattern) {
    if (pattern != null && !pattern.isEmpty()) {
      String codes = LITERALS.matcher(pattern).replaceAll("");
      return DATE_PART.matcher(codes).find() ? DATE : codes.contains("%") ? PERCENT : PLAIN;
    }
    int number = id == null ? 0 : id;
    for (int[] range : BUILT_IN_DATES) {
      if (number >= range[0] && number <= range[1]) {
        return DATE;
      }
    }
    return BUILT_IN_PERCENTAGES.contains(number) ? PERCENT : PLAIN;
  }
}

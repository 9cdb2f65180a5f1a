package org.isochor.engine.data.cell;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers as they are typed and printed, given the decimal mark. */
public final class Numerals {
  /** A cell that may carry an uncertainty, as "1.25 ± 0.03" and "1.25(3)" do. */
  public record Estimate(String value, @Nullable String uncertainty, boolean inLastDigits) {}

  private static final int MAX_LENGTH = 100;
  private static final int MAX_EXACT_DIGITS = 15;
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };
  private static final String TYPOGRAPHIC = "−–\u00a0\u2009\u202f’";
  private static final String PLAIN = "--   '";
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
  private static final Set<String> NO_VALUE =
      Set.of(
          "",
          "-",
          "--",
          "---",
          "–",
          "—",
          "n/a",
          "#n/a",
          "na",
          "n.a.",
          "nan",
          "null",
          "none",
          "undefined",
          "infinite");

  /** Compiled only for files that hold more than plain numbers. */
  private static final class Forms {
    static final Pattern TIMES_TEN =
        Pattern.compile(
            "(?: ?[x×·*] ?|^(?=10[\\^⁻⁺⁰¹²³⁴-⁹]))10(?:\\^([-+]?\\d+)|([-+]\\d+)|([⁻⁺]?[⁰¹²³⁴-⁹]+))$");
    static final Pattern GROUPED =
        Pattern.compile("[-+]?[1-9]\\d{0,2}([., '])\\d{3}(?:\\1\\d{3})*+(?=$|[.,])");
    static final Pattern PLUS_MINUS = Pattern.compile("(.+?) ?(?:±|\\+/-) ?(.+)");
    static final Pattern CONCISE =
        Pattern.compile("([-+−\\d.,]+) ?\\((\\d{1,3})\\)([eE][-+]?\\d+)?");
  }

  private Numerals() {}

  /** Returns whether a cell says that there is no value. */
  public static boolean isNoValue(String cell) {
    return NO_VALUE.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Returns whether a cell holds a number under either decimal mark. */
  public static boolean isNumber(String cell) {
    if (cell.isEmpty() || Character.isLetter(cell.charAt(0))) {
      return false;
    }
    String value = estimate(cell).value();
    return !Double.isNaN(parse(value, '.')) || !Double.isNaN(parse(value, ','));
  }

  public static Estimate estimate(String cell) {
    if (cell.length() <= MAX_LENGTH && (cell.indexOf('±') > 0 || cell.indexOf('/') > 0)) {
      Matcher both = Forms.PLUS_MINUS.matcher(cell);
      if (both.matches()) {
        return new Estimate(both.group(1), both.group(2), false);
      }
    }
    if (cell.length() <= MAX_LENGTH && cell.indexOf('(') > 0) {
      Matcher both = Forms.CONCISE.matcher(cell);
      if (both.matches()) {
        String exponent = Objects.requireNonNullElse(both.group(3), "");
        return new Estimate(both.group(1) + exponent, both.group(2), true);
      }
    }
    return new Estimate(cell, null, false);
  }

  /** Returns the number, or NaN if the text is none under this decimal mark. */
  public static double parse(String text, char mark) {
    double value = parsePlain(text, mark);
    if (!Double.isNaN(value)
        || text.isEmpty()
        || text.length() > MAX_LENGTH
        || hasForeignSign(text)) {
      return value;
    }
    String plain = plain(text);
    Matcher grouped = Forms.GROUPED.matcher(plain);
    if (grouped.lookingAt() && grouped.group(1).charAt(0) != mark) {
      plain = grouped.group().replace(grouped.group(1), "") + plain.substring(grouped.end());
    }
    return parsePlain(plain, mark);
  }

  /** Spares time stamps and labels the search for typographic forms. */
  private static boolean hasForeignSign(String text) {
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter < 127 && "0123456789+-., 'eEdDx*^".indexOf(letter) < 0) {
        return true;
      }
    }
    return false;
  }

  private static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      int typographic = TYPOGRAPHIC.indexOf(letter);
      if (letter >= '！' && letter <= '～') {
        plain.append((char) (letter - '！' + '!'));
      } else if (letter == 'D' || letter == 'd') {
        plain.append('e'); // Fortran's exponent
      } else {
        plain.append(typographic < 0 ? letter : PLAIN.charAt(typographic));
      }
    }
    Matcher power = Forms.TIMES_TEN.matcher(plain.toString());
    if (power.find()) {
      plain.setLength(power.start());
      plain.append(power.group().startsWith("10") ? "1e" : "e");
      String written = power.group().substring(power.group().indexOf("10") + 2).replace("^", "");
      for (int i = 0; i < written.length(); i++) {
        int raised = SUPERSCRIPTS.indexOf(written.charAt(i));
        plain.append(raised < 0 ? written.charAt(i) : "0123456789-+".charAt(raised));
      }
    }
    return plain.toString();
  }

  private static double parsePlain(String text, char mark) {
    int length = text.length();
    int at = afterSign(text, 0);
    long digits = 0;
    int count = 0;
    int beforeMark = -1;
    for (; at < length; at++) {
      char letter = text.charAt(at);
      if (letter >= '0' && letter <= '9') {
        digits = 10 * digits + (letter - '0');
        count++;
      } else if (letter == mark && beforeMark < 0) {
        beforeMark = count;
      } else {
        break;
      }
    }
    if (count == 0 || (at < length && !isExponent(text, at))) {
      return Double.NaN;
    }
    if (at < length || count > MAX_EXACT_DIGITS) {
      return Double.parseDouble(text.replace(mark, '.'));
    }
    // Both operands are exact, so the quotient is rounded as parseDouble would round it.
    double value = (double) digits / POWERS_OF_TEN[beforeMark < 0 ? 0 : count - beforeMark];
    return text.charAt(0) == '-' ? -value : value;
  }

  private static boolean isExponent(String text, int at) {
    int first = afterSign(text, at + 1);
    int end = first;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return (text.charAt(at) == 'e' || text.charAt(at) == 'E')
        && end > first
        && end == text.length();
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }
}

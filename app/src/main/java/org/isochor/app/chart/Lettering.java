package org.isochor.app.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.regex.Pattern;

/** Sets symbols, units and numbers as a journal would. */
public final class Lettering {
  static final String RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private static final Map<String, String> GREEK =
      Map.of("rho", "ρ", "sigma", "σ", "epsilon", "ε", "lambda", "λ", "eta", "η", "alpha", "α");
  private static final Pattern GREEK_NAME =
      Pattern.compile("(?<![\\p{L}_])(" + String.join("|", GREEK.keySet()) + ")(?![\\p{L}_])");
  private static final Pattern POWER =
      Pattern.compile(
          "(?:(?<=\\b(?:m|cm|dm|nm|ft|L|g|kg|mol|Pa|MPa))|\\^)(-?\\d+)(?![\\w./]\\d|\\w)");

  private Lettering() {}

  /** Returns a label such as "rho (mol/m3)" with Greek letters and raised powers. */
  public static String label(String text) {
    String raised =
        POWER
            .matcher(
                text.replaceAll("\\b1e(?=-?\\d+ )", "10^").replaceAll("\\bdeg(?=[CFR]\\b)", "°"))
            .replaceAll(power -> superscript(power.group(1)));
    return GREEK_NAME
        .matcher(raised)
        .replaceAll(name -> GREEK.getOrDefault(name.group(), name.group()));
  }

  /** Returns a unit such as "K2 m3/mol", in which every number after a letter is a power. */
  public static String unit(String text) {
    return label(text.replaceAll("(?<=\\p{L})(?=-?\\d+(?![.\\d]))", "^"));
  }

  /** Returns a number to at most so many digits, with a power of ten if it is large or small. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "undefined" : value > 0 ? "∞" : "−∞";
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (value == 0 || (exponent >= -4 && exponent < 6)) {
      return rounded.toPlainString().replace('-', '−');
    }
    String mantissa = rounded.movePointLeft(exponent).toPlainString().replace('-', '−');
    return (mantissa.equals("1") ? "" : mantissa + "×") + powerOfTen(exponent);
  }

  static String powerOfTen(int exponent) {
    return "10" + superscript(Integer.toString(exponent));
  }

  private static String superscript(String integer) {
    StringBuilder raised = new StringBuilder();
    integer.chars().forEach(c -> raised.append(c == '-' ? '⁻' : RAISED_DIGITS.charAt(c - '0')));
    return raised.toString();
  }
}

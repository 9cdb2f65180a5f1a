package org.isochor.api.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/**
 * Numbers in labels and sentences, written alike in every locale.
 *
 * @since 1.1
 */
public final class Text {
  private Text() {}

  /** Returns a number with at most five significant digits, as in "150.69" or "300". */
  public static String number(double value) {
    return number(value, 5);
  }

  /** Returns a number with at most so many significant digits, and no exponent or trailing zero. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    return rounded.stripTrailingZeros().toPlainString();
  }

  /** Formats as {@link String#format} does, but always with a decimal point. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}

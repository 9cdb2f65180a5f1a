package org.isochor.app.cli.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.Locale;
import java.util.OptionalDouble;

/** Turns numbers into text, quickly enough for millions of rows. */
public final class Numbers {
  private static final int DIGITS = 6;
  private static final long LEAST = 100_000;

  private Numbers() {}

  /** Returns the shortest text that reads back as the same number. */
  public static String full(double value) {
    return NumberOutput.toString(value == 0 ? 0 : value, true);
  }

  /** Returns six significant digits, with an exponent outside 0.001 to 999999. */
  public static String rounded(double value) {
    if (value == 0 || !Double.isFinite(value)) {
      return value == 0 ? "0" : Double.toString(value);
    }
    double size = Math.abs(value);
    int exponent = (int) Math.floor(Math.log10(size));
    long digits = leadingDigits(size, exponent);
    if (digits >= 10 * LEAST) {
      digits = leadingDigits(size, ++exponent);
    }
    StringBuilder text = new StringBuilder(13).append(digits);
    if (exponent < -3 || exponent >= DIGITS) {
      text.insert(1, '.').append('e').append(exponent);
    } else if (exponent < 0) {
      text.insert(0, "0.00", 0, 1 - exponent);
    } else if (exponent < DIGITS - 1) {
      text.insert(exponent + 1, '.');
    }
    return (value < 0 ? text.insert(0, '-') : text).toString();
  }

  /** Returns at most six significant digits, for use in a sentence. */
  public static String brief(double value) {
    String text = rounded(value);
    int end = text.indexOf('e') < 0 ? text.length() : text.indexOf('e');
    int cut = end;
    if (text.indexOf('.') >= 0) {
      while (text.charAt(cut - 1) == '0') {
        cut--;
      }
      cut -= text.charAt(cut - 1) == '.' ? 1 : 0;
    }
    return text.substring(0, cut) + text.substring(end);
  }

  /** Returns a deviation in percent with about three digits, or a dash if there is none. */
  public static String percent(OptionalDouble deviation) {
    return deviation.isPresent() ? percent(deviation.getAsDouble()) : "-";
  }

  public static String percent(double deviation) {
    double size = Math.abs(deviation);
    if (size >= 9_999.5) {
      return deviation > 0 ? ">9999" : "<-9999";
    }
    int decimals = size < 99.995 ? 2 : 0;
    return String.format(Locale.ROOT, "%." + decimals + "f", size < 0.005 ? 0 : deviation);
  }

  private static long leadingDigits(double size, int exponent) {
    int shift = DIGITS - 1 - exponent;
    // In two steps, since one power of ten overflows for the smallest numbers.
    return Math.round(size * Math.pow(10, shift >> 1) * Math.pow(10, shift - (shift >> 1)));
  }
}

package org.isochor.plugin.shokouhi;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;

/** Numbers in labels and cells. */
final class Text {
  private static final MathContext DIGITS = new MathContext(5);

  private Text() {}

  static String number(double value) {
    return new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
  }

  /** Rounds a default to three digits, so that it reads like a value that someone chose. */
  static double rounded(double value) {
    return new BigDecimal(value, new MathContext(3)).doubleValue();
  }

  static Object cell(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : "";
  }
}

package org.isochor.plugin.farrokhpour;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Numbers for labels, cells and curves. */
final class Figures {
  private static final int STEPS = 100;

  private Figures() {}

  static String number(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros().toPlainString();
  }

  /** Leaves the cell empty where there is no finite value. */
  static Object cell(double value) {
    return Double.isFinite(value) ? value : "";
  }

  static DoubleStream grid(double from, double to) {
    return IntStream.rangeClosed(0, STEPS).mapToDouble(i -> (from * (STEPS - i) + to * i) / STEPS);
  }
}

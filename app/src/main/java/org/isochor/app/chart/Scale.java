package org.isochor.app.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.isochor.api.report.Axis;

/** An axis fitted round its values, with its ticks. */
final class Scale {
  /** A mark on the axis; a minor one has no label. */
  record Tick(double value, String label) {}

  private static final double MARGIN = 0.03;
  private static final int MAX_LABELS = 8;

  private final boolean logarithmic;
  private final double low;
  private final double high;

  Scale(Axis axis, DoubleStream values) {
    logarithmic = axis.logarithmic();
    DoubleSummaryStatistics extent = values.map(this::linearised).summaryStatistics();
    double size = Math.max(Math.abs(extent.getMin()), Math.abs(extent.getMax()));
    double span = extent.getMax() - extent.getMin();
    boolean flat = span <= 1e-9 * (logarithmic ? 1 : size);
    double margin = !flat ? MARGIN * span : logarithmic || size == 0 ? 1 : 0.05 * size;
    low = extent.getMin() - margin;
    high = extent.getMax() + margin;
  }

  /** Returns how far along the axis a value lies, from 0 to 1. */
  double fraction(double value) {
    return (linearised(value) - low) / (high - low);
  }

  /** Returns the ticks; fewer are labelled if the labels would take over so many characters. */
  List<Tick> ticks(int room) {
    List<Tick> ticks = List.of();
    for (int labels = MAX_LABELS; labels >= 3; labels--) {
      ticks = logarithmic && high - low > 1 ? decades(labels) : evenSteps(labels);
      if (ticks.stream().mapToInt(tick -> tick.label().length()).sum() <= room) {
        break;
      }
    }
    return ticks;
  }

  private List<Tick> evenSteps(int labels) {
    double least = logarithmic ? Math.pow(10, low) : low;
    double greatest = logarithmic ? Math.pow(10, high) : high;
    double rough = (greatest - least) / labels;
    int exponent = (int) Math.floor(Math.log10(rough));
    double leading = rough / Math.pow(10, exponent);
    int digit = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
    int parts = digit == 2 ? 4 : 5;
    BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent).stripTrailingZeros();
    double minor = step.doubleValue() / parts;
    boolean plain = step.scale() <= 4 && Math.max(Math.abs(least), Math.abs(greatest)) < 1e6;
    List<Tick> ticks = new ArrayList<>();
    for (long i = (long) Math.ceil(least / minor); i * minor <= greatest; i++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(i / parts));
      String label =
          plain
              ? value.toPlainString().replace('-', '−')
              : Lettering.number(value.doubleValue(), 12);
      ticks.add(new Tick(i * minor, i % parts == 0 ? label : ""));
    }
    return ticks;
  }

  private List<Tick> decades(int labels) {
    double span = high - low;
    int stride = (int) Math.ceil(span / labels);
    boolean between = 3 * span <= labels;
    boolean plain = between || (low > -4 && high < 5);
    List<Tick> ticks = new ArrayList<>();
    for (int exponent = (int) Math.floor(low); exponent <= high; exponent++) {
      for (int digit = 1; digit <= (stride > 1 ? 1 : 9); digit++) {
        double value = digit * Math.pow(10, exponent);
        boolean labelled =
            digit == 1 ? exponent % stride == 0 : between && (digit == 2 || digit == 5);
        String label = plain ? Lettering.number(value, 1) : Lettering.powerOfTen(exponent);
        if (fraction(value) >= 0 && fraction(value) <= 1) {
          ticks.add(new Tick(value, labelled ? label : ""));
        }
      }
    }
    return ticks;
  }

  private double linearised(double value) {
    return logarithmic ? Math.log10(value) : value;
  }
}

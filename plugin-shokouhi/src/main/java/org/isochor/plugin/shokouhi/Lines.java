package org.isochor.plugin.shokouhi;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Series;

/** The series of this plugin's charts. */
final class Lines {
  static final Axis TEMPERATURE = Axis.linear("T (K)");
  static final Axis DENSITY = Axis.linear("rho (mol/L)");

  private static final int STEPS = 80;

  private Lines() {}

  static double[] grid(double from, double to) {
    return IntStream.rangeClosed(0, STEPS)
        .mapToDouble(i -> from + (to - from) * i / STEPS)
        .toArray();
  }

  static Series line(String name, double from, double to, DoubleFunction<Series.Point> point) {
    return new Series(
        name, Series.Style.LINE, Arrays.stream(grid(from, to)).mapToObj(point).toList());
  }

  static <T> Series of(
      String name,
      Series.Style style,
      List<T> items,
      ToDoubleFunction<T> x,
      ToDoubleFunction<T> y) {
    return new Series(
        name,
        style,
        items.stream()
            .map(item -> new Series.Point(x.applyAsDouble(item), y.applyAsDouble(item)))
            .toList());
  }

  /** Returns a chart of the series that have points. */
  static Chart chart(String title, Axis x, Axis y, List<Series> series) {
    return new Chart(
        title, x, y, series.stream().filter(each -> !each.points().isEmpty()).toList());
  }
}

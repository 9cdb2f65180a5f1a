package org.isochor.plugin.hole;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.isochor.api.report.Series;

/** Builds the series of charts. */
final class Plotting {
  private static final int STEPS = 40;

  private Plotting() {}

  static <T> Series markers(
      String name, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
    return series(name, Series.Style.MARKERS, items, x, y);
  }

  static <T> Series series(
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
            .filter(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()))
            .toList());
  }

  static Series curve(String name, double from, double to, DoubleUnaryOperator y) {
    List<Double> xs =
        IntStream.rangeClosed(0, STEPS).mapToObj(i -> from + (to - from) * i / STEPS).toList();
    return series(name, Series.Style.LINE, xs, x -> x, y::applyAsDouble);
  }

  static SimpleRegression regression(Series series) {
    SimpleRegression regression = new SimpleRegression();
    series.points().forEach(point -> regression.addData(point.x(), point.y()));
    return regression;
  }

  /** Returns the least-squares line through at least two different points, under their name. */
  static Series straightLine(Series markers) {
    List<Double> ends =
        List.of(markers.points().get(0).x(), markers.points().get(markers.points().size() - 1).x());
    return series(markers.name(), Series.Style.LINE, ends, x -> x, regression(markers)::predict);
  }

  /** Returns a number with at most five digits, for a name. */
  static String brief(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(5)).stripTrailingZeros().toPlainString();
  }

  static String name(List<Pvt> isotherm) {
    return brief(isotherm.get(0).temperature()) + " K";
  }
}

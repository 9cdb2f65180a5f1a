package org.isochor.api.report;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isochor.api.error.InvalidInputException;

/**
 * Points of a chart. Series of one name share a colour and a legend entry, so that a curve can be
 * drawn in pieces, or a line through its data.
 *
 * @param name the legend entry
 * @param style how the points are drawn
 * @param points finite points, in drawing order
 * @param caption written on the curve, to tell apart the curves of one name; empty for none
 */
public record Series(String name, Style style, List<Point> points, String caption) {

  /** How points are drawn. */
  public enum Style {
    LINE,
    DASHED,
    MARKERS
  }

  /**
   * A point, in the axes' units.
   *
   * @param x along the horizontal axis
   * @param y along the vertical axis
   */
  public record Point(double x, double y) {}

  public Series {
    points = List.copyOf(points);
  }

  /** Makes a series with no caption. */
  public Series(String name, Style style, List<Point> points) {
    this(name, style, points, "");
  }

  /**
   * Returns a point for each item, leaving out those that are not finite.
   *
   * @since 1.1
   */
  public static <T> Series of(
      String name, Style style, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
    return new Series(
        name,
        style,
        items.stream()
            .map(item -> new Point(x.applyAsDouble(item), y.applyAsDouble(item)))
            .filter(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()))
            .toList());
  }

  /**
   * Returns a function drawn in so many equal steps of x, with both ends included.
   *
   * @since 1.1
   */
  public static Series curve(
      String name, Style style, double from, double to, int steps, DoubleUnaryOperator y) {
    if (steps < 1) {
      throw new InvalidInputException("A curve needs at least one step, not " + steps);
    }
    List<Double> grid =
        IntStream.rangeClosed(0, steps)
            .mapToObj(i -> i == steps ? to : from + (to - from) * i / steps)
            .toList();
    return of(name, style, grid, x -> x, y::applyAsDouble);
  }
}

package org.isochor.api.report;

import java.util.List;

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
}

package org.isochor.app.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.isochor.api.report.Series;
import org.isochor.api.report.Series.Style;

/** A series at its place on the page. */
record Placed(Series series, Look look, List<Point2D> points) {
  static final double MARKER_RADIUS = 2.8;
  private static final double LINE_WIDTH = 1.5;

  boolean isLine() {
    return series.style() != Style.MARKERS && points.size() > 1;
  }

  /** Returns whether any of its ink lies in a box. */
  boolean touches(Box box) {
    if (!isLine()) {
      Box reach = box.grown(MARKER_RADIUS);
      return points.stream().anyMatch(point -> reach.crosses(point, point));
    }
    return IntStream.range(1, points.size())
        .anyMatch(i -> box.crosses(points.get(i - 1), points.get(i)));
  }

  void paint(Surface surface, double markerRadius) {
    Color colour = Color.decode(look.colour());
    if (isLine()) {
      surface.stroke(joined(points), colour, LINE_WIDTH, look.dashes(series.style()));
      return;
    }
    Path2D markers = new Path2D.Double();
    points.forEach(
        point -> markers.append(marker(point.getX(), point.getY(), markerRadius), false));
    if (look.symbol() == Look.Symbol.RING) {
      surface.stroke(markers, colour, markerRadius / 3.2, List.of());
    } else {
      surface.fill(markers, colour);
    }
  }

  /** The shapes are sized to look equally heavy. */
  private Shape marker(double x, double y, double r) {
    return switch (look.symbol()) {
      case CIRCLE, RING -> new Ellipse2D.Double(x - r, y - r, 2 * r, 2 * r);
      case SQUARE -> new Rectangle2D.Double(x - 0.9 * r, y - 0.9 * r, 1.8 * r, 1.8 * r);
      case TRIANGLE -> polygon(x, y, 1.4 * r, 3);
      case DIAMOND -> polygon(x, y, 1.25 * r, 4);
    };
  }

  private static Shape polygon(double x, double y, double radius, int corners) {
    return joined(
        IntStream.range(0, corners)
            .mapToDouble(corner -> 2 * Math.PI * corner / corners)
            .<Point2D>mapToObj(
                angle ->
                    new Point2D.Double(x + radius * Math.sin(angle), y - radius * Math.cos(angle)))
            .toList());
  }

  private static Shape joined(List<Point2D> points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points.get(0).getX(), points.get(0).getY());
    points.stream().skip(1).forEach(point -> path.lineTo(point.getX(), point.getY()));
    return path;
  }
}

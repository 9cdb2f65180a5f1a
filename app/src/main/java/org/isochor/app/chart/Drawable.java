package org.isochor.app.chart;

import java.util.List;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Series;
import org.isochor.api.report.Series.Point;

/** Picks the points that a chart's axes can show. */
public final class Drawable {
  private Drawable() {}

  /** Returns the points that are finite, and above zero on a logarithmic axis. */
  public static List<Point> points(Chart chart, Series series) {
    return series.points().stream()
        .filter(point -> shows(chart.x(), point.x()) && shows(chart.y(), point.y()))
        .toList();
  }

  private static boolean shows(Axis axis, double value) {
    return Double.isFinite(value) && (value > 0 || !axis.logarithmic());
  }
}

package org.isochor.app.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Series;
import org.isochor.app.chart.Drawable;
import org.isochor.app.chart.Lettering;
import org.isochor.app.chart.Look;

/** A chart as figures.js reads it. */
final class ChartData {
  private static final MathContext DIGITS = new MathContext(7);

  private ChartData() {}

  static Map<String, Object> of(Chart chart, Map<String, Look> looks, List<String> off) {
    return Map.of(
        "x", axis(chart.x()),
        "y", axis(chart.y()),
        "off", off,
        "series",
            chart.series().stream()
                .map(s -> series(chart, s, Objects.requireNonNull(looks.get(s.name()))))
                .toList());
  }

  static Map<String, Object> look(Look look, Series.Style style) {
    return Map.of(
        "colour", look.colour(),
        "symbol", look.symbol().name().toLowerCase(Locale.ROOT),
        "dashes", look.dashes(style));
  }

  /** Drops the digits that would only make the file larger. */
  static double rounded(double value) {
    return BigDecimal.valueOf(value).round(DIGITS).doubleValue();
  }

  private static Map<String, Object> axis(Axis axis) {
    return Map.of("label", Lettering.label(axis.label()), "log", axis.logarithmic());
  }

  private static Map<String, Object> series(Chart chart, Series series, Look look) {
    return Map.of(
        "name", series.name(),
        "caption", series.caption(),
        "line", series.style() != Series.Style.MARKERS,
        "dashed", series.style() == Series.Style.DASHED,
        "look", look(look, series.style()),
        "points",
            Drawable.points(chart, series).stream()
                .map(point -> List.of(rounded(point.x()), rounded(point.y())))
                .toList());
  }
}

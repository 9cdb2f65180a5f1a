package org.isochor.app.chart;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Series;
import org.isochor.api.report.Series.Style;

/**
 * Names, each with its line and marker: in a free corner of the plot, or else in columns below it.
 */
final class Legend {
  private record Entry(List<Text> lines, Look look, List<Series> samples) {
    double width() {
      return SAMPLE_WIDTH + 2 * GAP + lines.stream().mapToDouble(Text::width).max().orElse(0);
    }

    double height() {
      return lines.stream().mapToDouble(Text::height).sum();
    }
  }

  private static final int SAMPLE_WIDTH = 24;
  private static final int GAP = 6;
  private static final int WIDEST_NAME = 180;
  private static final int INSET = 9;

  /** The places tried, as shares of the free width and height: corners first. */
  private static final double[][] PLACES = {
    {1, 0}, {0, 0}, {1, 1}, {0, 1}, {0.5, 1}, {0.5, 0}, {1, 0.5}, {0, 0.5}, {0.3, 1}, {0.3, 0},
    {0.7, 1}, {0.7, 0}
  };

  private final List<List<Entry>> columns;
  private final Rectangle2D box;

  Legend(
      Chart chart, Map<String, Look> looks, Rectangle2D frame, double below, List<Placed> drawn) {
    List<Entry> entries = new ArrayList<>();
    looks.forEach(
        (name, look) -> {
          if (!name.isBlank()) {
            entries.add(
                new Entry(
                    Text.wrapped(name, 12, WIDEST_NAME), look, samples(Look.named(chart, name))));
          }
        });
    Optional<Rectangle2D> inside = freePlace(width(entries), height(entries), frame, drawn);
    columns = inside.isPresent() ? List.of(entries) : columns(entries, frame.getWidth());
    box =
        inside.orElse(
            new Rectangle2D.Double(
                frame.getX(),
                below,
                totalWidth(columns),
                columns.stream().mapToDouble(Legend::height).max().orElse(0)));
  }

  Rectangle2D box() {
    return box;
  }

  void paint(Surface surface) {
    surface.fill(box, Color.WHITE);
    double left = box.getX() + GAP / 2.0;
    for (List<Entry> column : columns) {
      paint(surface, column, left);
      left += width(column) + GAP;
    }
  }

  private void paint(Surface surface, List<Entry> column, double left) {
    double top = box.getY();
    for (Entry entry : column) {
      double middle = top + entry.lines().get(0).height() / 2;
      for (Series sample : entry.samples()) {
        List<Point2D> points =
            (sample.style() == Style.MARKERS ? DoubleStream.of(0.5) : DoubleStream.of(0, 1))
                .<Point2D>mapToObj(share -> new Point2D.Double(left + share * SAMPLE_WIDTH, middle))
                .toList();
        new Placed(sample, entry.look(), points).paint(surface, Placed.MARKER_RADIUS);
      }
      for (Text line : entry.lines()) {
        double baseline = line.baseline(top + line.height() / 2);
        surface.write(
            line, new Point2D.Double(left + SAMPLE_WIDTH + GAP, baseline), Surface.Anchor.START, 0);
        top += line.height();
      }
    }
  }

  /** Returns a line, solid if any is, and a marker. */
  private static List<Series> samples(List<Series> named) {
    return Stream.concat(
            named.stream()
                .filter(s -> s.style() != Style.MARKERS)
                .min(Comparator.comparing(Series::style))
                .stream(),
            named.stream().filter(s -> s.style() == Style.MARKERS).limit(1))
        .toList();
  }

  /** Deals the entries into as few rows as the room allows. */
  private static List<List<Entry>> columns(List<Entry> entries, double room) {
    for (int rows = 1; rows < entries.size(); rows++) {
      List<List<Entry>> columns = new ArrayList<>();
      for (int first = 0; first < entries.size(); first += rows) {
        columns.add(entries.subList(first, Math.min(first + rows, entries.size())));
      }
      if (totalWidth(columns) <= room) {
        return columns;
      }
    }
    return List.of(entries);
  }

  private static double totalWidth(List<List<Entry>> columns) {
    return columns.stream().mapToDouble(column -> width(column) + GAP).sum() - GAP;
  }

  private static double width(List<Entry> column) {
    return column.stream().mapToDouble(Entry::width).max().orElse(0);
  }

  private static double height(List<Entry> column) {
    return column.stream().mapToDouble(Entry::height).sum();
  }

  private static Optional<Rectangle2D> freePlace(
      double width, double height, Rectangle2D frame, List<Placed> drawn) {
    double freeWidth = frame.getWidth() - 2 * INSET - width;
    double freeHeight = frame.getHeight() - 2 * INSET - height;
    for (double[] place : PLACES) {
      double x = frame.getX() + INSET + place[0] * freeWidth;
      double y = frame.getY() + INSET + place[1] * freeHeight;
      Box clearance = Box.of(new Rectangle2D.Double(x, y, width, height)).grown(2);
      if (freeWidth > 0 && freeHeight > 0 && drawn.stream().noneMatch(s -> s.touches(clearance))) {
        return Optional.of(new Rectangle2D.Double(x, y, width, height));
      }
    }
    return Optional.empty();
  }
}

package org.isochor.app.chart;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Series;
import org.isochor.api.report.Series.Point;
import org.isochor.app.chart.Scale.Tick;
import org.isochor.app.chart.Surface.Anchor;

/**
 * A chart laid out on a page, with lettering large enough to be read at the width of one column.
 */
final class Figure {
  static final Color INK = new Color(0x1b1f24);
  private static final Color GRID = new Color(0xeceef0);
  private static final int WIDTH = 410;
  private static final int HEIGHT = 320;
  private static final int PADDING = 8;
  private static final int FOOT = 44;
  private static final int NUMBER_SIZE = 14;
  private static final int LABEL_SIZE = 16;
  private static final int CHARACTERS_ACROSS = 36;

  /** Above this many, markers are drawn smaller. */
  private static final int CROWD = 400;

  private final Chart chart;
  private final Scale x;
  private final Scale y;
  private final List<Tick> xTicks;
  private final List<Tick> yTicks;
  private final List<Text> title;
  private final Rectangle frame;
  private final List<Placed> drawn = new ArrayList<>();
  private final Legend legend;

  Figure(Chart chart) {
    this.chart = chart;
    List<Point> all =
        chart.series().stream().flatMap(series -> Drawable.points(chart, series).stream()).toList();
    if (all.isEmpty()) {
      throw new InvalidInputException("The chart '" + chart.title() + "' has no points to draw");
    }
    x = new Scale(chart.x(), all.stream().mapToDouble(Point::x));
    y = new Scale(chart.y(), all.stream().mapToDouble(Point::y));
    xTicks = x.ticks(CHARACTERS_ACROSS);
    yTicks = y.ticks(Integer.MAX_VALUE);
    title = Text.wrapped(chart.title(), NUMBER_SIZE, WIDTH);
    double numbers = yTicks.stream().mapToDouble(tick -> number(tick).width()).max().orElse(0);
    frame =
        new Rectangle(
            (int) (PADDING + LABEL_SIZE + numbers + 16),
            (int) (PADDING + title.stream().mapToDouble(Text::height).sum() + 6),
            WIDTH,
            HEIGHT);
    Map<String, Look> looks = Look.of(chart);
    for (Series series : chart.series()) {
      List<Point2D> points = place(series);
      if (!points.isEmpty()) {
        drawn.add(new Placed(series, Objects.requireNonNull(looks.get(series.name())), points));
      }
    }
    legend = new Legend(chart, looks, frame, frame.getMaxY() + FOOT + PADDING, drawn);
  }

  int width() {
    double numbers =
        xTicks.stream()
            .mapToDouble(tick -> across(tick.value()) + number(tick).width() / 2)
            .max()
            .orElse(0);
    return (int) (Math.max(numbers, frame.createUnion(legend.box()).getMaxX()) + PADDING);
  }

  int height() {
    return (int) (Math.max(frame.getMaxY() + FOOT, legend.box().getMaxY()) + PADDING);
  }

  void paint(Surface surface) {
    surface.fill(new Rectangle(width(), height()), Color.WHITE);
    double top = PADDING;
    for (Text line : title) {
      write(surface, line, frame.x, top + line.height() / 2, Anchor.START);
      top += line.height();
    }
    paintAxes(surface);
    int markers = drawn.stream().filter(s -> !s.isLine()).mapToInt(s -> s.points().size()).sum();
    double radius = Placed.MARKER_RADIUS * (markers > CROWD ? 0.6 : 1);
    // A few markers go over the lines; a crowd would bury them.
    drawn.stream()
        .sorted(Comparator.comparing(series -> series.isLine() == (markers > CROWD)))
        .forEach(series -> series.paint(surface, radius));
    legend.paint(surface);
    new Captions(frame, legend.box(), drawn).paint(surface);
  }

  private void paintAxes(Surface surface) {
    Path2D grid = new Path2D.Double();
    Path2D marks = new Path2D.Double(frame);
    for (Tick tick : xTicks) {
      double at = across(tick.value());
      mark(
          tick,
          new Point2D.Double(at, frame.y),
          new Point2D.Double(at, frame.getMaxY()),
          grid,
          marks);
      write(surface, number(tick), at, frame.getMaxY() + 13, Anchor.MIDDLE);
    }
    for (Tick tick : yTicks) {
      double at = down(tick.value());
      mark(
          tick,
          new Point2D.Double(frame.x, at),
          new Point2D.Double(frame.getMaxX(), at),
          grid,
          marks);
      write(surface, number(tick), frame.x - 6, at, Anchor.END);
    }
    surface.stroke(grid, GRID, 0.7, List.of());
    surface.stroke(marks, INK, 0.9, List.of());
    write(
        surface,
        Text.label(chart.x().label(), LABEL_SIZE, WIDTH),
        frame.getCenterX(),
        frame.getMaxY() + 35,
        Anchor.MIDDLE);
    surface.write(
        Text.label(chart.y().label(), LABEL_SIZE, HEIGHT),
        new Point2D.Double(PADDING + 0.85 * LABEL_SIZE, frame.getCenterY()),
        Anchor.MIDDLE,
        -Math.PI / 2);
  }

  /** Marks both ends of a line across the frame, and joins them if the tick is labelled. */
  private static void mark(Tick tick, Point2D from, Point2D to, Path2D grid, Path2D marks) {
    boolean major = !tick.label().isEmpty();
    if (major) {
      grid.append(new Line2D.Double(from, to), false);
    }
    double share = (major ? 6 : 3) / from.distance(to);
    double dx = share * (to.getX() - from.getX());
    double dy = share * (to.getY() - from.getY());
    marks.append(
        new Line2D.Double(from.getX(), from.getY(), from.getX() + dx, from.getY() + dy), false);
    marks.append(new Line2D.Double(to.getX(), to.getY(), to.getX() - dx, to.getY() - dy), false);
  }

  private static void write(Surface surface, Text text, double x, double middle, Anchor anchor) {
    if (!text.runs().isEmpty()) {
      surface.write(text, new Point2D.Double(x, text.baseline(middle)), anchor, 0);
    }
  }

  private static Text number(Tick tick) {
    return Text.plain(tick.label(), NUMBER_SIZE);
  }

  private List<Point2D> place(Series series) {
    Stream<Point2D> points =
        Drawable.points(chart, series).stream()
            .map(point -> new Point2D.Double(across(point.x()), down(point.y())));
    // Markers on the same pixel are drawn once, which bounds the size of an SVG.
    Set<Point2D> taken = new HashSet<>();
    return points
        .filter(
            point ->
                series.style() != Series.Style.MARKERS
                    || taken.add(
                        new Point2D.Double(
                            Math.rint(2 * point.getX()), Math.rint(2 * point.getY()))))
        .toList();
  }

  private double across(double value) {
    return frame.x + WIDTH * x.fraction(value);
  }

  private double down(double value) {
    return frame.getMaxY() - HEIGHT * y.fraction(value);
  }
}

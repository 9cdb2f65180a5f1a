package org.isochor.app.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** An SVG file whose lettering stays text, so that it can be searched and edited. */
final class SvgSurface implements Surface {
  private final StringBuilder svg = new StringBuilder();

  SvgSurface(int width, int height, String title) {
    svg.append(
        String.format(
            Locale.ROOT,
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <svg xmlns="http://www.w3.org/2000/svg" width="%1$dpt" height="%2$dpt" \
            viewBox="0 0 %1$d %2$d" font-family="%3$s, sans-serif" fill="%4$s" \
            stroke-linejoin="round">
            <title>%5$s</title>
            """,
            width,
            height,
            String.join(", ", Text.FAMILIES),
            hex(Figure.INK),
            escape(title)));
  }

  @Override
  public void fill(Shape shape, Color colour) {
    svg.append("<path fill=\"" + hex(colour) + "\" d=\"" + path(shape) + "\"/>\n");
  }

  @Override
  public void stroke(Shape shape, Color colour, double width, List<Integer> dashes) {
    svg.append(
        "<path fill=\"none\" stroke=\"" + hex(colour) + "\" stroke-width=\"" + number(width));
    if (!dashes.isEmpty()) {
      svg.append("\" stroke-dasharray=\"")
          .append(dashes.stream().map(String::valueOf).collect(Collectors.joining(" ")));
    }
    svg.append("\" d=\"" + path(shape) + "\"/>\n");
  }

  @Override
  public void write(Text text, Point2D at, Anchor anchor, double angle) {
    String place = number(at.getX()) + " " + number(at.getY());
    svg.append("<text transform=\"translate(" + place + ")")
        .append(angle == 0 ? "" : " rotate(" + number(Math.toDegrees(angle)) + ")")
        .append("\" font-size=\"" + number(text.size()) + "\" text-anchor=\"")
        .append(anchor.name().toLowerCase(Locale.ROOT))
        .append("\" xml:space=\"preserve\">");
    double rise = 0;
    for (Run run : text.runs()) {
      // A shift by dy, since not every viewer knows baseline-shift.
      String attributes =
          (run.italic() ? " font-style=\"italic\"" : "")
              + (text.size(run) == text.size()
                  ? ""
                  : " font-size=\"" + number(text.size(run)) + '"')
              + (text.rise(run) == rise ? "" : " dy=\"" + number(rise - text.rise(run)) + '"');
      rise = text.rise(run);
      String content = escape(run.text());
      svg.append(
          attributes.isEmpty() ? content : "<tspan" + attributes + ">" + content + "</tspan>");
    }
    svg.append("</text>\n");
  }

  @Override
  public byte[] bytes() {
    return (svg + "</svg>\n").getBytes(StandardCharsets.UTF_8);
  }

  private static String path(Shape shape) {
    StringBuilder path = new StringBuilder();
    double[] coordinates = new double[6];
    for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
      String command =
          switch (segments.currentSegment(coordinates)) {
            case PathIterator.SEG_MOVETO -> "M" + numbers(coordinates, 2);
            case PathIterator.SEG_LINETO -> "L" + numbers(coordinates, 2);
            case PathIterator.SEG_QUADTO -> "Q" + numbers(coordinates, 4);
            case PathIterator.SEG_CUBICTO -> "C" + numbers(coordinates, 6);
            default -> "Z";
          };
      path.append(command);
    }
    return path.toString();
  }

  private static String numbers(double[] values, int count) {
    return Arrays.stream(values, 0, count)
        .mapToObj(SvgSurface::number)
        .collect(Collectors.joining(" "));
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(100 * value), 2).stripTrailingZeros().toPlainString();
  }

  private static String hex(Color colour) {
    return "#%06x".formatted(colour.getRGB() & 0xffffff);
  }

  private static String escape(String text) {
    return Run.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}

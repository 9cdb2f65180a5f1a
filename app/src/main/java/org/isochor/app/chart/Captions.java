package org.isochor.app.chart;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isochor.api.report.Series;

/** Writes captions on curves, near their ends, where they hide no data and no other curve. */
final class Captions {
  private record Written(String caption, Rectangle2D box) {}

  /** A curve that passes this near a caption like its own needs no second one. */
  private static final int REACH = 12;

  private static final int INSET = 7;
  private static final int MOST_PLACES_TRIED = 300;

  private final Rectangle2D frame;
  private final List<Placed> drawn;
  private final List<Written> written = new ArrayList<>();

  Captions(Rectangle2D frame, Rectangle2D legend, List<Placed> drawn) {
    this.frame = frame;
    this.drawn = drawn;
    written.add(new Written("", legend));
  }

  void paint(Surface surface) {
    Map<List<String>, List<Placed>> curves = new LinkedHashMap<>();
    for (Placed piece : drawn) {
      Series series = piece.series();
      if (!series.caption().isBlank()) {
        curves
            .computeIfAbsent(List.of(series.name(), series.caption()), key -> new ArrayList<>())
            .add(piece);
      }
    }
    curves.values().forEach(pieces -> paint(surface, pieces));
  }

  private void paint(Surface surface, List<Placed> pieces) {
    String caption = pieces.get(0).series().caption();
    List<Rectangle2D> alike =
        written.stream()
            .filter(w -> w.caption().equals(caption))
            .map(w -> grown(w.box(), REACH))
            .toList();
    if (alike.stream().anyMatch(box -> pieces.stream().anyMatch(piece -> piece.touches(box)))) {
      return;
    }
    Text text = Text.name(caption, 11);
    List<Point2D> points = pieces.stream().flatMap(piece -> piece.points().stream()).toList();
    List<Rectangle2D> vacant = new ArrayList<>();
    for (int i = points.size() - 1; i >= 0; i -= 1 + points.size() / MOST_PLACES_TRIED) {
      Rectangle2D box = boxAt(points.get(i), text.width() + 3, text.size() + 1);
      if (written.stream().noneMatch(other -> grown(other.box(), 2).intersects(box))) {
        vacant.add(box);
      }
    }
    vacant.stream()
        .filter(
            box ->
                drawn.stream()
                    .noneMatch(
                        other -> !other.series().caption().equals(caption) && other.touches(box)))
        .findFirst()
        // A caption that would hide something is worth it only once.
        .or(() -> vacant.stream().filter(box -> alike.isEmpty()).findFirst())
        .ifPresent(
            box -> {
              written.add(new Written(caption, box));
              surface.fill(box, Color.WHITE);
              surface.write(
                  text,
                  new Point2D.Double(box.getCenterX(), text.baseline(box.getCenterY())),
                  Surface.Anchor.MIDDLE);
            });
  }

  private Rectangle2D boxAt(Point2D centre, double width, double height) {
    Rectangle2D room = grown(frame, -INSET);
    return new Rectangle2D.Double(
        Math.max(room.getX(), Math.min(centre.getX() - width / 2, room.getMaxX() - width)),
        Math.max(room.getY(), Math.min(centre.getY() - height / 2, room.getMaxY() - height)),
        width,
        height);
  }

  private static Rectangle2D grown(Rectangle2D box, double by) {
    return new Rectangle2D.Double(
        box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
  }
}

package org.isochor.app.chart;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isochor.api.report.Series;

/** Writes captions along curves, as on a contour map, where they hide the least. */
final class Captions {
  private record Written(String caption, Box box) {}

  private record Place(Box box, double cost) {}

  /** A curve that passes this near a caption like its own needs no second one. */
  private static final int REACH = 14;

  /** The distance between the places tried on a curve. */
  private static final int STEP = 4;

  private static final int HIDING_A_CURVE = 10;
  private static final int HIDING_DATA = 6;
  private static final int HIDING_A_BEND = 3;

  /** What being near something costs, as a share of hiding it. */
  private static final double CROWDING = 0.15;

  /** Keeps a caption off the end of its curve, where the curves of models differ most. */
  private static final int END_STEPS = 4;

  private final Rectangle2D room;
  private final List<Placed> drawn;
  private final List<Written> written = new ArrayList<>();

  Captions(Rectangle2D frame, Rectangle2D legend, List<Placed> drawn) {
    room = Box.of(frame).grown(-3).shape().getBounds2D();
    this.drawn = drawn;
    written.add(new Written("", Box.of(legend)));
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
    List<Box> alike =
        written.stream()
            .filter(w -> w.caption().equals(caption))
            .map(w -> w.box().grown(REACH))
            .toList();
    if (alike.stream().anyMatch(box -> pieces.stream().anyMatch(piece -> piece.touches(box)))) {
      return;
    }
    Text text = Text.name(caption, 11);
    List<Place> places = new ArrayList<>();
    pieces.forEach(piece -> places.addAll(places(piece, text)));
    Collections.reverse(places);
    places.stream()
        .min(Comparator.comparingDouble(Place::cost))
        // A caption that hides another curve is worth it only once.
        .filter(place -> alike.isEmpty() || place.cost() < HIDING_A_CURVE)
        .map(Place::box)
        .ifPresent(
            box -> {
              written.add(new Written(caption, box));
              surface.fill(box.shape(), Color.WHITE);
              double drop = text.baseline(0);
              Point2D at =
                  new Point2D.Double(
                      box.x() - drop * Math.sin(box.angle()),
                      box.y() + drop * Math.cos(box.angle()));
              surface.write(text, at, Surface.Anchor.MIDDLE, box.angle());
            });
  }

  private List<Place> places(Placed piece, Text text) {
    List<Point2D> points = evenlySpaced(piece.points());
    int half = (int) Math.ceil(text.width() / 2 / STEP);
    List<Place> places = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      Point2D at = points.get(i);
      Point2D from = points.get(Math.max(0, i - half));
      Point2D to = points.get(Math.min(points.size() - 1, i + half));
      double slope = Math.atan2(to.getY() - from.getY(), to.getX() - from.getX());
      // Text reads rightwards, or upwards where it is about vertical.
      double angle = Math.IEEEremainder(slope + 0.2, Math.PI) - 0.2;
      Box box = new Box(at.getX(), at.getY(), text.width() + 4, text.size() - 1, angle);
      if (room.contains(box.shape().getBounds2D())
          && written.stream().noneMatch(other -> other.box().grown(2).overlaps(box))) {
        double bend = at.distance((from.getX() + to.getX()) / 2, (from.getY() + to.getY()) / 2);
        boolean atEnd = Math.min(i, points.size() - 1 - i) < half + END_STEPS;
        String caption = piece.series().caption();
        double crowding = CROWDING * hidden(box.grown(text.size()), caption);
        places.add(
            new Place(
                box, hidden(box, caption) + crowding + (bend > 1.5 || atEnd ? HIDING_A_BEND : 0)));
      }
    }
    return places;
  }

  private int hidden(Box box, String caption) {
    return drawn.stream()
        .filter(other -> !other.series().caption().equals(caption) && other.touches(box))
        .mapToInt(other -> other.isLine() ? HIDING_A_CURVE : HIDING_DATA)
        .sum();
  }

  private static List<Point2D> evenlySpaced(List<Point2D> line) {
    List<Point2D> spaced = new ArrayList<>(List.of(line.get(0)));
    double next = STEP;
    for (int i = 1; i < line.size(); i++) {
      Point2D from = line.get(i - 1);
      Point2D to = line.get(i);
      double length = from.distance(to);
      for (; next <= length; next += STEP) {
        double share = next / length;
        spaced.add(
            new Point2D.Double(
                from.getX() + share * (to.getX() - from.getX()),
                from.getY() + share * (to.getY() - from.getY())));
      }
      next -= length;
    }
    return spaced;
  }
}

package org.isochor.app.plot;

import java.util.ArrayList;
import java.util.List;
import org.isochor.api.report.Series.Point;

/** Cuts lines at the edges of a chart. */
public final class Clipping {
  private Clipping() {}

  /** Returns the pieces of a line that lie between two heights. */
  public static List<List<Point>> between(double bottom, double top, List<Point> line) {
    List<List<Point>> pieces = new ArrayList<>();
    List<Point> piece = new ArrayList<>();
    for (int i = 1; i < line.size(); i++) {
      Point from = line.get(i - 1);
      Point to = line.get(i);
      if (Math.max(from.y(), to.y()) < bottom || Math.min(from.y(), to.y()) > top) {
        continue;
      }
      Point start = pulledIn(from, to, bottom, top);
      if (piece.isEmpty() || !piece.get(piece.size() - 1).equals(start)) {
        piece = new ArrayList<>(List.of(start));
        pieces.add(piece);
      }
      piece.add(pulledIn(to, from, bottom, top));
    }
    return pieces;
  }

  private static Point pulledIn(Point point, Point towards, double bottom, double top) {
    if (point.y() >= bottom && point.y() <= top) {
      return point;
    }
    double edge = point.y() < bottom ? bottom : top;
    double share = (edge - point.y()) / (towards.y() - point.y());
    return new Point(point.x() + share * (towards.x() - point.x()), edge);
  }
}

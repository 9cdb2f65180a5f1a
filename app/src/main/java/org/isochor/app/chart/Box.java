package org.isochor.app.chart;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** A rectangle, turned clockwise about its centre by an angle in radians. */
record Box(double x, double y, double width, double height, double angle) {
  static Box of(Rectangle2D upright) {
    return new Box(
        upright.getCenterX(), upright.getCenterY(), upright.getWidth(), upright.getHeight(), 0);
  }

  Box grown(double by) {
    return new Box(x, y, width + 2 * by, height + 2 * by, angle);
  }

  Shape shape() {
    return AffineTransform.getRotateInstance(angle, x, y).createTransformedShape(upright());
  }

  boolean overlaps(Box other) {
    return unturning().createTransformedShape(other.shape()).intersects(upright());
  }

  /** Returns whether any of a straight line lies in the box. */
  boolean crosses(Point2D from, Point2D to) {
    if (from.distance(x, y) > from.distance(to) + (width + height) / 2) {
      return false;
    }
    Point2D start = unturning().transform(from, null);
    Point2D end = unturning().transform(to, null);
    return upright().intersectsLine(start.getX(), start.getY(), end.getX(), end.getY());
  }

  private AffineTransform unturning() {
    return AffineTransform.getRotateInstance(-angle, x, y);
  }

  private Rectangle2D upright() {
    return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
  }
}

package org.isochor.app.plot;

import org.isochor.api.report.Series.Point;

/** The part of a plane, in SI units, to which curves are cut. */
record Window(double left, double right, double bottom, double top) {
  static final Window ALL = heights(-Double.MAX_VALUE, Double.MAX_VALUE);

  static Window heights(double bottom, double top) {
    return new Window(-Double.MAX_VALUE, Double.MAX_VALUE, bottom, top);
  }

  boolean contains(Point point) {
    return point.x() >= left && point.x() <= right && point.y() >= bottom && point.y() <= top;
  }
}

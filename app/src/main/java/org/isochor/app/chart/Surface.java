package org.isochor.app.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.List;

/** What a figure is drawn on. The origin is the top left corner, and y runs down. */
interface Surface {
  void fill(Shape shape, Color colour);

  /** Draws an outline; the dashes are lengths of ink and gap, or empty for a solid line. */
  void stroke(Shape shape, Color colour, double width, List<Integer> dashes);

  /** Writes a line of text whose baseline passes through a point, turned clockwise by radians. */
  void write(Text text, Point2D at, Anchor anchor, double angle);

  /** Which part of a line of text lies at its point. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** Returns the finished file. */
  byte[] bytes();
}

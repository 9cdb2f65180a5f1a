package org.isochor.plugin.hole;

import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.isochor.api.report.Series;
import org.isochor.api.report.Text;

/** Straight lines through markers, and the names of isotherms. */
final class Plotting {

  private Plotting() {}

  static SimpleRegression regression(Series series) {
    SimpleRegression regression = new SimpleRegression();
    series.points().forEach(point -> regression.addData(point.x(), point.y()));
    return regression;
  }

  /** Returns the least-squares line through at least two different points, under their name. */
  static Series straightLine(Series markers) {
    List<Double> ends =
        List.of(markers.points().get(0).x(), markers.points().get(markers.points().size() - 1).x());
    return Series.of(markers.name(), Series.Style.LINE, ends, x -> x, regression(markers)::predict);
  }

  static String name(List<Pvt> isotherm) {
    return Text.number(isotherm.get(0).temperature()) + " K";
  }
}

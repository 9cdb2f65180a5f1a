package org.isochor.plugin.shokouhi;

import java.util.List;
import java.util.stream.IntStream;
import org.isochor.api.report.Axis;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Series;

/** The axes and grids of this plugin's charts. */
final class Lines {
  static final Axis TEMPERATURE = Axis.linear("T (K)");
  static final Axis DENSITY = Axis.linear("rho (mol/L)");

  static final int STEPS = 80;

  private Lines() {}

  static double[] grid(double from, double to) {
    return IntStream.rangeClosed(0, STEPS)
        .mapToDouble(i -> from + (to - from) * i / STEPS)
        .toArray();
  }

  /** Returns a chart of the series that have points. */
  static Chart chart(String title, Axis x, Axis y, List<Series> series) {
    return new Chart(
        title, x, y, series.stream().filter(each -> !each.points().isEmpty()).toList());
  }
}

package org.isochor.app.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.Quantity;

/**
 * The data on one isotherm or isobar, whose measured values scatter a little.
 *
 * @param value the middle temperature or pressure
 * @param points by rising value
 */
public record DataLevel(double value, List<DataPoint> points) {
  /** Data are on an isotherm, or an isobar, if they are this near it, relatively. */
  private static final double SAME_TEMPERATURE = 5e-4;

  private static final double SAME_PRESSURE = 1e-2;

  /** Sorts points that have a pressure into isotherms or isobars, by rising value. */
  public static List<DataLevel> of(List<DataPoint> points, boolean isothermal) {
    ToDoubleFunction<DataPoint> level = point -> value(point, isothermal);
    List<List<DataPoint>> groups = new ArrayList<>();
    double start = Double.NaN;
    for (DataPoint point : points.stream().sorted(Comparator.comparingDouble(level)).toList()) {
      if (!holds(start, point, isothermal)) {
        start = level.applyAsDouble(point);
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(point);
    }
    return groups.stream()
        .map(group -> new DataLevel(level.applyAsDouble(group.get(group.size() / 2)), group))
        .toList();
  }

  static boolean holds(double value, DataPoint point, boolean isothermal) {
    return point.has(Quantity.PRESSURE)
        && Math.abs(value(point, isothermal) - value)
            <= (isothermal ? SAME_TEMPERATURE : SAME_PRESSURE) * value;
  }

  private static double value(DataPoint point, boolean isothermal) {
    return point.get(isothermal ? Quantity.TEMPERATURE : Quantity.PRESSURE);
  }
}

package org.isochor.engine.data;

import java.util.List;

/** Tells rows that cannot lie on a vapour-pressure curve, along which p always rises with T. */
final class SaturationCurve {
  /** Repeated measurements scatter by less than these. */
  private static final double PRESSURE_RATIO = 1.1;

  private static final double TEMPERATURE_RATIO = 1.005;

  private SaturationCurve() {}

  static boolean isRuledOut(List<Cells> rows, Column temperature, Column pressure) {
    double[] t = rows.stream().mapToDouble(row -> value(row, temperature)).toArray();
    double[] p = rows.stream().mapToDouble(row -> value(row, pressure)).toArray();
    for (int i = 0; i < t.length; i++) {
      for (int j = 0; j < t.length; j++) {
        boolean warmer = t[j] > t[i] * TEMPERATURE_RATIO;
        if ((warmer && p[j] <= p[i]) || (t[j] >= t[i] && p[j] * PRESSURE_RATIO < p[i])) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * The decimal mark is not yet known, so a number that could be read two ways counts for nothing.
   */
  private static double value(Cells row, Column column) {
    String cell = row.get(column.index());
    double point = Numerals.parse(cell, '.');
    double comma = Numerals.parse(cell, ',');
    if (Double.isNaN(point) || Double.isNaN(comma) || point == comma) {
      return column.toSi(Double.isNaN(point) ? comma : point);
    }
    return Double.NaN;
  }
}

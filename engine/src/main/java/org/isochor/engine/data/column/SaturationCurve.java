package org.isochor.engine.data.column;

import java.util.List;
import org.isochor.api.model.Fluid;
import org.isochor.engine.data.cell.Cells;

/** Tells from their temperatures and pressures whether rows lie on a vapour-pressure curve. */
final class SaturationCurve {
  /** Repeated measurements scatter by less than these. */
  private static final double PRESSURE_RATIO = 1.1;

  private static final double TEMPERATURE_RATIO = 1.005;

  /** The estimate of ln(p/pc) is good to some percent, and is worst near the triple point. */
  private static final double RELATIVE_LOG_TOLERANCE = 0.06;

  private static final double ABSOLUTE_LOG_TOLERANCE = 0.02;

  /** The reduced temperature at which the acentric factor is defined. */
  private static final double ACENTRIC_TEMPERATURE = 0.7;

  private final double[] t;
  private final double[] p;

  SaturationCurve(List<Cells> rows, Column temperature, Column pressure) {
    t = rows.stream().mapToDouble(temperature::sampled).toArray();
    p = rows.stream().mapToDouble(pressure::sampled).toArray();
  }

  /** Along any such curve, p rises with T. */
  boolean isRuledOut() {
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
   * Returns whether several rows, and all that can be read, follow the fluid's own curve. It is
   * estimated as the line of ln p against 1/T that the critical point and the acentric factor fix.
   */
  boolean isThatOf(Fluid fluid) {
    double tc = fluid.criticalTemperature().orElse(Double.NaN);
    double pc = fluid.criticalPressure().orElse(Double.NaN);
    double slope =
        Math.log(10)
            * (1 + fluid.acentricFactor().orElse(Double.NaN))
            / (1 / ACENTRIC_TEMPERATURE - 1);
    int following = 0;
    for (int i = 0; i < t.length; i++) {
      if (!Double.isNaN(t[i] + p[i])) {
        double estimate = slope * (1 - tc / t[i]);
        double tolerance = ABSOLUTE_LOG_TOLERANCE - RELATIVE_LOG_TOLERANCE * estimate;
        if (!(Math.abs(Math.log(p[i] / pc) - estimate) <= tolerance)) {
          return false;
        }
        following++;
      }
    }
    return following > 1;
  }
}

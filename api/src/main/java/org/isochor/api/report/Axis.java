package org.isochor.api.report;

/**
 * An axis of a chart.
 *
 * @param label the quantity and its unit, such as "p (MPa)"
 * @param logarithmic whether equal steps are equal ratios
 */
public record Axis(String label, boolean logarithmic) {
  public static Axis linear(String label) {
    return new Axis(label, false);
  }

  public static Axis log(String label) {
    return new Axis(label, true);
  }
}

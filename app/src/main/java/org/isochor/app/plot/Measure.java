package org.isochor.app.plot;

import org.isochor.api.model.Substance;
import org.isochor.api.report.Axis;
import org.isochor.app.chart.Lettering;

/**
 * A quantity as a chart shows it.
 *
 * @param symbol its symbol, starred in reduced units
 * @param unit its unit; empty for none
 * @param factor the value shown for one SI unit
 * @param offset the value shown for zero
 */
public record Measure(String symbol, String unit, double factor, double offset) {
  Measure(String symbol, String unit, double factor) {
    this(symbol, unit, factor, 0);
  }

  static Measure of(Substance substance, String symbol, String unit, double factor) {
    return substance.isReduced()
        ? new Measure(symbol + "*", "", 1)
        : new Measure(symbol, unit, factor);
  }

  public static Measure temperature(Substance substance) {
    return of(substance, "T", "K", 1);
  }

  public static Measure pressure(Substance substance) {
    return of(substance, "p", "MPa", 1e-6);
  }

  public static Measure density(Substance substance) {
    return of(substance, "rho", "mol/L", 1e-3);
  }

  public String label() {
    return unit.isEmpty() ? symbol : symbol + " (" + unit + ")";
  }

  double shown(double value) {
    return value * factor + offset;
  }

  /** A scale with a shifted zero, such as Celsius, cannot be logarithmic. */
  Axis axis(boolean logarithmic) {
    return new Axis(label(), logarithmic && offset == 0);
  }

  /** Returns an SI value in words, such as "120 K" or "T* = 1.5". */
  String name(double value) {
    String number = Lettering.number(shown(value), 5);
    return unit.isEmpty()
        ? Lettering.label(symbol) + " = " + number
        : number + " " + Lettering.label(unit);
  }
}

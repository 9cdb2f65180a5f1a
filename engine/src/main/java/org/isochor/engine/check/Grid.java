package org.isochor.engine.check;

import java.util.Locale;
import java.util.stream.IntStream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Limitation;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Derivative;

/** The states at which a bound fluid is checked: its stated range, or else the usual one. */
final class Grid {
  private static final int ISOTHERMS = 9;
  private static final double COLDEST = 0.6;
  private static final double HOTTEST = 5;
  private static final double NEAREST_TO_LIMIT = 0.999;

  /** A compressed liquid's density, in units of pc/(R Tc). */
  private static final double LIQUID = 12;

  private final BoundFluid bound;
  private final Range range;
  private final double scale;

  Grid(BoundFluid bound) {
    this.bound = bound;
    range = bound.range();
    scale = bound.fluid().criticalTemperature().orElse(bound.fluid().isReduced() ? 1.3 : 300);
  }

  BoundFluid bound() {
    return bound;
  }

  boolean lacks(Limitation limitation) {
    return bound.choice().model().limitations().contains(limitation);
  }

  double[] temperatures() {
    return temperatures(ISOTHERMS);
  }

  /** Returns temperatures in geometric steps, both ends of the range included. */
  double[] temperatures(int count) {
    double least = range.get(Bound.MIN_TEMPERATURE);
    double most = range.get(Bound.MAX_TEMPERATURE);
    double high = Double.isFinite(most) ? most : HOTTEST * Math.max(scale, least);
    double low = least > 0 ? least : COLDEST * Math.min(scale, high);
    if (low > high) {
      throw new InvalidInputException(
          "the stated range is empty: it runs from "
              + temperature(low)
              + " to "
              + temperature(high));
    }
    if (low == high || lacks(Limitation.ONE_ISOTHERM)) {
      return new double[] {(low + high) / 2};
    }
    return IntStream.range(0, count)
        .mapToDouble(i -> low * Math.pow(high / low, i / (count - 1.0)))
        .toArray();
  }

  /** Returns ascending densities across the range, in even steps. */
  double[] densities(double temperature, int count) {
    double high = densest(temperature);
    double low = range.get(Bound.MIN_DENSITY);
    return low >= high
        ? new double[0]
        : IntStream.rangeClosed(1, count)
            .mapToDouble(i -> low + (high - low) * i / count)
            .toArray();
  }

  double densest(double temperature) {
    double limit = bound.densityLimit(temperature);
    if (!(limit > 0)) {
      throw new InvalidInputException(
          "the density limit is " + number(limit) + " at " + temperature(temperature));
    }
    double stated = Math.min(range.get(Bound.MAX_DENSITY), NEAREST_TO_LIMIT * limit);
    if (Double.isFinite(stated)) {
      return stated;
    }
    Fluid fluid = bound.fluid();
    double pressure = fluid.criticalPressure().orElse(fluid.isReduced() ? 0.13 : 5e6);
    return LIQUID * pressure / (bound.gasConstant() * scale);
  }

  double derivative(int byTemperature, int byDensity, double temperature, double density) {
    return bound.derivative(Derivative.of(byTemperature, byDensity), temperature, density);
  }

  double pressure(double temperature, double density) {
    return density
        * bound.gasConstant()
        * temperature
        * (1 + derivative(0, 1, temperature, density));
  }

  /** Returns the slope of an isotherm over RT. */
  double stiffness(double temperature, double density) {
    return 1 + 2 * derivative(0, 1, temperature, density) + derivative(0, 2, temperature, density);
  }

  String temperature(double value) {
    return quantity(value, "K");
  }

  String state(double temperature, double density) {
    return "T = " + temperature(temperature) + ", rho = " + quantity(density, "mol/m3");
  }

  String quantity(double value, String unit) {
    return number(value) + (bound.fluid().isReduced() ? "" : " " + unit);
  }

  static String number(double value) {
    return String.format(Locale.ROOT, "%.5g", value)
        .replaceFirst("(\\.\\d*?)0+(?=e|$)", "$1")
        .replaceFirst("\\.(?=e|$)", "");
  }
}

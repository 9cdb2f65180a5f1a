package org.isochor.engine.solve.flash;

import java.util.function.DoubleUnaryOperator;
import org.isochor.api.model.Bound;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.isochor.engine.numeric.Monotone;

/** Finds the state at a density with a given u, h or s, each of which rises with temperature. */
final class IsochoricFlash implements DoubleUnaryOperator {
  /** Searches end at e^10 times the critical temperature, or as far below it. */
  static final double MAX_LOG_TEMPERATURE = 10;

  /** A greater relative excess at the end of a search marks a jump, not a root. */
  static final double RESIDUAL_TOLERANCE = 1e-8;

  /** In ln T, keeps a root on an end of the stated range inside the search. */
  private static final double RANGE_MARGIN = 1e-9;

  /** In ln T; a few growing steps then span the usual range. */
  private static final double FIRST_STEP = 0.15;

  /** In ln T, the step towards a temperature whose density limit admits the state. */
  private static final double WARMING_STEP = 0.1;

  private final IsothermalFlash flash;
  private final double scale;
  private final double lowest;
  private final double highest;
  private Property property = Property.ENTROPY;
  private Branch branch = Branch.STABLE;
  private double density;
  private double target;

  IsochoricFlash(IsothermalFlash flash) {
    this.flash = flash;
    scale = flash.diagram.curve.temperatureScale();
    lowest =
        Math.max(
            -MAX_LOG_TEMPERATURE,
            Math.log(flash.equation.range.get(Bound.MIN_TEMPERATURE) / scale) - RANGE_MARGIN);
    highest =
        Math.min(
            MAX_LOG_TEMPERATURE,
            Math.log(flash.equation.range.get(Bound.MAX_TEMPERATURE) / scale) + RANGE_MARGIN);
  }

  /** Looks in the stated range, then beyond it; false means that only a scan can tell. */
  boolean solve(double givenDensity, Property givenProperty, double value, Branch givenBranch) {
    density = givenDensity;
    property = givenProperty;
    target = value;
    branch = givenBranch;
    double start = Math.max(lowest, Math.min(highest, 0));
    // The density limit may rise with temperature.
    while (start < MAX_LOG_TEMPERATURE
        && !(density < flash.densityLimit(scale * Math.exp(start)))) {
      start += WARMING_STEP;
    }
    double root =
        start > highest ? Double.NaN : Monotone.zero(this, start, FIRST_STEP, lowest, highest);
    if (Double.isNaN(root)) {
      root = Monotone.zero(this, start, FIRST_STEP, -MAX_LOG_TEMPERATURE, MAX_LOG_TEMPERATURE);
    }
    double size =
        flash.equation.gasConstant * (property == Property.ENTROPY ? 1 : scale) + Math.abs(target);
    return !Double.isNaN(root) && Math.abs(applyAsDouble(root)) < RESIDUAL_TOLERANCE * size;
  }

  @Override
  public double applyAsDouble(double logTemperature) {
    return flash.atDensity(scale * Math.exp(logTemperature), density, branch)
        ? flash.caloric(property) - target
        : Double.NaN;
  }
}

package org.isochor.engine.solve.saturation;

import java.util.function.DoubleUnaryOperator;
import org.isochor.api.thermo.Property;
import org.isochor.engine.numeric.Roots;
import org.isochor.engine.solve.surface.Equation;
import org.isochor.engine.solve.surface.Isotherm;
import org.jspecify.annotations.Nullable;

/** Where the vapour-liquid loop of the isotherms closes. */
public record CriticalPoint(double temperature, double density, double pressure) {

  /** Samples of an isotherm, about 4 % of the critical density apart. */
  private static final int GRID_POINTS = 96;

  /** With the growing ratio, this spans any temperature that a model may have. */
  private static final int MAX_ITERATIONS = 40;

  /** Beyond this slope the isotherm is that of a dense fluid, and any further loop is another. */
  private static final double DENSE_FLUID_SLOPE = 2;

  /** Below this slope there is plainly a loop, and its shape does not matter. */
  private static final double DEEP_LOOP_SLOPE = -0.25;

  /** Most models have their Tc within 4 % of the fluid's. */
  private static final double FIRST_RATIO = 1.04;

  /** The power to which the ratio is raised in the first steps, up to about 1.26. */
  private static final double RATIO_GROWTH = 1.8;

  /** Longer steps could pass over the temperatures that have a loop. */
  private static final int GROWING_STEPS = 3;

  /** A least slope further from zero than this at the root is a jump, not a closing loop. */
  private static final double SLOPE_TOLERANCE = 1e-7;

  /** The rounding error of a slope, which is 1 for the ideal gas. */
  private static final double SLOPE_NOISE = 1e-14;

  /** At this fraction of the grid the fluid should not yet be dense. */
  private static final double PROBE_FRACTION = 1.0 / 8;

  /** A slope there above this, ten times a dense fluid's, means that the grid is too coarse. */
  private static final double PROBE_SLOPE = 20;

  /** Returns the critical point, or null if no isotherm has a loop that closes. */
  static @Nullable CriticalPoint find(Equation equation) {
    MinimumSlope minimumSlope = new MinimumSlope(new Isotherm(equation));
    double from = equation.temperatureScale();
    double atFrom = minimumSlope.applyAsDouble(from);
    double factor = atFrom < 0 ? FIRST_RATIO : 1 / FIRST_RATIO;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      double to = from * factor;
      double atTo = minimumSlope.applyAsDouble(to);
      if (atFrom * atTo <= 0) {
        double temperature = Roots.between(minimumSlope, from, atFrom, to, atTo);
        if (!(Math.abs(minimumSlope.applyAsDouble(temperature)) < SLOPE_TOLERANCE
            && minimumSlope.isMinimum)) {
          return null;
        }
        double pressure =
            minimumSlope.isotherm.pressureAt(minimumSlope.density)
                * equation.gasConstant
                * temperature;
        return pressure > 0 ? new CriticalPoint(temperature, minimumSlope.density, pressure) : null;
      }
      from = to;
      atFrom = atTo;
      factor = i < GROWING_STEPS ? Math.pow(factor, RATIO_GROWTH) : factor;
    }
    return null;
  }

  /** Returns the temperature or the pressure. */
  double get(Property property) {
    return property == Property.TEMPERATURE ? temperature : pressure;
  }

  /** The least slope of an isotherm, short of the dense fluid. */
  private static final class MinimumSlope implements DoubleUnaryOperator {
    final Isotherm isotherm;
    double density;
    boolean isMinimum;

    MinimumSlope(Isotherm isotherm) {
      this.isotherm = isotherm;
    }

    @Override
    public double applyAsDouble(double temperature) {
      double spacing = isotherm.at(temperature).limit / GRID_POINTS;
      // A limit far beyond the liquid would leave the loop between two samples.
      for (int i = 0;
          i < MAX_ITERATIONS
              && !(isotherm.slopeAt(GRID_POINTS * PROBE_FRACTION * spacing) < PROBE_SLOPE);
          i++) {
        spacing /= 2;
      }
      double least = 1;
      double lastCurvature = 0;
      isMinimum = false;
      for (int i = 1; i < GRID_POINTS && least > DEEP_LOOP_SLOPE; i++) {
        double slope = isotherm.slopeAt(i * spacing);
        double curvature = isotherm.curvature;
        if (slope < least) {
          least = slope;
          isMinimum = false;
        }
        if (lastCurvature < 0 && curvature >= 0) {
          double inflection =
              Roots.between(
                  isotherm::curvatureAt, (i - 1) * spacing, lastCurvature, i * spacing, curvature);
          if (isotherm.slopeAt(inflection) <= least + SLOPE_NOISE) {
            least = isotherm.slope;
            density = inflection;
            isMinimum = true;
          }
        }
        if (!(slope < DENSE_FLUID_SLOPE)) {
          break;
        }
        lastCurvature = curvature;
      }
      return Math.max(least, DEEP_LOOP_SLOPE);
    }
  }
}

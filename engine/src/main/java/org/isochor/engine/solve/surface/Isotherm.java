package org.isochor.engine.solve.surface;

import org.isochor.engine.compile.BoundKernel;
import org.isochor.engine.numeric.Cancellation;
import org.isochor.engine.numeric.Roots;

/** A cursor on one isotherm. Pressures here are over RT, so they are densities. One thread only. */
public final class Isotherm {
  /** Enough to bisect to the last bit on every second step. */
  private static final int MAX_ITERATIONS = 120;

  /** The least number of steps across the dome, so that none passes over a loop. */
  private static final int SPINODAL_STEPS = 24;

  /** A slope this far below zero is a spinodal or the critical point, found with rounding. */
  public static final double STABILITY_TOLERANCE = 1e-9;

  /** Halley's method converges cubically, and the cube of this is a double's precision. */
  private static final double STEP_TOLERANCE = 5e-6;

  /** That holds only while the slope changes by less than this share over the step. */
  private static final double CURVATURE_TOLERANCE = 2e-5;

  /** The relative error that may be left: a double's precision. */
  private static final double DENSITY_TOLERANCE = 1e-16;

  /** Keeps Halley's step within four times Newton's. */
  private static final double MIN_DENOMINATOR = 0.25;

  /** After these, every second step bisects, so that nothing can cycle. */
  private static final int ITERATIONS_BEFORE_BISECTION = 16;

  /** A little more than Newton's step, so as to get across the spinodal. */
  private static final double OVERSHOOT = 1.2;

  /** As a share of the longest step; keeps the walk from stalling short of the spinodal. */
  private static final double MIN_SPINODAL_STEP = 1e-3;

  /** In a relative gap this narrow, the slope may be too small to show its sign. */
  private static final double INVISIBLE_LOOP = 1e-4;

  private final Equation equation;
  private final BoundKernel kernel;
  private final double[] work;
  private final double[] limitWork;
  public double temperature = Double.NaN;
  public double limit;

  /** p/RT at the last density. */
  double pressure;

  /** Its derivative by density: 1 for the ideal gas, and positive where the fluid is stable. */
  public double slope;

  /** Its second derivative, times density. */
  public double curvature;

  public Isotherm(Equation equation) {
    this.equation = equation;
    kernel = equation.isotherm();
    work = new double[kernel.workSize()];
    limitWork = equation.newLimitWork();
  }

  public Isotherm at(double newTemperature) {
    if (newTemperature != temperature) {
      Cancellation.check();
      temperature = newTemperature;
      limit = equation.densityLimit(newTemperature, limitWork);
      kernel.prepare(newTemperature, work);
    }
    return this;
  }

  void moveTo(double density) {
    kernel.run(temperature, density, work);
    double a01 = work[0];
    double a02 = work[1];
    pressure = density + density * a01;
    slope = 1 + 2 * a01 + a02;
    curvature = 2 * a01 + 4 * a02 + work[2];
  }

  public double pressureAt(double density) {
    moveTo(density);
    return pressure;
  }

  public double slopeAt(double density) {
    moveTo(density);
    return slope;
  }

  public double curvatureAt(double density) {
    moveTo(density);
    return curvature;
  }

  /**
   * Returns the density at a pressure by Halley's method, or NaN if the upper end is reached first.
   * The isotherm must rise between the two ends and lie below the target at the lower one.
   */
  public double density(double target, double lower, double upper, double start) {
    double x = start;
    boolean bracketed = false;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      moveTo(x);
      double excess = pressure - target;
      double newton = slope * slope * x;
      double step =
          excess
              * slope
              * (x / Math.max(newton - 0.5 * excess * curvature, MIN_DENOMINATOR * newton));
      double size = Math.abs(step);
      // The error left is about the cube of the step, over the slope near the critical point.
      if (size < STEP_TOLERANCE * x
          && size * Math.abs(curvature) < CURVATURE_TOLERANCE * slope * x
          && (slope > 1 || cube(size / x) < DENSITY_TOLERANCE * slope)) {
        return x - step;
      }
      if (excess == 0) {
        return x;
      }
      if (excess < 0) {
        lower = x;
      } else {
        upper = x;
        bracketed |= excess > 0;
      }
      double next = x - step;
      if (!(next > lower && next < upper) || (i > ITERATIONS_BEFORE_BISECTION && i % 2 == 0)) {
        next = upper == Double.POSITIVE_INFINITY ? 2 * x : 0.5 * (lower + upper);
      }
      if (next == lower || next == upper) {
        return bracketed ? next : Double.NaN;
      }
      x = next;
    }
    return Double.NaN;
  }

  /** Returns the first density, from a saturated phase towards the other, that is not stable. */
  public double spinodal(double from, double towards) {
    double longest = Math.abs(towards - from) / SPINODAL_STEPS;
    double direction = Math.signum(towards - from);
    double x = from;
    moveTo(x);
    for (int i = 0; i < MAX_ITERATIONS && slope > 0; i++) {
      double here = slope;

      double reach =
          curvature * direction < 0 ? OVERSHOOT * slope * x / Math.abs(curvature) : longest;
      double next =
          x
              + direction
                  * Math.min(longest, Math.max(reach, MIN_SPINODAL_STEP * Math.min(longest, x)));
      if ((towards - next) * direction <= 0) {
        break;
      }
      if (slopeAt(next) <= 0) {
        return Roots.between(this::slopeAt, x, here, next, slope);
      }
      x = next;
    }
    // Within rounding of the critical point the loop cannot be seen; van der Waals's stands in.
    return Math.abs(towards - from) < INVISIBLE_LOOP * from
        ? from + (towards - from) * 0.5 * (1 - 1 / Math.sqrt(3))
        : Double.NaN;
  }

  private static double cube(double x) {
    return x * x * x;
  }
}

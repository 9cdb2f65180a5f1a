package org.isochor.engine.solve;

import java.util.function.DoubleUnaryOperator;
import org.isochor.engine.numeric.Roots;
import org.jspecify.annotations.Nullable;

/** Where the vapour-liquid loop of the isotherms closes. */
record CriticalPoint(double temperature, double density, double pressure) {
  private static final int GRID = 96;
  private static final int MOST_STEPS = 40;

  /** Beyond this slope the isotherm is that of a dense fluid, and any further loop is another. */
  private static final double STIFF = 2;

  /** Below this slope there is plainly a loop, and its shape does not matter. */
  private static final double DEEP = -0.25;

  /** Returns the critical point, or null if no isotherm has a loop that closes. */
  static @Nullable CriticalPoint find(Equation equation) {
    Softest softest = new Softest(new Isotherm(equation));
    double from = equation.temperatureScale();
    double atFrom = softest.applyAsDouble(from);
    double factor = atFrom < 0 ? 1.04 : 1 / 1.04;
    for (int i = 0; i < MOST_STEPS; i++) {
      double to = from * factor;
      double atTo = softest.applyAsDouble(to);
      if (atFrom * atTo <= 0) {
        double temperature = Roots.between(softest, from, atFrom, to, atTo);
        if (!(Math.abs(softest.applyAsDouble(temperature)) < 1e-7 && softest.isMinimum)) {
          return null;
        }
        double pressure =
            softest.isotherm.pressureAt(softest.density) * equation.gasConstant * temperature;
        return pressure > 0 ? new CriticalPoint(temperature, softest.density, pressure) : null;
      }
      from = to;
      atFrom = atTo;
      factor = i < 3 ? Math.pow(factor, 1.8) : factor;
    }
    return null;
  }

  /** The least slope of an isotherm, short of the dense fluid. */
  private static final class Softest implements DoubleUnaryOperator {
    final Isotherm isotherm;
    double density;
    boolean isMinimum;

    Softest(Isotherm isotherm) {
      this.isotherm = isotherm;
    }

    @Override
    public double applyAsDouble(double temperature) {
      double spacing = isotherm.at(temperature).limit / GRID;
      // A limit far beyond the liquid would leave the loop between two samples.
      for (int i = 0;
          i < MOST_STEPS && !(isotherm.slopeAt(GRID / 8.0 * spacing) < 10 * STIFF);
          i++) {
        spacing /= 2;
      }
      double least = 1;
      double lastBend = 0;
      isMinimum = false;
      for (int i = 1; i < GRID && least > DEEP; i++) {
        double slope = isotherm.slopeAt(i * spacing);
        double bend = isotherm.bend;
        if (slope < least) {
          least = slope;
          isMinimum = false;
        }
        if (lastBend < 0 && bend >= 0) {
          double inflection =
              Roots.between(isotherm::bendAt, (i - 1) * spacing, lastBend, i * spacing, bend);
          if (isotherm.slopeAt(inflection) <= least + 1e-14) {
            least = isotherm.slope;
            density = inflection;
            isMinimum = true;
          }
        }
        if (!(slope < STIFF)) {
          break;
        }
        lastBend = bend;
      }
      return Math.max(least, DEEP);
    }
  }
}

package org.isochor.engine.solve;

/**
 * Saturation states followed step by step down from the critical point. Continuity keeps them on
 * the true curve, clear of any loops inside the dome. They are the exact solver's first guesses.
 */
final class Ladder {
  private static final double LOWEST_REDUCED_TEMPERATURE = 0.1;
  private static final double STEP = 0.02;
  private static final double FINEST_STEP = 2e-5;
  private static final int MOST_RUNGS = 400;

  /** So near the critical point, 1 - T/Tc has few digits left and the square-root law is exact. */
  private static final double NEAREST = 0x1p-33;

  /** Up to this x the rungs are too far apart to interpolate between. */
  private static final double NEAR = 2 * STEP;

  private final CriticalPoint critical;
  private final double[] xs = new double[MOST_RUNGS];
  private final double[] temperatures = new double[MOST_RUNGS];
  private final double[] liquids = new double[MOST_RUNGS];

  /** (T/Tc) ln(rho/rho_c), which unlike the density is nearly straight. */
  private final double[] vapours = new double[MOST_RUNGS];

  private final double[] pressures = new double[MOST_RUNGS];
  private int rungs;

  /** Climbs down in x = sqrt(1 - T/Tc), halving the step where the curve is hard to follow. */
  Ladder(Equation equation, CriticalPoint critical) {
    this.critical = critical;
    Maxwell maxwell = new Maxwell(equation);
    Coexistence state = new Coexistence();
    state.set(critical.temperature(), critical.pressure(), critical.density(), critical.density());
    add(0, state);
    double last = Math.sqrt(1 - LOWEST_REDUCED_TEMPERATURE);
    double step = STEP;
    while (xs[rungs - 1] < last && step > FINEST_STEP && rungs < MOST_RUNGS) {
      double x = xs[rungs - 1] + 1.5 * step > last ? last : xs[rungs - 1] + step;
      double temperature =
          critical.temperature() * (x == last ? LOWEST_REDUCED_TEMPERATURE : 1 - x * x);
      // Where the heat of vaporisation dies away, the vapour pressure is about to turn back.
      if (solve(maxwell, temperature, state)
          && maxwell.latentHeat > x
          && state.pressure < pressures[rungs - 1]
          && state.pressure > 1e-200) {
        add(x, state);
        step = Math.min(STEP, 2 * step);
      } else {
        step /= 2;
      }
    }
  }

  double lowestTemperature() {
    return temperatures[rungs - 1];
  }

  double lowestPressure() {
    return pressures[rungs - 1];
  }

  double densestLiquid() {
    return liquids[rungs - 1];
  }

  /** Solves at a temperature below the critical one. */
  boolean solve(Maxwell maxwell, double temperature, Coexistence result) {
    double distance = (critical.temperature() - temperature) / critical.temperature();
    if (distance < 0.99 * NEAREST) {
      return scale(maxwell, temperature, distance / NEAREST, result);
    }
    double x = Math.sqrt(distance);
    if (x < 1.01 * NEAR && maxwell.solveNear(critical, temperature, result)) {
      return true;
    }
    int end = 1;
    while (end < rungs && xs[end - 1] < x) {
      end++;
    }
    end = Math.min(rungs, end + 1);
    double liquid = interpolate(liquids, end, x);
    double vapour = critical.density() * Math.exp(interpolate(vapours, end, x) / (1 - distance));
    return maxwell.solve(temperature, liquid, vapour, result)
        && Math.abs(result.liquid - liquid) < 0.02 * liquid
        && Math.abs(Math.log(result.vapour / vapour)) < 0.3;
  }

  /** Returns the first rung whose pressure is not above the given one. */
  int rungBelow(double pressure) {
    int above = 0;
    int below = rungs - 1;
    while (below - above > 1) {
      int middle = (above + below) >>> 1;
      if (pressures[middle] > pressure) {
        above = middle;
      } else {
        below = middle;
      }
    }
    return below;
  }

  double temperature(int rung) {
    return temperatures[rung];
  }

  double pressure(int rung) {
    return pressures[rung];
  }

  private boolean scale(Maxwell maxwell, double temperature, double share, Coexistence result) {
    if (!maxwell.solveNear(critical, critical.temperature() * (1 - NEAREST), result)) {
      return false;
    }
    double middle =
        critical.density() + share * (0.5 * (result.liquid + result.vapour) - critical.density());
    double half = Math.sqrt(share) * 0.5 * (result.liquid - result.vapour);
    result.set(
        temperature,
        critical.pressure() + share * (result.pressure - critical.pressure()),
        middle + half,
        middle - half);
    return true;
  }

  private void add(double x, Coexistence state) {
    xs[rungs] = x;
    temperatures[rungs] = state.temperature;
    liquids[rungs] = state.liquid;
    vapours[rungs] =
        state.temperature / critical.temperature() * Math.log(state.vapour / critical.density());
    pressures[rungs++] = state.pressure;
  }

  /** Runs a cubic through the four rungs before {@code end}, leaving out the top if it can. */
  private double interpolate(double[] values, int end, double x) {
    int first = Math.max(end > 2 ? 1 : 0, end - 4);
    double sum = 0;
    for (int i = first; i < end; i++) {
      double term = values[i];
      for (int j = first; j < end; j++) {
        term *= i == j ? 1 : (x - xs[j]) / (xs[i] - xs[j]);
      }
      sum += term;
    }
    return sum;
  }
}

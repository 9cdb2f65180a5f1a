package org.isochor.engine.solve.saturation;

import org.isochor.engine.solve.surface.Equation;

/**
 * Saturation states followed step by step down from the critical point. Continuity keeps them on
 * the true curve, clear of any loops inside the dome. They are the exact solver's first guesses.
 */
public final class Continuation {
  /** Below the triple point of any fluid. */
  private static final double MIN_REDUCED_TEMPERATURE = 0.1;

  /** In x = sqrt(1 - T/Tc): about fifty nodes, between which a cubic is a safe guess. */
  private static final double MAX_STEP = 0.02;

  /** The end of a curve that breaks off is located to this. */
  private static final double MIN_STEP = 2e-5;

  /** Room for the regular nodes, and for the short steps towards such an end. */
  private static final int MAX_NODES = 400;

  /** So near the critical point, 1 - T/Tc has few digits left and the square-root law is exact. */
  private static final double ASYMPTOTIC_DISTANCE = 0x1p-33;

  /** Up to this x the nodes are too far apart to interpolate between. */
  private static final double NEAR_CRITICAL_X = 2 * MAX_STEP;

  /** Lower vapour pressures come near underflow in products. */
  static final double MIN_PRESSURE = 1e-200;

  /** The last step may be this much longer, so as to leave no sliver. */
  private static final double LAST_STEP_STRETCH = 1.5;

  /** Keeps rounding from moving a node at the threshold to the other method. */
  private static final double ASYMPTOTIC_OVERLAP = 0.99;

  /** The same for the last node near the critical point. */
  private static final double NEAR_CRITICAL_OVERLAP = 1.01;

  /** A liquid that moved further from its guess, relatively, is on another branch. */
  private static final double MAX_LIQUID_CORRECTION = 0.02;

  /** The same for the logarithm of the vapour's density. */
  private static final double MAX_VAPOUR_CORRECTION = 0.3;

  /** Beyond this x, at three quarters of Tc, a cubic predicts an ordinary liquid closely. */
  private static final double COLD_X = 0.5;

  /** What such a prediction may miss by, relatively. */
  private static final double SMOOTH_CORRECTION = 2e-3;

  /** About 0.1 % of Tc: no narrower gap is looked for. */
  private static final double SHORT_STEP = MAX_STEP / 32;

  private final CriticalPoint critical;
  private final double[] xs = new double[MAX_NODES];
  private final double[] temperatures = new double[MAX_NODES];
  private final double[] liquids = new double[MAX_NODES];

  /** (T/Tc) ln(rho/rho_c), which unlike the density is nearly straight. */
  private final double[] vapours = new double[MAX_NODES];

  private final double[] pressures = new double[MAX_NODES];
  private int nodes;

  /** Steps down in x = sqrt(1 - T/Tc), halving the step where the curve is hard to follow. */
  Continuation(Equation equation, CriticalPoint critical) {
    this.critical = critical;
    MaxwellSolver maxwell = new MaxwellSolver(equation);
    Coexistence state = new Coexistence();
    state.set(critical.temperature(), critical.pressure(), critical.density(), critical.density());
    add(0, state);
    double last = Math.sqrt(1 - MIN_REDUCED_TEMPERATURE);
    double step = MAX_STEP;
    while (xs[nodes - 1] < last && step > MIN_STEP && nodes < MAX_NODES) {
      double x = xs[nodes - 1] + LAST_STEP_STRETCH * step > last ? last : xs[nodes - 1] + step;
      double temperature =
          critical.temperature() * (x == last ? MIN_REDUCED_TEMPERATURE : 1 - x * x);
      // Where the heat of vaporisation dies away, the vapour pressure is about to turn back.
      if (solve(maxwell, temperature, state)
          && maxwell.latentHeat > x
          && state.pressure < pressures[nodes - 1]
          && state.pressure > MIN_PRESSURE
          && !mayHaveJumped(x, step, state)) {
        add(x, state);
        step = Math.min(MAX_STEP, 2 * step);
      } else {
        step /= 2;
      }
    }
  }

  /** A long step that lands far from its guess may have crossed a gap to another liquid. */
  private boolean mayHaveJumped(double x, double step, Coexistence state) {
    return x > COLD_X
        && step > SHORT_STEP
        && Math.abs(state.liquid / interpolate(liquids, nodes, x) - 1) > SMOOTH_CORRECTION;
  }

  public double lowestTemperature() {
    return temperatures[nodes - 1];
  }

  double lowestPressure() {
    return pressures[nodes - 1];
  }

  public double densestLiquid() {
    return liquids[nodes - 1];
  }

  /** Solves at a temperature below the critical one. */
  public boolean solve(MaxwellSolver maxwell, double temperature, Coexistence result) {
    double distance = (critical.temperature() - temperature) / critical.temperature();
    if (distance < ASYMPTOTIC_OVERLAP * ASYMPTOTIC_DISTANCE) {
      return solveAsymptotic(maxwell, temperature, distance / ASYMPTOTIC_DISTANCE, result);
    }
    double x = Math.sqrt(distance);
    if (x < NEAR_CRITICAL_OVERLAP * NEAR_CRITICAL_X
        && maxwell.solveNearCritical(critical, temperature, result)) {
      return true;
    }
    int end = 1;
    while (end < nodes && xs[end - 1] < x) {
      end++;
    }
    end = Math.min(nodes, end + 1);
    double liquid = interpolate(liquids, end, x);
    double vapour = critical.density() * Math.exp(interpolate(vapours, end, x) / (1 - distance));
    return maxwell.solve(temperature, liquid, vapour, result)
        && Math.abs(result.liquid - liquid) < MAX_LIQUID_CORRECTION * liquid
        && Math.abs(Math.log(result.vapour / vapour)) < MAX_VAPOUR_CORRECTION;
  }

  /** Returns the first node whose pressure is not above the given one. */
  int nodeBelow(double pressure) {
    int above = 0;
    int below = nodes - 1;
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

  double temperature(int node) {
    return temperatures[node];
  }

  double pressure(int node) {
    return pressures[node];
  }

  private boolean solveAsymptotic(
      MaxwellSolver maxwell, double temperature, double share, Coexistence result) {
    if (!maxwell.solveNearCritical(
        critical, critical.temperature() * (1 - ASYMPTOTIC_DISTANCE), result)) {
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
    xs[nodes] = x;
    temperatures[nodes] = state.temperature;
    liquids[nodes] = state.liquid;
    vapours[nodes] =
        state.temperature / critical.temperature() * Math.log(state.vapour / critical.density());
    pressures[nodes++] = state.pressure;
  }

  /** Runs a cubic through the four nodes before {@code end}, leaving out the top if it can. */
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

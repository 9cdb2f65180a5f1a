package org.isochor.engine.mixture.flash;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.mixture.surface.PhaseSolver;
import org.isochor.engine.numeric.DescentStep;
import org.isochor.engine.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Michelsen's test: looks for a phase below the tangent plane to the Gibbs energy, by minimising
 * the tangent-plane distance from many starts. One thread only.
 */
public final class StabilityAnalysis {
  /** A distance above this, in units of RT, may be rounding in the fugacities. */
  static final double UNSTABLE = -2e-12;

  /** A trial this close to a phase that is already there will end on it. */
  private static final double TRIVIAL = 1e-6;

  private static final double CONVERGED = 1e-9;
  private static final double ROUNDING = 1e-13;
  private static final int SUBSTITUTIONS = 3;
  private static final int MAX_ITERATIONS = 80;
  private static final int MAX_HALVINGS = 12;

  /** The most by which one of Newton's steps may change the logarithm of a major amount. */
  private static final double MAX_STEP = 2;

  private static final double MAJOR = 1e-4;

  /** How much of the feed is left in a nearly pure trial phase. */
  private static final double IMPURITY = 1e-3;

  /**
   * A minimum of the tangent-plane distance.
   *
   * @param distance over RT; negative if the phase would form
   */
  public record Trial(PhasePoint phase, double distance) {}

  private record Start(IntToDoubleFunction lnAmount, boolean liquid) {}

  private final PhaseSolver solver;
  private final int size;
  private final List<PhasePoint> present;
  private final double temperature;
  private final double pressure;
  private final double[] plane;
  private final Deque<Start> starts = new ArrayDeque<>();

  /** Prepares to test phases that have equal fugacities. */
  public StabilityAnalysis(PhaseSolver solver, List<PhasePoint> present) {
    this.solver = solver;
    this.present = present;
    size = solver.equation.size;
    temperature = present.get(0).temperature;
    pressure = present.get(0).pressure;
    plane = each(i -> richestIn(i).lnFugacity(i));
    addStarts();
  }

  private PhasePoint richestIn(int component) {
    return Collections.max(present, Comparator.comparingDouble(phase -> phase.x[component]));
  }

  private void addStarts() {
    double[] wilson = each(i -> solver.equation.components.get(i).wilson(temperature, pressure));
    for (double power : new double[] {1, 1.0 / 3}) {
      for (PhasePoint phase : present) {
        starts.add(new Start(i -> Math.log(phase.x[i]) + power * wilson[i], false));
        starts.add(new Start(i -> Math.log(phase.x[i]) - power * wilson[i], true));
      }
    }
    // The ideal gas with these fugacities.
    starts.add(new Start(i -> plane[i], false));
    // Wilson's estimate knows nothing of liquids that do not mix.
    for (int k = 0; k < size; k++) {
      int pure = k;
      double[] rest = richestIn(k).x;
      starts.add(new Start(i -> i == pure ? 0 : Math.log(IMPURITY * rest[i]), true));
    }
    for (int j = 0; j < present.size(); j++) {
      double[] x = present.get(j).x;
      // At an azeotrope the other phase differs in density alone.
      starts.add(new Start(i -> Math.log(x[i]), true));
      starts.add(new Start(i -> Math.log(x[i]), false));
      for (PhasePoint other : present.subList(0, j)) {
        starts.add(new Start(i -> Math.log(x[i] + other.x[i]), true));
      }
    }
  }

  /** Returns the next phase found that would form; null when every start has been tried. */
  public @Nullable Trial nextUnstable() {
    while (!starts.isEmpty()) {
      Trial trial = minimise(starts.pop());
      if (trial != null && trial.distance() < UNSTABLE) {
        return trial;
      }
    }
    return null;
  }

  private @Nullable Trial minimise(Start start) {
    PhasePoint phase =
        solver.preferring(temperature, pressure, fractions(each(start.lnAmount())), start.liquid());
    if (phase == null) {
      return null;
    }
    double distance = distance(phase);
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      if (isPresent(phase)) {
        return null;
      }
      PhasePoint from = phase;
      double mean = distance;
      double[] residuals = each(i -> from.lnFugacity(i) - plane[i] - mean);
      if (largestOfPresent(residuals, from) <= CONVERGED) {
        break;
      }
      double[] substitution = each(i -> -residuals[i]);
      PhasePoint next =
          iteration < SUBSTITUTIONS ? null : downhill(from, distance, newton(from, residuals));
      phase = next != null ? next : downhill(from, distance, substitution);
      if (phase == null) {
        return new Trial(from, distance);
      }
      distance = distance(phase);
    }
    return isPresent(phase) ? null : new Trial(phase, distance);
  }

  private static double largestOfPresent(double[] residuals, PhasePoint phase) {
    double largest = 0;
    for (int i = 0; i < residuals.length; i++) {
      boolean underflows = phase.x[i] < 10 * PhaseSplit.LEAST_FRACTION && residuals[i] > 0;
      largest = Math.max(largest, underflows ? 0 : Math.abs(residuals[i]));
    }
    return largest;
  }

  /** Returns the step in ln x. In the variables 2 sqrt(x), an ideal mixture's Hessian is unity. */
  private double @Nullable [] newton(PhasePoint phase, double[] residuals) {
    double[] scale = each(i -> Math.sqrt(phase.x[i]));
    double[][] hessian = solver.lnPhiByAmounts(phase);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        hessian[i][j] = hessian[i][j] * scale[i] * scale[j] + (i == j ? 1 : 0);
      }
    }
    double[] step = DescentStep.of(hessian, each(i -> scale[i] * residuals[i]));
    if (step == null) {
      return null;
    }
    double longest = Vectors.largest(each(i -> phase.x[i] > MAJOR ? step[i] / scale[i] : 0));
    return each(i -> step[i] / scale[i] * Math.min(1, MAX_STEP / longest));
  }

  private @Nullable PhasePoint downhill(
      PhasePoint from, double distance, double @Nullable [] step) {
    for (int halving = 0; step != null && halving <= MAX_HALVINGS; halving++) {
      double part = Math.scalb(1.0, -halving);
      double[] x = fractions(each(i -> Math.log(from.x[i]) + part * step[i]));
      PhasePoint next = solver.following(from, temperature, pressure, x);
      if (next != null
          && distance(next)
              <= distance + ROUNDING * (1 + Math.abs(Vectors.dot(from.x, from.lnPhi)))) {
        return next;
      }
    }
    return null;
  }

  private double distance(PhasePoint phase) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += phase.x[i] * (phase.lnFugacity(i) - plane[i]);
    }
    return sum;
  }

  private boolean isPresent(PhasePoint phase) {
    for (PhasePoint other : present) {
      if (phase.distanceTo(other) <= TRIVIAL) {
        return true;
      }
    }
    return false;
  }

  private double[] fractions(double[] lnAmounts) {
    double largest = Double.NEGATIVE_INFINITY;
    for (double value : lnAmounts) {
      largest = Math.max(largest, value);
    }
    double top = largest;
    return Vectors.normalised(
        each(i -> Math.max(PhaseSplit.LEAST_FRACTION, Math.exp(lnAmounts[i] - top))));
  }

  private double[] each(IntToDoubleFunction ofComponent) {
    double[] values = new double[size];
    Arrays.setAll(values, ofComponent);
    return values;
  }
}

package org.isochor.engine.mixture.boundary;

import java.util.Arrays;
import java.util.function.Predicate;
import org.isochor.engine.mixture.surface.PhaseSolver;
import org.isochor.engine.numeric.LuFactors;
import org.isochor.engine.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Equations in more unknowns than they fix, solved with the rest held. Densities are among the
 * unknowns, so no root of the pressure equation is ever chosen. One thread only.
 */
abstract class NewtonSystem {
  // The unknowns that every system has first.
  static final int LN_T = 0;
  static final int LN_P = 1;

  /** The logarithm of a factor on the feed's amount of the first component. */
  static final int TILT = 2;

  static final int LN_DENSITY = 3;

  /** The step of central differences, for rows of a Jacobian that would need fourth derivatives. */
  static final double DIFFERENCE = 1e-5;

  private static final int MAX_ITERATIONS = 25;
  private static final int MAX_HALVINGS = 6;

  /** The longest of Newton's steps, in units of {@link #scale}. */
  private static final double MAX_STEP = 5;

  /** Convergence is quadratic, so after a step this small only rounding is left. */
  private static final double CONVERGED = 1e-8;

  /** Residuals below this that give no shorter step are rounding. */
  private static final double ROUNDING = 1e-13;

  final PhaseSolver solver;
  final double[] feed;
  final int size;

  /** The Jacobian by rows, then the pivots, then the residuals. */
  final double[] work;

  final int residuals;
  private final int pivots;
  private int[] held = {};

  NewtonSystem(PhaseSolver solver, double[] feed, int size) {
    this.solver = solver;
    this.feed = feed;
    this.size = size;
    pivots = size * size;
    residuals = pivots + size;
    work = new double[residuals + size];
  }

  /** Adds the residuals and the Jacobian to a cleared array; false outside the domain. */
  abstract boolean evaluate(double[] u);

  /** Returns a change in each unknown over which the equations are roughly linear. */
  double[] scale(double[] u) {
    double[] scale = new double[size];
    scale[LN_T] = 0.03;
    scale[LN_P] = 0.4;
    scale[TILT] = 0.25 + 0.15 * Math.abs(u[TILT]);
    scale[LN_DENSITY] = 0.4;
    return scale;
  }

  /** Returns how far a solution is from the singular point at which one unknown would be zero. */
  double clearance(double[] u, int unknown) {
    return Double.POSITIVE_INFINITY;
  }

  final double[] feedAt(double[] u) {
    if (u[TILT] == 0) {
      return feed;
    }
    double[] amounts = feed.clone();
    amounts[0] *= Math.exp(u[TILT]);
    return Vectors.normalised(amounts);
  }

  /** Returns the solution in which some unknowns keep their starting values, or null. */
  final double @Nullable [] solve(double[] start, int... held) {
    return solveWhile(u -> true, start, held);
  }

  /** Does the same, but gives up as soon as a step leads to where a condition fails. */
  final double @Nullable [] solveWhile(Predicate<double[]> condition, double[] start, int... held) {
    this.held = held;
    double[] u = start.clone();
    double[] step = new double[size];
    double before = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MAX_ITERATIONS && condition.test(u); iteration++) {
      for (int halving = 0; !linearise(u); halving++) {
        if (iteration == 0 || halving == MAX_HALVINGS) {
          return null;
        }
        for (int j = 0; j < size; j++) {
          step[j] /= 2;
          u[j] += step[j];
        }
      }
      double residual = Vectors.largest(Arrays.copyOfRange(work, residuals, work.length));
      step = backSubstitute(held);
      double length = Vectors.largest(step);
      if (!Double.isFinite(length)) {
        return null;
      }
      if (residual <= ROUNDING && length > before / 4) {
        return u;
      }
      double damping = Math.min(1, MAX_STEP / norm(step, scale(u)));
      for (int j = 0; j < size; j++) {
        step[j] *= damping;
        u[j] -= step[j];
      }
      if (length <= CONVERGED) {
        return u;
      }
      before = length;
    }
    return null;
  }

  /** Returns the slopes of the last solution by the last of the unknowns that it held. */
  final double[] slopes() {
    Arrays.fill(work, residuals, work.length, 0);
    work[work.length - 1] = 1;
    return backSubstitute();
  }

  /** Returns the largest element of a change, in units of the scales. */
  static double norm(double[] change, double[] scale) {
    double largest = 0;
    for (int j = 0; j < change.length; j++) {
      largest = Math.max(largest, Math.abs(change[j]) / scale[j]);
    }
    return largest;
  }

  /** Returns whether the present solution has no use for an unknown's column of the Jacobian. */
  final boolean isConstant(int unknown) {
    for (int k = 0; k < held.length - 1; k++) {
      if (held[k] == unknown) {
        return true;
      }
    }
    return false;
  }

  private boolean linearise(double[] u) {
    Arrays.fill(work, 0);
    if (!evaluate(u)) {
      return false;
    }
    for (int k = 0; k < held.length; k++) {
      // A constant's column is never needed, and can be large enough to swamp the rest.
      for (int row = 0; row < size && k < held.length - 1; row++) {
        work[row * size + held[k]] = 0;
      }
      work[(size - held.length + k) * size + held[k]] = 1;
    }
    LuFactors.factorise(work, 0, pivots, size);
    return true;
  }

  private double[] backSubstitute(int... unchanged) {
    LuFactors.solve(work, 0, pivots, size, residuals);
    double[] solution = Arrays.copyOfRange(work, residuals, work.length);
    for (int unknown : unchanged) {
      solution[unknown] = 0;
    }
    return solution;
  }
}

package org.isochor.engine.compile;

import java.util.Arrays;
import java.util.List;
import org.isochor.engine.numeric.LuFactors;

/**
 * Newton's method for the coupled equations of a kernel, and linear equations in their Jacobian.
 * Stateless: all its numbers lie in the work array, and it always starts afresh, so a result never
 * depends on an earlier one.
 */
final class CoupledSolver {
  private static final int MAX_ITERATIONS = 120;

  /** Convergence is quadratic, so after a relative step this small only rounding is left. */
  private static final double CONVERGED = 1e-9;

  /** An ill-conditioned system stops improving early; below this that is put down to rounding. */
  private static final double STALLED = 1e-6;

  /** For a solution at zero, which no relative step can show: a part of the bounds' width. */
  private static final double NEGLIGIBLE = 1e-14;

  /** How far a step that would cross a bound goes towards it. */
  private static final double TOWARDS_BOUND = 0.8;

  /**
   * One way to iterate.
   *
   * @param fresh whether it begins at the start, and not where the last attempt ended
   * @param asRatio whether an equation u - f(u) = 0 is taken as u/f(u) - 1 = 0, in which form the
   *     fractions of unbonded sites converge from anywhere
   */
  private record Attempt(boolean fresh, boolean asRatio, double damping) {}

  private static final List<Attempt> ATTEMPTS =
      List.of(
          new Attempt(true, false, 1),
          new Attempt(true, true, 1),
          new Attempt(true, false, 0.1),
          new Attempt(false, false, 1));

  private static final int LOWER = 0;
  private static final int UPPER = 1;
  private static final int START = 2;

  private final int body;
  private final int rows;
  private final int members;
  private final int size;
  private final int unknown;
  private final int solution;
  private final int step;
  private final int pivots;
  private final int matrix;
  private final int[] bounds;
  private final int[] results;

  /**
   * Takes places in the work array.
   *
   * @param rows how many numbers each member has: one, or one for each component
   * @param home the place of the solution, followed by scratch space
   * @param bounds the lower bounds, upper bounds and starts of the members
   * @param results what the body computes: the equations, then the blocks of the Jacobian
   */
  CoupledSolver(int body, int rows, int unknown, int home, int[] bounds, int[] results) {
    this.body = body;
    this.rows = rows;
    this.unknown = unknown;
    this.bounds = bounds;
    this.results = results;
    members = bounds.length / 3;
    size = members * rows;
    solution = home;
    step = solution + size;
    pivots = step + size;
    matrix = pivots + size;
  }

  static long workSize(int unknowns) {
    return (unknowns + 3L) * unknowns;
  }

  /** Leaves the solution, or NaN, and the factors of the Jacobian there. */
  void solve(Kernel kernel, double[] constants, double[] work) {
    boolean solved = false;
    for (Attempt attempt : ATTEMPTS) {
      if (attempt.fresh()) {
        start(work);
      }
      solved = newton(kernel, constants, work, attempt);
      if (solved) {
        break;
      }
    }
    if (solved) {
      kernel.iterate(constants, 0, body, work);
      gather(work);
      LuFactors.factorise(work, matrix, pivots, size);
      System.arraycopy(work, unknown, work, solution, size);
    } else {
      Arrays.fill(work, solution, matrix + size * size, Double.NaN);
    }
  }

  /** Solves for each row of right-hand sides; every member has {@code length} numbers. */
  void solveLinear(int[] sides, int length, int home, double[] work) {
    for (int row = 0; row < length; row += rows) {
      for (int a = 0; a < members; a++) {
        System.arraycopy(work, sides[a] + row, work, step + a * rows, rows);
      }
      LuFactors.solve(work, matrix, pivots, size, step);
      for (int a = 0; a < members; a++) {
        System.arraycopy(work, step + a * rows, work, home + a * length + row, rows);
      }
    }
  }

  private double bound(int which, int i, double[] work) {
    return work[bounds[which * members + i / rows] + i % rows];
  }

  private void start(double[] work) {
    for (int i = 0; i < size; i++) {
      work[unknown + i] = bound(START, i, work);
    }
  }

  private boolean newton(Kernel kernel, double[] constants, double[] work, Attempt attempt) {
    double damping = attempt.damping();
    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 1; iteration <= MAX_ITERATIONS; iteration++) {
      kernel.iterate(constants, 0, body, work);
      gather(work);
      for (int i = 0; i < size && attempt.asRatio(); i++) {
        double relative = work[step + i] / work[unknown + i];
        work[matrix + i * (size + 1)] -= relative;
        work[step + i] *= 1 - relative;
      }
      LuFactors.factorise(work, matrix, pivots, size);
      LuFactors.solve(work, matrix, pivots, size, step);
      double largest = 0;
      for (int i = 0; i < size; i++) {
        double change = Math.abs(work[step + i]);
        double floor =
            iteration < MAX_ITERATIONS
                ? 0
                : NEGLIGIBLE * (bound(UPPER, i, work) - bound(LOWER, i, work));
        largest = Math.max(largest, change <= floor ? 0 : change / Math.abs(work[unknown + i]));
      }
      if (Double.isNaN(largest)) {
        return false;
      }
      boolean done =
          largest <= CONVERGED || (damping == 1 && largest <= STALLED && largest >= previous);
      boolean inside = true;
      for (int i = 0; i < size; i++) {
        inside &= move(i, (done ? 1 : damping) * work[step + i], work);
      }
      if (done && (inside || largest <= CONVERGED)) {
        return true;
      }
      previous = largest;
    }
    return false;
  }

  /** Subtracts a step, and returns whether all of it fitted within the bounds. */
  private boolean move(int i, double change, double[] work) {
    double now = work[unknown + i];
    double next = now - change;
    double held = Math.max(bound(LOWER, i, work), Math.min(bound(UPPER, i, work), next));
    boolean close = Math.abs(held - next) <= CONVERGED * Math.abs(next);
    work[unknown + i] = close ? held : now + TOWARDS_BOUND * (held - now);
    return close;
  }

  /** Copies the body's results into one vector and one matrix. */
  private void gather(double[] work) {
    for (int a = 0; a < members; a++) {
      System.arraycopy(work, results[a], work, step + a * rows, rows);
      for (int b = 0; b < members; b++) {
        int block = results[members + a * members + b];
        for (int i = 0; i < rows; i++) {
          System.arraycopy(
              work, block + i * rows, work, matrix + (a * rows + i) * size + b * rows, rows);
        }
      }
    }
  }
}

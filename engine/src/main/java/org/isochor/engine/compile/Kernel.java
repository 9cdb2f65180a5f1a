package org.isochor.engine.compile;

import org.isochor.api.error.InvalidInputException;
import org.isochor.engine.numeric.Cancellation;
import org.isochor.engine.numeric.Quadrature;

/**
 * Generated code for a {@link Program}. Stateless: {@code constants} come from the program, and the
 * results of a pure fluid go to the start of {@code work}, whose rest is scratch space.
 */
public abstract class Kernel {
  private static final int MAX_ROOT_ITERATIONS = 200;

  private final Program program;
  private final WorkMap workMap;

  Kernel(Program program, WorkMap workMap) {
    this.program = program;
    this.workMap = workMap;
  }

  public final Program program() {
    return program;
  }

  public final int workSize() {
    return workMap.size;
  }

  final WorkMap workMap() {
    return workMap;
  }

  /** For a mixture, writes what depends on the components' parameters alone. */
  void setUp(double[] constants, double temperature, double density, double[] work) {}

  /** For a staged kernel, writes what depends on temperature alone. The density is not read. */
  public void prepare(double[] constants, double temperature, double density, double[] work) {}

  /** For a mixture, writes what depends on temperature and composition alone. */
  void compose(double[] constants, double temperature, double density, double[] work) {}

  public abstract void run(double[] constants, double temperature, double density, double[] work);

  /** Runs the body of a loop at one value of its unknown. */
  abstract void body(double[] constants, double unknown, int loop, double[] work);

  /** Runs a body, and counts that against the limit that all loops of one evaluation share. */
  final void iterate(double[] constants, double unknown, int loop, double[] work) {
    if (++work[workMap.iterations] > workMap.maxIterations) {
      throw tooManyIterations();
    }
    body(constants, unknown, loop, work);
  }

  private InvalidInputException tooManyIterations() {
    return new InvalidInputException(
        "The equation is too slow to evaluate: its integrals and roots passed the limit of "
            + workMap.maxIterations
            + " iterations at one state. Look for an integrand that oscillates or is not smooth");
  }

  final void call(double[] constants, double[] work, int call) {
    workMap.calls.get(call).run(this, constants, work);
  }

  /** Finds a root by Newton's method inside a shrinking bracket; NaN if the bounds hold none. */
  final double root(
      double lower, double upper, double[] constants, double[] work, int loop, int slot) {
    Cancellation.check();
    iterate(constants, lower, loop, work);
    double atLower = work[slot];
    if (atLower == 0 || Double.isNaN(atLower)) {
      return atLower == 0 ? lower : atLower;
    }
    double near = lower;
    double far = upper;
    double x = 0.5 * (near + far);
    double lastStep = Math.abs(far - near);
    boolean crossed = false;
    for (int i = 0; i < MAX_ROOT_ITERATIONS; i++) {
      iterate(constants, x, loop, work);
      double value = work[slot];
      double step = value == 0 ? 0 : value / work[slot + 1];
      if (Math.abs(step) <= 1e-9 * Math.abs(x) && Math.abs(step) <= 1e-3 * lastStep) {
        return x - step;
      }
      if (Math.signum(value) == Math.signum(atLower)) {
        near = x;
      } else {
        far = x;
        crossed = !Double.isNaN(value);
      }
      double next = x - step;
      if (!((next - near) * (next - far) < 0 && Math.abs(step) < 0.7 * lastStep)) {
        next = 0.5 * (near + far);
      }
      if (next == near || next == far) {
        if (crossed) {
          return Math.abs(value) <= Math.abs(atLower) ? next : Double.NaN; // A pole is no root.
        }
        iterate(constants, upper, loop, work);
        return far == upper && work[slot] * atLower <= 0 ? upper : Double.NaN;
      }
      lastStep = Math.abs(next - x);
      x = next;
    }
    return Double.NaN;
  }

  final double integral(
      double lower, double upper, double[] constants, double[] work, int loop, int slot) {
    Cancellation.check();
    return Quadrature.integrate(
        x -> {
          iterate(constants, x, loop, work);
          return work[slot];
        },
        lower,
        upper,
        1e-12,
        0);
  }
}

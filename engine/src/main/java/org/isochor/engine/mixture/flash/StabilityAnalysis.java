package org.isochor.engine.mixture.flash;

import java.util.List;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.mixture.surface.PhaseSolver;
import org.isochor.engine.numeric.DescentStep;
import org.isochor.engine.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Michelsen's test: looks for a phase below the tangent plane to the Gibbs energy, by minimising
 * the tangent-plane distance from many starts. Most starts soon come near a minimum that is known,
 * and end there. One thread only.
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

  /** Once a step would change the distance by this share of itself, its sign is settled. */
  private static final double SETTLED = 0.003;

  /** Nearer to zero than this, a small step may be due to a flat valley beside a critical point. */
  private static final double CLEAR = 1e-3;

  /** About a minimum above the plane, the basin reaches this share of its height, up to a cap. */
  private static final double REACH = 0.2;

  private static final double MAX_REACH = 0.15;

  /** The least curvatures that a minimum is tested for; that of an ideal gas is 1. */
  private static final double[] CURVATURES = {0.4, 0.15, 0.05, 0.01};

  /** About a minimum, the basin's squared radius is this times the square of its curvature. */
  private static final double QUADRATIC = 0.4;

  private static final double LN_LEAST_FRACTION = Math.log(PhaseSplit.LEAST_FRACTION);

  /**
   * A minimum of the tangent-plane distance.
   *
   * @param distance over RT; negative if the phase would form
   */
  public record Trial(PhasePoint phase, double distance) {}

  private final PhaseSolver solver;
  private final int size;
  private final List<PhasePoint> present;
  private final double temperature;
  private final double pressure;
  private final double[] plane;
  private final TrialStarts starts;
  private final Basins basins = new Basins();
  private final double[] residuals;

  // The composition that is to be tried next.
  private double[] x = {};
  private double[] lnX = {};

  /** Prepares to test phases that have equal fugacities. */
  public StabilityAnalysis(PhaseSolver solver, List<PhasePoint> present) {
    this.solver = solver;
    this.present = present;
    size = solver.equation.size;
    temperature = present.get(0).temperature;
    pressure = present.get(0).pressure;
    residuals = new double[size];
    starts = new TrialStarts(solver.equation, present);
    plane = starts.plane;
    for (int j = 0; j < present.size(); j++) {
      addMinimum(present.get(j));
    }
  }

  /** Returns the next phase found that would form; null when every start has been tried. */
  public @Nullable Trial nextUnstable() {
    for (double[] start = starts.next(); start != null; start = starts.next()) {
      Trial trial = minimise(start, starts.isLiquid());
      if (trial != null && trial.distance() < UNSTABLE) {
        return trial;
      }
      if (trial != null) {
        basins.add(trial.phase(), Math.min(MAX_REACH, REACH * trial.distance()));
      }
    }
    return null;
  }

  /** The flatter a minimum is, the nearer another may lie, as beside a critical point. */
  private void addMinimum(PhasePoint phase) {
    double[][] hessian = hessian(phase, roots(phase));
    double mechanical = solver.surface.slope();
    for (double curvature : CURVATURES) {
      if (mechanical > curvature && DescentStep.exceeds(hessian, curvature)) {
        basins.add(phase, QUADRATIC * curvature * curvature);
        return;
      }
    }
  }

  /** Returns null if the trial ends on a phase that is there, or on a minimum found before. */
  private @Nullable Trial minimise(double[] lnAmounts, boolean liquid) {
    aimAt(lnAmounts);
    if (basins.contain(x, lnX, liquid ? 1 : 0, Double.NaN)) {
      return null;
    }
    PhasePoint first = solver.preferring(temperature, pressure, x, liquid);
    Trial trial = first == null ? null : new Trial(first, distance(first));
    for (int iteration = 0; trial != null && iteration < MAX_ITERATIONS; iteration++) {
      PhasePoint phase = trial.phase();
      boolean isAbove = trial.distance() >= UNSTABLE;
      if (isPresent(phase) || (isAbove && basins.contain(phase))) {
        return null;
      }
      double largest = findResiduals(trial);
      // By as much a substitution would lower the distance of an ideal mixture.
      double gain = aimAt(moved(phase, residuals, -1));
      if (largest <= CONVERGED || isSettled(trial.distance(), gain)) {
        return trial;
      }
      if (isAbove && basins.contain(x, lnX, phase.packing, phase.density)) {
        return null;
      }
      Trial next = iteration < SUBSTITUTIONS ? lower(trial) : downhill(trial, newton(phase), 1);
      next =
          next != null ? next : downhill(trial, residuals, iteration < SUBSTITUTIONS ? -0.5 : -1);
      if (next == null) {
        return trial;
      }
      trial = next;
    }
    return trial == null || isPresent(trial.phase()) ? null : trial;
  }

  private static boolean isSettled(double distance, double gain) {
    return Math.abs(distance) > CLEAR && gain < SETTLED * Math.abs(distance);
  }

  /** Returns the largest residual, but for those of amounts that underflow. */
  private double findResiduals(Trial trial) {
    PhasePoint phase = trial.phase();
    double largest = 0;
    for (int i = 0; i < size; i++) {
      residuals[i] = phase.lnFugacity(i) - plane[i] - trial.distance();
      boolean underflows = phase.x[i] < 10 * PhaseSplit.LEAST_FRACTION && residuals[i] > 0;
      largest = Math.max(largest, underflows ? 0 : Math.abs(residuals[i]));
    }
    return largest;
  }

  private double[] roots(PhasePoint phase) {
    double[] roots = new double[size];
    for (int i = 0; i < size; i++) {
      roots[i] = Math.sqrt(phase.x[i]);
    }
    return roots;
  }

  /** In the variables 2 sqrt(x), an ideal mixture's Hessian is unity. */
  private double[][] hessian(PhasePoint phase, double[] scale) {
    double[][] hessian = solver.lnPhiByAmounts(phase);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        hessian[i][j] = hessian[i][j] * scale[i] * scale[j] + (i == j ? 1 : 0);
      }
    }
    return hessian;
  }

  /** Returns the step in ln x. */
  private double @Nullable [] newton(PhasePoint phase) {
    double[] scale = roots(phase);
    double[] gradient = new double[size];
    for (int i = 0; i < size; i++) {
      gradient[i] = scale[i] * residuals[i];
    }
    double[] step = DescentStep.of(hessian(phase, scale), gradient);
    if (step == null) {
      return null;
    }
    double longest = MAX_STEP;
    for (int i = 0; i < size; i++) {
      step[i] /= scale[i];
      longest = phase.x[i] > MAJOR ? Math.max(longest, Math.abs(step[i])) : longest;
    }
    for (int i = 0; i < size; i++) {
      step[i] *= MAX_STEP / longest;
    }
    return step;
  }

  private @Nullable Trial downhill(Trial from, double @Nullable [] step, double firstPart) {
    Trial next = null;
    for (int halving = 0; step != null && next == null && halving <= MAX_HALVINGS; halving++) {
      aimAt(moved(from.phase(), step, Math.scalb(firstPart, -halving)));
      next = lower(from);
    }
    return next;
  }

  /** Returns the phase at the composition aimed at, unless that is uphill. */
  private @Nullable Trial lower(Trial from) {
    PhasePoint old = from.phase();
    PhasePoint next = solver.following(old, temperature, pressure, x);
    double distance = next == null ? Double.NaN : distance(next);
    double rounding = ROUNDING * (1 + Math.abs(Vectors.dot(old.x, old.lnPhi)));
    return next != null && distance <= from.distance() + rounding
        ? new Trial(next, distance)
        : null;
  }

  private double[] moved(PhasePoint phase, double[] step, double part) {
    double[] lnAmounts = new double[size];
    for (int i = 0; i < size; i++) {
      lnAmounts[i] = phase.lnX[i] + part * step[i];
    }
    return lnAmounts;
  }

  /** Takes the array over for the next composition, and returns the logarithm of the total. */
  private double aimAt(double[] lnAmounts) {
    double top = Double.NEGATIVE_INFINITY;
    for (double value : lnAmounts) {
      top = value > top ? value : top;
    }
    lnX = lnAmounts;
    x = new double[size];
    double total = 0;
    for (int i = 0; i < size; i++) {
      lnX[i] = Math.max(LN_LEAST_FRACTION, lnX[i] - top);
      x[i] = lnX[i] == 0 ? 1 : Math.exp(lnX[i]);
      total += x[i];
    }
    double lnTotal = Math.log(total);
    double share = 1 / total;
    for (int i = 0; i < size; i++) {
      x[i] *= share;
      lnX[i] -= lnTotal;
    }
    return top + lnTotal;
  }

  private double distance(PhasePoint phase) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += phase.x[i] * (phase.lnFugacity(i) - plane[i]);
    }
    return sum;
  }

  private boolean isPresent(PhasePoint phase) {
    for (int j = 0; j < present.size(); j++) {
      if (phase.isWithin(TRIVIAL, present.get(j))) {
        return true;
      }
    }
    return false;
  }
}

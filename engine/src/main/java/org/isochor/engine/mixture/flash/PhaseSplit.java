package org.isochor.engine.mixture.flash;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.mixture.surface.PhaseSolver;
import org.isochor.engine.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Minimises the Gibbs energy of a feed over given phases, dropping those that vanish or merge.
 * Successive substitution starts it and Newton's method ends it; every step keeps the mass balance.
 */
final class PhaseSplit {
  /** No mole fraction is taken below this, where it would soon underflow. */
  static final double LEAST_FRACTION = 1e-280;

  /** The difference in ln f that an answer may have. */
  static final double ACCEPTED = 1e-10;

  /** Phases this close are one. */
  static final double MERGED = 1e-6;

  private static final double CONVERGED = 2e-13;

  /** Below this, a residual that Newton's method no longer halves is rounding. */
  private static final double STALLED = 1e-11;

  /** That needs the relative change in every phase fraction to be below this, too. */
  private static final double SETTLED = 1e-4;

  private static final int SUBSTITUTIONS = 3;
  private static final int MAX_ITERATIONS = 300;
  private static final int MAX_HALVINGS = 20;

  private final PhaseSolver solver;
  private final double[] feed;
  private final double temperature;
  private final double pressure;

  PhaseSplit(PhaseSolver solver, double[] feed, double temperature, double pressure) {
    this.solver = solver;
    this.feed = feed;
    this.temperature = temperature;
    this.pressure = pressure;
  }

  /** Starts from the split that the phases' present fugacity coefficients would give. */
  @Nullable Equilibrium substituted(List<PhasePoint> phases, double[] fractions) {
    RachfordRice balance = new RachfordRice(feed, phases);
    return withFractions(phases, balance, balance.solve(fractions));
  }

  /** Does the same with the phase fractions held, which keeps the mass balance all the same. */
  @Nullable Equilibrium withFractions(
      List<PhasePoint> phases, RachfordRice balance, double[] beta) {
    double[][] amounts = balance.compositions(beta);
    for (int j = 0; j < beta.length; j++) {
      for (int i = 0; i < feed.length; i++) {
        amounts[j][i] *= beta[j];
      }
    }
    return withAmounts(phases, amounts);
  }

  /** Starts from a little of a new phase, taken from the others: slower, but always downhill. */
  @Nullable Equilibrium seeded(Equilibrium old, PhasePoint added) {
    double amount = 0.5;
    for (int i = 0; i < feed.length; i++) {
      amount = Math.min(amount, 0.5 * feed[i] / added.x[i]);
    }
    List<PhasePoint> phases = new ArrayList<>(old.phases);
    phases.add(added);
    for (int halving = 0; halving < 2 * MAX_HALVINGS; halving++, amount /= 2) {
      double[][] amounts = Vectors.matrix(phases.size(), feed.length);
      for (int i = 0; i < feed.length; i++) {
        amounts[old.size()][i] = amount * added.x[i];
        for (int j = 0; j < old.size(); j++) {
          amounts[j][i] =
              old.fraction(j) * phases.get(j).x[i] * (1 - amount * added.x[i] / feed[i]);
        }
      }
      Equilibrium next = withAmounts(phases, amounts);
      if (next != null && next.gibbs() < old.gibbs()) {
        return next;
      }
    }
    return null;
  }

  /** Returns the phases with equal fugacities, or null if they could not be brought there. */
  @Nullable Equilibrium converge(@Nullable Equilibrium start) {
    if (start == null) {
      return null;
    }
    Equilibrium state = start;
    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double residual = state.residual();
      if (residual <= CONVERGED || (residual <= STALLED && residual > 0.5 * previous)) {
        return state;
      }
      Equilibrium next = iteration < SUBSTITUTIONS ? substitution(state) : null;
      boolean substituted = next != null;
      next = substituted ? next : newton(state);
      if (next == null) {
        break;
      }
      previous = substituted || !isSettled(state, next) ? Double.POSITIVE_INFINITY : residual;
      state = next;
    }
    return state.residual() <= ACCEPTED ? state : null;
  }

  /** Beside a critical point the residual is tiny while a new phase has yet to grow. */
  private static boolean isSettled(Equilibrium before, Equilibrium after) {
    boolean settled = before.size() == after.size();
    for (int j = 0; settled && j < after.size(); j++) {
      settled = Math.abs(after.fraction(j) / before.fraction(j) - 1) < SETTLED;
    }
    return settled;
  }

  private @Nullable Equilibrium substitution(Equilibrium state) {
    Equilibrium next = substituted(state.phases, state.fractions());
    return next != null && next.gibbs() <= state.gibbs() + state.gibbsRounding() ? next : null;
  }

  private @Nullable Equilibrium newton(Equilibrium state) {
    SplitStep step = SplitStep.of(solver, feed, state);
    if (step == null) {
      return substitution(state);
    }
    double part = step.longestPart();
    double gibbs = state.gibbs() + state.gibbsRounding();
    for (int halving = 0; halving < MAX_HALVINGS; halving++, part /= 2) {
      Equilibrium next = withAmounts(state.phases, step.amountsAfter(part));
      if (next != null && next.gibbs() <= gibbs) {
        // A step that was cut short may be heading for a phase's end, which substitution reaches.
        Equilibrium further = part < 1 && next.size() > 1 ? substitution(next) : null;
        return further != null ? further : next;
      }
    }
    return substitution(state);
  }

  /** Gives each phase new amounts; null if one is negative or the phase then has no density. */
  @Nullable Equilibrium withAmounts(List<PhasePoint> old, double[][] amounts) {
    List<PhasePoint> phases = new ArrayList<>();
    List<double[]> kept = new ArrayList<>();
    for (int j = 0; j < amounts.length; j++) {
      double total = Vectors.sum(amounts[j]);
      if (total == 0) {
        continue;
      }
      double[] x = new double[feed.length];
      for (int i = 0; i < x.length; i++) {
        if (!(amounts[j][i] >= 0)) {
          return null;
        }
        x[i] = Math.max(LEAST_FRACTION, amounts[j][i] / total);
      }
      PhasePoint phase = solver.following(old.get(j), temperature, pressure, x);
      if (phase == null) {
        return null;
      }
      phases.add(phase);
      kept.add(amounts[j]);
    }
    return merged(phases, kept);
  }

  private @Nullable Equilibrium merged(List<PhasePoint> phases, List<double[]> amounts) {
    for (int j = 0; j < phases.size(); j++) {
      for (int k = 0; k < j; k++) {
        if (phases.get(j).isWithin(MERGED, phases.get(k))) {
          double[][] joined = amounts.toArray(double[][]::new);
          double[] first = joined[k];
          double[] second = joined[j];
          Arrays.setAll(first, i -> first[i] + second[i]);
          joined[j] = new double[feed.length];
          return withAmounts(phases, joined);
        }
      }
    }
    double[] fractions = new double[phases.size()];
    for (int j = 0; j < fractions.length; j++) {
      fractions[j] = Vectors.sum(amounts.get(j));
    }
    return new Equilibrium(phases, Vectors.normalised(fractions));
  }
}

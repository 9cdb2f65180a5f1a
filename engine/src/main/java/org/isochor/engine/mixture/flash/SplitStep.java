package org.isochor.engine.mixture.flash;

import org.isochor.engine.mixture.surface.PhaseSolver;
import org.isochor.engine.numeric.DescentStep;
import org.isochor.engine.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * One of Newton's steps in the mole numbers of all phases. Each component's largest amount follows
 * from the mass balance, so that no trace is ever found as a difference.
 */
final class SplitStep {
  /** How much of a phase, or of a component's largest amount, one step may take away. */
  private static final double MAX_LOSS = 0.9;

  /** The most by which one step may change the logarithm of a major mole fraction. */
  private static final double MAX_STEP = 2;

  private static final double MAJOR = 1e-4;

  private final double[] feed;
  private final double[][] amounts;
  private final double[][] changes;

  /** The phase that holds most of each component. */
  private final int[] home;

  private SplitStep(double[] feed, Equilibrium state) {
    this.feed = feed;
    amounts = Vectors.matrix(state.size(), feed.length);
    changes = Vectors.matrix(state.size(), feed.length);
    home = new int[feed.length];
    for (int j = 0; j < state.size(); j++) {
      for (int i = 0; i < feed.length; i++) {
        amounts[j][i] = state.fraction(j) * state.phases.get(j).x[i];
        home[i] = amounts[j][i] > amounts[home[i]][i] ? j : home[i];
      }
    }
  }

  /** Returns null if the Hessian is not finite. */
  static @Nullable SplitStep of(PhaseSolver solver, double[] feed, Equilibrium state) {
    SplitStep step = new SplitStep(feed, state);
    return step.solve(solver, state) ? step : null;
  }

  private boolean solve(PhaseSolver solver, Equilibrium state) {
    int size = feed.length * (state.size() - 1);
    int[] component = new int[size];
    int[] phase = new int[size];
    double[] scale = new double[size];
    double[] gradient = new double[size];
    for (int i = 0, a = 0; i < feed.length; i++) {
      for (int j = 0; j < state.size(); j++) {
        if (j != home[i]) {
          component[a] = i;
          phase[a] = j;
          scale[a] = Math.sqrt(amounts[j][i]);
          gradient[a] =
              scale[a]
                  * (state.phases.get(j).lnFugacity(i) - state.phases.get(home[i]).lnFugacity(i));
          a++;
        }
      }
    }
    double[][] hessian = Vectors.matrix(size, size);
    for (int j = 0; j < state.size(); j++) {
      double[][] byAmounts = solver.lnPhiByAmounts(state.phases.get(j));
      double[] x = state.phases.get(j).x;
      // How each variable changes this phase's amount of its component.
      double[] effect = new double[size];
      for (int a = 0; a < size; a++) {
        double sign = phase[a] == j ? 1 : home[component[a]] == j ? -1 : 0;
        effect[a] = sign * scale[a] / Math.sqrt(state.fraction(j));
        int i = component[a];
        for (int b = 0; b <= a && sign != 0; b++) {
          int k = component[b];
          hessian[a][b] += effect[a] * effect[b] * (byAmounts[i][k] - 1 + (i == k ? 1 / x[i] : 0));
        }
      }
    }
    double[] step = DescentStep.of(hessian, gradient);
    for (int a = 0; step != null && a < size; a++) {
      changes[phase[a]][component[a]] = step[a] * scale[a];
      changes[home[component[a]]][component[a]] -= step[a] * scale[a];
    }
    return step != null;
  }

  private double growth(int phase) {
    return Vectors.sum(changes[phase]) / Vectors.sum(amounts[phase]);
  }

  private double enrichment(int phase, int component, double growth) {
    return amounts[phase][component] == 0
        ? 0
        : changes[phase][component] / amounts[phase][component] - growth;
  }

  /** Returns how much of the step is safe to try, up to 1. */
  double longestPart() {
    double part = 1;
    for (int j = 0; j < amounts.length; j++) {
      double growth = growth(j);
      double total = Vectors.sum(amounts[j]);
      part = growth < 0 ? Math.min(part, -MAX_LOSS / growth) : part;
      for (int i = 0; i < feed.length; i++) {
        if (home[i] == j && changes[j][i] < 0) {
          part = Math.min(part, -MAX_LOSS * amounts[j][i] / changes[j][i]);
        }
        if (amounts[j][i] > MAJOR * total) {
          part = Math.min(part, MAX_STEP / Math.abs(enrichment(j, i, growth)));
        }
      }
    }
    return part;
  }

  /** A phase's size moves linearly, and its composition in logarithms, as traces need. */
  double[][] amountsAfter(double part) {
    double[][] next = Vectors.matrix(amounts.length, feed.length);
    double[] left = feed.clone();
    for (int j = 0; j < amounts.length; j++) {
      double growth = growth(j);
      for (int i = 0; i < feed.length; i++) {
        if (j != home[i]) {
          next[j][i] =
              amounts[j][i] * (1 + part * growth) * Math.exp(part * enrichment(j, i, growth));
          left[i] -= next[j][i];
        }
      }
    }
    for (int i = 0; i < feed.length; i++) {
      next[home[i]][i] = left[i];
    }
    return next;
  }
}

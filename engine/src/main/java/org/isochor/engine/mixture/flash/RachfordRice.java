package org.isochor.engine.mixture.flash;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.numeric.DescentStep;
import org.isochor.engine.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Shares a feed among any number of phases whose fugacity coefficients are held fixed. It minimises
 * Michelsen's convex function Q = sum beta_j - sum z_i ln E_i, with E_i = sum beta_j/phi_ij, so a
 * phase that should not exist gets exactly nothing.
 */
final class RachfordRice {
  private static final int MAX_ITERATIONS = 300;
  private static final int MAX_HALVINGS = 60;
  private static final double CONVERGED = 1e-14;
  private static final double ROUNDING = 1e-14;

  private final double[] feed;
  private final int count;

  /** 1/phi by phase and component, scaled so that each component's largest is 1. */
  private final double[][] affinities;

  RachfordRice(double[] feed, List<PhasePoint> phases) {
    this.feed = feed;
    count = phases.size();
    affinities = Vectors.matrix(count, feed.length);
    for (int i = 0; i < feed.length; i++) {
      double least = Double.POSITIVE_INFINITY;
      for (int j = 0; j < count; j++) {
        least = Math.min(least, phases.get(j).lnPhi[i]);
      }
      for (int j = 0; j < count; j++) {
        double gap = least - phases.get(j).lnPhi[i];
        affinities[j][i] = gap == 0 ? 1 : Math.max(PhaseSplit.LEAST_FRACTION, Math.exp(gap));
      }
    }
  }

  /** Returns the phase fractions, from a start that has some of at least one phase. */
  double[] solve(double[] start) {
    double[] ofTwo = count == 2 ? TwoPhaseBalance.solve(feed, affinities, start) : null;
    if (ofTwo != null) {
      return ofTwo;
    }
    double[] beta = start;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double[][] x = compositions(beta);
      double[] gradient = new double[count];
      List<Integer> free = new ArrayList<>();
      double largest = 0;
      for (int j = 0; j < count; j++) {
        gradient[j] = 1 - Vectors.sum(x[j]);
        if (beta[j] > 0 || gradient[j] < 0) {
          free.add(j);
          largest = Math.max(largest, Math.abs(gradient[j]));
        }
      }
      double[] next = largest <= CONVERGED ? null : advance(beta, step(beta, x, gradient, free));
      if (next == null) {
        break;
      }
      beta = next;
    }
    return beta;
  }

  /** Returns each phase's mole fractions; they sum to 1 only for a phase that is in balance. */
  double[][] compositions(double[] beta) {
    double[][] x = Vectors.matrix(count, feed.length);
    for (int i = 0; i < feed.length; i++) {
      double share = feed[i] / capacity(beta, i);
      for (int j = 0; j < count; j++) {
        x[j][i] = share * affinities[j][i];
      }
    }
    return x;
  }

  private double capacity(double[] beta, int i) {
    double sum = 0;
    for (int j = 0; j < count; j++) {
      sum += beta[j] * affinities[j][i];
    }
    return sum;
  }

  /** Newton's step in the free phases, leaving out any absent one that it would make negative. */
  private double[] step(double[] beta, double[][] x, double[] gradient, List<Integer> free) {
    int size = free.size();
    double[][] hessian = Vectors.matrix(size, size);
    double[] scale = new double[size];
    double[] scaled = new double[size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b <= a; b++) {
        for (int i = 0; i < feed.length; i++) {
          hessian[a][b] += x[free.get(a)][i] / feed[i] * x[free.get(b)][i];
        }
      }
      scale[a] = 1 / Math.sqrt(hessian[a][a]);
      scaled[a] = gradient[free.get(a)] * scale[a];
      for (int b = 0; b <= a; b++) {
        hessian[a][b] *= scale[a] * scale[b];
      }
    }
    double[] solved = DescentStep.of(hessian, scaled);
    double[] step = new double[count];
    for (int a = 0; solved != null && a < size; a++) {
      int j = free.get(a);
      step[j] = solved[a] * scale[a];
      if (beta[j] == 0 && step[j] < 0) {
        return step(beta, x, gradient, free.stream().filter(other -> other != j).toList());
      }
    }
    return step;
  }

  private double @Nullable [] advance(double[] beta, double[] step) {
    double part = 1;
    for (int j = 0; j < count; j++) {
      part = step[j] < 0 ? Math.min(part, -beta[j] / step[j]) : part;
    }
    double before = objective(beta);
    for (int halving = 0; halving < MAX_HALVINGS; halving++, part /= 2) {
      double[] next = new double[count];
      for (int j = 0; j < count; j++) {
        next[j] =
            step[j] < 0 && part >= -beta[j] / step[j] ? 0 : Math.max(0, beta[j] + part * step[j]);
      }
      if (objective(next) <= before + ROUNDING) {
        return Arrays.equals(next, beta) ? null : next;
      }
    }
    return null;
  }

  private double objective(double[] beta) {
    double value = Vectors.sum(beta);
    for (int i = 0; i < feed.length; i++) {
      value -= feed[i] * Math.log(capacity(beta, i));
    }
    return value;
  }
}

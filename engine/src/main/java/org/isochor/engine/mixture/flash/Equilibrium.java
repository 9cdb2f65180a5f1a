package org.isochor.engine.mixture.flash;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.numeric.Vectors;

/** Phases at one temperature and pressure, by rising density, with their shares. Immutable. */
public final class Equilibrium {
  private static final double NEAR_CRITICAL = 0.1;
  private static final double ROUNDING = 1e-13;

  public final List<PhasePoint> phases;
  private final double[] fractions;

  public Equilibrium(List<PhasePoint> unsorted, double[] shares) {
    PhasePoint[] sorted = new PhasePoint[shares.length];
    fractions = new double[shares.length];
    for (int j = 0; j < sorted.length; j++) {
      int place = j;
      for (; place > 0 && sorted[place - 1].density > unsorted.get(j).density; place--) {
        sorted[place] = sorted[place - 1];
        fractions[place] = fractions[place - 1];
      }
      sorted[place] = unsorted.get(j);
      fractions[place] = shares[j];
    }
    phases = List.of(sorted);
  }

  public static Equilibrium of(PhasePoint phase) {
    return new Equilibrium(List.of(phase), new double[] {1});
  }

  public int size() {
    return fractions.length;
  }

  public double fraction(int phase) {
    return fractions[phase];
  }

  double[] fractions() {
    return fractions.clone();
  }

  public double temperature() {
    return phases.get(0).temperature;
  }

  public double pressure() {
    return phases.get(0).pressure;
  }

  public double volume() {
    return total(phase -> 1 / phase.density);
  }

  /** Returns a molar property of all the phases together. */
  public double total(ToDoubleFunction<PhasePoint> molar) {
    double sum = 0;
    for (int j = 0; j < fractions.length; j++) {
      sum += fractions[j] * molar.applyAsDouble(phases.get(j));
    }
    return sum;
  }

  /** Returns whether two phases are so alike that their split lowers the Gibbs energy by little. */
  boolean isNearCritical() {
    for (int j = 0; j < size(); j++) {
      for (int k = 0; k < j; k++) {
        if (phases.get(j).distanceTo(phases.get(k)) < NEAR_CRITICAL) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns G/RT, less that of the pure ideal gases at this temperature and pressure. */
  double gibbs() {
    double sum = 0;
    for (int j = 0; j < fractions.length; j++) {
      PhasePoint phase = phases.get(j);
      sum += fractions[j] * (Vectors.dot(phase.x, phase.lnX) + Vectors.dot(phase.x, phase.lnPhi));
    }
    return sum;
  }

  /** Returns how much rounding may add to {@link #gibbs}: it grows with the terms that cancel. */
  double gibbsRounding() {
    return ROUNDING * (1 + total(phase -> Math.abs(Vectors.dot(phase.x, phase.lnPhi))));
  }

  /** Returns the largest difference in the logarithm of a fugacity between two phases. */
  public double residual() {
    PhasePoint first = phases.get(0);
    double largest = 0;
    for (int j = 1; j < size(); j++) {
      PhasePoint phase = phases.get(j);
      for (int i = 0; i < first.x.length; i++) {
        double difference = phase.lnFugacity(i) - first.lnFugacity(i);
        boolean underflows = Math.min(phase.x[i], first.x[i]) < 10 * PhaseSplit.LEAST_FRACTION;
        largest = Math.max(largest, underflows ? 0 : Math.abs(difference));
      }
    }
    return largest;
  }
}

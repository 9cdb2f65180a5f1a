package org.isochor.engine.mixture.flash;

import java.util.ArrayList;
import java.util.Comparator;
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
    List<PhasePoint> sorted = new ArrayList<>(unsorted);
    sorted.sort(Comparator.comparingDouble(phase -> phase.density));
    phases = List.copyOf(sorted);
    fractions = new double[shares.length];
    for (int j = 0; j < fractions.length; j++) {
      fractions[j] = shares[unsorted.indexOf(phases.get(j))];
    }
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
    return total(
        phase -> {
          double sum = 0;
          for (int i = 0; i < phase.x.length; i++) {
            sum += phase.x[i] * phase.lnFugacity(i);
          }
          return sum;
        });
  }

  /** Returns how much rounding may add to {@link #gibbs}: it grows with the terms that cancel. */
  double gibbsRounding() {
    return ROUNDING * (1 + total(phase -> Math.abs(Vectors.dot(phase.x, phase.lnPhi))));
  }

  /** Returns the largest difference in the logarithm of a fugacity between two phases. */
  public double residual() {
    PhasePoint first = phases.get(0);
    double largest = 0;
    for (PhasePoint phase : phases.subList(1, size())) {
      for (int i = 0; i < first.x.length; i++) {
        double difference = Math.log(phase.x[i] / first.x[i]) + phase.lnPhi[i] - first.lnPhi[i];
        boolean underflows = Math.min(phase.x[i], first.x[i]) < 10 * PhaseSplit.LEAST_FRACTION;
        largest = Math.max(largest, underflows ? 0 : Math.abs(difference));
      }
    }
    return largest;
  }
}

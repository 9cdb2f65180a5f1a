package org.isochor.acceptance.mixture;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.MixturePhase;
import org.isochor.api.thermo.MixtureState;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;

/**
 * A second opinion on stability, by brute force. It samples density and composition at random and
 * walks downhill at random, using nothing but the Helmholtz energy: no density root, no derivative.
 */
final class TangentPlaneSearch {
  private static final int SAMPLES = 1500;
  private static final int WALKS = 6;
  private static final int STEPS = 500;
  private static final int BRANCH_POINTS = 24;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Point(double[] lnX, double lnPacking, double distance) {}

  private final BoundMixture mixture;
  private final SplittableRandom random;
  private final double temperature;
  private final double pressure;
  private final double[] lnFugacities;

  TangentPlaneSearch(BoundMixture mixture, MixtureState state, SplittableRandom random) {
    this.mixture = mixture;
    this.random = random;
    temperature = state.temperature();
    pressure = state.pressure();
    MixturePhase phase = state.phases().get(0);
    lnFugacities = new double[phase.lnPhi().length];
    Arrays.setAll(
        lnFugacities, i -> Math.log(phase.moleFractions()[i] * pressure) + phase.lnPhi()[i]);
  }

  /** Returns the lowest distance found from the tangent plane, over RT. */
  double lowest() {
    double lowest = Double.POSITIVE_INFINITY;
    for (int walk = 0; walk < WALKS; walk++) {
      // Each walk starts in its own band of density, so that not all end in the widest valley.
      Point best = null;
      for (int n = 0; n < SAMPLES / WALKS; n++) {
        double spread = random.nextDouble(0.5, 12);
        double lnPacking =
            walk == 0
                ? random.nextDouble(-12, -2)
                : Math.log((walk - random.nextDouble(0.9)) / WALKS + 0.1);
        Point point = at(random.doubles(lnFugacities.length, -spread, 0).toArray(), lnPacking);
        best = best == null || point.distance() < best.distance() ? point : best;
      }
      lowest = Math.min(lowest, descend(best).distance());
    }
    return lowest;
  }

  private Point descend(Point start) {
    Point best = start;
    double reach = 0.3;
    for (int n = 0; n < STEPS; n++) {
      double[] lnX = best.lnX().clone();
      for (int i = 0; i < lnX.length; i++) {
        lnX[i] += reach * random.nextGaussian() * Math.min(10, Math.exp(-0.5 * lnX[i]));
      }
      Point next =
          at(
              lnX,
              best.lnPacking()
                  + reach * random.nextGaussian() * Math.min(1, -0.3 * best.lnPacking()));
      boolean better = next.distance() < best.distance();
      best = better ? next : best;
      reach = Math.min(0.5, reach * (better ? 1.5 : 0.93));
    }
    return best;
  }

  private Point at(double[] lnAmounts, double lnPacking) {
    BoundMixture trial = mixture.withComposition(Arrays.stream(lnAmounts).map(Math::exp).toArray());
    double[] x = trial.substance().moleFractions();
    double[] lnX = Arrays.stream(x).map(Math::log).toArray();
    double density = Math.exp(lnPacking) * trial.densityLimit(temperature);
    if (lnPacking > -0.01 || Arrays.stream(x).anyMatch(each -> each < 1e-60)) {
      return new Point(lnX, lnPacking, Double.POSITIVE_INFINITY);
    }
    double thermal = mixture.gasConstant() * temperature;
    State state =
        trial.state(
            Property.TEMPERATURE, temperature, Property.DENSITY, density, Branch.HOMOGENEOUS);
    double distance =
        state.get(Property.RESIDUAL_HELMHOLTZ_ENERGY) / thermal
            + pressure / (density * thermal)
            - 1;
    for (int i = 0; i < x.length; i++) {
      distance += x[i] * (Math.log(x[i] * density * thermal) - lnFugacities[i]);
    }
    boolean counts =
        distance > 0 || mixture.choice().multiFluid().isEmpty() || isOnOuterBranch(trial, density);
    return new Point(lnX, lnPacking, counts ? distance : Double.POSITIVE_INFINITY);
  }

  /** Between its spinodals a multiparameter equation has false phases of very low energy. */
  private boolean isOnOuterBranch(BoundMixture trial, double density) {
    double dense = Math.max(density, 0.9 * trial.densityLimit(temperature));
    return rises(trial, density, 1e-3 * density) || rises(trial, density, dense);
  }

  private boolean rises(BoundMixture trial, double from, double to) {
    for (int k = 0; k <= BRANCH_POINTS; k++) {
      double density = from + (to - from) * k / BRANCH_POINTS;
      State state =
          trial.state(
              Property.TEMPERATURE, temperature, Property.DENSITY, density, Branch.HOMOGENEOUS);
      if (!(state.get(Property.BULK_MODULUS) > 0)) {
        return false;
      }
    }
    return true;
  }
}

package org.isochor.engine.mixture.flash;

import java.util.Arrays;
import org.isochor.engine.mixture.surface.PhasePoint;

/**
 * The places from which a trial phase is known to find nothing new. Each is a ball about a phase,
 * measured by the sum of dx d(ln x) and (d ln rho)^2: for an ideal mixture, twice the tangent-plane
 * distance. One thread only.
 */
final class Basins {
  // Parts of the density limit, on either side of any critical point.
  private static final double SURELY_LIQUID = 0.36;
  private static final double SURELY_VAPOUR = 0.12;

  private PhasePoint[] centres = new PhasePoint[32];
  private double[] radii = new double[centres.length];
  private int count;

  void add(PhasePoint centre, double squaredRadius) {
    if (count == centres.length) {
      centres = Arrays.copyOf(centres, 2 * count);
      radii = Arrays.copyOf(radii, 2 * count);
    }
    centres[count] = centre;
    radii[count++] = squaredRadius;
  }

  boolean contain(PhasePoint phase) {
    return contain(phase.x, phase.lnX, Double.NaN, phase.density);
  }

  /**
   * Tells before a phase is computed, from the packing and density of the one that it follows. A
   * density counts for nothing where both packings settle which root is meant.
   */
  boolean contain(double[] x, double[] lnX, double packing, double density) {
    for (int k = 0; k < count; k++) {
      PhasePoint centre = centres[k];
      double room = radii[k];
      if (!(packing > SURELY_LIQUID && centre.packing > SURELY_LIQUID)
          && !(packing < SURELY_VAPOUR && centre.packing < SURELY_VAPOUR)) {
        double gap = density - centre.density;
        double product = density * centre.density;
        // The quotient is no less than the square of the logarithm of their ratio.
        room = gap * gap < room * product ? room - gap * gap / product : 0;
      }
      for (int i = 0; i < x.length && room > 0; i++) {
        room -= (x[i] - centre.x[i]) * (lnX[i] - centre.lnX[i]);
      }
      if (room > 0) {
        return true;
      }
    }
    return false;
  }
}

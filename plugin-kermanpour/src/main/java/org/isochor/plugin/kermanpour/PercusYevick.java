package org.isochor.plugin.kermanpour;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** The integrals of Eq. 21 over the Percus-Yevick distribution function of hard spheres. */
final class PercusYevick {
  /** The integrand falls as t^9 exp(-t) at the slowest. */
  private static final double END = 60;

  private static final int NODES = 64;

  private PercusYevick() {}

  /**
   * Returns In at rho d^3. Since r^(1 - n) is the Laplace transform of t^(n - 2)/(n - 2)!, this is
   * one integral over Wertheim's closed transform of r g(r).
   */
  static double integral(int n, double density) {
    double eta = Math.PI / 6 * density;
    UnivariateFunction transform =
        t -> {
          double l = 1 + 2 * eta + (1 + eta / 2) * t;
          double s =
              Math.pow((1 - eta) * t, 2) * t
                  + 6 * eta * (1 - eta) * t * t
                  + 18 * eta * eta * t
                  - 12 * eta * (1 + 2 * eta);
          return t * l / (12 * eta * l + s * Math.exp(t));
        };
    return new GaussIntegratorFactory()
            .legendre(NODES, 0, END)
            .integrate(t -> Math.pow(t, n - 2) * transform.value(t))
        / CombinatoricsUtils.factorialDouble(n - 2);
  }
}

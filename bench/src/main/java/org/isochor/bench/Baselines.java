package org.isochor.bench;

import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Evaluator;

/** What the compiler is measured against: A00, A01, A02, A10, A11 and A20 without it. */
final class Baselines {
  private static final double D0 = 1.0683;
  private static final double D1 = 0.3813;
  private static final double D2 = 0.4293;
  private static final double C0 = -14.85;
  private static final double C1 = 26.31 / 2;
  private static final double C2 = -154.5 / 3;
  private static final double C3 = 182.4 / 4;

  private Baselines() {}

  /** Writes the energy as cs(y) + k P(y), where k = pi rho/(6 T); a prime is d/d ln(1/T). */
  static void goin(double t, double rho, double[] a) {
    double above = 1 / (D0 + D1 * t);
    double below = 1 / (1 + D2 * t);
    double d = (D0 + D1 * t) * below;
    double p = D1 * t * above;
    double q = D2 * t * below;
    double m = 3 * (q - p); // (ln y)'
    double n = 3 * (p * (1 - p) - q * (1 - q)); // (ln y)''
    double y = Math.PI / 6 * rho * d * d * d;
    double k = Math.PI / 6 * rho / t;
    double w = 1 / (1 - y);
    double cs0 = y * (4 - 3 * y) * w * w;
    double cs1 = y * (4 - 2 * y) * w * w * w;
    double cs2 = y * y * (10 - 4 * y) * (w * w) * (w * w);
    double p0 = k * (C0 + y * (C1 + y * (C2 + y * C3)));
    double p1 = k * y * (C1 + y * (2 * C2 + y * (3 * C3)));
    double p2 = k * y * y * (2 * C2 + y * (6 * C3));
    double first = cs1 + p1;
    double second = first + cs2 + p2;
    a[0] = cs0 + p0;
    a[1] = first + p0;
    a[2] = cs2 + p2 + 2 * p1;
    a[3] = m * first + p0;
    a[4] = m * (second + p1) + p0 + p1;
    a[5] = m * m * second + (n - m) * first + 2 * m * p1;
  }

  static void goinBySeries(double t, double rho, double[] a) {
    DerivativeStructure inverse = new DerivativeStructure(2, 2, 0, 1 / t);
    DerivativeStructure packing = new DerivativeStructure(2, 2, 1, rho).multiply(Math.PI / 6);
    DerivativeStructure y =
        inverse.multiply(D0).add(D1).divide(inverse.add(D2)).pow(3).multiply(packing);
    DerivativeStructure spheres =
        y.multiply(-3).add(4).multiply(y).divide(y.negate().add(1).pow(2));
    DerivativeStructure polynomial = y.multiply(C3).add(C2).multiply(y).add(C1).multiply(y).add(C0);
    DerivativeStructure energy = spheres.add(polynomial.multiply(packing).multiply(inverse));
    a[0] = energy.getValue();
    a[1] = energy.getPartialDerivative(0, 1) * rho;
    a[2] = energy.getPartialDerivative(0, 2) * rho * rho;
    a[3] = energy.getPartialDerivative(1, 0) / t;
    a[4] = energy.getPartialDerivative(1, 1) * rho / t;
    a[5] = energy.getPartialDerivative(2, 0) / (t * t);
  }

  /** Writes the energy as -ln(1 - x) - k(T) F(x), where x = b rho. */
  static Evaluator pengRobinson(BoundFluid fluid) {
    double tc = fluid.fluid().criticalTemperature().orElseThrow();
    double omega = fluid.fluid().acentricFactor().orElseThrow();
    double m = 0.37464 + omega * (1.54226 - 0.26992 * omega);
    double b = 1 / fluid.densityLimit(tc);
    double strength = 1 - fluid.virial(2, 0, tc) / b;
    double root2 = Math.sqrt(2);
    return (t, rho, a) -> {
      double s = Math.sqrt(tc / t);
      double g = (1 + m) * s - m;
      double k0 = strength * g * g;
      double k1 = strength * g * (1 + m) * s;
      double k2 = strength * 0.5 * m * (1 + m) * s;
      double x = b * rho;
      double hard = x / (1 - x);
      double plus = 1 + (1 + root2) * x;
      double over = 1 / (plus * (1 + (1 - root2) * x));
      double f0 = Math.log(plus * plus * over) * (0.25 * root2);
      double f1 = x * over;
      a[0] = -Math.log(1 - x) - k0 * f0;
      a[1] = hard - k0 * f1;
      a[2] = hard * hard + k0 * f1 * f1 * (2 - 2 * x);
      a[3] = -k1 * f0;
      a[4] = -k1 * f1;
      a[5] = -k2 * f0;
    };
  }
}

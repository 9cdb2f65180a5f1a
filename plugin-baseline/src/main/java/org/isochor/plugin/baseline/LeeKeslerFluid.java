package org.isochor.plugin.baseline;

import static org.isochor.api.expr.Terms.polynomial;

import org.isochor.api.expr.Expr;

/**
 * One of Lee and Kesler's two fluids, in tau = Tc/T and the density d = rho R Tc/pc. Its equation
 * is here twice: as an expression for the model, and in numbers for {@link LeeKeslerCaveat}.
 */
final class LeeKeslerFluid {
  static final LeeKeslerFluid SIMPLE =
      new LeeKeslerFluid(
          new double[] {0.1181193, -0.265728, -0.154790, -0.030323},
          new double[] {0.0236744, -0.0186984},
          new double[] {0.155488e-4, 0.623689e-4},
          0.042724,
          0.65392,
          0.060167);
  static final LeeKeslerFluid REFERENCE =
      new LeeKeslerFluid(
          new double[] {0.2026579, -0.331511, -0.027655, -0.203488},
          new double[] {0.0313385, -0.0503618, 0, 0.016901},
          new double[] {0.48736e-4, 0.0740336e-4},
          0.041577,
          1.226,
          0.03754);

  static final double REFERENCE_OMEGA = 0.3978;

  /** Above the density of either fluid anywhere in the paper's tables. */
  static final double MAX_DENSITY = 18;

  /** Between the two fluids' critical densities: it parts liquid from vapour. */
  static final double CRITICAL_DENSITY = 3.6;

  private static final int MAX_ITERATIONS = 60;

  /** The relative step of a central difference, whose error is then about 1e-10. */
  private static final double STEP = 1e-5;

  private static final double DENSITY_TOLERANCE = 1e-10;

  private final double[] b;
  private final double[] c;
  private final double[] d;
  private final double c4;
  private final double beta;
  private final double gamma;

  private LeeKeslerFluid(double[] b, double[] c, double[] d, double c4, double beta, double gamma) {
    this.b = b;
    this.c = c;
    this.d = d;
    this.c4 = c4;
    this.beta = beta;
    this.gamma = gamma;
  }

  Expr alphar(Expr tau, Expr density) {
    return polynomial(tau, b)
        .times(density)
        .plus(polynomial(tau, c).over(2).times(density.pow(2)))
        .plus(polynomial(tau, d).over(5).times(density.pow(5)))
        .plus(
            BenedictWebbRubin.exponentialTerm(
                tau.pow(3).times(c4), Expr.of(beta), Expr.of(gamma), density));
  }

  double alphar(double tau, double density) {
    double x = gamma * density * density;
    return density
            * (horner(tau, b) + density * (horner(tau, c) / 2 + cube(density) * horner(tau, d) / 5))
        - c4 * cube(tau) / (2 * gamma) * ((beta + 1 + x) * Math.expm1(-x) + x);
  }

  double compressibilityFactor(double tau, double density) {
    double x = gamma * density * density;
    double exponential = c4 * cube(tau) * (beta + x) * Math.exp(-x);
    return 1
        + density
            * (horner(tau, b)
                + density * (horner(tau, c) + cube(density) * horner(tau, d) + exponential));
  }

  /** Returns the residual enthalpy over RT. */
  double enthalpy(double tau, double density) {
    double energy =
        (alphar(tau * (1 + STEP), density) - alphar(tau * (1 - STEP), density)) / (2 * STEP);
    return energy + compressibilityFactor(tau, density) - 1;
  }

  /** Returns the residual Gibbs energy over RT, against the ideal gas of the same density. */
  double gibbsEnergy(double tau, double density) {
    return alphar(tau, density) + compressibilityFactor(tau, density) - 1;
  }

  /** Returns the density at p/pc in one phase; where that phase has ended, in the other. */
  double density(double tau, double pressure, boolean liquid) {
    // From the outside, Newton's method nears a stable root without passing it.
    double density = liquid ? MAX_DENSITY : pressure * tau;
    for (int i = 0; i < MAX_ITERATIONS && liquid == (density > CRITICAL_DENSITY); i++) {
      double slope =
          (pressure(tau, density * (1 + STEP)) - pressure(tau, density * (1 - STEP)))
              / (2 * STEP * density);
      if (!(slope > 0)) {
        break;
      }
      double step = (pressure - pressure(tau, density)) / slope;
      density += step;
      if (Math.abs(step) < DENSITY_TOLERANCE * density) {
        return density;
      }
    }
    double lower = 0;
    double upper = MAX_DENSITY;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      density = (lower + upper) / 2;
      if (pressure(tau, density) < pressure) {
        lower = density;
      } else {
        upper = density;
      }
    }
    return density;
  }

  private double pressure(double tau, double density) {
    return density * compressibilityFactor(tau, density) / tau;
  }

  private static double horner(double x, double[] coefficients) {
    double sum = 0;
    for (int i = coefficients.length - 1; i >= 0; i--) {
      sum = sum * x + coefficients[i];
    }
    return sum;
  }

  private static double cube(double x) {
    return x * x * x;
  }
}

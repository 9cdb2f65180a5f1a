package org.isochor.engine.mixture.surface;

import org.isochor.engine.numeric.Cancellation;
import org.isochor.engine.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Gives single phases and the derivatives of their fugacity coefficients. A method returns null if
 * the equation has no such phase. It keeps the mole fractions that it is given. One thread only.
 */
public final class PhaseSolver {
  /** Beyond this change in a mole fraction, or in ln T, an old density is no safe start. */
  private static final double NEARBY = 0.03;

  /** About the packing at a critical point: it tells on which side to look again. */
  private static final double CRITICAL_PACKING = 0.24;

  public final MixtureEquation equation;
  public final MixtureSurface surface;
  private final DensitySolver densities;

  public PhaseSolver(MixtureEquation equation) {
    this.equation = equation;
    surface = equation.newSurface();
    densities = new DensitySolver(equation, surface);
  }

  /** Returns the phase with the lowest Gibbs energy at that composition. */
  public @Nullable PhasePoint stable(double temperature, double pressure, double[] x) {
    aim(temperature, pressure, x);
    return at(temperature, pressure, densities.stable(), x);
  }

  /** Returns the liquid or the vapour, as far as its spinodal; with no loop, the one fluid. */
  public @Nullable PhasePoint onBranch(
      double temperature, double pressure, double[] x, boolean liquid) {
    return at(temperature, pressure, density(temperature, pressure, x, liquid), x);
  }

  /** Returns that phase's density alone; NaN if there is none. */
  public double density(double temperature, double pressure, double[] x, boolean liquid) {
    aim(temperature, pressure, x);
    return liquid ? densities.liquid() : densities.vapour();
  }

  /** Returns the phase on a branch, or else whichever there is. */
  public @Nullable PhasePoint preferring(
      double temperature, double pressure, double[] x, boolean liquid) {
    PhasePoint phase = onBranch(temperature, pressure, x, liquid);
    return phase != null ? phase : at(temperature, pressure, densities.besides(liquid), x);
  }

  /** Returns the phase into which another turns, staying on its branch while that lasts. */
  public @Nullable PhasePoint following(
      PhasePoint old, double temperature, double pressure, double[] x) {
    boolean liquid = old.packing > CRITICAL_PACKING;
    if (old.distanceTo(x) <= NEARBY
        && Math.abs(temperature / old.temperature - 1) <= NEARBY
        && old.packing > 0) {
      double limit = aim(temperature, pressure, x);
      double start =
          liquid ? old.packing * limit : old.density * Math.min(1, pressure / old.pressure);
      PhasePoint phase = at(temperature, pressure, densities.from(start), x);
      if (phase != null) {
        return phase;
      }
    }
    return preferring(temperature, pressure, x, liquid);
  }

  /** Returns the equation as it stands at a density below the limit, stable or not. */
  public @Nullable PhasePoint atDensity(double temperature, double density, double[] x) {
    surface.moveTo(temperature, x);
    if (!(density < surface.densityLimit())) {
      return null;
    }
    surface.computeIsotherm(density);
    return at(
        temperature, density * equation.gasConstant * temperature * (1 + surface.a01), density, x);
  }

  /** Returns a phase whose density is known. A liquid's pressure is better given than computed. */
  public @Nullable PhasePoint at(double temperature, double pressure, double density, double[] x) {
    if (!(density > 0 && Double.isFinite(pressure))) {
      return null;
    }
    surface.moveTo(temperature, x);
    surface.computeGradient(density);
    if (!Double.isFinite(Vectors.sum(surface.gradient))) {
      return null;
    }
    double lnZ = Math.log(pressure / (density * equation.gasConstant * temperature));
    double[] lnPhi = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      lnPhi[i] = surface.gradient[i] - lnZ;
    }
    return new PhasePoint(
        temperature, pressure, density, density / surface.densityLimit(), x, lnPhi);
  }

  /** Returns n d(ln phi_i)/dn_j at constant T and p. */
  public double[][] lnPhiByAmounts(PhasePoint phase) {
    surface.moveTo(phase.temperature, phase.x);
    surface.computeHessian(phase.density);
    int size = equation.size;
    double[][] result = Vectors.matrix(size, size);
    for (int i = 0; i < size; i++) {
      double volume = (1 + surface.densityGradient[i]) / surface.slope();
      for (int j = 0; j < size; j++) {
        result[i][j] =
            surface.hessian[i * size + j] + 1 - volume * (1 + surface.densityGradient[j]);
      }
    }
    return result;
  }

  private double aim(double temperature, double pressure, double[] x) {
    Cancellation.check();
    surface.moveTo(temperature, x);
    return densities.aimAt(pressure / (equation.gasConstant * temperature));
  }
}

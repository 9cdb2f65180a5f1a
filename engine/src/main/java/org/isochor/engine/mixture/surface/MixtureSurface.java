package org.isochor.engine.mixture.surface;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A cursor on the residual Helmholtz surface of a mixture. One thread only.
 *
 * <p>Move it to a temperature and composition, then ask for derivatives at any density below the
 * limit; they are left in its fields. Those by mole numbers are at constant T and V, for one mole.
 */
public abstract class MixtureSurface {
  public final int size;
  public double a00;
  public double a01;
  public double a02;

  /** NaN, unless the surface's isotherms give it for little more work. */
  double a03 = Double.NaN;

  public double a10;
  public double a11;
  public double a20;

  /** The gradient of n A00, which is ln(phi Z). */
  public final double[] gradient;

  /** The gradient of n A01. */
  public final double[] densityGradient;

  /** The gradient of n A10. */
  public final double[] temperatureGradient;

  /** The Hessian of n A00, by rows. */
  public final double[] hessian;

  double temperature = Double.NaN;
  final double[] x;

  MixtureSurface(int size) {
    this.size = size;
    x = new double[size];
    gradient = new double[size];
    densityGradient = new double[size];
    temperatureGradient = new double[size];
    hessian = new double[size * size];
  }

  /** Takes mole fractions that sum to 1. Staying where it is costs nothing. */
  public final void moveTo(double newTemperature, double[] moleFractions) {
    if (newTemperature != temperature || !Arrays.equals(moleFractions, x)) {
      temperature = newTemperature;
      System.arraycopy(moleFractions, 0, x, 0, size);
      moved();
    }
  }

  abstract void moved();

  /** Returns how to reach the true branches, if the isotherms have false ones too. */
  @Nullable BranchStarts starts() {
    return null;
  }

  /**
   * Returns whether a density, at which the isotherm rises, lies between the spinodals all the
   * same, as it can in a multiparameter equation. It overwrites the derivatives.
   */
  public final boolean isOnFalseBranch(double density) {
    BranchStarts starts = starts();
    return starts != null && !starts.isOuter(density);
  }

  public abstract double densityLimit();

  /** Fills A01 and A02. */
  public abstract void computeIsotherm(double density);

  /** Fills the gradient. */
  public abstract void computeGradient(double density);

  /** Fills the gradient and A01, and returns whether the density is below the limit. */
  public abstract boolean computeFugacities(double density);

  /** Fills A01, A02, the density gradient and the Hessian. */
  public abstract void computeHessian(double density);

  /** Fills all six Aij, and the temperature gradient. */
  public abstract void computeThermal(double density);

  /** Fills what the Hessian does, the gradient, A11 and the temperature gradient. */
  public void computeJacobian(double density) {
    computeGradient(density);
    computeThermal(density);
    computeHessian(density);
  }

  /** Returns A03, A12, A21 and A30 in a new array. */
  public abstract double[] thirdOrder(double density);

  /** Returns the third derivative of n A00 along a direction in the mole numbers. */
  public abstract double thirdDerivative(double density, double[] direction);

  /** Returns (dp/drho)/RT at constant temperature and composition. */
  public final double slope() {
    return 1 + 2 * a01 + a02;
  }

  /** Returns the derivative of that slope by ln rho, after {@link #computeIsotherm}; or NaN. */
  final double curvature() {
    return 2 * a01 + 4 * a02 + a03;
  }
}

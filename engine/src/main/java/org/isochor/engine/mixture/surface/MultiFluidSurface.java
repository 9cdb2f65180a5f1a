package org.isochor.engine.mixture.surface;

import static org.isochor.engine.mixture.surface.PartValues.A00;
import static org.isochor.engine.mixture.surface.PartValues.A01;
import static org.isochor.engine.mixture.surface.PartValues.A02;
import static org.isochor.engine.mixture.surface.PartValues.A03;
import static org.isochor.engine.mixture.surface.PartValues.A10;
import static org.isochor.engine.mixture.surface.PartValues.A11;
import static org.isochor.engine.mixture.surface.PartValues.A12;
import static org.isochor.engine.mixture.surface.PartValues.A20;
import static org.isochor.engine.mixture.surface.PartValues.A21;
import static org.isochor.engine.mixture.surface.PartValues.A30;

import java.util.Arrays;
import java.util.List;
import org.isochor.engine.mixture.surface.EnergyParts.Departure;
import org.isochor.engine.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Mixes pure equations at a common reduced state, which {@link ReducingMeans} gives:
 *
 * <pre>
 * alphar = sum x_i alphar_i(tau, delta) + sum x_i x_j F_ij departure_ij(tau, delta)
 * </pre>
 *
 * <p>Corresponding states is the case with no departure functions, in which each component may have
 * a different model. The composition enters each part only through u = ln tau and w = ln delta, so
 * the chain rule in those two joins the parts.
 */
final class MultiFluidSurface extends MixtureSurface {
  private final List<PureComponent> components;
  private final boolean byCorrespondingStates;
  private final boolean hasFixedLimits;
  private final ReducingMeans means;
  private final PartValues parts;
  private final @Nullable BranchStarts starts;
  private final double[] byU;
  private final double[] byW;

  /** The gradients of n A00, n A01 and n A10 at constant u and w. */
  private final double[] own;

  private final double[] ownByW;
  private final double[] ownByU;

  /** The derivative by u, and its gradient. For constant kij they are those by ln(1/T). */
  private double energyByU;

  private final double[] gradientByU;
  private double secondOrderDensity = Double.NaN;
  private double limit = Double.NaN;

  MultiFluidSurface(MixtureEquation equation) {
    super(equation.size);
    components = equation.components;
    byCorrespondingStates = !equation.isMultiFluid();
    hasFixedLimits = equation.parts().hasFixedLimits;
    means = equation.newMeans();
    parts = new PartValues(equation.parts(), means);
    starts = parts.hasTerms() ? new BranchStarts(equation, this, means, parts) : null;
    byU = new double[size];
    byW = new double[size];
    own = new double[size];
    ownByW = new double[size];
    ownByU = new double[size];
    gradientByU = new double[size];
  }

  @Override
  void moved() {
    if (means.moveTo(temperature, x)) {
      for (int k = 0; k < size; k++) {
        byU[k] = means.byU(k);
        byW[k] = means.byW(k);
      }
      parts.setComposition(x);
      limit = Double.NaN;
    } else if (!hasFixedLimits) {
      limit = Double.NaN;
    }
    parts.moved();
    secondOrderDensity = Double.NaN;
  }

  @Override
  @Nullable BranchStarts starts() {
    return starts;
  }

  /**
   * By corresponding states the first equation to end, as at close packing, ends the mixture's.
   * Multiparameter equations only grow less accurate, so their limits are averaged.
   */
  @Override
  public double densityLimit() {
    if (Double.isNaN(limit)) {
      double least = Double.POSITIVE_INFINITY;
      double mean = 0;
      for (int i = 0; i < size; i++) {
        double reduced =
            components.get(i).equation.densityLimit(means.temperatureOf(i))
                * means.criticalVolumes[i];
        least = Math.min(least, reduced);
        mean += x[i] > 0 ? x[i] * reduced : 0;
      }
      limit = (byCorrespondingStates ? least : mean) / means.volume.value();
    }
    return limit;
  }

  @Override
  public void computeIsotherm(double density) {
    parts.computeIsotherm(density, this);
    secondOrderDensity = Double.NaN;
    markUndefined();
  }

  /** A kernel marks only its first result as undefined. */
  private void markUndefined() {
    a01 = Double.isNaN(a00) ? a00 : a01;
  }

  private void computeEach(double density, boolean thirdOrder) {
    parts.computeEach(density, thirdOrder);
    secondOrderDensity = Double.NaN;
    a00 = parts.sum(A00);
    a01 = parts.sum(A01);
    a02 = parts.sum(A02);
    markUndefined();
  }

  @Override
  public void computeGradient(double density) {
    computeThermal(density);
  }

  @Override
  public boolean computeFugacities(double density) {
    computeThermal(density);
    return density < densityLimit();
  }

  @Override
  public void computeThermal(double density) {
    if (density == secondOrderDensity) {
      return;
    }
    computeEach(density, false);
    secondOrderDensity = density;
    double stretch = means.stretch();
    energyByU = parts.sum(A10);
    double mixed = parts.sum(A11);
    double second = parts.sum(A20);
    a10 = stretch * energyByU;
    a11 = stretch * mixed;
    a20 = stretch * stretch * second;
    atFixedReducedState(A00, own);
    atFixedReducedState(A01, ownByW);
    atFixedReducedState(A10, ownByU);
    for (int k = 0; k < size; k++) {
      gradient[k] = own[k] + energyByU * byU[k] + a01 * byW[k];
      densityGradient[k] = ownByW[k] + mixed * byU[k] + (a01 + a02) * byW[k];
      gradientByU[k] = ownByU[k] + (energyByU + second) * byU[k] + mixed * byW[k];
      temperatureGradient[k] = stretch * gradientByU[k] + a10 * means.logStretchGradient(k);
    }
  }

  /** In n alphar a component counts n_i times, and a departure function n_i n_j F/n times. */
  private void atFixedReducedState(int derivative, double[] into) {
    Arrays.fill(into, 0);
    double departures = 0;
    for (Departure pair : parts.departures) {
      double value = pair.weight() * parts.each[pair.part()][derivative];
      into[pair.i()] += x[pair.j()] * value;
      into[pair.j()] += x[pair.i()] * value;
      departures += x[pair.i()] * x[pair.j()] * value;
    }
    for (int k = 0; k < size; k++) {
      into[k] += parts.each[k][derivative] - departures;
    }
  }

  @Override
  public void computeHessian(double density) {
    computeThermal(density);
    means.writeCurvature(energyByU, a01, hessian);
    for (int k = 0; k < size; k++) {
      for (int l = 0; l < size; l++) {
        hessian[k * size + l] +=
            ownByU[k] * byU[l]
                + ownByW[k] * byW[l]
                + gradientByU[l] * byU[k]
                + densityGradient[l] * byW[k]
                - (own[k] - parts.each[k][A00])
                - (own[l] - parts.each[l][A00]);
      }
    }
    for (Departure pair : parts.departures) {
      double value = pair.weight() * parts.each[pair.part()][A00];
      hessian[pair.i() * size + pair.j()] += value;
      hessian[pair.j() * size + pair.i()] += value;
    }
  }

  @Override
  public double[] thirdOrder(double density) {
    computeEach(density, true);
    double s = means.stretch();
    return new double[] {
      parts.sum(A03), s * parts.sum(A12), s * s * parts.sum(A21), s * s * s * parts.sum(A30)
    };
  }

  @Override
  public double thirdDerivative(double density, double[] direction) {
    computeEach(density, true);
    double total = Vectors.sum(direction);
    double[] ofAmount = {total, -total * total, 2 * total * total * total};
    double[] w = means.volume.logDerivatives(direction);
    double[] u = means.energy.logDerivatives(direction);
    double[] ofDivisor = means.divisor.logDerivatives(direction);
    for (int order = 0; order < 3; order++) {
      u[order] -= ofDivisor[order];
      w[order] -= ofAmount[order];
    }
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += x[i] * third(parts.each[i], u, w) + 3 * direction[i] * second(parts.each[i], u, w);
    }
    for (Departure pair : parts.departures) {
      int i = pair.i();
      int j = pair.j();
      // The Taylor coefficients of n_i n_j/n; the next is -total times the last.
      double weight0 = x[i] * x[j];
      double weight1 = x[i] * direction[j] + x[j] * direction[i] - total * weight0;
      double weight2 = direction[i] * direction[j] - total * weight1;
      double[] f = parts.each[pair.part()];
      sum +=
          pair.weight()
              * (weight0 * third(f, u, w)
                  + 3 * weight1 * second(f, u, w)
                  + 6 * weight2 * (f[A10] * u[0] + f[A01] * w[0] - total * f[A00]));
    }
    return sum;
  }

  /** Returns a part's second derivative along a path, given those of u and w. */
  private static double second(double[] f, double[] u, double[] w) {
    return (f[A20] + f[A10]) * u[0] * u[0]
        + 2 * f[A11] * u[0] * w[0]
        + (f[A02] + f[A01]) * w[0] * w[0]
        + f[A10] * u[1]
        + f[A01] * w[1];
  }

  private static double third(double[] f, double[] u, double[] w) {
    double uu = f[A20] + f[A10];
    double ww = f[A02] + f[A01];
    return u[0] * u[0] * ((f[A30] + 3 * f[A20] + f[A10]) * u[0] + 3 * (f[A21] + f[A11]) * w[0])
        + w[0] * w[0] * ((f[A03] + 3 * f[A02] + f[A01]) * w[0] + 3 * (f[A12] + f[A11]) * u[0])
        + 3 * (uu * u[0] * u[1] + f[A11] * (u[0] * w[1] + u[1] * w[0]) + ww * w[0] * w[1])
        + f[A10] * u[2]
        + f[A01] * w[2];
  }
}

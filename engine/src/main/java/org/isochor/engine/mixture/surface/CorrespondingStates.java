package org.isochor.engine.mixture.surface;

import java.util.List;
import org.isochor.api.thermo.Derivative;
import org.isochor.engine.compile.BoundKernel;
import org.isochor.engine.numeric.Vectors;

/**
 * Mixes any pure equations, each of which may be a different model:
 *
 * <pre>
 * alphar = sum x_i alphar_i(T Tc_i/T_x, rho v_x/vc_i)
 * v_x = sum x_i x_j v_ij        T_x v_x = sum x_i x_j T_ij v_ij
 * </pre>
 *
 * <p>The composition enters each pure equation only through u = ln(T_x/T) and w = ln(rho v_x), so
 * the chain rule in those two joins the pure fluids' own kernels.
 */
final class CorrespondingStates extends MixtureSurface {
  // Each list starts with the one before it.
  private static final List<Derivative> THIRD_ORDER =
      List.of(
          Derivative.of(0, 0),
          Derivative.of(0, 1),
          Derivative.of(0, 2),
          Derivative.of(1, 0),
          Derivative.of(1, 1),
          Derivative.of(2, 0),
          Derivative.of(0, 3),
          Derivative.of(1, 2),
          Derivative.of(2, 1),
          Derivative.of(3, 0));
  private static final List<Derivative> SECOND_ORDER = THIRD_ORDER.subList(0, 6);
  private static final List<Derivative> ISOTHERM = THIRD_ORDER.subList(0, 3);
  private static final int A00 = 0;
  private static final int A01 = 1;
  private static final int A02 = 2;
  private static final int A10 = 3;
  private static final int A11 = 4;
  private static final int A20 = 5;
  private static final int A03 = 6;
  private static final int A12 = 7;
  private static final int A21 = 8;
  private static final int A30 = 9;

  private final List<PureComponent> components;
  private final ReducingMeans means;
  private final QuadraticMean volume;
  private final QuadraticMean energy;
  private final double[] byU;
  private final double[] byW;
  private final BoundKernel[] isotherms;
  private final BoundKernel[] secondOrder;

  /** Each component's derivatives, at the start of its work array. */
  private final double[][] pure;

  /** The derivative by u, and its gradient. For constant kij they are those by ln(1/T). */
  private double energyByU;

  private final double[] gradientByU;
  private double secondOrderDensity = Double.NaN;

  CorrespondingStates(MixtureEquation equation) {
    super(equation.size);
    components = equation.components;
    means = new ReducingMeans(equation);
    volume = means.volume;
    energy = means.energy;
    byU = new double[size];
    byW = new double[size];
    gradientByU = new double[size];
    isotherms = kernels(ISOTHERM);
    secondOrder = kernels(SECOND_ORDER);
    pure = new double[size][0];
  }

  private BoundKernel[] kernels(List<Derivative> derivatives) {
    return components.stream().map(each -> each.kernel(derivatives)).toArray(BoundKernel[]::new);
  }

  @Override
  void moved() {
    means.moveTo(temperature, x);
    for (int k = 0; k < size; k++) {
      byU[k] = energy.logGradient(k) - volume.logGradient(k);
      byW[k] = volume.logGradient(k) - 1;
    }
    secondOrderDensity = Double.NaN;
  }

  @Override
  public double densityLimit() {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      double own = components.get(i).equation.densityLimit(means.temperatureOf(i));
      least = Math.min(least, own * means.criticalVolumes[i]);
    }
    return least / volume.value();
  }

  private void run(BoundKernel[] kernels, double density) {
    for (int i = 0; i < size; i++) {
      if (pure[i].length < kernels[i].workSize()) {
        pure[i] = new double[kernels[i].workSize()];
      }
      kernels[i].run(means.temperatureOf(i), means.densityOf(i, density), pure[i]);
    }
    secondOrderDensity = Double.NaN;
    a00 = mean(A00);
    // A kernel marks only its first result as undefined.
    a01 = Double.isNaN(a00) ? a00 : mean(A01);
    a02 = mean(A02);
  }

  private double mean(int derivative) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += x[i] * pure[i][derivative];
    }
    return sum;
  }

  @Override
  public void computeIsotherm(double density) {
    run(isotherms, density);
  }

  @Override
  public void computeGradient(double density) {
    computeThermal(density);
  }

  @Override
  public void computeThermal(double density) {
    if (density == secondOrderDensity) {
      return;
    }
    run(secondOrder, density);
    secondOrderDensity = density;
    double stretch = means.stretch();
    energyByU = mean(A10);
    double mixed = mean(A11);
    double second = mean(A20);
    a10 = stretch * energyByU;
    a11 = stretch * mixed;
    a20 = stretch * stretch * second;
    for (int k = 0; k < size; k++) {
      gradient[k] = pure[k][A00] + energyByU * byU[k] + a01 * byW[k];
      densityGradient[k] = pure[k][A01] + mixed * byU[k] + (a01 + a02) * byW[k];
      gradientByU[k] = pure[k][A10] + (energyByU + second) * byU[k] + mixed * byW[k];
      temperatureGradient[k] = stretch * gradientByU[k] + a10 * means.logStretchGradient(k);
    }
  }

  @Override
  public void computeHessian(double density) {
    computeThermal(density);
    for (int k = 0; k < size; k++) {
      for (int l = 0; l < size; l++) {
        double ofVolume = volume.logHessian(k, l);
        hessian[k * size + l] =
            pure[k][A10] * byU[l]
                + pure[k][A01] * byW[l]
                + gradientByU[l] * byU[k]
                + densityGradient[l] * byW[k]
                + energyByU * (energy.logHessian(k, l) - ofVolume)
                + a01 * (ofVolume + 1);
      }
    }
  }

  @Override
  public double[] thirdOrder(double density) {
    run(kernels(THIRD_ORDER), density);
    double s = means.stretch();
    return new double[] {mean(A03), s * mean(A12), s * s * mean(A21), s * s * s * mean(A30)};
  }

  @Override
  public double thirdDerivative(double density, double[] direction) {
    run(kernels(THIRD_ORDER), density);
    double total = Vectors.sum(direction);
    double[] ofAmount = {total, -total * total, 2 * total * total * total};
    double[] w = volume.logDerivatives(direction);
    double[] u = energy.logDerivatives(direction);
    for (int order = 0; order < 3; order++) {
      u[order] -= w[order];
      w[order] -= ofAmount[order];
    }
    double sum = 0;
    for (int i = 0; i < size; i++) {
      double[] f = pure[i];
      double uu = f[A20] + f[A10];
      double ww = f[A02] + f[A01];
      double second =
          uu * u[0] * u[0]
              + 2 * f[A11] * u[0] * w[0]
              + ww * w[0] * w[0]
              + f[A10] * u[1]
              + f[A01] * w[1];
      double third =
          u[0] * u[0] * ((f[A30] + 3 * f[A20] + f[A10]) * u[0] + 3 * (f[A21] + f[A11]) * w[0])
              + w[0] * w[0] * ((f[A03] + 3 * f[A02] + f[A01]) * w[0] + 3 * (f[A12] + f[A11]) * u[0])
              + 3 * (uu * u[0] * u[1] + f[A11] * (u[0] * w[1] + u[1] * w[0]) + ww * w[0] * w[1])
              + f[A10] * u[2]
              + f[A01] * w[2];
      sum += x[i] * third + 3 * direction[i] * second;
    }
    return sum;
  }
}

package org.isochor.engine.mixture.boundary;

import java.util.Arrays;
import org.isochor.engine.mixture.surface.MixtureSurface;
import org.isochor.engine.numeric.LuFactors;
import org.isochor.engine.numeric.Vectors;

/**
 * Heidemann and Khalil's conditions. The Hessian of A/RT in the mole numbers at constant T and V is
 * singular on the spinodal, and at a critical point the third derivative along its null vector
 * vanishes too. Directions are relative changes dn_i/n_i, which keeps the digits of a trace. One
 * thread only.
 */
final class Criticality {
  private static final int INVERSE_ITERATIONS = 5;

  /** Keeps the factors finite when the matrix is singular to the last bit. */
  private static final double SHIFT = 1e-10;

  // Gauss's three-point rule on 0 to 1 for the weight t (1 - t)/2: the middle, then the two sides.
  private static final double GAUSS_OFFSET = Math.sqrt(3.0 / 28);
  private static final double[] GAUSS_WEIGHTS = {16.0 / 360, 7.0 / 360};

  /** The way in which a phase is least stable: its direction, curvature and third derivative. */
  static final class Mode {
    final double[] direction;
    final double eigenvalue;
    final double cubic;

    private Mode(double[] direction, double eigenvalue, double cubic) {
      this.direction = direction;
      this.eigenvalue = eigenvalue;
      this.cubic = cubic;
    }
  }

  private final MixtureSurface surface;
  private final int size;
  private final double[] work;

  Criticality(MixtureSurface surface) {
    this.surface = surface;
    size = surface.size;
    work = new double[size * (size + 2)];
  }

  /** Returns the size of the determinant, positive only if the Hessian is; NaN if too dense. */
  double margin(double temperature, double density, double[] x) {
    if (!fill(temperature, density, x, 0)) {
      return Double.NaN;
    }
    double determinant = 1;
    boolean positive = true;
    for (int k = 0; k < size && determinant != 0; k++) {
      double pivot = work[k * size + k];
      determinant *= Math.abs(pivot);
      positive &= pivot > 0;
      for (int i = k + 1; i < size; i++) {
        double factor = work[i * size + k] / pivot;
        for (int j = k + 1; j < size; j++) {
          work[i * size + j] -= factor * work[k * size + j];
        }
      }
    }
    if (positive && surface.isOnFalseBranch(density)) {
      return -1;
    }
    return positive ? determinant : -determinant;
  }

  /** Returns the mode whose eigenvalue is nearest zero, facing the same way as a given one. */
  Mode mode(double temperature, double density, double[] x, double[] facing) {
    if (!fill(temperature, density, x, SHIFT)) {
      return new Mode(facing, Double.NaN, Double.NaN);
    }
    int pivots = size * size;
    int vector = pivots + size;
    LuFactors.factorise(work, 0, pivots, size);
    double[] w = facing;
    double eigenvalue = 0;
    for (int iteration = 0; iteration < INVERSE_ITERATIONS; iteration++) {
      System.arraycopy(w, 0, work, vector, size);
      LuFactors.solve(work, 0, pivots, size, vector);
      double[] next = Arrays.copyOfRange(work, vector, vector + size);
      double square = product(x, next, next);
      eigenvalue = product(x, next, w) / square - SHIFT;
      double length = Math.copySign(Math.sqrt(square), product(x, next, facing));
      Arrays.setAll(next, i -> next[i] / length);
      w = next;
    }
    double[] change = new double[size];
    double ideal = 0;
    for (int i = 0; i < size; i++) {
      change[i] = x[i] * w[i];
      ideal -= change[i] * w[i] * w[i];
    }
    return new Mode(w, eigenvalue, ideal + surface.thirdDerivative(density, change));
  }

  /**
   * Returns (p'' - p')/RT between two nearby phases, given by their concentrations, if their
   * fugacities are equal. By the Gibbs-Duhem equation it is the integral of t (1 - t)/2 times the
   * third derivative of A/RTV along the straight line from one to the other.
   */
  static double pressureGap(
      MixtureSurface surface, double temperature, double[] first, double[] second) {
    double gap = 0;
    double[] x = new double[first.length];
    double[] change = new double[first.length];
    for (int k = -1; k <= 1; k++) {
      double t = 0.5 + k * GAUSS_OFFSET;
      double density = (1 - t) * Vectors.sum(first) + t * Vectors.sum(second);
      double ideal = 0;
      for (int i = 0; i < x.length; i++) {
        x[i] = ((1 - t) * first[i] + t * second[i]) / density;
        change[i] = (second[i] - first[i]) / density;
        ideal -= change[i] * Math.pow(change[i] / x[i], 2);
      }
      surface.moveTo(temperature, x);
      gap +=
          GAUSS_WEIGHTS[Math.abs(k)] * density * (ideal + surface.thirdDerivative(density, change));
    }
    return gap;
  }

  /** Returns a direction to start from, which no symmetry between components leaves out. */
  double[] anyDirection() {
    double[] direction = new double[size];
    Arrays.setAll(direction, i -> 1 + Math.sqrt(i));
    return direction;
  }

  private static double product(double[] x, double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * a[i] * b[i];
    }
    return sum;
  }

  private boolean fill(double temperature, double density, double[] x, double shift) {
    surface.moveTo(temperature, x);
    if (!(density < surface.densityLimit())) {
      return false;
    }
    surface.computeHessian(density);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        work[i * size + j] = surface.hessian[i * size + j] * x[j] + (i == j ? 1 + shift : 0);
      }
    }
    return true;
  }
}

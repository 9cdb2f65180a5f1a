package org.isochor.engine.mixture.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isochor.engine.mixture.surface.MixtureSurface;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.mixture.surface.PhaseSolver;
import org.isochor.engine.numeric.Vectors;

/**
 * Equal fugacities and pressures in phases that together make up the feed. Each phase after the
 * first adds its fraction, and the logarithms of its density and mole fractions over those of the
 * first (ln K). Three unknowns must be held.
 */
final class CoexistenceEquations extends NewtonSystem {
  /** The fraction of the second phase. */
  static final int FRACTION = 4;

  static final int LN_DENSITY_RATIO = 5;
  static final int LN_K = 6;

  /** Below this separation the quadrature of the pressure gap is exact to rounding. */
  private static final double NEAR_CRITICAL = 0.05;

  /** Keeps the logarithm of a mole fraction finite. */
  private static final double LEAST_FRACTION = 1e-280;

  private final int components;
  private final int phases;

  /** The amounts of each phase, which sum to 1 at a solution, and its K over the mean K. */
  private final double[][] amounts;

  private final double[][] relativeK;

  /** Each equation's derivative by the logarithm of a component's amount in all phases at once. */
  private final double[][] byFeed;

  /** Whether T is always held, so that no derivative by it need be compiled or computed. */
  private final boolean isothermal;

  CoexistenceEquations(PhaseSolver solver, double[] feed, int phases) {
    this(solver, feed, phases, false);
  }

  CoexistenceEquations(PhaseSolver solver, double[] feed, int phases, boolean isothermal) {
    super(solver, feed, FRACTION + (phases - 1) * (feed.length + 2));
    this.phases = phases;
    this.isothermal = isothermal;
    components = feed.length;
    amounts = Vectors.matrix(phases, components);
    relativeK = Vectors.matrix(phases, components);
    byFeed = Vectors.matrix(size - 3, components);
  }

  /** Returns the unknowns of phases that are near equilibrium; the first fraction is not read. */
  double[] unknowns(List<PhasePoint> near, double... fractions) {
    PhasePoint first = near.get(0);
    double[] u = new double[size];
    u[LN_T] = Math.log(first.temperature);
    u[LN_P] = Math.log(first.pressure);
    u[LN_DENSITY] = Math.log(first.density);
    for (int k = 1; k < phases; k++) {
      PhasePoint phase = near.get(k);
      u[FRACTION + offset(k)] = fractions[k];
      u[LN_DENSITY_RATIO + offset(k)] = Math.log(phase.density / first.density);
      for (int i = 0; i < components; i++) {
        u[LN_K + offset(k) + i] = Math.log(phase.x[i] / first.x[i]);
      }
    }
    return u;
  }

  double[] fractions(double[] u) {
    double[] fractions = new double[phases];
    fractions[0] = 1;
    for (int k = 1; k < phases; k++) {
      fractions[k] = u[FRACTION + offset(k)];
      fractions[0] -= fractions[k];
    }
    return fractions;
  }

  List<PhasePoint> phases(double[] u) {
    return phases(u, Math.exp(u[LN_T]), Math.exp(u[LN_P]));
  }

  /** Returns the phases of a solution, with T and p to the last bit. */
  List<PhasePoint> phases(double[] u, double temperature, double pressure) {
    distribute(u, feedAt(u));
    List<PhasePoint> found = new ArrayList<>(phases);
    for (int k = 0; k < phases; k++) {
      double density = density(u, k);
      PhasePoint phase = solver.at(temperature, pressure, density, Vectors.normalised(amounts[k]));
      if (phase == null) {
        throw Failures.notFinite(solver.equation, temperature, density);
      }
      found.add(phase);
    }
    return found;
  }

  /** Returns how far the first two phases are apart: zero at a critical point. */
  double separation(double[] u) {
    double largest = 0;
    for (int j = LN_DENSITY_RATIO; j < LN_K + components; j++) {
      largest = Math.max(largest, Math.abs(u[j]));
    }
    return largest;
  }

  @Override
  double[] scale(double[] u) {
    double[] scale = super.scale(u);
    // No step may come close to the trivial solution, in which the phases are the same.
    double least = Math.min(0.4, 0.5 * separation(u));
    for (int j = FRACTION; j < size; j++) {
      boolean isFraction = (j - FRACTION) % (components + 2) == 0;
      scale[j] = isFraction ? 0.1 : Math.max(least, 0.15 * Math.abs(u[j]));
    }
    return scale;
  }

  @Override
  double clearance(double[] u, int unknown) {
    return unknown >= LN_DENSITY_RATIO ? separation(u) : Double.POSITIVE_INFINITY;
  }

  @Override
  boolean evaluate(double[] u) {
    double[] z = feedAt(u);
    if (!distribute(u, z)) {
      return false;
    }
    for (double[] row : byFeed) {
      Arrays.fill(row, 0);
    }
    for (int k = 0; k < phases; k++) {
      if (!addPhase(u, k)) {
        return false;
      }
    }
    for (int row = 0; row < byFeed.length; row++) {
      addMassBalance(u, z, row);
    }
    return phases > 2 || separation(u) > NEAR_CRITICAL || replaceSecondPressure(u);
  }

  /**
   * Near a critical point, equal pressures all but follow from equal fugacities. What they add is
   * of third order in the separation and would be lost in rounding, so it is computed directly.
   */
  private boolean replaceSecondPressure(double[] u) {
    double separation = separation(u);
    double unit = density(u, 0) * separation * separation * separation;
    work[residuals + 1] = pressureGap(u) / unit;
    double[] moved = u.clone();
    for (int j = 0; j < size; j++) {
      if (j == LN_P || isConstant(j)) {
        work[size + j] = 0;
        continue;
      }
      double step = j >= LN_DENSITY_RATIO ? 10 * DIFFERENCE * separation : DIFFERENCE;
      moved[j] = u[j] + step;
      double above = pressureGap(moved);
      moved[j] = u[j] - step;
      work[size + j] = (above - pressureGap(moved)) / (2 * step * unit);
      moved[j] = u[j];
    }
    return Double.isFinite(work[residuals + 1]);
  }

  private double pressureGap(double[] u) {
    if (!distribute(u, feedAt(u))) {
      return Double.NaN;
    }
    double[][] concentrations = Vectors.matrix(2, components);
    for (int k = 0; k < 2; k++) {
      double factor = density(u, k) / Vectors.sum(amounts[k]);
      for (int i = 0; i < components; i++) {
        concentrations[k][i] = factor * amounts[k][i];
      }
    }
    return Criticality.pressureGap(
        solver.surface, Math.exp(u[LN_T]), concentrations[0], concentrations[1]);
  }

  private int offset(int phase) {
    return (phase - 1) * (components + 2);
  }

  private double density(double[] u, int phase) {
    return Math.exp(u[LN_DENSITY] + (phase == 0 ? 0 : u[LN_DENSITY_RATIO + offset(phase)]));
  }

  private boolean distribute(double[] u, double[] z) {
    double[] fractions = fractions(u);
    for (int i = 0; i < components; i++) {
      double mean = 0;
      for (int k = 0; k < phases; k++) {
        relativeK[k][i] = k == 0 ? 1 : Math.exp(u[LN_K + offset(k) + i]);
        mean += fractions[k] * relativeK[k][i];
      }
      if (!(mean > 0 && mean < Double.POSITIVE_INFINITY)) {
        return false;
      }
      for (int k = 0; k < phases; k++) {
        relativeK[k][i] /= mean;
        amounts[k][i] = Math.max(LEAST_FRACTION, z[i] * relativeK[k][i]);
      }
    }
    return true;
  }

  /** The rows are the pressure of each phase, then each later one's sum and fugacities. */
  private boolean addPhase(double[] u, int k) {
    MixtureSurface surface = solver.surface;
    double temperature = Math.exp(u[LN_T]);
    double density = density(u, k);
    double[] x = Vectors.normalised(amounts[k]);
    surface.moveTo(temperature, x);
    if (!(density < surface.densityLimit())) {
      return false;
    }
    if (isothermal) {
      surface.computeGradient(density);
      surface.computeHessian(density);
    } else {
      surface.computeJacobian(density);
    }
    double z = Math.exp(u[LN_P]) / (density * solver.equation.gasConstant * temperature);
    work[residuals + k] = 1 + surface.a01 - z;
    work[k * size + LN_T] = z - surface.a11;
    work[k * size + LN_P] = -z;
    addByDensity(k, k, surface.a01 + surface.a02 + z);
    for (int j = 0; j < components; j++) {
      addByAmount(k, k, j, x[j] * (surface.densityGradient[j] - 2 * surface.a01 - surface.a02));
    }
    for (int other = 1; other < phases; other++) {
      if (k == 0 || k == other) {
        addEquality(u, k, other, x);
      }
    }
    return Double.isFinite(surface.a02 + Vectors.sum(surface.gradient));
  }

  /** Adds one phase's side of the equations between the first phase and another. */
  private void addEquality(double[] u, int k, int other, double[] x) {
    MixtureSurface surface = solver.surface;
    double sign = k == 0 ? -1 : 1;
    int sum = phases + (other - 1) * (components + 1);
    work[residuals + sum] += sign * Math.log(Vectors.sum(amounts[k]));
    for (int i = 0; i < components; i++) {
      addByAmount(sum, k, i, sign * x[i]);
      int row = sum + 1 + i;
      double byDensity = surface.densityGradient[i];
      work[residuals + row] += sign * surface.gradient[i];
      work[row * size + LN_T] -= sign * surface.temperatureGradient[i];
      addByDensity(row, k, sign * (1 + byDensity));
      for (int j = 0; j < components; j++) {
        addByAmount(row, k, j, sign * x[j] * (surface.hessian[i * components + j] - byDensity));
      }
      if (k > 0) {
        work[residuals + row] += u[LN_K + offset(k) + i] + u[LN_DENSITY_RATIO + offset(k)];
        work[row * size + LN_K + offset(k) + i] += 1;
      }
    }
  }

  private void addByDensity(int row, int phase, double slope) {
    work[row * size + LN_DENSITY] += slope;
    if (phase > 0) {
      work[row * size + LN_DENSITY_RATIO + offset(phase)] += slope;
    }
  }

  private void addByAmount(int row, int phase, int component, double slope) {
    byFeed[row][component] += slope;
    if (phase > 0) {
      work[row * size + LN_K + offset(phase) + component] += slope;
    }
  }

  /** A change in the feed, a fraction or a K moves the amounts of every phase. */
  private void addMassBalance(double[] u, double[] z, int row) {
    for (int j = 0; j < components; j++) {
      double slope = byFeed[row][j];
      work[row * size + TILT] += slope * ((j == 0 ? 1 : 0) - z[0]);
      for (int k = 1; k < phases; k++) {
        int block = row * size + offset(k);
        work[block + LN_K + j] -= slope * u[FRACTION + offset(k)] * relativeK[k][j];
        work[block + FRACTION] -= slope * (relativeK[k][j] - relativeK[0][j]);
      }
    }
  }
}

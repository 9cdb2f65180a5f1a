package org.isochor.engine.mixture.surface;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.isochor.api.thermo.Derivative;
import org.isochor.engine.compile.BoundKernel;
import org.isochor.engine.mixture.surface.EnergyParts.Departure;
import org.isochor.engine.mixture.terms.TermSums;
import org.isochor.engine.solve.surface.Equation;
import org.isochor.engine.solve.surface.HelmholtzPoint;

/** The derivatives of the {@link EnergyParts} at one reduced state. One thread only. */
final class PartValues {
  static final int A00 = 0;
  static final int A01 = 1;
  static final int A02 = 2;
  static final int A10 = 3;
  static final int A11 = 4;
  static final int A20 = 5;
  static final int A03 = 6;
  static final int A12 = 7;
  static final int A21 = 8;
  static final int A30 = 9;

  private static final List<Derivative> SECOND_ORDER = Equation.SECOND_ORDER;
  private static final List<Derivative> THIRD_ORDER =
      Stream.concat(SECOND_ORDER.stream(), HelmholtzPoint.THIRD_ORDER.stream()).toList();
  private static final List<Derivative> ISOTHERM = THIRD_ORDER.subList(0, A10);
  private static final List<Derivative> ISOTHERM_WITH_CURVATURE =
      List.of(Derivative.of(0, 0), Derivative.of(0, 1), Derivative.of(0, 2), Derivative.of(0, 3));

  /** Each part's derivatives, after {@link #computeEach}. */
  final double[][] each;

  /** How much each part counts at the present composition. */
  final double[] weights;

  final Departure[] departures;
  final TermSums terms;
  private final EnergyParts parts;
  private final ReducingMeans means;
  private final boolean hasTerms;
  private final BoundKernel[] isotherms;
  private final BoundKernel[] secondOrder;
  private double[] work = {};

  PartValues(EnergyParts parts, ReducingMeans means) {
    this.parts = parts;
    this.means = means;
    departures = parts.departures;
    each = new double[parts.count][THIRD_ORDER.size()];
    weights = new double[parts.count];
    terms = new TermSums(parts.table, weights);
    hasTerms = !parts.table.isEmpty();
    isotherms = parts.kernels(hasTerms ? ISOTHERM_WITH_CURVATURE : ISOTHERM);
    secondOrder = parts.kernels(SECOND_ORDER);
  }

  /** Returns whether any part is a multiparameter equation. */
  boolean hasTerms() {
    return hasTerms;
  }

  void setComposition(double[] x) {
    System.arraycopy(x, 0, weights, 0, x.length);
    for (Departure pair : departures) {
      weights[pair.part()] = x[pair.i()] * x[pair.j()] * pair.weight();
    }
    terms.weightsChanged();
  }

  /** Follows the means to where they now stand. */
  void moved() {
    if (hasTerms) {
      terms.moveTo(means.tau());
    }
  }

  /** Gives a surface the weighted sums A00 to A02, and A03 if there are multiparameter terms. */
  void computeIsotherm(double density, MixtureSurface sums) {
    if (hasTerms) {
      terms.computeIsotherm(means.delta(density));
    }
    sums.a00 = terms.a00;
    sums.a01 = terms.a01;
    sums.a02 = terms.a02;
    sums.a03 = hasTerms ? terms.a03 : Double.NaN;
    for (int k = 0; k < isotherms.length; k++) {
      run(isotherms, k, density);
      double weight = weights[parts.compiled[k].part()];
      sums.a00 += weight * work[0];
      sums.a01 += weight * work[1];
      sums.a02 += weight * work[2];
      sums.a03 += hasTerms ? weight * work[3] : 0;
    }
  }

  void computeEach(double density, boolean thirdOrder) {
    for (double[] part : each) {
      Arrays.fill(part, 0);
    }
    if (hasTerms) {
      terms.addEach(means.delta(density), thirdOrder, each);
    }
    BoundKernel[] kernels = thirdOrder ? parts.kernels(THIRD_ORDER) : secondOrder;
    int count = (thirdOrder ? THIRD_ORDER : SECOND_ORDER).size();
    for (int k = 0; k < kernels.length; k++) {
      run(kernels, k, density);
      double[] part = each[parts.compiled[k].part()];
      for (int derivative = 0; derivative < count; derivative++) {
        part[derivative] += work[derivative];
      }
    }
  }

  private void run(BoundKernel[] kernels, int k, double density) {
    if (work.length < kernels[k].workSize()) {
      work = new double[kernels[k].workSize()];
    }
    int component = parts.compiled[k].component();
    kernels[k].run(means.temperatureOf(component), means.densityOf(component, density), work);
  }

  /** Returns the weighted sum of a derivative. */
  double sum(int derivative) {
    double sum = 0;
    for (int part = 0; part < weights.length; part++) {
      sum += weights[part] * each[part][derivative];
    }
    return sum;
  }
}

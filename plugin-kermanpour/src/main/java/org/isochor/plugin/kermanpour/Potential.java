package org.isochor.plugin.kermanpour;

import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;

/**
 * An effective pair potential, in {@link Units}.
 *
 * @param epsilon the well depth over Boltzmann's constant
 * @param sigma the diameter
 */
record Potential(double epsilon, double sigma) {
  /** The coefficients of Eq. 29, which belongs to the as-printed route. */
  static final PolynomialFunction PRINTED_CUT_OFF =
      new PolynomialFunction(new double[] {2.35140, -1.57421, 0.68806, -0.10976});

  double reducedDensity(Isotherm.Point point) {
    return point.numberDensity() * Math.pow(sigma, 3);
  }

  /** Returns the packing fraction that Eq. 29 gives. */
  double correlatedPacking(Isotherm.Point point) {
    double density = reducedDensity(point);
    return Math.PI / 6 * density * Math.pow(PRINTED_CUT_OFF.value(density), 3);
  }
}

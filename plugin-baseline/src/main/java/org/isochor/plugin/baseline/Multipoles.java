package org.isochor.plugin.baseline;

import static org.isochor.api.expr.Component.sum;
import static org.isochor.api.expr.Expr.ifPositive;
import static org.isochor.api.expr.Expr.sqrt;
import static org.isochor.plugin.baseline.MultipoleConstants.ALPHA;
import static org.isochor.plugin.baseline.MultipoleConstants.A_DD;
import static org.isochor.plugin.baseline.MultipoleConstants.A_DQ;
import static org.isochor.plugin.baseline.MultipoleConstants.A_QQ;
import static org.isochor.plugin.baseline.MultipoleConstants.B_DD;
import static org.isochor.plugin.baseline.MultipoleConstants.B_DQ;
import static org.isochor.plugin.baseline.MultipoleConstants.B_QQ;
import static org.isochor.plugin.baseline.MultipoleConstants.C_DD;
import static org.isochor.plugin.baseline.MultipoleConstants.C_DQ;
import static org.isochor.plugin.baseline.MultipoleConstants.C_QQ;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.isochor.api.expr.Component;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Terms;
import org.isochor.api.model.Model;
import org.isochor.api.model.Parameter;

/**
 * The polar terms of PC-SAFT. Each is the Pade approximant A2/(1 - A3/A2) of sums over pairs and
 * triplets. Density and temperature are kept outside the sums, which an isotherm then takes once.
 */
final class Multipoles {
  /**
   * Added to each mole fraction. It is lost in rounding, but keeps A3/A2 from being 0/0 where the
   * polar components are absent, so that they have their limit of infinite dilution there.
   */
  private static final double TRACE = 1e-20;

  /** About 30 debye and 300 buckingham. A greater value was given without its unit. */
  private static final double MAX_DIPOLE = 1e-23;

  private static final double MAX_QUADRUPOLE = 1e-32;

  private static final Expr ZERO = Expr.of(0);

  private final Model.Builder model;
  private final Expr sigma;
  private final Expr epsilon;
  private final Expr mu;
  private final Expr q;

  /** The integrals take a longer chain for one of two segments. */
  private final Expr mUpToTwo;

  /** The squares of the moments, per segment and over Boltzmann's constant. */
  private final Expr mu2;

  private final Expr q2;

  Multipoles(Model.Builder model, Expr m, Expr sigma, Expr epsilon) {
    this.model = model;
    this.sigma = sigma;
    this.epsilon = epsilon;
    mu = moment("mu", "J^0.5 m^1.5", "dipole moment, as in 2.88debye", MAX_DIPOLE);
    q = moment("Q", "J^0.5 m^2.5", "quadrupole moment, as in 4.4buckingham", MAX_QUADRUPOLE);
    mUpToTwo = ifPositive(m.minus(2), Expr.of(2), m);
    mu2 = mu.pow(2).times(Expr.N_A).over(Expr.R.times(m));
    q2 = q.pow(2).times(Expr.N_A).over(Expr.R.times(m));
  }

  private Expr moment(String name, String unit, String description, double greatest) {
    return model.parameter(
        Parameter.of(name, unit)
            .describedAs(description)
            .between(0, greatest)
            .byDefault(0)
            .fixed());
  }

  /** Returns the three terms, for a mixture or a pure fluid. One that is zero is not compiled. */
  Expr energy(Expr eta) {
    return model
        .term("dipole", ifAny(mu, dipole(eta)))
        .plus(model.term("quadrupole", ifAny(q, quadrupole(eta))))
        .plus(model.term("dipole_quadrupole", ifAny(mu, ifAny(q, dipoleQuadrupole(eta)))));
  }

  private static Expr ifAny(Expr moment, Expr term) {
    return ifPositive(sum(i -> i.of(moment)), term, ZERO);
  }

  private Expr dipole(Expr eta) {
    Expr a2 = pairs(A_DD, B_DD, eta, mu2, mu2, 3).times(-Math.PI);
    Expr a3 = triplets(C_DD, eta, mu2, mu2, mu2, 1).times(-4.0 / 3 * Math.PI * Math.PI);
    return pade(a2, a3);
  }

  private Expr quadrupole(Expr eta) {
    Expr a2 = pairs(A_QQ, B_QQ, eta, q2, q2, 7).times(-9.0 / 16 * Math.PI);
    Expr a3 = triplets(C_QQ, eta, q2, q2, q2, 3).times(9.0 / 16 * Math.PI * Math.PI);
    return pade(a2, a3);
  }

  private Expr dipoleQuadrupole(Expr eta) {
    Expr d = mu2.times(sigma);
    Expr quad = q2.over(sigma);
    Expr a2 = pairs(A_DQ, B_DQ, eta, mu2, q2, 5).times(-9.0 / 4 * Math.PI);
    Expr a3 = triplets(C_DQ, eta, d, quad, d.plus(quad.times(ALPHA)), 2).times(Math.PI * Math.PI);
    return pade(a2, a3);
  }

  /** Takes A2 without its factor n/T^2, and A3 without n^2/T^3; n is the number density. */
  private static Expr pade(Expr a2, Expr a3) {
    Expr nOverT = Expr.RHO.times(Expr.N_A).over(Expr.T);
    return a2.times(nOverT).over(Expr.T).over(Expr.of(1).minus(a3.times(nOverT).over(a2)));
  }

  /** Returns the sum of x_i x_j first_i second_j J2_ij/sigma_ij^power. */
  private Expr pairs(double[][] a, double[][] b, Expr eta, Expr first, Expr second, int power) {
    return integral(a, eta, k -> pairSum(first, second, power, k))
        .plus(
            integral(
                    b,
                    eta,
                    k -> pairSum(first.times(sqrt(epsilon)), second.times(sqrt(epsilon)), power, k))
                .over(Expr.T));
  }

  private Expr pairSum(Expr first, Expr second, int power, int column) {
    Expr root = mUpToTwo.pow(-0.5);
    return sum(
        (i, j) ->
            weighted(i, first)
                .times(weighted(j, second))
                .times(chainFactor(i.of(root).times(j.of(root)), column))
                .over(meanSigma(i, j).pow(power)));
  }

  /** Returns the like sum of J3_ijk/(sigma_ij sigma_ik sigma_jk)^power. */
  private Expr triplets(double[][] c, Expr eta, Expr first, Expr second, Expr third, int power) {
    return integral(c, eta, column -> tripletSum(first, second, third, power, column));
  }

  private Expr tripletSum(Expr first, Expr second, Expr third, int power, int column) {
    Expr root = mUpToTwo.pow(-1.0 / 3);
    return sum(
        (i, j) ->
            sum(
                k ->
                    weighted(i, first)
                        .times(weighted(j, second))
                        .times(weighted(k, third))
                        .times(chainFactor(i.of(root).times(j.of(root)).times(k.of(root)), column))
                        .over(
                            meanSigma(i, j)
                                .times(meanSigma(i, k))
                                .times(meanSigma(j, k))
                                .pow(power))));
  }

  /** Returns the sum over the table's columns of a polynomial in eta times that column's sum. */
  private static Expr integral(double[][] constants, Expr eta, IntFunction<Expr> sumOfColumn) {
    List<Expr> terms = new ArrayList<>();
    for (int column = 0; column < constants[0].length; column++) {
      int k = column;
      double[] coefficients = Arrays.stream(constants).mapToDouble(row -> row[k]).toArray();
      terms.add(Terms.polynomial(eta, coefficients).times(sumOfColumn.apply(column)));
    }
    return Terms.sum(terms);
  }

  /** Returns 1, (m - 1)/m or (m - 1)(m - 2)/m^2. */
  private static Expr chainFactor(Expr inverseM, int column) {
    Expr factor = Expr.of(1);
    for (int n = 1; n <= column; n++) {
      factor = factor.times(Expr.of(1).minus(inverseM.times(n)));
    }
    return factor;
  }

  private static Expr weighted(Component i, Expr moment) {
    return i.x().plus(TRACE).times(i.of(moment));
  }

  private Expr meanSigma(Component i, Component j) {
    return i.of(sigma).plus(j.of(sigma)).over(2);
  }
}

package org.isochor.api.model;

import java.util.List;
import java.util.Optional;
import org.isochor.api.expr.Expr;

/**
 * Mixes a model's pure equations in the multi-fluid form of Kunz and Wagner. With tau = T_r/T and
 * delta = rho/rho_r,
 *
 * <pre>
 * alphar = sum_i x_i alphar_i(tau, delta) + sum_{i&lt;j} x_i x_j F departure_ij(tau, delta)
 * Y_r    = sum_i x_i^2 Y_i + sum_{i&lt;j} 2 x_i x_j beta gamma (x_i + x_j)/(beta^2 x_i + x_j) Y_ij
 * </pre>
 *
 * <p>where Y is T, with T_ij = sqrt(T_i T_j), or 1/rho, with the cube of the mean cube root. A pair
 * has the parameters {@code betaT}, {@code gammaT}, {@code betaV} and {@code gammaV}, which are 1
 * by default, and {@code F}, which is 0. Its methods are called when a mixture is bound, by any
 * thread.
 *
 * @since 1.1
 */
public interface MultiFluid {
  /** Returns the temperature, K, by which a fluid's equation is reduced: about its critical one. */
  double reducingTemperature(Fluid fluid);

  /** Returns the density, mol/m3, by which a fluid's equation is reduced. */
  double reducingDensity(Fluid fluid);

  /** Returns the published values. Each set has its own order of the fluids, by their own names. */
  List<BinarySet> pairs();

  /** Returns the departure function of a pair, given in either order, if it has one. */
  Optional<Expr> departure(Fluid first, Fluid second, Expr delta, Expr tau);
}

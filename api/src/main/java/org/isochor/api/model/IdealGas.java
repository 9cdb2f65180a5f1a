package org.isochor.api.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Terms;

/** The ideal-gas part of a fluid's Helmholtz energy. Immutable. */
public final class IdealGas {
  private final Expr helmholtz;
  private final boolean ownZero;

  private IdealGas(Expr helmholtz, boolean ownZero) {
    this.helmholtz = helmholtz;
    this.ownZero = ownZero;
  }

  /**
   * Returns the ideal gas whose Helmholtz energy over RT is the expression: ln(rho) plus a function
   * of T. Its own zero of energy and entropy is the fluid's default.
   */
  public static IdealGas of(Expr helmholtz) {
    return new IdealGas(Objects.requireNonNull(helmholtz), true);
  }

  /** Returns the ideal gas with a constant cp/R. */
  public static IdealGas constant(double heatCapacityOverR) {
    return einstein(heatCapacityOverR, new double[0], new double[0]);
  }

  /** Returns the ideal gas with cp/R = constant + sum of n x^2 e^x/(e^x - 1)^2, x = theta/T. */
  public static IdealGas einstein(double constant, double[] n, double[] theta) {
    if (n.length != theta.length) {
      throw new InvalidInputException(
          "Each Einstein term needs one coefficient and one temperature");
    }
    if (n.length == 0 && !(constant > 1 && Double.isFinite(constant))) {
      throw new OutOfDomainException(
          "The cp/R of an ideal gas must be finite and above 1, not " + constant, 1);
    }
    List<Expr> terms = new ArrayList<>();
    terms.add(Expr.ln(Expr.RHO));
    terms.add(Expr.ln(Expr.T).times(1 - constant));
    for (int i = 0; i < n.length; i++) {
      if (!(theta[i] > 0)) {
        throw new OutOfDomainException(
            "An Einstein temperature must be above 0, not " + theta[i], 0);
      }
      Expr unexcited = Expr.of(1).minus(Expr.exp(Expr.of(-theta[i]).over(Expr.T)));
      terms.add(Expr.ln(unexcited).times(n[i]));
    }
    return new IdealGas(Terms.sum(terms), false);
  }

  /** Returns the Helmholtz energy over RT, in T and rho. */
  public Expr helmholtz() {
    return helmholtz;
  }

  /** Returns whether the expression's zero of energy and entropy is meant to be kept. */
  public boolean hasOwnZero() {
    return ownZero;
  }
}

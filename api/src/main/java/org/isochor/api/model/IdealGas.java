package org.isochor.api.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Terms;

/** The ideal-gas part of a fluid's Helmholtz energy. Immutable. */
public final class IdealGas {
  private final Expr helmholtz;
  private final boolean ownZero;
  private final Range range;

  private IdealGas(Expr helmholtz, boolean ownZero, Range range) {
    this.range = range;
    this.helmholtz = helmholtz;
    this.ownZero = ownZero;
  }

  /**
   * Returns the ideal gas whose Helmholtz energy over RT is the expression: ln(rho) plus a function
   * of T. Its own zero of energy and entropy is the fluid's default.
   */
  public static IdealGas of(Expr helmholtz) {
    return new IdealGas(Objects.requireNonNull(helmholtz), true, Range.UNBOUNDED);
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
    return new IdealGas(Terms.sum(terms), false, Range.UNBOUNDED);
  }

  /** Returns the Helmholtz energy over RT, in T and rho. */
  public Expr helmholtz() {
    return helmholtz;
  }

  /** Returns whether the expression's zero of energy and entropy is meant to be kept. */
  public boolean hasOwnZero() {
    return ownZero;
  }

  /**
   * Returns this ideal gas with the temperatures, K, between which its heat capacity is known. A
   * state outside them carries a warning.
   *
   * @since 1.1
   */
  public IdealGas validBetween(double lowest, double highest) {
    if (!(lowest >= 0 && lowest < highest && Double.isFinite(highest))) {
      throw new InvalidInputException(
          "The temperatures of a heat capacity must be finite and ascend from 0 or above: "
              + lowest
              + ", "
              + highest);
    }
    return new IdealGas(
        helmholtz,
        ownZero,
        new Range(Map.of(Bound.MIN_TEMPERATURE, lowest, Bound.MAX_TEMPERATURE, highest)));
  }

  /**
   * Returns the temperatures at which the heat capacity is known; unbounded if none were stated.
   *
   * @since 1.1
   */
  public Range range() {
    return range;
  }

  /**
   * Returns this ideal gas with the usual default zero: no enthalpy or entropy at 298.15 K and 1
   * atm.
   *
   * @since 1.1
   */
  public IdealGas withoutOwnZero() {
    return new IdealGas(helmholtz, false, range);
  }
}

package org.isochor.api.expr;

import static org.isochor.api.expr.Expr.exp;
import static org.isochor.api.expr.Expr.ln;

/**
 * The terms of multiparameter equations of state, each a part of the Helmholtz energy over RT. They
 * are written in the reduced density delta = rho/rho_r and the inverse temperature tau = T_r/T.
 *
 * @since 1.1
 */
public final class MultiparameterTerms {
  /**
   * Added to the bases that vanish at the critical point, whose fractional powers would have no
   * derivatives there. It is below the square of the gap between 1 and the next double.
   */
  private static final double OFF_ZERO = 1e-34;

  /** An exponent this small is zero that was rounded. */
  private static final double ZERO_EXPONENT = 1e-14;

  private final Expr delta;
  private final Expr tau;

  public MultiparameterTerms(Expr delta, Expr tau) {
    this.delta = delta;
    this.tau = tau;
  }

  /** Returns n delta^d tau^t exp(-g delta^l), with no exponential where l is 0. */
  public Expr exponential(double n, double d, double t, double g, double l) {
    return power(n, d, t).times(decay(delta, g, l));
  }

  /** Returns the same times exp(-h tau^m), with no such factor where m is 0. */
  public Expr doubleExponential(
      double n, double d, double t, double g, double l, double h, double m) {
    return exponential(n, d, t, g, l).times(decay(tau, h, m));
  }

  /** Returns n delta^d tau^t exp(-eta (delta - epsilon)^2 - beta (tau - gamma)^2). */
  public Expr gaussian(
      double n, double d, double t, double eta, double epsilon, double beta, double gamma) {
    Expr exponent = bell(delta, eta, epsilon).plus(bell(tau, beta, gamma)).negate();
    return power(n, d, t).times(exp(exponent));
  }

  /** Returns n delta^d tau^t exp(eta (delta - epsilon)^2 + 1/(beta (tau - gamma)^2 + b)). */
  public Expr gao(
      double n,
      double d,
      double t,
      double eta,
      double epsilon,
      double beta,
      double gamma,
      double b) {
    Expr peak = Expr.of(1).over(bell(tau, beta, gamma).plus(b));
    return power(n, d, t).times(exp(bell(delta, eta, epsilon).plus(peak)));
  }

  /**
   * Returns the critical term n Delta^b delta exp(-C s - D (tau - 1)^2), where s = (delta - 1)^2
   * and Delta = (1 - tau + A s^(1/(2 beta)))^2 + B s^a.
   */
  public Expr nonAnalytic(
      double n,
      double a,
      double b,
      double beta,
      double capitalA,
      double capitalB,
      double capitalC,
      double capitalD) {
    Expr square = delta.minus(1).pow(2).plus(OFF_ZERO);
    Expr theta = Expr.of(1).minus(tau).plus(square.pow(0.5 / beta).times(capitalA));
    Expr distance = theta.pow(2).plus(square.pow(a).times(capitalB)).plus(OFF_ZERO);
    Expr psi = exp(square.times(-capitalC).minus(bell(tau, capitalD, 1)));
    return distance.pow(b).times(delta).times(psi).times(n);
  }

  /** Returns the ideal-gas term n ln(1 - exp(-t tau)). */
  public Expr planckEinstein(double n, double t) {
    return planckEinstein(n, -t, 1, -1);
  }

  /** Returns the ideal-gas term n ln(c + d exp(t tau)), in a form that does not overflow. */
  public Expr planckEinstein(double n, double t, double c, double d) {
    Expr x = tau.times(t);
    return (t > 0 ? x.plus(ln(exp(x.negate()).times(c).plus(d))) : ln(exp(x).times(d).plus(c)))
        .times(n);
  }

  /**
   * Returns the ideal-gas term whose heat capacity over R is c T^t, where T = tc/tau. It has no
   * enthalpy or entropy at t0.
   */
  public Expr heatCapacityPower(double c, double t, double t0, double tc) {
    Expr x = tau.times(t0 / tc);
    Expr enthalpy = x.times(integralOfPower(x, t + 1));
    return enthalpy.minus(integralOfPower(x, t)).times(Math.pow(t0, t)).times(c);
  }

  /** Returns the integral of s^(k - 1) from 1 to 1/x. */
  private static Expr integralOfPower(Expr x, double k) {
    return Math.abs(k) < ZERO_EXPONENT ? ln(x).negate() : x.pow(-k).minus(1).over(k);
  }

  private Expr power(double n, double d, double t) {
    return tau.pow(t).times(n).times(delta.pow(d));
  }

  private static Expr decay(Expr x, double rate, double exponent) {
    return exponent == 0 || rate == 0 ? Expr.of(1) : exp(x.pow(exponent).times(-rate));
  }

  private static Expr bell(Expr x, double width, double centre) {
    return x.minus(centre).pow(2).times(width);
  }
}

package org.isochor.api.thermo;

/**
 * One homogeneous phase of a {@link MixtureState}. Arrays are copies, in the order of the
 * components. A component that is absent has its values at infinite dilution. Implemented by the
 * engine alone.
 *
 * @since 1.1
 */
public interface MixturePhase extends State {
  /** Returns its share of the whole amount of substance. */
  double fraction();

  double[] moleFractions();

  /** Returns the natural logarithm of each fugacity coefficient. */
  double[] lnPhi();

  /** Returns the derivatives of {@link #lnPhi} by T at constant pressure, 1/K. */
  double[] lnPhiByTemperature();

  /** Returns the derivatives of {@link #lnPhi} by p at constant temperature, 1/Pa. */
  double[] lnPhiByPressure();

  /** Returns n times the derivative of ln phi_i by the mole number n_j, at constant T and p. */
  double[][] lnPhiByAmounts();

  /** Returns the partial molar volumes, m3/mol. */
  double[] partialMolarVolumes();

  /**
   * Returns the partial molar u, h, s, g or a; that of g is the chemical potential. The last three
   * are infinite for a component that is absent.
   */
  double[] partialMolar(Property property);

  /**
   * Returns the excess u, h, s, g, a or cp: the difference from an ideal solution of the pure
   * components, each in its stable state at this T and p.
   */
  double excess(Property property);

  /** Returns the excess volume, m3/mol, against the same ideal solution. */
  double excessVolume();

  /** Returns the activity coefficients, against the same pure components. */
  double[] activityCoefficients();
}

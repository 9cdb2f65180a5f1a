package org.isochor.api.thermo;

/** Computes fixed properties for arrays of states. Thread-safe; implemented by the engine alone. */
public interface Batch {
  /**
   * Fills one array for each property, with no allocation per point. Range warnings are not
   * reported. If points fail, the rest are still computed, the failed ones hold NaN, and a {@code
   * BatchException} lists them. A property that a state lacks counts as a failure here; {@link
   * #compute} tells the two apart.
   *
   * @param first the values of the first given variable, in its unit
   * @param second as many values of the second
   * @param results an array of its own for each wanted property, in their order
   */
  void evaluate(double[] first, double[] second, double[]... results);

  /**
   * Returns the properties and the phase of every point, and throws for none of them.
   *
   * @param first the values of the first given variable, in its unit
   * @param second as many values of the second
   * @since 1.1
   */
  BatchResult compute(double[] first, double[] second);

  /**
   * Computes one point, for a program that cannot gather its states in arrays. Where a {@linkplain
   * #tabulated table} has the state, this allocates nothing. If the point fails, it throws the
   * cause.
   *
   * @param results receives the wanted properties in their order, and NaN for any the state lacks
   * @since 1.1
   */
  void computeOne(double first, double second, double[] results);

  /**
   * Returns this batch of a pure fluid with its results interpolated in a table. The batch must be
   * given p, rho or v with u, h or s, for stable states.
   *
   * <p>The table grows where it is used, up to 32 MB, so keep the batch that is returned. Each cell
   * is checked against the equation, which still answers wherever the tolerance is not met. Results
   * do not depend on earlier calls or on threads.
   *
   * @param tolerance from 1e-9 to 1e-3, the greatest error of a result relative to its value in SI
   *     units. For u, h, g and a it is relative to RT if that is greater, and for s to R. For the
   *     quality it is absolute.
   * @since 1.1
   */
  Batch tabulated(double tolerance);

  /**
   * Returns this batch of a mixture with a composition for each point. The columns are copied. A
   * point with an impossible composition fails alone.
   *
   * @param amounts a column for each component, by mole in any one unit, as long as the inputs
   * @since 1.1
   */
  Batch withComposition(double[]... amounts);

  /** Returns this batch kept to the calling thread; by default large inputs use every core. */
  Batch sequential();
}

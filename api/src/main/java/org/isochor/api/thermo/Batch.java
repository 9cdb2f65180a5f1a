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

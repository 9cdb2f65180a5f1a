package org.isochor.api.data;

/**
 * The phase boundary on which a data point of a mixture lies.
 *
 * @since 1.1
 */
public enum Equilibrium {
  /** A bubble point has the liquid's composition, a dew point the vapour's, a tie line both. */
  VAPOUR_LIQUID,
  /** A tie line has the compositions of both liquids, a solubility that of one. */
  LIQUID_LIQUID,
  /** The critical point of the overall composition. */
  CRITICAL
}

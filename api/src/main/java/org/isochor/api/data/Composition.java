package org.isochor.api.data;

/**
 * Whose composition a data point of a mixture gives.
 *
 * @since 1.1
 */
public enum Composition {
  /** The whole sample's, z. */
  OVERALL,
  /** The liquid's, x. */
  LIQUID,
  /** The vapour's, y. */
  VAPOUR,
  /** That of a second liquid, in equilibrium with the first. */
  SECOND_LIQUID
}

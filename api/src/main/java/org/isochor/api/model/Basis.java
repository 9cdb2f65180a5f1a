package org.isochor.api.model;

/**
 * What the amounts of a mixture's components count.
 *
 * @since 1.1
 */
public enum Basis {
  MOLE,
  MASS
}

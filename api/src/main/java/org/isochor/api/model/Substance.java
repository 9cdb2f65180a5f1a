package org.isochor.api.model;

import java.util.List;

/**
 * A pure {@link Fluid} or a {@link Mixture}. Implemented by those two alone.
 *
 * @since 1.1
 */
public interface Substance {
  String name();

  /** Returns the pure fluids in it; a pure fluid has one, itself. */
  List<Fluid> components();

  /** Returns the molar mass, kg/mol; a mixture whose composition is open fails. */
  double molarMass();

  /** Returns whether this is {@link Fluid#REDUCED}, whose values have no units. */
  default boolean isReduced() {
    return false;
  }
}

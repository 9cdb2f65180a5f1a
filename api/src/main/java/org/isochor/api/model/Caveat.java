package org.isochor.api.model;

import java.util.Optional;

/**
 * A model's own warning about some of its states, for what a range cannot say. It is asked only
 * when a state's warnings are, and from any thread.
 *
 * @since 1.1
 */
@FunctionalInterface
public interface Caveat {
  /** Returns the warning for one phase, if it needs one. Each of two phases is asked about. */
  Optional<String> at(Conditions phase);

  /** One phase, in SI units. Implemented by the engine alone. */
  interface Conditions {
    double temperature();

    double pressure();

    /** Returns the density; NaN if the model has no state at this temperature and pressure. */
    double density();

    /** Returns whether the phase is the model's saturated liquid or vapour. */
    boolean isSaturated();

    /** Returns whether the phase is the model's equilibrium state, not a metastable one. */
    boolean isStable();

    /** Returns the value in force of one of the model's parameters. */
    double parameter(String name);
  }
}

package org.isochor.api.model;

import java.util.List;

/**
 * A database behind a model's sets, such as another program's parameter files. Implemented by the
 * engine alone; later releases may add methods.
 *
 * @since 1.1
 */
public interface ParameterSource {
  /** Returns its substances, for {@code PropertyEngine.withFluids}. */
  List<Fluid> fluids();

  /**
   * Returns a choice with the values of these components' pairs, and notes on what of their entries
   * is not used. Fails if an entry is missing or cannot be used. Binding calls this.
   */
  ModelChoice applyTo(ModelChoice choice, List<Fluid> components);
}

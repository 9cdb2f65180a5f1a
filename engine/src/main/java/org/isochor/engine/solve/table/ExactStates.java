package org.isochor.engine.solve.table;

import org.isochor.api.thermo.Phase;
import org.jspecify.annotations.Nullable;

/** The equation's own answers, from which a table is made. Thread-safe. */
public interface ExactStates {
  /**
   * Writes the table's variables and then T and p, in SI units, with NaN for what the state lacks.
   *
   * @return the phase, or null if there is not exactly one state
   */
  @Nullable Phase solve(double first, double second, double[] values);
}

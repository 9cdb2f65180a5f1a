package org.isochor.api.thermo;

import java.util.Optional;
import java.util.SortedMap;
import org.isochor.api.error.IsochorException;

/**
 * What a {@link Batch} computed. A point either failed or has a state. A state may lack some
 * properties, as two phases lack cp; that is no failure. Implemented by the engine alone.
 *
 * @since 1.1
 */
public interface BatchResult {
  /** Returns the number of points. */
  int size();

  /**
   * Returns one of the batch's variables at every point. It is NaN where the point failed or its
   * state lacks the variable. The array is not copied, and the engine makes no further use of it.
   */
  double[] values(Variable variable);

  /** Returns a point's phase, or nothing if the point failed. */
  Optional<Phase> phase(int index);

  /** Returns a new array of every point's {@link Phase#ordinal}, with -1 where the point failed. */
  byte[] phaseOrdinals();

  /** Returns why each failed point has no state, by its index. */
  SortedMap<Integer, IsochorException> failures();

  /**
   * Solves one point again, for its {@link State#warnings} and {@link State#whyAbsent}; or throws
   * its failure.
   */
  State state(int index);
}

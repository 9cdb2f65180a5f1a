package org.isochor.engine.solve.table;

/** What a table gave for a state. */
public enum Coverage {
  /** Every variable. */
  ALL,
  /** Those that the state has, and NaN for the others. */
  SOME,
  /** Nothing: the state is left to the equation. */
  NONE
}

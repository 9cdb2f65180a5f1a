package org.isochor.engine.graph;

/**
 * When a value can be computed, from the slowest-changing to the fastest. Several inputs may share
 * a stage. The unknowns of roots and integrals change faster still, and lie above {@link #DENSITY}.
 */
public final class Stage {
  /** Fixed once the parameters are. */
  public static final int PARAMETERS = 0;

  /** Fixed once the components of a mixture, and their parameters, are. */
  public static final int COMPONENTS = 1;

  /** Fixed along an isotherm. */
  public static final int TEMPERATURE = 2;

  /** Fixed along an isotherm of one composition. */
  public static final int COMPOSITION = 3;

  /** Changing with every call. */
  public static final int DENSITY = 4;

  private Stage() {}
}

package org.isochor.api.thermo;

/** Which part of the equation's surface a state is sought on. */
public enum Branch {
  /** The equilibrium state, in one phase or two. */
  STABLE,
  /**
   * The liquid, metastable as far as its spinodal. Above the critical temperature, the one fluid.
   */
  LIQUID,
  /**
   * The vapour, metastable as far as its spinodal. Above the critical temperature, the one fluid.
   */
  VAPOUR,
  /** For temperature and density only: the equation as it stands, even where it is unstable. */
  HOMOGENEOUS
}

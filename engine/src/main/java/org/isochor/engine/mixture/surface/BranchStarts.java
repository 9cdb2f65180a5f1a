package org.isochor.engine.mixture.surface;

/**
 * Finds densities that lie on the true vapour and liquid branches of a multiparameter isotherm.
 * Between its spinodals such an isotherm swings through further loops, whose rising parts hold
 * roots that mean nothing, and often have the lowest Gibbs energy. One thread only.
 */
final class BranchStarts {
  private static final int MAX_TRIALS = 30;

  /** In delta: up to here the second virial coefficient is a useful guide. */
  private static final double MAX_VAPOUR_START = 0.6;

  /**
   * The virial isotherm's slope, over the ideal gas's, at which a start is still clear of its top.
   */
  private static final double LEAST_SLOPE = 0.4;

  /** The part of Z that the third virial coefficient may be, for it to correct a start. */
  private static final double MAX_CUBIC = 0.08;

  /** How far the slope may lie from 2 Z - 1, which it equals while B alone counts. */
  private static final double GAS_LIKE = 0.4;

  private static final double COMPRESSION = 1.06;
  private static final double MAX_PACKING = 0.98;

  /** In tau. On warmer isotherms the loops are small. */
  private static final double WILD_LOOPS = 1.1;

  /** In tau. No departure function raises the top of the loops this far. */
  private static final double NO_LOOPS = 0.7;

  /** In delta: narrower than the falling parts that lie on both sides of a false branch. */
  private static final double MAX_STEP = 0.1;

  private static final int MIN_STEPS = 4;

  // Where false branches lie, in delta and tau. A root there is verified, at a dozen evaluations.
  private static final double MIDDLE_FROM = 0.5;
  private static final double MIDDLE_TO = 1.6;
  private static final double SUBCRITICAL = 0.97;

  /** In parts of the saturated liquid's density: about its spinodal's, when it is cold. */
  private static final double BELOW_LIQUID = 0.8;

  // In delta, where a cold vapour can run into a false branch with no gap between them.
  private static final double DILUTE = 0.05;
  private static final double DENSEST_VAPOUR = 0.8;

  private final MixtureSurface surface;
  private final ReducingMeans means;
  private final PartValues parts;
  private final ComponentScales scales;

  BranchStarts(
      MixtureEquation equation, MixtureSurface surface, ReducingMeans means, PartValues parts) {
    this.surface = surface;
    this.means = means;
    this.parts = parts;
    scales = equation.scales();
  }

  /** Takes p/RT. Leaves the surface's isotherm computed at the density that it returns. */
  double vapour(double target) {
    double volume = means.delta(1);
    double virial = parts.terms.secondVirial() * volume;
    double slope = Math.sqrt(Math.max(1 + 4 * virial * target, 0));
    double density =
        slope > LEAST_SLOPE ? 2 * target / (1 + slope) : (LEAST_SLOPE - 1) / virial / 2;
    // One of Newton's steps brings in C, which often saves an evaluation.
    double cubic = parts.terms.thirdVirial() * volume * volume * density * density;
    if (slope > LEAST_SLOPE && Math.abs(cubic) < MAX_CUBIC) {
      density -= density * cubic / (slope + 3 * cubic);
    }
    density = Math.min(density, MAX_VAPOUR_START / volume);
    for (int i = 0; i < MAX_TRIALS; i++) {
      surface.computeIsotherm(density);
      if (surface.slope() > 0 && surface.a01 > -0.5 && Math.abs(surface.a02) < GAS_LIKE) {
        break;
      }
      density /= 2;
    }
    return density;
  }

  /** Does the same for the liquid; NaN if the isotherm rises nowhere on the dense side. */
  double liquid(double limit) {
    double density = Math.min(saturatedLiquid(), MAX_PACKING * limit);
    for (; density < limit; density *= COMPRESSION) {
      surface.computeIsotherm(density);
      if (surface.slope() > 0 && surface.curvature() > 0) {
        return density;
      }
    }
    return Double.NaN;
  }

  private double saturatedLiquid() {
    return scales.reducedLiquidDensity(surface.x, 1 / means.tau()) / means.delta(1);
  }

  /** Returns whether the isotherm rises all the way from a density to the gas or to the liquid. */
  boolean isOuter(double density) {
    surface.computeIsotherm(density);
    if (isStiffVapour(means.delta(density))) {
      return false;
    }
    double liquid = saturatedLiquid();
    return means.tau() < NO_LOOPS
        || density >= liquid
        || rises(density, liquid)
        || rises(density, 0);
  }

  /**
   * A step can clear a narrow gap before a false branch. Takes the root that was last evaluated, or
   * nearly so.
   */
  boolean isFalseRoot(double density) {
    double delta = means.delta(density);
    return isStiffVapour(delta)
        || (delta > MIDDLE_FROM
            && means.tau() > SUBCRITICAL
            && (delta < MIDDLE_TO || density < BELOW_LIQUID * saturatedLiquid())
            && !isOuter(density));
  }

  /** A true vapour gets softer as it is compressed: its slope is below Z. */
  private boolean isStiffVapour(double delta) {
    return surface.a01 + surface.a02 > 0
        && delta > DILUTE
        && delta < DENSEST_VAPOUR
        && hasWildLoops();
  }

  private boolean rises(double from, double to) {
    double steps = Math.max(MIN_STEPS, Math.ceil(means.delta(Math.abs(to - from)) / MAX_STEP));
    for (int k = 0; k < steps; k++) {
      surface.computeIsotherm(from + (to - from) * k / steps);
      if (!(surface.slope() > 0)) {
        return false;
      }
    }
    return true;
  }

  boolean hasWildLoops() {
    return means.tau() > WILD_LOOPS;
  }
}

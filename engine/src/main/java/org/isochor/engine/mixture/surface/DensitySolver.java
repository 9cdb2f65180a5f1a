package org.isochor.engine.mixture.surface;

/**
 * Finds the density at a pressure, on the isotherm at which a surface stands.
 *
 * <p>The vapour is reached from zero density and the liquid from the dense side, each in short
 * steps that end where the pressure stops rising. So the loops that multiparameter equations have
 * between their spinodals never give a root. A missing root is NaN.
 */
final class DensitySolver {
  private static final int MAX_ITERATIONS = 100;

  /** Convergence is quadratic, so after a relative step this small only rounding is left. */
  private static final double CONVERGED = 1e-9;

  /** The rounding of p/RT, as a part of the density: all that can be had near a critical point. */
  private static final double ROUNDING = 1e-15;

  // What follows is in parts of the density limit.
  private static final double MAX_STEP = 0.07;
  private static final double VAPOUR_START = 0.02;
  private static final double LIQUID_START = 0.65;
  private static final int SCAN_POINTS = 200;

  private final MixtureSurface surface;
  private double target;
  private double limit;
  private double excess;

  DensitySolver(MixtureSurface surface) {
    this.surface = surface;
  }

  /** Takes p/RT, and returns the density limit. */
  double aimAt(double pressureOverRt) {
    target = pressureOverRt;
    limit = surface.densityLimit();
    return limit;
  }

  double vapour() {
    return target > 0 ? from(Math.min(target, VAPOUR_START * limit)) : Double.NaN;
  }

  double liquid() {
    if (limit == Double.POSITIVE_INFINITY) {
      return vapour();
    }
    double density = LIQUID_START * limit;
    for (int i = 0; i < 20 && !Double.isNaN(evaluate(density)); i++) {
      if (excess > 0) {
        return surface.slope() > 0 ? descend(density) : scan(true);
      }
      density += 0.35 * (limit - density);
    }
    return scan(true);
  }

  /** Returns the root with the lower Gibbs energy. */
  double stable() {
    double vapour = vapour();
    double liquid = vapour > LIQUID_START * limit ? Double.NaN : liquid();
    if (Double.isNaN(vapour) || Double.isNaN(liquid)) {
      return !Double.isNaN(vapour) ? vapour : !Double.isNaN(liquid) ? liquid : scan(false);
    }
    return Math.abs(liquid - vapour) <= CONVERGED * vapour || gibbs(vapour) <= gibbs(liquid)
        ? vapour
        : liquid;
  }

  /** Follows the stable branch on which a density lies. */
  double from(double density) {
    evaluate(density);
    return descend(density);
  }

  private double evaluate(double density) {
    surface.computeIsotherm(density);
    excess = density * (1 + surface.a01) - target;
    return excess;
  }

  /** Newton's method from the density that was last evaluated. */
  private double descend(double start) {
    boolean rising = excess < 0;
    double below = 0;
    double above = limit;
    double density = start;
    double before = excess;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      double slope = surface.slope();
      boolean crossed = rising ? excess >= 0 : excess <= 0;
      if (!crossed) {
        if (!(slope > 0 && Math.abs(excess) <= Math.abs(before) + ROUNDING * density)) {
          return Double.NaN;
        }
        before = excess;
      }
      double step = -excess / slope;
      if (slope > 0 && Math.abs(step) <= CONVERGED * Math.min(density, limit - density)) {
        return density + step;
      }
      if (slope > 0 && Math.abs(excess) <= ROUNDING * density) {
        return density;
      }
      below = excess < 0 ? density : below;
      above = excess < 0 ? above : density;
      density += Math.max(-MAX_STEP * limit, Math.min(MAX_STEP * limit, step));
      if (!(slope > 0 && density > below && density < above)) {
        density = 0.5 * (below + above);
      }
      evaluate(density);
    }
    return Double.NaN;
  }

  /** For isotherms of unusual shape: the first root above the densest loop, or the most stable. */
  private double scan(boolean densest) {
    double best = Double.NaN;
    boolean wasBelow = target > 0;
    for (int i = 1; i < SCAN_POINTS && limit < Double.POSITIVE_INFINITY; i++) {
      double density = limit * i / SCAN_POINTS;
      boolean isBelow = evaluate(density) < 0;
      if (wasBelow && excess >= 0) {
        double root = surface.slope() > 0 ? descend(density) : from(density - limit / SCAN_POINTS);
        if (root > 0 && (densest || !(gibbs(best) <= gibbs(root)))) {
          best = root;
        }
      }
      wasBelow = isBelow;
    }
    return best;
  }

  /** Returns g/RT, but for a term that is the same for every root. */
  private double gibbs(double density) {
    if (Double.isNaN(density)) {
      return density;
    }
    surface.computeIsotherm(density);
    return surface.a00 + Math.log(density) + target / density;
  }
}

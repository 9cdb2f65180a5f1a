package org.isochor.engine.mixture.surface;

import org.isochor.engine.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the density at a pressure, on the isotherm at which a surface stands.
 *
 * <p>The vapour is reached from zero density and the liquid from the dense side, each in short
 * steps that end where the pressure stops rising. So the loops that multiparameter equations have
 * between their spinodals never give a root; {@link BranchStarts} makes sure of it. A missing root
 * is NaN.
 */
final class DensitySolver {
  private static final int MAX_ITERATIONS = 100;

  /** Convergence is quadratic, so after a relative step this small only rounding is left. */
  private static final double CONVERGED = 1e-9;

  /** The rounding of p/RT, as a part of the density: all that can be had near a critical point. */
  private static final double ROUNDING = 1e-15;

  /** The same for Halley's method, whose convergence is cubic. */
  private static final double CONVERGED_CUBICALLY = 1e-5;

  /** Beside a spinodal even so short a step changes the slope, and another must follow. */
  private static final double MAX_FINAL_STIFFENING = 1e-4;

  /** A step may go this many times as far as the slope, falling as it does now, would last. */
  private static final double MAX_PART_OF_SLOPE = 1.2;

  // What follows is in parts of the density limit.
  private static final double MAX_STEP = 0.07;
  private static final double VAPOUR_START = 0.02;
  private static final double LIQUID_START = 0.65;
  private static final int SCAN_POINTS = 200;

  private final MixtureEquation equation;
  private final MixtureSurface surface;
  private final @Nullable BranchStarts starts;
  private double target;
  private double limit;
  private double excess;

  DensitySolver(MixtureEquation equation, MixtureSurface surface) {
    this.equation = equation;
    this.surface = surface;
    starts = surface.starts();
  }

  /** Takes p/RT, and returns the density limit. */
  double aimAt(double pressureOverRt) {
    target = pressureOverRt;
    limit = surface.densityLimit();
    return limit;
  }

  double vapour() {
    if (starts != null && target > 0) {
      return fromComputed(starts.vapour(target));
    }
    return target > 0 ? from(Math.min(target, VAPOUR_START * limit)) : Double.NaN;
  }

  double liquid() {
    if (limit == Double.POSITIVE_INFINITY) {
      return vapour();
    }
    if (starts != null) {
      return fromComputed(starts.liquid(limit));
    }
    double estimate = equation.scales().liquidDensity(surface.x, surface.temperature);
    if (estimate < LIQUID_START * limit && isLiquidLike(estimate)) {
      boolean isCompressed = excess > 0;
      double root = descend(estimate);
      if (isCompressed || root > 0) {
        return root;
      }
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

  /** Evaluates the isotherm, which rises ever more steeply on the dense side of its loop alone. */
  private boolean isLiquidLike(double density) {
    return Double.isFinite(evaluate(density)) && surface.slope() > 0 && surface.curvature() > 0;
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

  /** Returns what is left where one branch has no root. */
  double besides(boolean liquid) {
    double other = liquid ? vapour() : liquid();
    return Double.isNaN(other) ? scan(false) : other;
  }

  /** Follows the stable branch on which a density lies. */
  double from(double density) {
    surface.computeIsotherm(density);
    return fromComputed(density);
  }

  private double fromComputed(double density) {
    excess = density * (1 + surface.a01) - target;
    double root = descend(density);
    return starts != null && starts.isFalseRoot(root) ? Double.NaN : root;
  }

  private double evaluate(double density) {
    surface.computeIsotherm(density);
    excess = density * (1 + surface.a01) - target;
    return excess;
  }

  /** Newton's method from the density that was last evaluated; Halley's if there is a curvature. */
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
      double stiffening = step * surface.curvature() / (slope * density);
      if (slope > 0 && Double.isFinite(stiffening)) {
        step *= correction(stiffening);
        double close = CONVERGED_CUBICALLY * density;
        if (step * step < close * close * Math.min(1, slope)
            && Math.abs(stiffening) < MAX_FINAL_STIFFENING) {
          return density + step < limit ? density + step : Double.NaN;
        }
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

  /** Takes the relative change in the slope over Newton's step, and returns a factor for it. */
  private static double correction(double stiffening) {
    return stiffening > -0.5
        ? 1 / (1 + stiffening / 2)
        : Math.min(1, -MAX_PART_OF_SLOPE / stiffening);
  }

  /** For isotherms of unusual shape: the first root above the densest loop, or the most stable. */
  private double scan(boolean densest) {
    if (starts != null && starts.hasWildLoops()) {
      return Double.NaN;
    }
    double best = Double.NaN;
    boolean wasBelow = target > 0;
    for (int i = 1; i < SCAN_POINTS && limit < Double.POSITIVE_INFINITY; i++) {
      double density = limit * i / SCAN_POINTS;
      boolean isBelow = evaluate(density) < 0;
      if (wasBelow && excess >= 0) {
        double root = surface.slope() > 0 ? descend(density) : from(density - limit / SCAN_POINTS);
        if (root > 0
            && !surface.isOnFalseBranch(root)
            && (densest || !(gibbs(best) <= gibbs(root)))) {
          best = root;
        }
      }
      wasBelow = isBelow;
    }
    return best;
  }

  /** Returns g/RT, at a root, but for a term that is the same for every root. */
  private double gibbs(double density) {
    if (Double.isNaN(density)) {
      return density;
    }
    surface.computeGradient(density);
    return Vectors.dot(surface.x, surface.gradient) + Math.log(density);
  }
}

package org.isochor.engine.solve.saturation;

import java.util.function.DoubleUnaryOperator;
import org.isochor.engine.numeric.Quadrature;
import org.isochor.engine.numeric.Roots;
import org.isochor.engine.solve.surface.Equation;
import org.isochor.engine.solve.surface.Isotherm;
import org.isochor.engine.solve.surface.StableBranches;
import org.isochor.engine.solve.surface.SurfacePoint;

/** Solves for equal pressure and chemical potential on one isotherm. One thread only. */
public final class MaxwellSolver {
  /** Allows for many damped steps before the quadratic convergence. */
  private static final int MAX_ITERATIONS = 40;

  /** Below this ratio of the densities' difference to their sum, differences lose digits. */
  private static final double NARROW_GAP = 0.25;

  /** The rounding error of an isotherm's slope: about twenty units in the last place of 1. */
  private static final double SLOPE_NOISE = 4e-15;

  /** Newton's method converges quadratically, so after such a step the error is rounding. */
  private static final double TOLERANCE = 1e-8;

  /** Small steps that no longer halve are made of rounding. */
  private static final double MIN_PROGRESS = 0.5;

  /** As a share of the gap; keeps the liquid outside its spinodal. */
  private static final double MAX_LIQUID_STEP = 0.1;

  /** The same for a dense vapour. */
  private static final double MAX_VAPOUR_STEP = 0.2;

  /** Below this share of the liquid's density the vapour is nearly ideal. */
  private static final double DILUTE_VAPOUR = 0.01;

  /** In ln rho, in which an ideal vapour's potential is linear. */
  private static final double MAX_DILUTE_VAPOUR_STEP = 3;

  /** Grows gently, so as not to pass over a narrow stable branch. */
  private static final double SPINODAL_STEP_GROWTH = 1.5;

  /** Over the critical density, the reach of the scan for twin loops. */
  private static final double SCAN_HALF_WIDTH = 0.5;

  /** Resolves loops that are a percent of the critical density wide. */
  private static final int SCAN_STEPS = 200;

  private final Equation equation;
  private final SurfacePoint point;
  private final Isotherm isotherm;

  /** The last step, as a share of the gap between the phases. */
  double residual;

  /** The heat of vaporisation over RT, at the last step. */
  double latentHeat;

  public MaxwellSolver(Equation equation) {
    this.equation = equation;
    point = new SurfacePoint(equation);
    isotherm = new Isotherm(equation);
  }

  /** Runs Newton's method in the liquid's density and the logarithm of the vapour's. */
  boolean solve(double temperature, double liquid, double vapour, Coexistence result) {
    residual = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      double gap = liquid - vapour;
      if (!(gap > 0 && vapour > 0 && point.moveTo(temperature, liquid))) {
        return false;
      }
      double liquidSlope = point.slope();
      double liquidEnthalpy = point.a10 + point.a01;
      double pressureGap = liquid * (1 + point.a01);
      double potentialGap = point.a00 + point.a01 + Math.log(liquid / vapour);
      if (!(point.moveTo(temperature, vapour) && liquidSlope > 0 && point.slope() > 0)) {
        return false;
      }
      pressureGap -= vapour * (1 + point.a01);
      potentialGap -= point.a00 + point.a01;
      latentHeat = point.a10 + point.a01 - liquidEnthalpy;
      boolean narrow = gap < NARROW_GAP * (liquid + vapour);
      double forLiquid =
          narrow
              ? imbalance(temperature, liquid, vapour, vapour)
              : vapour * potentialGap - pressureGap;
      double forVapour =
          narrow
              ? imbalance(temperature, liquid, vapour, liquid)
              : liquid * potentialGap - pressureGap;
      double liquidStep = liquid * forLiquid / (gap * liquidSlope);
      double vapourStep = forVapour / (gap * point.slope());
      double size = Math.max(Math.abs(liquidStep), Math.abs(vapourStep) * liquid) / gap;
      double damping =
          Math.min(
              1,
              Math.min(
                  MAX_LIQUID_STEP * gap / Math.abs(liquidStep),
                  (vapour < DILUTE_VAPOUR * liquid
                          ? MAX_DILUTE_VAPOUR_STEP
                          : MAX_VAPOUR_STEP * gap / liquid)
                      / Math.abs(vapourStep)));
      double newVapour = vapour * Math.exp(damping * vapourStep);
      liquid += damping * liquidStep;
      boolean atNoise = size > MIN_PROGRESS * residual && size * gap < TOLERANCE * liquid;
      residual = size;
      if (size < TOLERANCE || atNoise) {
        double pressure =
            point.pressure()
                + point.slope() * equation.gasConstant * temperature * (newVapour - vapour);
        result.set(temperature, pressure, liquid, newVapour);
        return true;
      }
      vapour = newVapour;
    }
    return false;
  }

  /** Solves just below the critical point, starting from the loop's own width. */
  boolean solveNearCritical(CriticalPoint critical, double temperature, Coexistence result) {
    double centre = critical.density();
    isotherm.at(temperature);
    double reach = centre * Math.sqrt(1 - temperature / critical.temperature());
    double vapour = spinodal(centre, -reach);
    double liquid = spinodal(centre, reach);
    // On van der Waals's loop the phases lie sqrt(3) times as far out as the spinodals.
    double middle = 0.5 * (liquid + vapour);
    double half = 0.5 * (liquid - vapour) * Math.sqrt(3);
    if (solve(temperature, middle + half, middle - half, result)
        && result.vapour < vapour
        && result.liquid > liquid) {
      return true;
    }
    // Some multiparameter equations have two loops here, side by side.
    StableBranches branches =
        new StableBranches(
            isotherm,
            Roots.linear(
                (1 - SCAN_HALF_WIDTH) * centre, (1 + SCAN_HALF_WIDTH) * centre, SCAN_STEPS));
    return branches.count() > 1 && solveBetween(branches, branches.count() - 1, result);
  }

  /** Solves between the first stable branch of an isotherm and another, with no guess. */
  boolean solveBetween(StableBranches branches, int liquidBranch, Coexistence result) {
    double temperature = branches.temperature;
    double highest = Math.min(branches.highestPressure(0), branches.highestPressure(liquidBranch));
    double lowest =
        Math.max(
            Math.max(branches.lowestPressure(0), Continuation.MIN_PRESSURE * highest),
            branches.lowestPressure(liquidBranch));
    if (!(lowest > 0 && lowest < highest)) {
      return false;
    }
    DoubleUnaryOperator potentialGap =
        logPressure -> {
          double pressure = Math.max(lowest, Math.min(highest, Math.exp(logPressure)));
          point.moveTo(temperature, branches.density(liquidBranch, pressure));
          double liquid = point.potential();
          point.moveTo(temperature, branches.density(0, pressure));
          return liquid - point.potential();
        };
    double pressure = Math.exp(Roots.between(potentialGap, Math.log(lowest), Math.log(highest)));
    return solve(
        temperature,
        branches.density(liquidBranch, pressure),
        branches.density(0, pressure),
        result);
  }

  private double spinodal(double centre, double reach) {
    double inside = centre;
    for (int i = 0; i < MAX_ITERATIONS && Math.abs(reach) < centre; i++) {
      if (isotherm.slopeAt(centre + reach) > 0) {
        return Roots.between(isotherm::slopeAt, inside, centre + reach);
      }
      inside = centre + reach;
      reach *= SPINODAL_STEP_GROWTH;
    }
    return Double.NaN;
  }

  /**
   * Returns weight x (gap in potential) - (gap in pressure), as an integral that does not cancel.
   */
  private double imbalance(double temperature, double liquid, double vapour, double weight) {
    isotherm.at(temperature);
    DoubleUnaryOperator integrand =
        density -> isotherm.slopeAt(density) * (weight - density) / density;
    double noise = SLOPE_NOISE * (liquid - vapour) / liquid;
    return Quadrature.integrate(integrand, vapour, liquid, 0, noise);
  }
}

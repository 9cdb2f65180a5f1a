package org.isochor.engine.mixture.boundary;

import static org.isochor.engine.mixture.boundary.CoexistenceEquations.FRACTION;
import static org.isochor.engine.mixture.boundary.NewtonSystem.LN_P;
import static org.isochor.engine.mixture.boundary.NewtonSystem.LN_T;
import static org.isochor.engine.mixture.boundary.NewtonSystem.TILT;

import java.util.List;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.mixture.surface.PhaseSolver;
import org.isochor.engine.mixture.surface.PureComponent;
import org.isochor.engine.numeric.Roots;
import org.isochor.engine.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds one vapour and liquid with a given quality: Wilson's estimate, successive substitution,
 * then Newton's method. It is quick, and gives up near a critical point. One thread only.
 */
final class DirectSaturation {
  private static final int MAX_SUBSTITUTIONS = 40;

  /** Newton's method is tried once ln K moves less than this, and after a failure much less. */
  private static final double SETTLED = 0.3;

  private static final double MORE_SETTLED = 0.03;

  /**
   * But a substitution costs far less, so those go on while each gains this much, down to a floor.
   */
  private static final double RAPID = 0.2;

  private static final double FLOOR = 1e-10;

  /** Phases closer than this may be on their way to the trivial solution. */
  private static final double DISTINCT = 0.05;

  /** Keeps K and its products finite. */
  private static final double MAX_LN_K = 300;

  /** Widens a bracket that a single component, or an azeotrope, would close to a point. */
  private static final double MARGIN = 1e-6;

  private final CoexistenceEquations equations;
  private final PhaseSolver solver;
  private final double[] feed;
  private final double quality;
  private final int given;
  private final double[] lnK;
  private double temperature;
  private double pressure;

  /** Takes the unknown that is given, ln T or ln p. */
  DirectSaturation(CoexistenceEquations equations, double quality, int given, double value) {
    this.equations = equations;
    this.quality = quality;
    this.given = given;
    solver = equations.solver;
    feed = equations.feed;
    lnK = new double[feed.length];
    temperature =
        given == LN_T ? value : solver.equation.mean(feed, PureComponent::temperatureScale);
    pressure = given == LN_P ? value : solver.equation.mean(feed, PureComponent::pressureScale);
  }

  /** Returns the unknowns, untested for stability, or null. */
  double @Nullable [] solve(boolean vapourFirst) {
    for (int i = 0; i < lnK.length; i++) {
      lnK[i] = solver.equation.components.get(i).wilson(temperature, pressure);
    }
    double settled = SETTLED;
    double before = Double.POSITIVE_INFINITY;
    PhasePoint liquid = null;
    PhasePoint vapour = null;
    for (int iteration = 0; iteration < MAX_SUBSTITUTIONS && balance(); iteration++) {
      if (iteration == 0 && given == LN_T) {
        // Wilson's K overshoots for a dissolved gas, and from above the phases tend to merge.
        pressure = Math.min(pressure, solver.equation.mean(feed, PureComponent::pressureScale));
      }
      boolean isNear = before < SETTLED;
      liquid = phase(isNear ? liquid : null, false);
      vapour = phase(isNear ? vapour : null, true);
      if (liquid == null || vapour == null || liquid.isWithin(MARGIN, vapour)) {
        return null;
      }
      double change = 0;
      for (int i = 0; i < lnK.length; i++) {
        double next = liquid.lnPhi[i] - vapour.lnPhi[i];
        change = Math.max(change, Math.abs(next - lnK[i]));
        lnK[i] = next;
      }
      boolean isRapid = change < RAPID * before && change > FLOOR;
      before = change;
      if (change < settled && !isRapid) {
        double[] start =
            vapourFirst
                ? equations.unknowns(List.of(vapour, liquid), quality, 1 - quality)
                : equations.unknowns(List.of(liquid, vapour), 1 - quality, quality);
        double[] u = equations.solveWhile(this::isDistinct, start, TILT, FRACTION, given);
        if (u != null && isDistinct(u)) {
          return u;
        }
        settled *= MORE_SETTLED;
      }
    }
    return null;
  }

  private boolean isDistinct(double[] u) {
    return equations.separation(u) > DISTINCT;
  }

  private @Nullable PhasePoint phase(@Nullable PhasePoint near, boolean isVapour) {
    double[] x = composition(isVapour);
    return near == null
        ? solver.preferring(temperature, pressure, x, !isVapour)
        : solver.following(near, temperature, pressure, x);
  }

  /** Moves p or T until both phases sum to 1, taking K as 1/p or ln K as linear in 1/T. */
  private boolean balance() {
    double[] slopes = new double[lnK.length];
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < lnK.length; i++) {
      PureComponent component = solver.equation.components.get(i);
      slopes[i] =
          given == LN_T
              ? -1
              : component.wilson(temperature / 2, pressure)
                  - component.wilson(temperature, pressure);
      low = Math.min(low, -lnK[i] / slopes[i]);
      high = Math.max(high, -lnK[i] / slopes[i]);
    }
    double shift =
        given == LN_T && (quality == 0 || quality == 1)
            ? imbalance(slopes, 0)
            : Roots.between(s -> imbalance(slopes, s), low - MARGIN, high + MARGIN);
    for (int i = 0; i < lnK.length; i++) {
      lnK[i] += slopes[i] * shift;
    }
    if (given == LN_T) {
      pressure *= Math.exp(shift);
    } else {
      temperature /= 1 + shift;
    }
    return pressure > 0 && temperature > 0 && Double.isFinite(pressure + temperature);
  }

  private double imbalance(double[] slopes, double shift) {
    double liquid = 0;
    double vapour = 0;
    for (int i = 0; i < lnK.length; i++) {
      double k = bounded(lnK[i] + slopes[i] * shift);
      double x = feed[i] / (1 - quality + quality * k);
      liquid += x;
      vapour += k * x;
    }
    return Math.log(vapour / liquid);
  }

  private double[] composition(boolean ofVapour) {
    double[] amounts = new double[lnK.length];
    for (int i = 0; i < lnK.length; i++) {
      double k = quality == (ofVapour ? 1 : 0) ? 1 : bounded(lnK[i]);
      amounts[i] = feed[i] * (ofVapour ? k : 1) / (1 - quality + quality * k);
    }
    return Vectors.normalised(amounts);
  }

  private static double bounded(double logarithm) {
    return Math.exp(Math.max(-MAX_LN_K, Math.min(MAX_LN_K, logarithm)));
  }
}

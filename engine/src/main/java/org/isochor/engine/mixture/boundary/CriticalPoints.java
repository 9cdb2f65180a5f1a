package org.isochor.engine.mixture.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.isochor.engine.mixture.surface.MixtureEquation;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.mixture.surface.PhaseSolver;
import org.isochor.engine.numeric.Roots;
import org.jspecify.annotations.Nullable;

/**
 * The spinodal of one composition, and the critical points on it. Each isochore is followed down in
 * temperature to where it ceases to be stable, and the third derivative there is searched for
 * changes of sign from one isochore to the next. One thread only.
 */
public final class CriticalPoints {
  // The isochores, in pseudo-critical densities.
  private static final double LEAST_DENSITY = 0.2;
  private static final double GREATEST_DENSITY = 5;
  private static final int ISOCHORES = 160;

  /** In parts of the highest critical temperature; gases that do not mix split above that. */
  private static final double HOTTEST = 2;

  /** Multiparameter equations have false critical points on the vapour's spinodal, below this. */
  private static final double LEAST_MULTI_FLUID_DENSITY = 0.5;

  private static final double COOLING = 0.9;

  /** A root has shrunk this far against the values around it; a jump has not. */
  private static final double VANISHED = 1e-5;

  private static final int ISOTHERM_STEPS = 400;

  private final PhaseSolver solver;
  private final Criticality criticality;
  private final double[] feed;
  private final double hottest;
  private final double coldest;
  private final double thinnest;
  private final double volume;

  /** Takes mole fractions that are all above zero. */
  public CriticalPoints(MixtureEquation equation, double[] feed) {
    this.feed = feed;
    solver = new PhaseSolver(equation);
    criticality = new Criticality(solver.surface);
    hottest = HOTTEST * Window.highestCriticalTemperature(equation);
    coldest = Window.of(equation, feed).coldest();
    thinnest = equation.isMultiFluid() ? LEAST_MULTI_FLUID_DENSITY : LEAST_DENSITY;
    volume = equation.pseudoCriticalVolume(feed);
  }

  /** Returns the critical points at positive pressure, by rising density. */
  public List<PhasePoint> all() {
    List<PhasePoint> found = new ArrayList<>();
    double[] densities = Roots.linear(thinnest / volume, GREATEST_DENSITY / volume, ISOCHORES);
    double[] spinodal =
        onCooling(
            densities.length,
            k -> t -> criticality.margin(t, densities[k], feed),
            hottest,
            coldest);
    double[] facing = criticality.anyDirection();
    double before = Double.NaN;
    for (int k = 0; k < densities.length; k++) {
      Criticality.Mode mode =
          Double.isNaN(spinodal[k])
              ? null
              : criticality.mode(spinodal[k], densities[k], feed, facing);
      double cubic = mode == null ? Double.NaN : mode.cubic;
      if (before * cubic < 0 || cubic == 0) {
        PhasePoint point =
            between(densities[Math.max(0, k - 1)], before, densities[k], cubic, facing);
        if (point != null && point.pressure > 0) {
          found.add(point);
        }
      }
      facing = mode == null || Double.isNaN(cubic) ? facing : mode.direction;
      before = cubic;
    }
    return found;
  }

  public boolean isStable(PhasePoint point) {
    return Stability.isStable(solver, List.of(point));
  }

  /** Returns the vapour's and the liquid's spinodal; nothing if the isotherm has not got both. */
  public List<PhasePoint> spinodals(double temperature) {
    DoubleUnaryOperator margin = density -> criticality.margin(temperature, density, feed);
    List<Double> roots =
        Roots.all(
            margin, Roots.linear(0x1p-30 / volume, GREATEST_DENSITY / volume, ISOTHERM_STEPS));
    List<PhasePoint> ends = new ArrayList<>();
    for (int k = 0; k < roots.size(); k++) {
      // The liquid begins at the last root above which the isotherm is stable.
      boolean stableAbove = margin.applyAsDouble(roots.get(k) * (1 + VANISHED)) > 0;
      PhasePoint point = solver.atDensity(temperature, roots.get(k), feed);
      if (point != null && (k == 0 || stableAbove)) {
        ends.add(point);
      }
    }
    return ends.size() < 2 ? List.of() : List.of(ends.get(0), ends.get(ends.size() - 1));
  }

  private @Nullable PhasePoint between(
      double low, double atLow, double high, double atHigh, double[] facing) {
    DoubleUnaryOperator cubic =
        density -> {
          Criticality.Mode mode = onSpinodal(density, facing);
          return mode == null ? Double.NaN : mode.cubic;
        };
    double density = Roots.between(cubic, low, atLow, high, atHigh);
    return Math.abs(cubic.applyAsDouble(density)) <= VANISHED * Math.abs(atHigh - atLow)
        ? solver.atDensity(spinodalTemperature(density), density, feed)
        : null;
  }

  private Criticality.@Nullable Mode onSpinodal(double density, double[] facing) {
    double temperature = spinodalTemperature(density);
    return Double.isNaN(temperature) ? null : criticality.mode(temperature, density, feed, facing);
  }

  private double spinodalTemperature(double density) {
    return onCooling(t -> criticality.margin(t, density, feed), hottest, coldest);
  }

  /** Returns the highest temperature at which a margin turns negative as it cools, or NaN. */
  static double onCooling(DoubleUnaryOperator margin, double hottest, double coldest) {
    return onCooling(1, k -> margin, hottest, coldest)[0];
  }

  /** Cools several margins together, so that a surface does the work of each temperature once. */
  private static double[] onCooling(
      int count, IntFunction<DoubleUnaryOperator> margins, double hottest, double coldest) {
    double[] above = new double[count];
    double[] roots = new double[count];
    boolean[] isPassed = new boolean[count];
    Arrays.fill(roots, Double.NaN);
    for (double t = hottest; t > COOLING * coldest; t *= COOLING) {
      for (int k = 0; k < count; k++) {
        if (!isPassed[k]) {
          DoubleUnaryOperator margin = margins.apply(k);
          double here = margin.applyAsDouble(t);
          if (above[k] > 0 && here <= 0) {
            isPassed[k] = true;
            roots[k] = Roots.between(margin, t, here, t / COOLING, above[k]);
          }
          above[k] = here;
        }
      }
    }
    return roots;
  }
}

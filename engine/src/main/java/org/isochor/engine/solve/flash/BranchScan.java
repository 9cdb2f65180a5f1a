package org.isochor.engine.solve.flash;

import org.isochor.api.model.Bound;
import org.isochor.api.model.Fluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Phase;
import org.isochor.engine.solve.saturation.SaturationSolver;
import org.isochor.engine.solve.state.Solution;
import org.isochor.engine.solve.surface.Equation;
import org.isochor.engine.solve.surface.StableBranches;
import org.isochor.engine.solve.surface.SurfacePoint;
import org.jspecify.annotations.Nullable;

/** Finds states on an isotherm of no ordinary shape, by looking at all of its branches. */
public final class BranchScan {
  private final IsothermalFlash flash;
  private final Equation equation;
  private final double temperature;
  private @Nullable StableBranches scanned;

  public BranchScan(IsothermalFlash flash, double temperature) {
    this.flash = flash;
    this.equation = flash.equation;
    this.temperature = temperature;
  }

  /** Takes the first root above a density, so the ordinary branch goes before any extra one. */
  boolean above(double from, double pressure, Phase phase) {
    StableBranches branches = branches();
    boolean ordinary = true;
    for (int i = 0; i < branches.count(); i++) {
      if (branches.upper(i) > from) {
        double density = root(i, pressure);
        if (density >= from * (1 - IsothermalFlash.SATURATION_TOLERANCE)) {
          return flash.found(
              temperature,
              density,
              pressure,
              phase,
              ordinary ? Solution.Stability.STABLE : Solution.Stability.BEYOND_LOOP);
        }
        ordinary = false;
      }
    }
    return false;
  }

  boolean atPressure(double pressure, Branch branch) {
    if (!equation.hasIdealGasLimit) {
      double density = nearestStatedRoot(pressure);
      return flash.found(
          temperature, density, pressure, phaseByConstants(density), Solution.Stability.STABLE);
    }
    double vapour =
        branches().count() > 0 && branches().lower(0) == 0 ? root(0, pressure) : Double.NaN;
    int liquidBranch = liquidBranch();
    double liquid = liquidBranch < 0 ? Double.NaN : root(liquidBranch, pressure);
    boolean condensed = liquid > 0 && !(vapour > 0 && potential(vapour) < potential(liquid));
    boolean wantLiquid = branch == Branch.STABLE ? condensed : branch == Branch.LIQUID;
    return flash.found(
        temperature,
        wantLiquid ? liquid : vapour,
        pressure,
        wantLiquid ? Phase.LIQUID : Phase.VAPOUR,
        wantLiquid == condensed && pressure > 0
            ? Solution.Stability.STABLE
            : Solution.Stability.METASTABLE);
  }

  /** With no saturation curve to go by, a state is stable if its own pressure leads back to it. */
  boolean atDensity(double density, Branch branch) {
    if (!equation.hasIdealGasLimit) {
      return flash.found(
          temperature, density, Double.NaN, phaseByConstants(density), Solution.Stability.STABLE);
    }
    int holding = branches().holding(density);
    if (branch == Branch.HOMOGENEOUS) {
      return flash.found(
          temperature,
          density,
          Double.NaN,
          holding == 0 ? Phase.VAPOUR : Phase.LIQUID,
          Solution.Stability.UNTESTED);
    }
    double pressure = flash.pressure(temperature, density);
    Solution solution = flash.solution;
    return holding >= 0
        && (pressure > 0 || branch == Branch.LIQUID)
        && atPressure(pressure, branch)
        && branches().holding(solution.density) == holding
        && flash.found(temperature, density, Double.NaN, solution.phase, solution.stability);
  }

  /** Returns a root beyond an extra loop whose Gibbs energy is below the state's, or NaN. */
  public double denserStableRoot(double density, double pressure) {
    StableBranches branches = branches();
    double dense =
        Math.max(
            density,
            flash.saturation.locate(temperature) == SaturationSolver.IsothermType.COEXISTING
                ? flash.saturation.state.liquid
                : 0);
    for (int i = 0; i < branches.count(); i++) {
      double rival = branches.lower(i) > dense ? root(i, pressure) : Double.NaN;
      if (rival > 0 && potential(rival) < potential(density)) {
        return rival;
      }
    }
    return Double.NaN;
  }

  /** Returns the greatest pressure on any stable branch, but those inside the dome. */
  double highestPressure() {
    boolean coexisting =
        flash.saturation.locate(temperature) == SaturationSolver.IsothermType.COEXISTING;
    double liquid = coexisting ? flash.saturation.state.liquid : 0;
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < branches().count(); i++) {
      // With no saturation curve to tell which loops are inside it, only the densest is surely not.
      if (coexisting ? branches().upper(i) > liquid : i == 0 || i == branches().count() - 1) {
        highest = Math.max(highest, branches().highestPressure(i));
      }
    }
    return highest * equation.gasConstant * temperature;
  }

  /** Returns the branch that carries on the liquid from where the saturation curve ended, or -1. */
  private int liquidBranch() {
    double known =
        flash.diagram.curve.findCritical() == null
            ? 0
            : flash.diagram.curve.continuation().densestLiquid();
    for (int i = branches().count() - 1; i >= 0 && branches().lower(i) > 0; i--) {
      if (i == 0 || branches().lower(i - 1) == 0 || branches().upper(i - 1) < known) {
        return i;
      }
    }
    return -1;
  }

  private double nearestStatedRoot(double pressure) {
    double best = Double.NaN;
    double bestDistance = Double.POSITIVE_INFINITY;
    for (int i = 0; i < branches().count(); i++) {
      double density = root(i, pressure);
      double distance =
          Math.max(
              1,
              Math.max(
                  equation.range.get(Bound.MIN_DENSITY) / density,
                  density / equation.range.get(Bound.MAX_DENSITY)));
      if (distance < bestDistance) {
        best = density;
        bestDistance = distance;
      }
    }
    return best;
  }

  /** Names the phase by the fluid's own constants, for an equation that has no critical point. */
  private Phase phaseByConstants(double density) {
    Fluid fluid = equation.fluid;
    if (temperature >= fluid.criticalTemperature().orElse(Double.POSITIVE_INFINITY)) {
      return Phase.SUPERCRITICAL;
    }
    return density > fluid.criticalDensity().orElse(0) ? Phase.LIQUID : Phase.VAPOUR;
  }

  private double root(int branch, double pressure) {
    return branches().density(branch, pressure / (equation.gasConstant * temperature));
  }

  private double potential(double density) {
    SurfacePoint point = flash.point();
    point.moveTo(temperature, density);
    return point.potential();
  }

  private StableBranches branches() {
    if (scanned == null) {
      scanned = StableBranches.of(equation, flash.isotherm(temperature));
    }
    return scanned;
  }
}

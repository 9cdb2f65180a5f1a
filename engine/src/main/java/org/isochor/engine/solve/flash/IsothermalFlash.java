package org.isochor.engine.solve.flash;

import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.engine.solve.saturation.Coexistence;
import org.isochor.engine.solve.saturation.SaturationSolver;
import org.isochor.engine.solve.state.Solution;
import org.isochor.engine.solve.surface.Equation;
import org.isochor.engine.solve.surface.Isotherm;
import org.isochor.engine.solve.surface.SurfacePoint;
import org.jspecify.annotations.Nullable;

/**
 * Finds the state at a temperature and a density or pressure, on which every other pair builds. Its
 * methods return false where there is none, and leave the state in {@link #solution}. One thread.
 */
public final class IsothermalFlash {
  /** The accuracy of the saturation curve: within this of it, a state is on it. */
  static final double SATURATION_TOLERANCE = 1e-10;

  /** The relative rounding error of a pressure computed from its density. */
  private static final double PRESSURE_NOISE = 1e-14;

  public final PhaseDiagram diagram;
  final Equation equation;
  final SaturationSolver saturation;
  public final Solution solution = new Solution();
  private final double[] limitWork;
  private @Nullable Isotherm isotherm;
  private @Nullable SurfacePoint point;

  public IsothermalFlash(PhaseDiagram diagram, boolean exact) {
    this.diagram = diagram;
    equation = diagram.equation;
    saturation = new SaturationSolver(diagram.curve, exact);
    limitWork = equation.newLimitWork();
  }

  public Isotherm isotherm(double temperature) {
    if (isotherm == null) {
      isotherm = new Isotherm(equation);
    }
    return isotherm.at(temperature);
  }

  public SurfacePoint point() {
    if (point == null) {
      point = new SurfacePoint(equation);
    }
    return point;
  }

  double pressure(double temperature, double density) {
    return isotherm(temperature).pressureAt(density) * equation.gasConstant * temperature;
  }

  public double densityLimit(double temperature) {
    return equation.densityLimit(temperature, limitWork);
  }

  public boolean atDensity(double temperature, double density, Branch branch) {
    if (!(density < densityLimit(temperature))) {
      return false;
    }
    SaturationSolver.IsothermType type = saturation.locate(temperature);
    if (type == SaturationSolver.IsothermType.NO_LOOP) {
      return found(temperature, density, Double.NaN, phaseWithoutLoop(), Solution.Stability.STABLE);
    }
    if (type == SaturationSolver.IsothermType.IRREGULAR) {
      return new BranchScan(this, temperature).atDensity(density, branch);
    }
    Coexistence saturated = saturation.state;
    if (density >= saturated.liquid || density <= saturated.vapour) {
      boolean liquid = density >= saturated.liquid;
      return branch != (liquid ? Branch.VAPOUR : Branch.LIQUID)
          && found(
              temperature,
              density,
              Double.NaN,
              liquid ? Phase.LIQUID : Phase.VAPOUR,
              Solution.Stability.STABLE);
    }
    if (branch == Branch.STABLE) {
      double quality = saturated.qualityAt(density);
      solution.saturated(saturated, quality).density = density;
      return true;
    }
    if (branch == Branch.HOMOGENEOUS) {
      Phase nearer =
          2 * density > saturated.liquid + saturated.vapour ? Phase.LIQUID : Phase.VAPOUR;
      return found(temperature, density, Double.NaN, nearer, Solution.Stability.UNTESTED);
    }
    boolean liquid = branch == Branch.LIQUID;
    double spinodal = spinodal(temperature, liquid);
    return (liquid ? density >= spinodal : density <= spinodal)
        && found(
            temperature,
            density,
            Double.NaN,
            liquid ? Phase.LIQUID : Phase.VAPOUR,
            Solution.Stability.METASTABLE);
  }

  boolean atPressure(double temperature, double pressure, Branch branch) {
    SaturationSolver.IsothermType type = saturation.locate(temperature);
    if (type == SaturationSolver.IsothermType.IRREGULAR) {
      return new BranchScan(this, temperature).atPressure(pressure, branch);
    }
    Isotherm cursor = isotherm(temperature);
    double target = pressure / (equation.gasConstant * temperature);
    if (type == SaturationSolver.IsothermType.NO_LOOP) {
      return pressure > 0 && solveOnRisingBranch(cursor, pressure, target, 0, phaseWithoutLoop());
    }
    Coexistence saturated = saturation.state;
    boolean compressed = pressure >= saturated.pressure;
    boolean liquid = branch == Branch.STABLE ? compressed : branch == Branch.LIQUID;
    if (liquid && compressed) {
      return solveOnRisingBranch(cursor, pressure, target, saturated.liquid, Phase.LIQUID);
    }
    if (!liquid && !compressed) {
      // Z - 1 is nearly proportional to pressure.
      double share = pressure / saturated.pressure;
      double start = target * saturated.vapour / (saturated.vapour * (1 - share) + target);
      return found(
          temperature,
          cursor.density(target, 0, saturated.vapour * (1 + SATURATION_TOLERANCE), start),
          pressure,
          Phase.VAPOUR,
          Solution.Stability.STABLE);
    }
    return metastable(cursor, pressure, target, liquid);
  }

  /** Narrows towards the critical point, where a tiny change of pressure is another state. */
  boolean isAtVapourPressure(double pressure) {
    Coexistence saturated = saturation.state;
    double gap = saturated.liquid - saturated.vapour;
    double sum = saturated.liquid + saturated.vapour;
    return Math.abs(pressure - saturated.pressure) * sum * sum
        <= pressure * (SATURATION_TOLERANCE * gap * gap + PRESSURE_NOISE * sum * sum);
  }

  /**
   * Returns where the liquid or the vapour ends; the saturation solver must be at that temperature.
   */
  double spinodal(double temperature, boolean liquid) {
    Coexistence saturated = saturation.state;
    return liquid
        ? isotherm(temperature).spinodal(saturated.liquid, saturated.vapour)
        : isotherm(temperature).spinodal(saturated.vapour, saturated.liquid);
  }

  /** Returns u, h or s of the solution, from the equation's own zero; NaN where it is undefined. */
  double caloric(Property property) {
    if (solution.phase != Phase.TWO_PHASE) {
      return caloric(property, solution.temperature, solution.density, solution.pressure);
    }
    double liquid = caloric(property, solution.temperature, solution.liquid, solution.pressure);
    return liquid
        + solution.quality
            * (caloric(property, solution.temperature, solution.vapour, solution.pressure)
                - liquid);
  }

  /** Does the same for one phase, and leaves {@link #point} there. The pressure may be NaN. */
  double caloric(Property property, double temperature, double density, double pressure) {
    SurfacePoint here = point();
    if (!here.moveTo(temperature, density)) {
      return Double.NaN;
    }
    here.addIdealGas();
    return here.caloric(property, Double.isNaN(pressure) ? here.pressure() : pressure);
  }

  boolean found(
      double temperature,
      double density,
      double pressure,
      Phase phase,
      Solution.Stability stability) {
    solution.onePhase(temperature, density, pressure, phase, stability);
    return density > 0;
  }

  private Phase phaseWithoutLoop() {
    return equation.hasDensityLimit ? Phase.SUPERCRITICAL : Phase.VAPOUR;
  }

  /** Follows the isotherm up from zero density or from the saturated liquid. */
  private boolean solveOnRisingBranch(
      Isotherm cursor, double pressure, double target, double from, Phase phase) {
    boolean endless = cursor.limit == Double.POSITIVE_INFINITY;
    double ceiling =
        endless ? cursor.limit : cursor.limit * diagram.monotonicFraction(cursor.temperature);
    if (ceiling > from) {
      double start = cursor.limit * diagram.guessFraction(cursor.temperature, target);
      if (!(start > from && start < ceiling)) {
        start = from > 0 ? from : target / (1 + target / ceiling);
      }
      double density = cursor.density(target, from * (1 - SATURATION_TOLERANCE), ceiling, start);
      if (density > 0 || endless) {
        return found(cursor.temperature, density, pressure, phase, Solution.Stability.STABLE);
      }
    }
    return new BranchScan(this, cursor.temperature).above(from, pressure, phase);
  }

  private boolean metastable(Isotherm cursor, double pressure, double target, boolean liquid) {
    double saturated = liquid ? saturation.state.liquid : saturation.state.vapour;
    double spinodal = spinodal(cursor.temperature, liquid);
    double margin = cursor.pressureAt(spinodal) - target;
    boolean saturatedPressure = isAtVapourPressure(pressure);
    Phase phase = liquid ? Phase.LIQUID : Phase.VAPOUR;
    if (Math.abs(margin) < PRESSURE_NOISE * spinodal && !saturatedPressure) {
      return found(cursor.temperature, spinodal, pressure, phase, Solution.Stability.MARGINAL);
    }
    if (!(liquid ? margin <= 0 : margin >= 0)) {
      return saturatedPressure
          && found(cursor.temperature, saturated, pressure, phase, Solution.Stability.STABLE);
    }
    double density =
        liquid
            ? cursor.density(target, spinodal, saturated * (1 + SATURATION_TOLERANCE), saturated)
            : cursor.density(target, saturated * (1 - SATURATION_TOLERANCE), spinodal, saturated);
    return found(
        cursor.temperature,
        density,
        pressure,
        phase,
        saturatedPressure ? Solution.Stability.STABLE : Solution.Stability.METASTABLE);
  }
}

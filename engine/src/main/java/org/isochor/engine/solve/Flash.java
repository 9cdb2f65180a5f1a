package org.isochor.engine.solve;

import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.jspecify.annotations.Nullable;

/**
 * Finds the state at a temperature and a density or pressure, on which every other pair builds. Its
 * methods return false where there is none, and leave the state in {@link #solution}. One thread.
 */
final class Flash {
  /** The accuracy of the saturation curve: within this of it, a state is on it. */
  static final double ON_THE_LINE = 1e-10;

  final Diagram diagram;
  final Equation equation;
  final Dome dome;
  final Solution solution = new Solution();
  private final double[] limitWork;
  private @Nullable Isotherm isotherm;
  private @Nullable Point point;

  Flash(Diagram diagram, boolean exact) {
    this.diagram = diagram;
    equation = diagram.equation;
    dome = new Dome(diagram, exact);
    limitWork = equation.newLimitWork();
  }

  Isotherm isotherm(double temperature) {
    if (isotherm == null) {
      isotherm = new Isotherm(equation);
    }
    return isotherm.at(temperature);
  }

  Point point() {
    if (point == null) {
      point = new Point(equation);
    }
    return point;
  }

  double pressure(double temperature, double density) {
    return isotherm(temperature).pressureAt(density) * equation.gasConstant * temperature;
  }

  double densityLimit(double temperature) {
    return equation.densityLimit(temperature, limitWork);
  }

  boolean atDensity(double temperature, double density, Branch branch) {
    if (!(density < densityLimit(temperature))) {
      return false;
    }
    Dome.Kind kind = dome.locate(temperature);
    if (kind == Dome.Kind.ONE_FLUID) {
      return found(temperature, density, Double.NaN, oneFluid(), Solution.Standing.STABLE);
    }
    if (kind == Dome.Kind.UNCHARTED) {
      return new Scan(this, temperature).atDensity(density, branch);
    }
    Coexistence saturated = dome.state;
    if (density >= saturated.liquid || density <= saturated.vapour) {
      boolean liquid = density >= saturated.liquid;
      return branch != (liquid ? Branch.VAPOUR : Branch.LIQUID)
          && found(
              temperature,
              density,
              Double.NaN,
              liquid ? Phase.LIQUID : Phase.VAPOUR,
              Solution.Standing.STABLE);
    }
    if (branch == Branch.STABLE) {
      double quality = saturated.qualityAt(density);
      solution.saturated(saturated, quality).density = density;
      return true;
    }
    if (branch == Branch.HOMOGENEOUS) {
      Phase nearer =
          2 * density > saturated.liquid + saturated.vapour ? Phase.LIQUID : Phase.VAPOUR;
      return found(temperature, density, Double.NaN, nearer, Solution.Standing.UNEXAMINED);
    }
    boolean liquid = branch == Branch.LIQUID;
    double spinodal = spinodal(temperature, liquid);
    return (liquid ? density >= spinodal : density <= spinodal)
        && found(
            temperature,
            density,
            Double.NaN,
            liquid ? Phase.LIQUID : Phase.VAPOUR,
            Solution.Standing.METASTABLE);
  }

  boolean atPressure(double temperature, double pressure, Branch branch) {
    Dome.Kind kind = dome.locate(temperature);
    if (kind == Dome.Kind.UNCHARTED) {
      return new Scan(this, temperature).atPressure(pressure, branch);
    }
    Isotherm line = isotherm(temperature);
    double target = pressure / (equation.gasConstant * temperature);
    if (kind == Dome.Kind.ONE_FLUID) {
      return pressure > 0 && compress(line, pressure, target, 0, oneFluid());
    }
    Coexistence saturated = dome.state;
    boolean compressed = pressure >= saturated.pressure;
    boolean liquid = branch == Branch.STABLE ? compressed : branch == Branch.LIQUID;
    if (liquid && compressed) {
      return compress(line, pressure, target, saturated.liquid, Phase.LIQUID);
    }
    if (!liquid && !compressed) {
      // Z - 1 is nearly proportional to pressure.
      double share = pressure / saturated.pressure;
      double start = target * saturated.vapour / (saturated.vapour * (1 - share) + target);
      return found(
          temperature,
          line.density(target, 0, saturated.vapour * (1 + ON_THE_LINE), start),
          pressure,
          Phase.VAPOUR,
          Solution.Standing.STABLE);
    }
    return metastable(line, pressure, target, liquid);
  }

  /** Narrows towards the critical point, where a tiny change of pressure is another state. */
  boolean isOnTheLine(double pressure) {
    Coexistence saturated = dome.state;
    double gap = saturated.liquid - saturated.vapour;
    double sum = saturated.liquid + saturated.vapour;
    return Math.abs(pressure - saturated.pressure) * sum * sum
        <= pressure * (ON_THE_LINE * gap * gap + 1e-14 * sum * sum);
  }

  /** Returns where the liquid or the vapour ends; the dome must be at that temperature. */
  double spinodal(double temperature, boolean liquid) {
    Coexistence saturated = dome.state;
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
    Point here = point();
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
      Solution.Standing standing) {
    solution.onePhase(temperature, density, pressure, phase, standing);
    return density > 0;
  }

  private Phase oneFluid() {
    return equation.hasDensityLimit ? Phase.SUPERCRITICAL : Phase.VAPOUR;
  }

  /** Follows the isotherm up from zero density or from the saturated liquid. */
  private boolean compress(
      Isotherm line, double pressure, double target, double from, Phase phase) {
    boolean endless = line.limit == Double.POSITIVE_INFINITY;
    double ceiling = endless ? line.limit : line.limit * diagram.ordinaryShare(line.temperature);
    if (ceiling > from) {
      double start = line.limit * diagram.guessShare(line.temperature, target);
      if (!(start > from && start < ceiling)) {
        start = from > 0 ? from : target / (1 + target / ceiling);
      }
      double density = line.density(target, from * (1 - ON_THE_LINE), ceiling, start);
      if (density > 0 || endless) {
        return found(line.temperature, density, pressure, phase, Solution.Standing.STABLE);
      }
    }
    return new Scan(this, line.temperature).above(from, pressure, phase);
  }

  private boolean metastable(Isotherm line, double pressure, double target, boolean liquid) {
    double saturated = liquid ? dome.state.liquid : dome.state.vapour;
    double spinodal = spinodal(line.temperature, liquid);
    double margin = line.pressureAt(spinodal) - target;
    boolean onTheLine = isOnTheLine(pressure);
    Phase phase = liquid ? Phase.LIQUID : Phase.VAPOUR;
    if (Math.abs(margin) < 1e-14 * spinodal && !onTheLine) {
      return found(line.temperature, spinodal, pressure, phase, Solution.Standing.MARGINAL);
    }
    if (!(liquid ? margin <= 0 : margin >= 0)) {
      return onTheLine
          && found(line.temperature, saturated, pressure, phase, Solution.Standing.STABLE);
    }
    double density =
        liquid
            ? line.density(target, spinodal, saturated * (1 + ON_THE_LINE), saturated)
            : line.density(target, saturated * (1 - ON_THE_LINE), spinodal, saturated);
    return found(
        line.temperature,
        density,
        pressure,
        phase,
        onTheLine ? Solution.Standing.STABLE : Solution.Standing.METASTABLE);
  }
}

package org.isochor.engine.solve.table;

import org.isochor.api.error.IsochorException;
import org.isochor.api.model.Bound;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.engine.numeric.Chebyshev;
import org.isochor.engine.solve.flash.FlashSolver;
import org.isochor.engine.solve.flash.InputPair;
import org.isochor.engine.solve.flash.PhaseDiagram;
import org.isochor.engine.solve.saturation.Coexistence;
import org.isochor.engine.solve.saturation.CriticalPoint;
import org.isochor.engine.solve.saturation.SaturationCurve;
import org.isochor.engine.solve.saturation.SaturationSolver;
import org.isochor.engine.solve.state.Properties;
import org.isochor.engine.solve.state.ReferenceOffset;
import org.isochor.engine.solve.state.Solution;
import org.isochor.engine.solve.surface.Equation;
import org.jspecify.annotations.Nullable;

/** Fits the saturation curve over strips of pressure or density. Thread-safe. */
final class StripBuilder {
  /** The narrowest strip is about 5e-5 of its pressure or density. */
  private static final int MAX_DEPTH = 12;

  /** In levels, the greatest error of a curve at the points that check it. */
  private static final double CURVE_TOLERANCE = 1e-8;

  /** Well beyond that error, so that a state outside it is on the side where it seems to be. */
  private static final double GUARD = 10 * CURVE_TOLERANCE;

  /** The steps in which the liquid is searched for a maximum of density. */
  private static final int LIQUID_STEPS = 256;

  /** Covers what the liquid's density does between two of those steps. */
  private static final double DENSITY_MARGIN = 5e-5;

  /** They find a temperature to 1e-12, which leaves no trace beside the curve's tolerance. */
  private static final int BISECTIONS = 40;

  private static final double[] NO_CURVES = {};

  /** A level is the energy or entropy over this, which is R Tc or R. */
  final double unit;

  /** Nothing colder is tabulated, for its phase boundaries are not known. */
  final double coldest;

  private final PhaseDiagram diagram;
  private final SaturationCurve curve;
  private final ReferenceOffset offset;
  private final Property caloric;
  private final boolean isobaric;

  /** The pressures or densities between which every line crosses the saturation curve simply. */
  private double from = Double.POSITIVE_INFINITY;

  private double to = Double.POSITIVE_INFINITY;

  /** Above this no line crosses it. Short of it an isochore of water may do so twice. */
  private double clear = Double.POSITIVE_INFINITY;

  /** The temperature down to which the saturated liquid grows denser. */
  private double densest;

  private double origin;

  StripBuilder(PhaseDiagram diagram, ReferenceOffset offset, InputPair pair) {
    this.diagram = diagram;
    curve = diagram.curve;
    this.offset = offset;
    caloric = pair.second;
    isobaric = pair.first == Property.PRESSURE;
    Equation equation = curve.equation;
    unit = equation.gasConstant * (caloric == Property.ENTROPY ? 1 : curve.temperatureScale());
    CriticalPoint critical = curve.findCritical();
    coldest =
        Math.max(
            equation.range.get(Bound.MIN_TEMPERATURE),
            critical == null ? 0 : curve.lowestSaturationTemperature());
    if (critical != null && coldest < critical.temperature()) {
      survey(critical);
    }
  }

  private void survey(CriticalPoint critical) {
    SaturationSolver saturation = new SaturationSolver(curve, false);
    origin = levelOf(new Solution().saturated(saturation.atTemperature(coldest), 0));
    if (isobaric) {
      from = saturation.state.pressure;
      to = critical.pressure();
      clear = to;
      return;
    }
    from = saturation.state.vapour;
    double greatest = critical.density();
    double leastBeyondTurn = Double.POSITIVE_INFINITY;
    for (int i = LIQUID_STEPS - 1; i >= 0; i--) {
      double temperature = coldest + (critical.temperature() - coldest) * i / LIQUID_STEPS;
      double density = saturation.atTemperature(temperature).liquid;
      if (density > greatest && leastBeyondTurn == Double.POSITIVE_INFINITY) {
        densest = temperature;
      } else {
        leastBeyondTurn = Math.min(leastBeyondTurn, density);
      }
      greatest = Math.max(greatest, density);
    }
    to = Math.min(greatest, leastBeyondTurn) * (1 - DENSITY_MARGIN);
    clear = greatest * (1 + DENSITY_MARGIN);
  }

  /** Tells at little cost what a flash would have to scan for. */
  boolean isBelowColdest(double x, double level) {
    Property given = isobaric ? Property.PRESSURE : Property.DENSITY;
    InputPair pair = new InputPair(Property.TEMPERATURE, given, Branch.STABLE);
    try {
      return coldest > 0
          && level < levelOf(new FlashSolver(diagram, false, () -> offset).solve(pair, coldest, x));
    } catch (IsochorException noStateThere) {
      return false;
    }
  }

  Strip build(double centre, double half, int depth) {
    double start = centre - half;
    double end = centre + half;
    if (end < from || start > clear) {
      double[] level = new double[2 * Chebyshev.SIZE];
      level[0] = origin;
      level[Chebyshev.SIZE] = origin;
      return new Strip(centre, half, level, 0, false);
    }
    Strip fitted = start > from && end < to ? fit(centre, half) : null;
    boolean hopeless = depth == MAX_DEPTH || (start >= to && end <= clear);
    return fitted != null ? fitted : new Strip(centre, half, NO_CURVES, 0, !hopeless);
  }

  private @Nullable Strip fit(double centre, double half) {
    SaturationSolver saturation = new SaturationSolver(curve, false);
    double[] lower = new double[Chebyshev.SIZE];
    double[] upper = new double[Chebyshev.SIZE];
    for (int i = 0; i < Chebyshev.SIZE; i++) {
      double[] levels = saturatedLevels(saturation, centre + half * Chebyshev.node(i));
      lower[i] = levels[0];
      upper[i] = levels[1];
    }
    double[] curves = new double[2 * Chebyshev.SIZE];
    Chebyshev.toPowers(Chebyshev.coefficients(lower), curves, 0);
    Chebyshev.toPowers(Chebyshev.coefficients(upper), curves, Chebyshev.SIZE);
    Strip strip = new Strip(centre, half, curves, GUARD, false);
    for (int i = 0; i <= Chebyshev.SIZE; i++) {
      double x = centre + half * Math.cos(Math.PI * i / Chebyshev.SIZE);
      double[] levels = saturatedLevels(saturation, x);
      if (!(Math.abs(strip.lower(x) - levels[0]) <= CURVE_TOLERANCE
          && Math.abs(strip.upper(x) - levels[1]) <= CURVE_TOLERANCE
          && levels[0] <= levels[1])) {
        return null;
      }
    }
    return strip;
  }

  /** Returns the levels of the lower and the upper curve, which are NaN if they are not found. */
  private double[] saturatedLevels(SaturationSolver saturation, double x) {
    try {
      if (!isobaric) {
        double level = levelOf(saturatedAtDensity(saturation, x));
        return new double[] {level, level};
      }
      Coexistence state = saturation.atPressure(x);
      return new double[] {
        levelOf(new Solution().saturated(state, 0)), levelOf(new Solution().saturated(state, 1))
      };
    } catch (IsochorException notFound) {
      return new double[] {Double.NaN, Double.NaN};
    }
  }

  private Solution saturatedAtDensity(SaturationSolver saturation, double density) {
    CriticalPoint critical = curve.critical();
    double inside = density > critical.density() ? densest : coldest;
    double outside = critical.temperature();
    for (int i = 0; i < BISECTIONS; i++) {
      double temperature = (inside + outside) / 2;
      if (saturation.locate(temperature) == SaturationSolver.IsothermType.COEXISTING
          && density > saturation.state.vapour
          && density < saturation.state.liquid) {
        inside = temperature;
      } else {
        outside = temperature;
      }
    }
    Phase phase = density > critical.density() ? Phase.LIQUID : Phase.VAPOUR;
    return new Solution().onePhase(outside, density, Double.NaN, phase, Solution.Stability.STABLE);
  }

  private double levelOf(Solution state) {
    return new Properties(curve.equation, offset).load(state).value(caloric) / unit;
  }
}

package org.isochor.engine.solve.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Curve;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.engine.numeric.Roots;
import org.isochor.engine.solve.flash.IsothermalFlash;
import org.isochor.engine.solve.flash.PhaseDiagram;
import org.isochor.engine.solve.saturation.CriticalPoint;
import org.isochor.engine.solve.state.Solution;
import org.isochor.engine.solve.surface.Equation;
import org.isochor.engine.solve.surface.SurfacePoint;

/** Follows a characteristic curve from zero density, in ln T and density over the critical one. */
public final class CharacteristicCurve {
  /** The spacing of the points, in ln T and reduced density: fine enough for a smooth chart. */
  private static final double MAX_STEP = 0.025;

  /** The reduced density at which B alone still decides the curve. */
  private static final double FIRST_DENSITY = 1e-6;

  /** Bounds the work; a whole curve has a few hundred points. */
  private static final int MAX_POINTS = 2000;

  /** The end of a curve is located to this. */
  private static final double MIN_STEP = 1e-11;

  /** A shorter chord has too few digits to give a direction. */
  private static final double MIN_CHORD = 1e-6;

  /** The points that creep up to an end replace one another below this step. */
  private static final double MIN_KEPT_STEP = MAX_STEP / 16;

  /** Less than the halving on failure, so that the step shrinks at an obstacle. */
  private static final double STEP_GROWTH = 1.3;

  /** How far sideways the curve is sought, in steps: a turn of 35 degrees. */
  private static final double CORRECTOR_REACH = 0.7;

  /** The first heading is only a guess, so the search is wider there. */
  private static final double FIRST_CORRECTOR_REACH = 8;

  /** In ln T, how far the curve at the first density may lie from its zero-density end. */
  private static final double START_BRACKET = 0.01;

  /** Over Tc. A curve starts above Tc, but the scale may be only an estimate of it. */
  private static final double MIN_START_TEMPERATURE = 0.8;

  /** Over Tc; far above the Amagat temperature, about 20 Tc for a simple fluid. */
  private static final double MAX_TEMPERATURE = 1000;

  /** Steps of 5 % in the search for the start. */
  private static final int START_STEPS = 150;

  /** Over the scale, where a curve ends if there is no saturation curve to end it. */
  private static final double MIN_TEMPERATURE = 0.1;

  /** Keeps a curve clear of the pole at the density limit. */
  private static final double MAX_LIMIT_FRACTION = 0.99;

  private final Curve curve;
  private final IsothermalFlash flash;
  private final Equation equation;
  private final double temperatureScale;
  private final double densityScale;

  public CharacteristicCurve(PhaseDiagram diagram, boolean exact, Curve curve) {
    this.curve = curve;
    flash = new IsothermalFlash(diagram, exact);
    equation = diagram.equation;
    CriticalPoint critical = diagram.curve.findCritical();
    temperatureScale = diagram.curve.temperatureScale();
    densityScale = critical == null ? equation.densityScale(temperatureScale) : critical.density();
  }

  /**
   * Returns the lowest temperature above the critical one at which B meets the curve's condition.
   */
  public double temperature() {
    DoubleUnaryOperator slope = equation.virial(2, 1);
    DoubleUnaryOperator virial = equation.virial(2, 0);
    DoubleUnaryOperator condition =
        switch (curve) {
          case ZENO, BOYLE -> virial;
          case INVERSION -> t -> virial.applyAsDouble(t) - t * slope.applyAsDouble(t);
          case AMAGAT -> t -> -slope.applyAsDouble(t);
        };
    if (!Double.isFinite(virial.applyAsDouble(temperatureScale))) {
      throw new UnavailableException(
          equation.messages.subject()
              + " has no second virial coefficient, from which a curve starts: that derivative is not finite at zero density",
          Map.of());
    }
    double[] grid =
        Roots.geometric(
            MIN_START_TEMPERATURE * temperatureScale,
            MAX_TEMPERATURE * temperatureScale,
            START_STEPS);
    // A zero alone is no change of sign: an attraction that dies away underflows to one.
    double negativeAt = Double.NaN;
    for (double temperature : grid) {
      double value = condition.applyAsDouble(temperature);
      if (value > 0 && negativeAt > 0) {
        return Roots.between(condition, negativeAt, temperature);
      }
      negativeAt = value < 0 ? temperature : value == 0 ? negativeAt : Double.NaN;
    }
    String cause =
        switch (curve) {
          case ZENO, BOYLE -> "does not change sign";
          case INVERSION -> "never equals T dB/dT";
          case AMAGAT -> "has no maximum";
        };
    throw new NoSuchStateException(
        equation.messages.subject()
            + " has no "
            + curve.key()
            + " curve from zero density: below "
            + equation.messages.amount(Property.TEMPERATURE, grid[grid.length - 1])
            + " its second virial coefficient "
            + cause,
        Map.of());
  }

  public List<Solution> states() {
    double start = Math.log(temperature());
    double[] here = {
      Roots.between(x -> condition(x, FIRST_DENSITY), start - START_BRACKET, start + START_BRACKET),
      FIRST_DENSITY
    };
    double[] heading = {0, 1};
    List<Solution> states = new ArrayList<>();
    if (isOnePhase(here)) {
      states.add(flash.solution.copy());
    }
    double step = MAX_STEP;
    // Halving the step at an obstacle also walks the curve up to its very end.
    for (int i = 0; i < MAX_POINTS && step > MIN_STEP && !states.isEmpty(); i++) {
      double[] next = advance(here, heading, step);
      if (!isOnePhase(next)) {
        step /= 2;
        continue;
      }
      double length = Math.hypot(next[0] - here[0], next[1] - here[1]);
      if (length > MIN_CHORD) {
        heading = new double[] {(next[0] - here[0]) / length, (next[1] - here[1]) / length};
      }
      if (step < MIN_KEPT_STEP && states.size() > 1) {
        states.remove(states.size() - 1);
      }
      states.add(flash.solution.copy());
      here = next;
      step = Math.min(MAX_STEP, STEP_GROWTH * step);
    }
    return states;
  }

  /** Steps ahead, then sideways back onto the curve. */
  private double[] advance(double[] here, double[] heading, double step) {
    double x = here[0] + step * heading[0];
    double y = here[1] + step * heading[1];
    DoubleUnaryOperator across = side -> condition(x - side * heading[1], y + side * heading[0]);
    double side = Roots.between(across, -CORRECTOR_REACH * step, CORRECTOR_REACH * step);
    if (Double.isNaN(side) && here[1] == FIRST_DENSITY) {
      side = Roots.between(across, -FIRST_CORRECTOR_REACH * step, FIRST_CORRECTOR_REACH * step);
    }
    return new double[] {x - side * heading[1], y + side * heading[0]};
  }

  private boolean isOnePhase(double[] place) {
    double temperature = Math.exp(place[0]);
    double density = place[1] * densityScale;
    double coldest =
        flash.diagram.curve.findCritical() == null
            ? MIN_TEMPERATURE * temperatureScale
            : flash.diagram.curve.lowestSaturationTemperature();
    return place[1] >= FIRST_DENSITY
        && temperature >= coldest
        && temperature < MAX_TEMPERATURE * temperatureScale
        && density < MAX_LIMIT_FRACTION * flash.densityLimit(temperature)
        && flash.isotherm(temperature).slopeAt(density) > 0
        && flash.atDensity(temperature, density, Branch.STABLE)
        && flash.solution.phase != Phase.TWO_PHASE;
  }

  private double condition(double logTemperature, double reducedDensity) {
    SurfacePoint point = flash.point();
    if (!(reducedDensity > 0
        && point.moveTo(Math.exp(logTemperature), reducedDensity * densityScale))) {
      return Double.NaN;
    }
    double value =
        switch (curve) {
          case ZENO -> point.a01;
          case BOYLE -> point.a01 + point.a02;
          case INVERSION -> point.a01 + point.a02 + point.a11;
          case AMAGAT -> point.a11;
        };
    return value / reducedDensity;
  }
}

package org.isochor.engine.solve.saturation;

import java.util.Map;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.thermo.Property;
import org.isochor.engine.solve.surface.Equation;
import org.isochor.engine.solve.surface.Isotherm;
import org.isochor.engine.solve.surface.Messages;
import org.isochor.engine.solve.surface.StableBranches;
import org.jspecify.annotations.Nullable;

/**
 * One equation's critical point and saturation curve, each found when first needed. Thread-safe.
 */
public final class SaturationCurve {
  /** Over the temperature scale, the isotherms on which a loop is looked for. */
  private static final double[] PROBE_TEMPERATURES = {0.5, 1, 2, 4};

  public final Equation equation;
  private volatile @Nullable CriticalSearch criticalSearch;
  private volatile @Nullable Continuation continuation;
  private volatile @Nullable Superancillary superancillary;

  /** The outcome of the search for a critical point. */
  private static final class CriticalSearch {
    final @Nullable CriticalPoint point;

    CriticalSearch(Equation equation) {
      boolean possible =
          equation.hasIdealGasLimit
              && equation.hasTemperatureDerivatives
              && equation.hasDensityLimit;
      if (equation.hasIdealGasLimit && !equation.hasDensityLimit) {
        requireNoLoop(equation);
      }
      point = possible ? CriticalPoint.find(equation) : null;
    }
  }

  /**
   * With no limit the solvers take every isotherm to rise for ever, so one that does not is a
   * fault.
   */
  private static void requireNoLoop(Equation equation) {
    Isotherm isotherm = new Isotherm(equation);
    for (double reduced : PROBE_TEMPERATURES) {
      double temperature = reduced * equation.temperatureScale();
      for (double density : StableBranches.grid(equation, isotherm.at(temperature).limit)) {
        if (equation.range.containsTemperature(temperature) && !(isotherm.slopeAt(density) > 0)) {
          Messages messages = equation.messages;
          throw new InvalidInputException(
              messages.subject()
                  + " needs a density limit: its pressure stops rising at "
                  + messages.given(Property.TEMPERATURE, temperature)
                  + ", "
                  + messages.given(Property.DENSITY, density));
        }
      }
    }
  }

  public SaturationCurve(Equation equation) {
    this.equation = equation;
  }

  public @Nullable CriticalPoint findCritical() {
    return criticalSearch().point;
  }

  public CriticalPoint critical() {
    CriticalPoint point = findCritical();
    if (point != null) {
      return point;
    }
    Messages messages = equation.messages;
    String cause =
        !equation.hasIdealGasLimit
            ? messages.noIdealGasLimit()
            : !equation.hasTemperatureDerivatives
                ? messages.oneIsotherm()
                : "no isotherm of " + messages.subject() + " has a vapour-liquid loop that closes";
    throw new NoSuchStateException(
        "There is no critical point or saturation curve: " + cause, Map.of());
  }

  /** Returns the critical temperature, or one of the right size if there is none. */
  public double temperatureScale() {
    CriticalPoint point = findCritical();
    return point == null ? equation.temperatureScale() : point.temperature();
  }

  public double lowestSaturationTemperature() {
    return continuation().lowestTemperature();
  }

  public Continuation continuation() {
    Continuation known = continuation;
    if (known == null) {
      known = new Continuation(equation, critical());
      continuation = known;
    }
    return known;
  }

  Superancillary superancillary() {
    Superancillary known = superancillary;
    if (known == null) {
      known = new Superancillary(equation, critical(), continuation());
      superancillary = known;
    }
    return known;
  }

  private CriticalSearch criticalSearch() {
    CriticalSearch known = criticalSearch;
    if (known == null) {
      known = new CriticalSearch(equation);
      criticalSearch = known;
    }
    return known;
  }
}

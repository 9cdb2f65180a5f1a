package org.isochor.engine.solve;

import java.util.Map;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.thermo.Property;
import org.isochor.engine.numeric.Roots;
import org.jspecify.annotations.Nullable;

/** What has been learnt about one equation's phases, each part when first needed. Thread-safe. */
public final class Diagram {
  public final Equation equation;
  private volatile @Nullable Top top;
  private volatile @Nullable Ladder ladder;
  private volatile @Nullable Expansion expansion;
  private volatile @Nullable Regularity regularity;

  /** The outcome of the search for a critical point. */
  private static final class Top {
    final @Nullable CriticalPoint point;
    final @Nullable Survey survey;

    Top(Diagram diagram) {
      Equation equation = diagram.equation;
      boolean possible =
          equation.hasIdealGasLimit
              && equation.hasTemperatureDerivatives
              && equation.hasDensityLimit;
      if (equation.hasIdealGasLimit && !equation.hasDensityLimit) {
        requireNoLoop(equation);
      }
      point = possible ? CriticalPoint.find(equation) : null;
      survey = point == null ? null : new Survey(diagram, point);
    }
  }

  /**
   * With no limit the solvers take every isotherm to rise for ever, so one that does not is a
   * fault.
   */
  private static void requireNoLoop(Equation equation) {
    Isotherm isotherm = new Isotherm(equation);
    for (double temperature :
        Roots.geometric(0.5 * equation.temperatureScale(), 4 * equation.temperatureScale(), 3)) {
      for (double density : Branches.grid(equation, isotherm.at(temperature).limit)) {
        if (equation.range.containsTemperature(temperature) && !(isotherm.slopeAt(density) > 0)) {
          Words words = equation.words;
          throw new InvalidInputException(
              words.subject()
                  + " needs a density limit: its pressure stops rising at "
                  + words.given(Property.TEMPERATURE, temperature)
                  + ", "
                  + words.given(Property.DENSITY, density));
        }
      }
    }
  }

  public Diagram(Equation equation) {
    this.equation = equation;
  }

  @Nullable CriticalPoint findCritical() {
    return top().point;
  }

  CriticalPoint critical() {
    CriticalPoint point = findCritical();
    if (point != null) {
      return point;
    }
    Words words = equation.words;
    String cause =
        !equation.hasIdealGasLimit
            ? words.noIdealGasLimit()
            : !equation.hasTemperatureDerivatives
                ? words.oneIsotherm()
                : "no isotherm of " + words.subject() + " has a vapour-liquid loop that closes";
    throw new NoSuchStateException(
        "There is no critical point or saturation curve: " + cause, Map.of());
  }

  /** Returns the critical temperature, or one of the right size if there is none. */
  double temperatureScale() {
    CriticalPoint point = findCritical();
    return point == null ? equation.temperatureScale() : point.temperature();
  }

  public double lowestSaturationTemperature() {
    return ladder().lowestTemperature();
  }

  double ordinaryShare(double temperature) {
    Survey survey = top().survey;
    return survey == null ? 0 : survey.ordinaryShare(temperature);
  }

  double guessShare(double temperature, double pressure) {
    Survey survey = top().survey;
    return survey == null ? Double.NaN : survey.guessShare(temperature, pressure);
  }

  Ladder ladder() {
    Ladder known = ladder;
    if (known == null) {
      known = new Ladder(equation, critical());
      ladder = known;
    }
    return known;
  }

  Expansion expansion() {
    Expansion known = expansion;
    if (known == null) {
      known = new Expansion(equation, critical(), ladder());
      expansion = known;
    }
    return known;
  }

  Regularity regularity() {
    Regularity known = regularity;
    if (known == null) {
      known = new Regularity(this);
      regularity = known;
    }
    return known;
  }

  private Top top() {
    Top known = top;
    if (known == null) {
      known = new Top(this);
      top = known;
    }
    return known;
  }
}

package org.isochor.engine.mixture.boundary;

import static org.isochor.engine.mixture.boundary.NewtonSystem.LN_P;
import static org.isochor.engine.mixture.boundary.NewtonSystem.LN_T;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.isochor.api.error.CalculationException;
import org.isochor.api.thermo.Property;
import org.isochor.engine.mixture.flash.Equilibrium;
import org.isochor.engine.mixture.flash.PhaseLabels;
import org.isochor.engine.mixture.surface.MixtureEquation;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.jspecify.annotations.Nullable;

/**
 * A quality at a temperature or a pressure.
 *
 * @param given the unknown that is fixed, ln T or ln p
 * @param value the temperature or the pressure itself
 */
record QualityGoal(int given, double value, double quality) {
  /** The most by which the logarithms of fugacities may differ in an answer. */
  private static final double ACCEPTED = 1e-10;

  /** Phases nearer than this are one: the critical point is not known more closely. */
  static final double MERGED = 1e-5;

  /** The rounding in 1 - (1 - q). */
  private static final double ROUNDING = 1e-15;

  Property property() {
    return given == LN_T ? Property.TEMPERATURE : Property.PRESSURE;
  }

  /** Returns the one of T and p that is sought. */
  double free(Equilibrium state) {
    return given == LN_T ? state.pressure() : state.temperature();
  }

  Map<String, Double> asState() {
    return Map.of(property().key(), value, Property.QUALITY.key(), quality);
  }

  /** Returns a solution's phases, if they are distinct, in equilibrium, and of this quality. */
  @Nullable Equilibrium stateOf(CoexistenceEquations equations, double[] u) {
    double[] fractions = equations.fractions(u);
    List<PhasePoint> phases =
        equations.phases(
            u,
            given == LN_T ? value : Math.exp(u[LN_T]),
            given == LN_P ? value : Math.exp(u[LN_P]));
    int vapour = PhaseLabels.vapour(equations.solver.equation, phases);
    if (vapour < 0
        || Math.abs(fractions[vapour] - quality) > ROUNDING
        || Arrays.stream(fractions).anyMatch(fraction -> fraction < 0)
        || phases.get(0).distanceTo(phases.get(1)) < MERGED) {
      return null;
    }
    fractions[vapour] = quality;
    Equilibrium state = new Equilibrium(phases, fractions);
    return state.residual() <= ACCEPTED ? state : null;
  }

  String describe(MixtureEquation equation) {
    String at = " at " + equation.messages.given(property(), value);
    return quality == 0
        ? "bubble point" + at
        : quality == 1
            ? "dew point" + at
            : "state with " + equation.messages.given(Property.QUALITY, quality) + at;
  }

  CalculationException unconverged(MixtureEquation equation, PhasePoint near) {
    return new CalculationException(
        "The %s of %s did not converge; it lies near %s"
            .formatted(
                describe(equation),
                equation.messages.subject(),
                given == LN_T
                    ? equation.messages.given(Property.PRESSURE, near.pressure)
                    : equation.messages.given(Property.TEMPERATURE, near.temperature)),
        asState());
  }
}

package org.isochor.engine.bind.mixture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isochor.api.error.CalculationException;
import org.isochor.engine.mixture.flash.Equilibrium;
import org.isochor.engine.mixture.surface.MixtureEquation;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.mixture.surface.PhaseSolver;

/** A composition without its absent components, whose logarithms the solvers could not take. */
final class Feed {
  /** Less than this of a component is none: its square, as in a Hessian, would underflow. */
  private static final double NEGLIGIBLE = 1e-100;

  /** The positions of the components that are present. */
  final List<Integer> present;

  final MixtureEquation equation;
  final double[] x;
  private final MixtureEquation whole;

  Feed(MixtureEquation whole, double[] moleFractions) {
    this.whole = whole;
    present =
        IntStream.range(0, whole.size).filter(i -> moleFractions[i] > NEGLIGIBLE).boxed().toList();
    equation = whole.of(present);
    x = present.stream().mapToDouble(i -> moleFractions[i]).toArray();
  }

  /** Returns the same phases with every component in them, the absent ones at infinite dilution. */
  Equilibrium widened(Equilibrium state) {
    if (present.size() == whole.size) {
      return state;
    }
    List<PhasePoint> phases = new ArrayList<>();
    double[] fractions = new double[state.size()];
    for (PhasePoint phase : state.phases) {
      fractions[phases.size()] = state.fraction(phases.size());
      phases.add(widened(phase.temperature, phase.pressure, phase.density, phase.x));
    }
    return new Equilibrium(phases, fractions);
  }

  PhasePoint widened(double temperature, double pressure, double density, double[] fractions) {
    double[] all = new double[whole.size];
    for (int k = 0; k < fractions.length; k++) {
      all[present.get(k)] = fractions[k];
    }
    PhasePoint phase = new PhaseSolver(whole).at(temperature, pressure, density, all);
    if (phase == null) {
      throw new CalculationException(
          "The equation of "
              + whole.messages.subject()
              + " is not finite for a component that is absent; leave that one out",
          Map.of("T", temperature, "rho", density));
    }
    return phase;
  }
}

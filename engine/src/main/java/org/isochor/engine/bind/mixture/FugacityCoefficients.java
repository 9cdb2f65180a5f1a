package org.isochor.engine.bind.mixture;

import java.util.Arrays;
import java.util.Map;
import org.isochor.api.error.CalculationException;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.isochor.engine.mixture.surface.MixtureSurface;
import org.isochor.engine.mixture.surface.PhaseSolver;
import org.isochor.engine.solve.surface.Domain;
import org.isochor.engine.solve.surface.Messages;

/** Gives ln phi at T, rho and any composition: one kernel, and the checks around it. */
final class FugacityCoefficients {
  /** Mole fractions are used as given, so their sum may be off by no more than rounding. */
  private static final double SUM_TOLERANCE = 1e-10;

  private FugacityCoefficients() {}

  static void write(
      MixtureModel owner, double temperature, double density, double[] x, double[] results) {
    requireComposition(owner.equation.size, x, results);
    if (!(temperature > 0 && density >= 0 && Double.isFinite(temperature + density))) {
      owner.require(Property.TEMPERATURE, temperature, Branch.HOMOGENEOUS);
      owner.require(Property.DENSITY, density, Branch.HOMOGENEOUS);
    }
    PhaseSolver solver = owner.equation.solvers.take();
    MixtureSurface surface = solver.surface;
    surface.moveTo(temperature, x);
    boolean isBelowLimit = surface.computeFugacities(density);
    double lnZ = Math.log(1 + surface.a01);
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      results[i] = surface.gradient[i] - lnZ;
      sum += results[i];
    }
    if (!(isBelowLimit && Double.isFinite(sum))) {
      throw failure(owner, temperature, density, surface);
    }
    owner.equation.solvers.giveBack(solver);
  }

  private static void requireComposition(int size, double[] x, double[] results) {
    if (x.length != size || results.length < size) {
      throw new InvalidInputException(
          "There are %d components, but %d mole fractions and room for %d results"
              .formatted(size, x.length, results.length));
    }
    double sum = 0;
    for (double fraction : x) {
      sum += fraction < 0 ? Double.NaN : fraction;
    }
    if (!(Math.abs(sum - 1) <= SUM_TOLERANCE)) {
      throw new InvalidInputException(
          "Mole fractions must be 0 or more and sum to 1, not " + Arrays.toString(x));
    }
  }

  private static IsochorException failure(
      MixtureModel owner, double temperature, double density, MixtureSurface surface) {
    Messages messages = owner.equation.messages;
    if (density >= surface.densityLimit()) {
      return Domain.tooDense(messages, temperature, density, surface.densityLimit());
    }
    String absent =
        "ln phi is absent at %s, %s: "
            .formatted(
                messages.given(Property.TEMPERATURE, temperature),
                messages.given(Property.DENSITY, density));
    Map<String, Double> state = Map.of("T", temperature, "rho", density);
    return surface.a01 <= -1
        ? new UnavailableException(
            absent + "it is not defined unless the pressure is positive", state)
        : new CalculationException(
            absent + "the equation of " + messages.subject() + " is not finite", state);
  }
}

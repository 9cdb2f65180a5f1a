package org.isochor.acceptance.mixture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.MissingParametersException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.MixturePhase;
import org.isochor.api.thermo.MixtureState;
import org.isochor.api.thermo.Property;

/** Binds mixtures as the command line does, and holds states to what every answer promises. */
final class Mixtures {
  static final PropertyEngine ENGINE = PropertyEngine.load();

  private Mixtures() {}

  static BoundMixture bind(String model, String fluid, String settings) {
    ModelChoice choice = ENGINE.model(model);
    for (String setting : settings.isEmpty() ? new String[0] : settings.split(",", -1)) {
      int equals = setting.indexOf('=');
      choice =
          choice.with(
              setting.substring(0, equals), Double.parseDouble(setting.substring(equals + 1)));
    }
    return ENGINE.bindMixture(choice, ENGINE.mixture(fluid));
  }

  /** Returns every installed model that has values for the components, and can mix them. */
  static Stream<ModelChoice> modelsThatMix(String fluid) {
    return ENGINE.models().stream().filter(choice -> mixes(choice, ENGINE.mixture(fluid)));
  }

  private static boolean mixes(ModelChoice choice, Mixture mixture) {
    try {
      return ENGINE.bindMixture(choice, mixture).components().size() > 1;
    } catch (MissingParametersException | UnavailableException e) {
      return false;
    }
  }

  static ModelChoice withKij(ModelChoice choice, double kij) {
    boolean hasKij = choice.binaryParameters().stream().anyMatch(each -> each.name().equals("kij"));
    return hasKij ? choice.with("kij", kij) : choice;
  }

  static MixtureState at(BoundMixture mixture, double temperature, double pressure) {
    return mixture.state(Property.TEMPERATURE, temperature, Property.PRESSURE, pressure);
  }

  /** Returns the state, which must be an equilibrium that no brute-force search can better. */
  static MixtureState stable(BoundMixture mixture, double temperature, double pressure) {
    MixtureState state = at(mixture, temperature, pressure);
    assertEquilibrium(mixture, state);
    double lowest = new TangentPlaneSearch(mixture, state, new SplittableRandom(1)).lowest();
    assertTrue(lowest > -1e-9, "a phase lies " + -lowest + " below the tangent plane of " + state);
    return state;
  }

  static void assertClose(double expected, double actual, double relative, String what) {
    assertEquals(expected, actual, relative * Math.abs(expected), what);
  }

  /** Requires distinct phases, equal fugacities and a closed mass balance. */
  static void assertEquilibrium(BoundMixture mixture, MixtureState state) {
    double[] feed = mixture.substance().moleFractions();
    List<MixturePhase> phases = state.phases();
    MixturePhase first = phases.get(0);
    for (int i = 0; i < feed.length; i++) {
      double total = 0;
      for (MixturePhase phase : phases) {
        double x = phase.moleFractions()[i];
        total += phase.fraction() * x;
        if (feed[i] > 0) {
          double difference =
              Math.log(x / first.moleFractions()[i]) + phase.lnPhi()[i] - first.lnPhi()[i];
          assertEquals(0, difference, 1e-9, () -> "fugacities in " + state);
        }
      }
      assertEquals(feed[i], total, 1e-10 * feed[i], () -> "mass balance in " + state);
    }
    for (int j = 1; j < phases.size(); j++) {
      double apart = Math.abs(Math.log(phases.get(j).density() / phases.get(j - 1).density()));
      for (int i = 0; i < feed.length; i++) {
        apart += Math.abs(phases.get(j).moleFractions()[i] - phases.get(j - 1).moleFractions()[i]);
      }
      assertTrue(
          apart > 1e-6 && phases.get(j).fraction() >= 0, () -> "a trivial split in " + state);
    }
  }
}

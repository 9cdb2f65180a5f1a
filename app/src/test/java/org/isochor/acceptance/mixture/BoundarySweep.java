package org.isochor.acceptance.mixture;

import static org.isochor.acceptance.mixture.Mixtures.at;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.QUALITY;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.isochor.api.error.IsochorException;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Envelope;
import org.isochor.api.thermo.MixturePhase;
import org.isochor.api.thermo.MixtureState;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;

/** Holds one mixture's envelope and its states of given quality to the T-p flash, both ways. */
final class BoundarySweep {
  /** A turning point's other coordinate is known only to the square root of the rounding. */
  private static final double SAME_PLACE = 1e-5;

  private final BoundMixture mixture;
  private final SplittableRandom random;
  private final Envelope envelope;
  private final List<Envelope.Point> stable;
  final List<String> failures = new ArrayList<>();
  int requests;
  int multiple;
  int multiphase;

  BoundarySweep(BoundMixture mixture, long seed) {
    this.mixture = mixture;
    random = new SplittableRandom(seed);
    envelope = mixture.envelope();
    stable = envelope.points().stream().filter(Envelope.Point::stable).toList();
  }

  void run(int rounds) {
    assertTrue(stable.size() >= 50, () -> stable.size() + " stable points");
    for (String warning : envelope.warnings()) {
      assertTrue(!warning.contains("incomplete"), warning);
    }
    double coldest = stable.stream().mapToDouble(Envelope.Point::temperature).min().orElseThrow();
    for (int n = 0; n < rounds; n++) {
      Envelope.Point point = stable.get(random.nextInt(stable.size()));
      attempt(point, () -> checkPoint(point));
      double reach = 0.3 * Math.pow(10, -random.nextDouble(3));
      double temperature =
          Math.max(coldest + 1, point.temperature() * (1 + reach * random.nextDouble(-1, 1)));
      double pressure = Math.min(9e7, point.pressure() * (1 + reach * random.nextDouble(-1, 1)));
      attempt(List.of(temperature, pressure), () -> checkAround(temperature, pressure));
    }
  }

  private void attempt(Object place, Runnable check) {
    try {
      check.run();
    } catch (IsochorException | AssertionError e) {
      failures.add(place + ": " + e.getMessage());
    }
  }

  /** A point of the envelope is a bubble or dew point, at which the flash finds the feed. */
  private void checkPoint(Envelope.Point point) {
    MixtureState flash = at(mixture, point.temperature(), point.pressure());
    MixtureState single =
        mixture.state(
            TEMPERATURE,
            point.temperature(),
            Property.DENSITY,
            point.density(),
            Branch.HOMOGENEOUS);
    assertEquals(gibbs(flash), gibbs(single), 1e-8, () -> "the flash finds " + flash);
    Mixtures.assertClose(point.pressure(), single.pressure(), 1e-8, "pressure");
    // The peaks of a nearly pure feed cannot be told from its critical point.
    boolean isDistinct =
        envelope.critical().stream()
            .allMatch(each -> Math.abs(each.density() / point.density() - 1) > 1e-4);
    if (isDistinct && point.kind() != Envelope.Kind.LIQUID_SPLIT) {
      // At a turning point, rounding decides whether the isotherm or the isobar touches the curve.
      double quality = point.kind() == Envelope.Kind.DEW ? 1 : 0;
      assertTrue(
          finds(TEMPERATURE, point.temperature(), quality, point.pressure())
              || finds(PRESSURE, point.pressure(), quality, point.temperature()),
          "not found again from its quality");
    }
  }

  /** A flash's own quality leads back to it, and any other quality leads to true states. */
  private void checkAround(double temperature, double pressure) {
    MixtureState flash = at(mixture, temperature, pressure);
    if (flash.find(QUALITY).isPresent()) {
      double quality = flash.get(QUALITY);
      assertTrue(finds(TEMPERATURE, temperature, quality, pressure), "p from T and " + quality);
      assertTrue(finds(PRESSURE, pressure, quality, temperature), "T from p and " + quality);
    }
    double quality = random.nextInt(3) == 0 ? random.nextDouble() : random.nextInt(2);
    finds(TEMPERATURE, temperature, quality, pressure);
    finds(PRESSURE, pressure, quality, temperature);
    if (flash.phases().size() > 1) {
      assertTrue(
          temperature <= envelope.cricondentherm().map(Envelope.Point::temperature).orElse(1e9),
          "two phases above the cricondentherm");
    }
  }

  private boolean finds(Property given, double value, double quality, double other) {
    List<MixtureState> states = mixture.states(given, value, QUALITY, quality);
    requests++;
    multiple += states.size() > 1 ? 1 : 0;
    states.forEach(state -> checkState(state, quality));
    Property free = given == TEMPERATURE ? PRESSURE : TEMPERATURE;
    return states.stream().anyMatch(state -> Math.abs(state.get(free) / other - 1) < SAME_PLACE);
  }

  private void checkState(MixtureState state, double quality) {
    Mixtures.assertEquilibrium(mixture, state);
    multiphase += state.phases().size() > 2 ? 1 : 0;
    List<MixturePhase> vapours =
        state.phases().stream().filter(phase -> phase.phase() == Phase.VAPOUR).toList();
    assertEquals(List.of(quality), vapours.stream().map(MixturePhase::fraction).toList());
    // Fractions are ill-conditioned where a feed boils narrowly, but the Gibbs energy never is.
    MixtureState flash = at(mixture, state.temperature(), state.pressure());
    assertEquals(
        gibbs(flash), gibbs(state), 1e-8, () -> "the flash finds " + flash + " for " + state);
  }

  private static double gibbs(MixtureState state) {
    double sum = 0;
    for (MixturePhase phase : state.phases()) {
      double[] x = phase.moleFractions();
      double[] lnPhi = phase.lnPhi();
      for (int i = 0; i < x.length; i++) {
        sum += x[i] > 0 ? phase.fraction() * x[i] * (Math.log(x[i]) + lnPhi[i]) : 0;
      }
    }
    return sum;
  }
}

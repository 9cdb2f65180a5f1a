package org.isochor.acceptance.transport;

import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.isochor.api.thermo.Property.THERMAL_CONDUCTIVITY;
import static org.isochor.api.thermo.Property.VISCOSITY;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The check values of Yang et al., with their constants, as the tests and the database of
 * EntropyScaling.jl list both. Its value for Martinek's form and those of FeOs for Loetgering-Lin's
 * belong to other equations.
 */
class TransportPeerTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();
  private static final ModelChoice REFERENCE = ENGINE.model("reference");
  private static final Map<String, PublishedViscosity> PUBLISHED = PublishedViscosity.read();
  private static final Map<String, List<Double>> CONDUCTIVITY =
      Map.of(
          "hexane", List.of(11.95711, -16.71051, 9.67878, -1.3581),
          "r13", List.of(4.331146, -6.437883, 5.306889, -0.791856),
          "r134a", List.of(1.658814, -1.255594, 1.943987, -0.175645),
          "r1234yf", List.of(-2.351211, 5.425486, -1.942264, 0.591178));

  @Test
  void acetoneHasThePublishedViscosityAsItIsBundled() {
    assertEquals(371.6e-6, liquid(REFERENCE, "acetone", 281.005, 13922).get(VISCOSITY), 371.6e-10);
  }

  @Test
  void cyclopentaneHasItWithAGroupsConstants() {
    ModelChoice choice = published(REFERENCE, "cyclopentane", "");
    assertEquals(567.0e-6, liquid(choice, "cyclopentane", 273.15, 14244).get(VISCOSITY), 567e-10);
  }

  @Test
  void decaneWithMethaneHasIt() {
    State state = liquid(both("decane", "methane"), "decane:0.868,methane:0.132", 289.996, 3565407);
    assertEquals(925.02e-6, state.get(VISCOSITY), 925.02e-11);
  }

  /**
   * Both just miss the peer's tolerance of 1e-4, and the differences are on record. Its collision
   * integral, Kim and Monroe's, lowers hexane by 7e-6. For R13 it has amplitudes of the critical
   * enhancement that are the fluid's own, where ours are general.
   */
  @ParameterizedTest
  @CsvSource({"hexane, 183.16, 101000, 0.1571, 1.01e-4", "r13, 193.10, 109000, 0.0886, -1.33e-4"})
  void aLiquidHasThePublishedConductivityButForAKnownDifference(
      String name, double t, double p, double expected, double difference) {
    State state = liquid(published(REFERENCE, name, ""), name, t, p);
    assertEquals(difference, state.get(THERMAL_CONDUCTIVITY) - expected, 1e-6);
  }

  @Test
  void aBlendHasItWithThePublishedConstantsAndWithOurs() {
    for (ModelChoice choice : List.of(both("r134a", "r1234yf"), REFERENCE)) {
      State state = liquid(choice, "r134a:0.504,r1234yf:0.496", 254.86, 1.01e6);
      assertEquals(0.0879, state.get(THERMAL_CONDUCTIVITY), 1e-3);
    }
  }

  private static ModelChoice both(String first, String second) {
    return published(published(REFERENCE, first, first + "."), second, second + ".");
  }

  private static ModelChoice published(ModelChoice base, String name, String prefix) {
    ModelChoice choice = Objects.requireNonNull(PUBLISHED.get(name)).on(base, prefix);
    List<Double> series = CONDUCTIVITY.getOrDefault(name, List.of());
    for (int k = 0; k < series.size(); k++) {
      choice = choice.with(prefix + "conductivity_n" + (k + 1), series.get(k));
    }
    for (String ours : List.of("m1", "m2", "d1", "d2")) {
      choice = choice.with(prefix + "conductivity_" + ours, 0);
    }
    return choice.with(prefix + "conductivity_smax", 100);
  }

  private static State liquid(ModelChoice choice, String substance, double t, double p) {
    return ENGINE
        .bindSubstance(choice, ENGINE.substance(substance))
        .state(TEMPERATURE, t, PRESSURE, p, Branch.LIQUID);
  }
}

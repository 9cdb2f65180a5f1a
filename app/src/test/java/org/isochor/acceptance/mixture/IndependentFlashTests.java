package org.isochor.acceptance.mixture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import org.isochor.api.thermo.MixturePhase;
import org.isochor.api.thermo.MixtureState;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Flashes from an independent implementation, with a row for each phase. */
class IndependentFlashTests {
  private static final double TOLERANCE = 1e-8;

  @ParameterizedTest
  @CsvFileSource(resources = "mixture-flashes.csv", numLinesToSkip = 1)
  void everyPhaseIsMatched(
      String model,
      String fluid,
      String settings,
      double temperature,
      double pressure,
      int phases,
      double fraction,
      double density,
      String x,
      String lnPhi) {
    MixtureState state = Mixtures.at(Mixtures.bind(model, fluid, settings), temperature, pressure);
    assertEquals(phases, state.phases().size());
    MixturePhase phase =
        Collections.min(
            state.phases(), Comparator.comparingDouble(each -> Math.abs(each.density() - density)));
    Mixtures.assertClose(density, phase.density(), TOLERANCE, "rho");
    Mixtures.assertClose(fraction, phase.fraction(), TOLERANCE, "fraction");
    assertArrayEquals(numbers(lnPhi), phase.lnPhi(), TOLERANCE);
    double[] expected = numbers(x);
    for (int i = 0; i < expected.length; i++) {
      Mixtures.assertClose(expected[i], phase.moleFractions()[i], TOLERANCE, "x");
    }
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }
}

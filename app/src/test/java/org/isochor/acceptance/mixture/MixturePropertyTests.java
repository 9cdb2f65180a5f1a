package org.isochor.acceptance.mixture;

import static org.isochor.acceptance.mixture.Mixtures.ENGINE;
import static org.isochor.acceptance.mixture.Mixtures.assertClose;
import static org.isochor.api.thermo.Property.ENTHALPY;
import static org.isochor.api.thermo.Property.ENTROPY;
import static org.isochor.api.thermo.Property.GIBBS_ENERGY;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.MixturePhase;
import org.isochor.api.thermo.MixtureState;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every property of one phase, against finite differences of its Gibbs energy and its kin. */
class MixturePropertyTests {
  private static final double STEP = 1e-4;
  private static final double TOLERANCE = 2e-7;
  private static final double T = 150;
  private static final double P = 1.5e7;
  private static final String FLUID = "nitrogen:0.2,argon:0.3,methane:0.5";

  static Stream<BoundMixture> mixtures() {
    Mixture mixture = ENGINE.mixture(FLUID);
    ModelChoice several =
        ENGINE
            .model("goin")
            .forComponent("N2", ENGINE.model("pc-saft"))
            .forComponent("methane", ENGINE.model("peng-robinson"));
    return Stream.concat(Mixtures.modelsThatMix(FLUID), Stream.of(several))
        .map(choice -> ENGINE.bindMixture(Mixtures.withKij(choice, 0.03), mixture));
  }

  @ParameterizedTest
  @MethodSource("mixtures")
  void lnPhiAtADensityIsThatOfTheState(BoundMixture mixture) {
    MixturePhase phase = phase(mixture.withComposition(0, 1, 3), T, P);
    double[] lnPhi = new double[3];
    mixture.lnPhi(T, phase.density(), phase.moleFractions(), lnPhi);
    assertArrayEquals(phase.lnPhi(), lnPhi, 1e-10);
  }

  @Test
  void lnPhiRefusesWhatHasNone() {
    BoundMixture mixture = ENGINE.bindMixture("peng-robinson", FLUID);
    double[] x = mixture.substance().moleFractions();
    double[] lnPhi = new double[3];
    assertThrows(InvalidInputException.class, () -> mixture.lnPhi(T, 1, new double[] {1}, lnPhi));
    assertThrows(InvalidInputException.class, () -> mixture.lnPhi(T, 1, x, new double[2]));
    assertThrows(
        InvalidInputException.class, () -> mixture.lnPhi(T, 1, new double[] {1, 1, 1}, lnPhi));
    assertThrows(
        InvalidInputException.class, () -> mixture.lnPhi(T, 1, new double[] {1, 1, -1}, lnPhi));
    assertThrows(OutOfDomainException.class, () -> mixture.lnPhi(-T, 1, x, lnPhi));
    assertThrows(OutOfDomainException.class, () -> mixture.lnPhi(T, Double.NaN, x, lnPhi));
    assertThrows(OutOfDomainException.class, () -> mixture.lnPhi(T, 1e6, x, lnPhi));
    assertThrows(UnavailableException.class, () -> mixture.lnPhi(100, 15e3, x, lnPhi));
    mixture.lnPhi(T, 0, x, lnPhi);
    assertArrayEquals(new double[3], lnPhi, 1e-15);
  }

  @ParameterizedTest
  @MethodSource("mixtures")
  void aNamedPhaseHasTheSameBitsWhateverWasAskedBefore(BoundMixture mixture) {
    MixtureState first =
        mixture.state(Property.TEMPERATURE, T, Property.PRESSURE, P, Branch.LIQUID);
    phase(mixture, 2 * T, P / 10);
    MixturePhase again = first.phases().get(0);
    for (Property property : List.of(Property.DENSITY, Property.COMPRESSIBILITY_FACTOR, ENTHALPY)) {
      assertEquals(again.get(property), first.get(property));
    }
    assertEquals(
        first.density(),
        mixture.state(Property.PRESSURE, P, Property.TEMPERATURE, T, Branch.LIQUID).density());
  }

  @ParameterizedTest
  @MethodSource("mixtures")
  void bulkPropertiesAreDerivativesOfTheGibbsEnergy(BoundMixture mixture) {
    MixturePhase phase = phase(mixture, T, P);
    assertClose(
        -slope(t -> phase(mixture, t, P).get(GIBBS_ENERGY), T), phase.get(ENTROPY), TOLERANCE, "s");
    assertClose(
        slope(p -> phase(mixture, T, p).get(GIBBS_ENERGY), P), 1 / phase.density(), TOLERANCE, "v");
    assertClose(
        slope(t -> phase(mixture, t, P).get(ENTHALPY), T),
        phase.get(Property.ISOBARIC_HEAT_CAPACITY),
        TOLERANCE,
        "cp");
    double compliance =
        slope(
            p -> mixture.state(PRESSURE, p, ENTROPY, phase.get(ENTROPY), Branch.LIQUID).density(),
            P);
    assertClose(
        1 / Math.sqrt(compliance * mixture.molarMass()),
        phase.get(Property.SPEED_OF_SOUND),
        1e-5,
        "w");
  }

  @ParameterizedTest
  @MethodSource("mixtures")
  void partialPropertiesAreDerivativesByMoleNumbers(BoundMixture mixture) {
    MixturePhase phase = phase(mixture, T, P);
    for (int i = 0; i < 3; i++) {
      int k = i;
      for (Property property :
          List.of(
              ENTHALPY,
              ENTROPY,
              GIBBS_ENERGY,
              Property.INTERNAL_ENERGY,
              Property.HELMHOLTZ_ENERGY)) {
        double expected = phase.get(property) + byAmount(mixture, k, each -> each.get(property));
        assertEquals(
            expected,
            phase.partialMolar(property)[k],
            1e-3 * (property == ENTROPY ? 1 / T : 1),
            property.key());
      }
      assertClose(
          1 / phase.density() + byAmount(mixture, k, each -> 1 / each.density()),
          phase.partialMolarVolumes()[k],
          TOLERANCE,
          "v");
      assertEquals(
          T * slope(t -> phase(mixture, t, P).lnPhi()[k], T),
          T * phase.lnPhiByTemperature()[k],
          1e-6);
      assertEquals(
          P * slope(p -> phase(mixture, T, p).lnPhi()[k], P), P * phase.lnPhiByPressure()[k], 1e-6);
      for (int j = 0; j < 3; j++) {
        assertEquals(
            byAmount(mixture, j, each -> each.lnPhi()[k]), phase.lnPhiByAmounts()[k][j], 1e-6);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("mixtures")
  void excessPropertiesAreMeasuredFromThePureFluids(BoundMixture mixture) {
    MixturePhase phase = phase(mixture, T, P);
    double[] x = phase.moleFractions();
    double thermal = mixture.gasConstant() * T;
    double h = phase.get(ENTHALPY);
    double g = phase.get(GIBBS_ENERGY);
    double v = 1 / phase.density();
    double fromActivities = 0;
    for (int i = 0; i < 3; i++) {
      State pure = mixture.components().get(i).state(TEMPERATURE, T, PRESSURE, P);
      h -= x[i] * pure.get(ENTHALPY);
      g -= x[i] * (pure.get(GIBBS_ENERGY) + thermal * Math.log(x[i]));
      v -= x[i] / pure.density();
      fromActivities += x[i] * thermal * Math.log(phase.activityCoefficients()[i]);
    }
    assertEquals(h, phase.excess(ENTHALPY), 1e-7);
    assertEquals(g, phase.excess(GIBBS_ENERGY), 1e-7);
    assertEquals(g, fromActivities, 1e-7);
    assertEquals(v, phase.excessVolume(), 1e-15);
  }

  @Test
  void correspondingStatesIsTheOneFluidRuleForATwoParameterModel() {
    BoundMixture mixture = Mixtures.bind("goin", "argon:0.4,methane:0.6", "kij=0.05");
    double[] x = mixture.substance().moleFractions();
    double volume = 0;
    double energy = 0;
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 2; j++) {
        Map<String, Double> a = mixture.components().get(i).parameters();
        Map<String, Double> b = mixture.components().get(j).parameters();
        double cubed = x[i] * x[j] * Math.pow((a.get("sigma") + b.get("sigma")) / 2, 3);
        volume += cubed;
        energy += cubed * (i == j ? 1 : 0.95) * Math.sqrt(a.get("epsilon") * b.get("epsilon"));
      }
    }
    BoundFluid one =
        ENGINE
            .bind("goin", "argon")
            .with(Map.of("sigma", Math.cbrt(volume), "epsilon", energy / volume));
    assertClose(
        one.state(TEMPERATURE, T, PRESSURE, P).density(),
        phase(mixture, T, P).density(),
        1e-11,
        "rho");
  }

  private static MixturePhase phase(BoundMixture mixture, double temperature, double pressure) {
    return mixture
        .state(TEMPERATURE, temperature, PRESSURE, pressure, Branch.LIQUID)
        .phases()
        .get(0);
  }

  private static double byAmount(
      BoundMixture mixture, int k, ToDoubleFunction<MixturePhase> molar) {
    return slope(
        amount -> {
          double[] amounts = mixture.substance().moleFractions();
          amounts[k] = amount;
          return molar.applyAsDouble(phase(mixture.withComposition(amounts), T, P));
        },
        mixture.substance().moleFractions()[k]);
  }

  private static double slope(DoubleUnaryOperator f, double at) {
    return (f.applyAsDouble(at * (1 + STEP)) - f.applyAsDouble(at * (1 - STEP))) / (2 * STEP * at);
  }
}

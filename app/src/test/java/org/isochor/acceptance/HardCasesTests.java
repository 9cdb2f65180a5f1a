package org.isochor.acceptance;

import static org.isochor.acceptance.Subjects.ENGINE;
import static org.isochor.acceptance.Subjects.assertClose;
import static org.isochor.acceptance.Subjects.reference;
import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.ENTHALPY;
import static org.isochor.api.thermo.Property.ENTROPY;
import static org.isochor.api.thermo.Property.INTERNAL_ENERGY;
import static org.isochor.api.thermo.Property.ISOBARIC_HEAT_CAPACITY;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.QUALITY;
import static org.isochor.api.thermo.Property.RESIDUAL_ENTHALPY;
import static org.isochor.api.thermo.Property.SPEED_OF_SOUND;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.isochor.api.error.AmbiguousStateException;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Derivative;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Saturation;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Inputs on which other libraries have failed their users, each tried on every model it can be. */
class HardCasesTests {
  @Test
  void aCubicGivesTheOneRootBelowItsCoVolume() {
    requireOnlyRoot(ENGINE.bind("peng-robinson", "hydrogen"), 300, 101325);
    requireOnlyRoot(ENGINE.bind("peng-robinson", "argon"), 450, 10e6);
    requireOnlyRoot(ENGINE.bind("peng-robinson", "carbon-dioxide"), 400, 331.1e6);
  }

  private static void requireOnlyRoot(BoundFluid fluid, double t, double p) {
    double density = fluid.state(TEMPERATURE, t, PRESSURE, p).density();
    assertTrue(density > 0 && density < fluid.densityLimit(t));
    assertClose(p, fluid.state(TEMPERATURE, t, DENSITY, density).pressure(), 1e-12, "p");
  }

  @TestFactory
  Stream<DynamicTest> noRootComesFromInsideTheDome() {
    return Subjects.eachWithCriticalPoint(
        fluid -> {
          for (double reduced = 0.6; reduced < 1; reduced += 0.033) {
            Saturation saturation =
                fluid.saturationAtTemperature(reduced * fluid.criticalPoint().temperature());
            for (double factor : new double[] {1 + 1e-8, 1.001, 2}) {
              State liquid =
                  fluid.state(
                      TEMPERATURE,
                      saturation.temperature(),
                      PRESSURE,
                      saturation.pressure() * factor);
              State vapour =
                  fluid.state(
                      TEMPERATURE,
                      saturation.temperature(),
                      PRESSURE,
                      saturation.pressure() / factor);
              assertTrue(
                  liquid.phase() == Phase.LIQUID
                      && liquid.density() > saturation.liquidDensity() * (1 - 1e-12),
                  liquid::toString);
              assertTrue(
                  vapour.phase() == Phase.VAPOUR && vapour.density() < saturation.vapourDensity(),
                  vapour::toString);
            }
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> theCriticalPointItselfIsAState() {
    return Subjects.eachWithCriticalPoint(
        fluid -> {
          State critical = fluid.criticalPoint();
          assertEquals(
              critical.density(),
              fluid
                  .state(TEMPERATURE, critical.temperature(), PRESSURE, critical.pressure())
                  .density());
          assertTrue(critical.whyAbsent(ISOBARIC_HEAT_CAPACITY).orElseThrow().contains("diverges"));
          assertClose(
              critical.density(),
              fluid
                  .state(PRESSURE, critical.pressure(), ENTHALPY, critical.get(ENTHALPY))
                  .density(),
              1e-7,
              "p-h");
        });
  }

  @Test
  void carbonDioxideHasItsCriticalDensityAtItsStatedConstants() {
    assertEquals(
        467.60,
        reference("CarbonDioxide")
            .state(TEMPERATURE, 304.1282, PRESSURE, 7377300)
            .get(DENSITY, "kg/m3"),
        0.005);
  }

  @Test
  void carbonDioxidesNonAnalyticTermsDoNotStallTheSaturationSolver() {
    BoundFluid fluid = reference("CarbonDioxide");
    State state = fluid.state(TEMPERATURE, 304.13370451138684, DENSITY, 10564.47002442824);
    assertClose(
        state.temperature(),
        fluid.state(ENTHALPY, state.get(ENTHALPY), ENTROPY, state.get(ENTROPY)).temperature(),
        1e-12,
        "T");
  }

  @Test
  void propaneHasTwoPhasesOneKilopascalBelowItsCriticalPressure() {
    BoundFluid propane = reference("n-Propane");
    Saturation saturation = propane.saturationAtPressure(propane.criticalPoint().pressure() - 1000);
    assertTrue(saturation.liquidDensity() > 1.05 * saturation.vapourDensity());
  }

  @Test
  void aModelsOwnLimitsAreAccepted() {
    assertEquals(
        List.of(), reference("Methane").state(TEMPERATURE, 318, PRESSURE, 1000e6).warnings());
    BoundFluid water = reference("Water");
    Saturation triple =
        water.saturationAtPressure(water.saturationAtTemperature(273.16).pressure());
    assertEquals(273.16, triple.temperature(), 1e-9);
    assertEquals(List.of(), triple.warnings());
  }

  @Test
  void carbonDioxideSolvesFromEnthalpyJustBelowItsCriticalPressure() {
    crossTheDome(reference("CarbonDioxide"), 7.334e6);
  }

  @TestFactory
  Stream<DynamicTest> everyModelSolvesFromEnthalpyNearItsCriticalPressure() {
    return Subjects.eachWithCriticalPoint(
        fluid -> {
          for (double share : new double[] {0.994, 0.99999, 1, 1.00001}) {
            crossTheDome(fluid, share * fluid.criticalPoint().pressure());
          }
        });
  }

  private static void crossTheDome(BoundFluid fluid, double p) {
    State critical = fluid.criticalPoint();
    double before = 0;
    for (int i = -50; i <= 50; i++) {
      double h = critical.get(ENTHALPY) + 0.02 * i * fluid.gasConstant() * critical.temperature();
      State state = fluid.state(PRESSURE, p, ENTHALPY, h);
      State again = fluid.state(TEMPERATURE, state.temperature(), DENSITY, state.density());
      assertEquals(h, again.get(ENTHALPY), 1e-8 * fluid.gasConstant() * critical.temperature());
      assertClose(p, again.pressure(), 1e-9, "p");
      assertTrue(state.temperature() >= before);
      before = state.temperature();
    }
  }

  @Test
  void heliumExpandsIsentropically() {
    BoundFluid helium = reference("Helium");
    double entropy = helium.state(TEMPERATURE, 300, PRESSURE, 20e6).get(ENTROPY);
    assertEquals(227.879, helium.state(PRESSURE, 10e6, ENTROPY, entropy).temperature(), 5e-4);
  }

  @TestFactory
  Stream<DynamicTest> densityAndEnergyGiveTheStateBack() {
    return Subjects.eachWithCriticalPoint(
        fluid -> {
          State critical = fluid.criticalPoint();
          List<State> states = new ArrayList<>();
          for (double reduced : new double[] {0.72, 0.9, 0.9999}) {
            states.add(fluid.state(TEMPERATURE, reduced * critical.temperature(), QUALITY, 0.001));
            states.add(fluid.state(TEMPERATURE, reduced * critical.temperature(), QUALITY, 0.999));
            states.add(
                fluid.state(
                    TEMPERATURE, reduced * critical.temperature(), DENSITY, critical.density()));
            states.add(
                fluid.state(
                    TEMPERATURE, critical.temperature() / reduced, DENSITY, critical.density()));
          }
          for (State state : states) {
            State again =
                fluid.state(DENSITY, state.density(), INTERNAL_ENERGY, state.get(INTERNAL_ENERGY));
            assertClose(state.temperature(), again.temperature(), 1e-10, state.toString());
            assertEquals(state.phase(), again.phase());
          }
        });
  }

  @Test
  void extrapolationIsNeverSilent() {
    requireWarningsAtFiftyKelvin(ENGINE.bind("peng-robinson", "nitrogen"));
    requireWarningsAtFiftyKelvin(reference("Nitrogen"));
  }

  private static void requireWarningsAtFiftyKelvin(BoundFluid nitrogen) {
    State state = nitrogen.state(TEMPERATURE, 50, PRESSURE, 1e5);
    assertTrue(state.warnings().get(0).contains("63.151"), state.warnings()::toString);
    assertEquals(
        state.warnings(), nitrogen.state(PRESSURE, 1e5, ENTHALPY, state.get(ENTHALPY)).warnings());
  }

  @TestFactory
  Stream<DynamicTest> twoPhasesHaveNoSpeedOfSoundAndTheirLineIsAmbiguous() {
    return Subjects.eachWithCriticalPoint(
        fluid -> {
          State state =
              fluid.state(TEMPERATURE, 0.85 * fluid.criticalPoint().temperature(), QUALITY, 0.5);
          for (Property property : List.of(SPEED_OF_SOUND, ISOBARIC_HEAT_CAPACITY)) {
            assertTrue(
                assertThrows(UnavailableException.class, () -> state.get(property))
                    .getMessage()
                    .contains("two phases"));
          }
          String message =
              assertThrows(
                      AmbiguousStateException.class,
                      () ->
                          fluid.state(TEMPERATURE, state.temperature(), PRESSURE, state.pressure()))
                  .getMessage();
          assertTrue(message.contains("quality") && message.contains("phase"), message);
          assertEquals(
              2, fluid.states(TEMPERATURE, state.temperature(), PRESSURE, state.pressure()).size());
          assertEquals(
              Phase.LIQUID,
              fluid
                  .state(
                      TEMPERATURE, state.temperature(), PRESSURE, state.pressure(), Branch.LIQUID)
                  .phase());
        });
  }

  @Test
  void waterHasTwoTemperaturesForOneDensity() {
    BoundFluid water = reference("Water");
    double density = water.state(TEMPERATURE, 275, PRESSURE, 1e5).density();
    assertThrows(AmbiguousStateException.class, () -> water.state(PRESSURE, 1e5, DENSITY, density));
    assertEquals(
        List.of(275L, 279L),
        water.states(PRESSURE, 1e5, DENSITY, density).stream()
            .map(state -> Math.round(state.temperature()))
            .toList());
  }

  @TestFactory
  Stream<DynamicTest> impossibleInputNamesTheLimit() {
    return Subjects.eachWithCriticalPoint(
        fluid -> {
          double t = fluid.criticalPoint().temperature();
          double limit = fluid.densityLimit(t);
          assertEquals(
              limit,
              assertThrows(
                      OutOfDomainException.class,
                      () -> fluid.state(TEMPERATURE, t, DENSITY, 1.01 * limit))
                  .limit());
          assertEquals(
              limit,
              assertThrows(
                      OutOfDomainException.class,
                      () -> fluid.derivative(Derivative.of(0, 1), t, 1.01 * limit))
                  .limit());
          for (double bad : new double[] {-1, 0, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThrows(
                OutOfDomainException.class, () -> fluid.state(TEMPERATURE, bad, PRESSURE, 1));
            assertThrows(
                OutOfDomainException.class, () -> fluid.state(TEMPERATURE, t, PRESSURE, bad));
            assertThrows(
                OutOfDomainException.class, () -> fluid.state(DENSITY, bad, TEMPERATURE, t));
          }
          assertEquals(
              1,
              assertThrows(
                      OutOfDomainException.class,
                      () -> fluid.state(TEMPERATURE, 0.9 * t, QUALITY, 1.1))
                  .limit());
          assertEquals(
              Set.of("p", "h"),
              assertThrows(
                      NoSuchStateException.class, () -> fluid.state(PRESSURE, 1, ENTHALPY, 1e300))
                  .state()
                  .keySet());
        });
  }

  @TestFactory
  Stream<DynamicTest> threadsFromAColdStartGetTheBitsOfOneThread() {
    return Subjects.each(
        Subjects.bundled().stream().filter(Subjects::hasCriticalPoint).toList(),
        warm -> {
          Model model = warm.choice().model();
          Model.Builder copy =
              Model.builder("uncompiled")
                  .alphar(model.alphar())
                  .densityLimit(model.densityLimit().orElseThrow());
          model
              .parameters()
              .forEach(
                  parameter ->
                      copy.parameter(parameter.byDefault(warm.parameters().get(parameter.name()))));
          model.range().forEach(copy::range);
          model.gasConstant().ifPresent(copy::gasConstant);
          BoundFluid cold = ENGINE.bind(ModelChoice.of(copy.build()), warm.fluid());
          State critical = warm.criticalPoint();
          ToDoubleFunction<BoundFluid> work =
              fluid ->
                  fluid
                      .state(
                          TEMPERATURE, 0.8 * critical.temperature(), PRESSURE, critical.pressure())
                      .get(ENTROPY);
          ExecutorService threads = Executors.newFixedThreadPool(8);
          CyclicBarrier together = new CyclicBarrier(8);
          Callable<Double> firstCall =
              () -> {
                together.await();
                return work.applyAsDouble(cold);
              };
          assertDoesNotThrow(
              () -> {
                for (Future<Double> result : threads.invokeAll(Collections.nCopies(8, firstCall))) {
                  assertEquals(work.applyAsDouble(warm), result.get());
                }
              });
          threads.shutdown();
        });
  }

  @Test
  void aFluidThatIsNotListedNeedsFourConstants() {
    State own =
        ENGINE
            .bind("peng-robinson", "Tc=150.687K,pc=4.863MPa,omega=-0.00219,M=39.948g/mol")
            .state(TEMPERATURE, 120, PRESSURE, 5e6);
    assertClose(
        ENGINE.bind("peng-robinson", "argon").state(TEMPERATURE, 120, PRESSURE, 5e6).density(),
        own.density(),
        1e-5,
        "rho");
    assertTrue(own.get(RESIDUAL_ENTHALPY) < 0);
    assertTrue(own.whyAbsent(SPEED_OF_SOUND).orElseThrow().contains("cp0"));
  }
}

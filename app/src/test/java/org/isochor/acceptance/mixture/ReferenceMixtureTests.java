package org.isochor.acceptance.mixture;

import static org.isochor.acceptance.mixture.Mixtures.ENGINE;
import static org.isochor.acceptance.mixture.Mixtures.assertClose;
import static org.isochor.acceptance.mixture.Mixtures.at;
import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.ENTHALPY;
import static org.isochor.api.thermo.Property.ENTROPY;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.QUALITY;
import static org.isochor.api.thermo.Property.SPEED_OF_SOUND;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.BatchResult;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Envelope;
import org.isochor.api.thermo.MixtureState;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceMixtureTests {
  private static final String REFERENCE = "reference";

  private static BoundMixture bind(String fluid) {
    return ENGINE.bindMixture(REFERENCE, fluid);
  }

  @Test
  void r407cHasItsPublishedGlide() {
    BoundMixture blend = bind("R407C");
    assertEquals(705.39e3, blend.state(TEMPERATURE, 280, QUALITY, 0).pressure(), 5);
    assertEquals(581.73e3, blend.state(TEMPERATURE, 280, QUALITY, 1).pressure(), 5);
  }

  @Test
  void aMiddleDensityRootIsPassedOver() {
    State state = at(bind("methane:0.05,ethane:0.9,propane:0.05"), 223.15, 2e6);
    assertEquals(Phase.LIQUID, state.phase());
    assertEquals(16357, state.density(), 1);
  }

  /** At this temperature the isotherm crosses every pressure on a false branch too. */
  @ParameterizedTest
  @ValueSource(strings = {"water:1,methanol:1", "propane:1,butane:1", "r32:1,r125:1"})
  void aBranchEndsAtItsSpinodal(String fluid) {
    BoundMixture mixture = bind(fluid);
    double temperature = 0.55 * mixture.criticalPoint().temperature();
    double liquid = mixture.state(TEMPERATURE, temperature, QUALITY, 0).density();
    double[] pressures = DoubleStream.iterate(1e2, p -> p < 1e8, p -> 1.5 * p).toArray();
    int vapours = 0;
    for (double pressure : pressures) {
      State dense = mixture.state(TEMPERATURE, temperature, PRESSURE, pressure, Branch.LIQUID);
      assertEquals(1, dense.density() / liquid, 0.1);
      try {
        State thin = mixture.state(TEMPERATURE, temperature, PRESSURE, pressure, Branch.VAPOUR);
        assertTrue(thin.density() < 0.1 * liquid, thin::toString);
        vapours++;
      } catch (NoSuchStateException beyondTheSpinodal) {
        assertTrue(pressure > 1e4);
      }
    }
    assertTrue(vapours < pressures.length);
  }

  @Test
  void noBoundaryHasAPhaseOnAFalseBranch() {
    assertEquals(1, bind("R463A").states(PRESSURE, 4697850, QUALITY, 1).size());
    assertFalse(bind("R508B").envelope().warnings().toString().contains("incomplete"));
    assertThrows(
        NoSuchStateException.class,
        () ->
            bind("CO2:0.101,nitrogen:0.899")
                .state(TEMPERATURE, 114, PRESSURE, 1.02e7, Branch.VAPOUR));
  }

  /** The values are those of Bell (2022, 2023), as CoolProp's tests list them. */
  @ParameterizedTest
  @CsvSource({
    "r32, r1234yf, 445, 4149, -0.47311064743911",
    "r125, r1234yf, 445, 3513, -0.46576307479447",
    "r1234yf, r152a, 469, 3930, -0.48967548916638",
    "r1234ze(e), r227ea, 470, 3023, -0.45378834770736",
    "r134a, r1234ze(e), 472, 3639, -0.46245130334193"
  })
  void refrigerantPairsGiveTheirCheckValues(
      String first, String second, double temperature, double density, double alphar) {
    BoundMixture pair = bind(second + ":0.6," + first + ":0.4");
    State state = pair.state(TEMPERATURE, temperature, DENSITY, density, Branch.HOMOGENEOUS);
    double thermal = pair.gasConstant() * temperature;
    assertClose(alphar, state.get(Property.RESIDUAL_HELMHOLTZ_ENERGY) / thermal, 1e-10, "alphar");
  }

  /** The pressures are those of Tkaczuk et al. (2020), who take the mean of the gas constants. */
  @ParameterizedTest
  @CsvSource({
    "helium:1;neon:1, 18430775.292601",
    "helium:1;argon:1, 17128034.388363",
    "neon:1;argon:1, 15905875.375781"
  })
  void cryogenicPairsGiveTheirCheckValues(String fluid, double pressure) {
    BoundMixture pair = bind(fluid.replace(';', ','));
    double mean = pair.components().stream().mapToDouble(BoundFluid::gasConstant).sum() / 2;
    double z = pair.state(TEMPERATURE, 200, DENSITY, 1e4).get(Property.COMPRESSIBILITY_FACTOR);
    assertClose(pressure, z * 1e4 * mean * 200, 1e-10, "p");
  }

  @Test
  void aBatchOfDensitiesHasTheBitsAndTheFailuresOfSingleCalls() {
    BoundMixture gas = bind("methane:0.9,carbon-dioxide:0.1,ethane:0");
    double[] temperatures = {300, 250, 150, -1, 300};
    double[] pressures = {5e6, 5e6, 9e6, 1e5, Double.NaN};
    List<Property> wanted = List.of(DENSITY, Property.COMPRESSIBILITY_FACTOR);
    BatchResult result =
        gas.batch(PRESSURE, TEMPERATURE, Branch.VAPOUR, wanted).compute(pressures, temperatures);
    assertEquals(Set.of(2, 3, 4), result.failures().keySet());
    for (int i = 0; i < 2; i++) {
      State single = gas.state(TEMPERATURE, temperatures[i], PRESSURE, pressures[i], Branch.VAPOUR);
      assertEquals(single.phase(), result.phase(i).orElseThrow());
      for (Property property : wanted) {
        assertEquals(single.get(property), result.values(property)[i]);
      }
    }
  }

  @Test
  void r513aBesideItsCriticalPointHasTwoPhases() {
    BoundMixture blend = bind("R513A");
    MixtureState state = blend.state(TEMPERATURE, 367.4, QUALITY, 0.5);
    Mixtures.assertEquilibrium(blend, state);
    assertTrue(state.phases().get(1).density() > 1.1 * state.phases().get(0).density());
    assertEquals(List.of(), blend.states(TEMPERATURE, 369, QUALITY, 0.5));
  }

  /** The values are CoolProp 8.0's, which also finds an unstable point at a negative pressure. */
  @Test
  void r449aHasItsCriticalPointOnItsEnvelope() {
    BoundMixture blend = bind("R449A");
    State critical = blend.criticalPoint();
    assertEquals(1, blend.criticalPoints().size());
    assertEquals(355.635301, critical.temperature(), 1e-5);
    assertEquals(4516517.7, critical.pressure(), 1);
    assertEquals(blend.envelope().critical().get(0).temperature(), critical.temperature(), 1e-6);
  }

  @Test
  void theEnvelopeOfAirCloses() {
    Envelope envelope = bind("air").envelope();
    assertEquals(1, envelope.critical().size());
    assertEquals(List.of(), envelope.warnings());
    assertTrue(envelope.cricondenbar().isPresent());
    assertTrue(envelope.points().stream().allMatch(point -> point.pressure() < 4e6));
  }

  @ParameterizedTest
  @CsvSource({"water,methanol,350", "r32,r1234yf,280"})
  void theOrderOfComponentsChangesNothing(String one, String other, double temperature) {
    BoundMixture forth = bind(one + ":0.3," + other + ":0.7");
    BoundMixture back = bind(other + ":0.7," + one + ":0.3");
    double beta = forth.binarySet(0, 1).values().get("betaT");
    assertTrue(beta != 1);
    assertClose(1 / beta, back.binarySet(0, 1).values().get("betaT"), 1e-15, "betaT");
    assertClose(1 / beta, forth.binarySet(1, 0).values().get("betaT"), 1e-15, "betaT");
    Map<String, Double> own = Map.of("betaV." + one + "." + other, 1.01);
    for (Map<String, Double> values : List.of(Map.<String, Double>of(), own)) {
      assertClose(
          forth.with(values).state(TEMPERATURE, temperature, QUALITY, 0).density(),
          back.with(values).state(TEMPERATURE, temperature, QUALITY, 0).density(),
          1e-10,
          "density");
    }
  }

  @Test
  void aFileKeepsItsOwnOrderAndThePublishedValuesThatItLeavesOut(@TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("pairs.csv"), "a,b,betaT\nmethane,ethane,1.25\n");
    ModelChoice model = ENGINE.model(REFERENCE);
    Mixture mixture = ENGINE.mixture("methane,ethane");
    ModelChoice own = model.withBinaryOverrides(ENGINE.readBinarySets(file, model, mixture));
    Map<String, Double> values = ENGINE.bindMixture(own, mixture).binarySet(0, 1).values();
    assertEquals(1.25, values.get("betaT"), 1e-15);
    assertEquals(1, values.get("F"));
  }

  @ParameterizedTest
  @CsvSource({"reference,0", "reference,1e-14", "gerg-2008,0", "gerg-2008,1e-14"})
  void absentAndTraceComponentsLeaveThePureFluid(String model, String trace) {
    BoundMixture mixture = ENGINE.bindMixture(model, "methane:1,ethane:" + trace + ",propane:0");
    for (double temperature : new double[] {120, 300}) {
      State pure = ENGINE.bind(model, "methane").state(TEMPERATURE, temperature, PRESSURE, 5e6);
      MixtureState mixed = at(mixture, temperature, 5e6);
      for (Property property : List.of(DENSITY, ENTHALPY, ENTROPY, SPEED_OF_SOUND)) {
        assertClose(pure.get(property), mixed.get(property), 1e-11, property.key());
      }
      double[] diluted =
          at(mixture.withComposition(1, 1e-11, 1e-11), temperature, 5e6).phases().get(0).lnPhi();
      for (int i = 0; i < diluted.length; i++) {
        assertEquals(diluted[i], mixed.phases().get(0).lnPhi()[i], 1e-8);
      }
    }
  }

  /** The mixture's table of terms and the pure fluid's compiled code share no arithmetic. */
  @ParameterizedTest
  @ValueSource(strings = {"water", "carbon-dioxide", "ammonia", "r125", "methanol", "helium"})
  void everyFormOfTermEndsInThePureEquation(String name) {
    BoundFluid pure = ENGINE.bind(REFERENCE, name);
    Fluid fluid = pure.fluid();
    BoundMixture mixture = bind(name + ":1,argon:1e-20");
    for (double reduced : new double[] {0.9, 1.05, 2.3}) {
      double t = 1.02 * fluid.criticalTemperature().orElseThrow();
      double rho = reduced * fluid.criticalDensity().orElseThrow();
      State mixed = mixture.state(TEMPERATURE, t, DENSITY, rho, Branch.HOMOGENEOUS);
      for (Property property : List.of(PRESSURE, SPEED_OF_SOUND, Property.FUNDAMENTAL_DERIVATIVE)) {
        double expected = pure.state(TEMPERATURE, t, DENSITY, rho).get(property);
        assertClose(expected, mixed.get(property), 1e-10, property.key());
      }
    }
  }

  @Test
  void everyBlendCondensesAtOneAtmosphere() {
    assertEquals(135, ENGINE.blends().size());
    for (Mixture blend : ENGINE.blends()) {
      BoundMixture bound = ENGINE.bindMixture(ENGINE.model(REFERENCE), blend);
      Mixtures.assertEquilibrium(bound, bound.state(PRESSURE, 101325, QUALITY, 1));
    }
  }

  @Test
  void aPairSaysWhatStandsBehindIt() {
    BoundMixture mixture = bind("methane:1,ethane:1,helium:1,r1234yf:1");
    BinarySet fitted = mixture.binarySet(0, 1);
    assertTrue(fitted.source().startsWith("Kunz and Wagner"));
    assertFalse(fitted.isEstimated());
    assertTrue(mixture.binarySet(1, 2).isEstimated());
    assertEquals("", mixture.binarySet(2, 3).source());
    assertEquals(1, mixture.binarySet(2, 3).values().get("gammaT"));
    assertTrue(at(mixture, 400, 1e5).warnings().toString().contains("helium + r1234yf"));
    assertThrows(InvalidInputException.class, () -> mixture.with(Map.of("F.ethane.helium", 1.0)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "reference oxygen,water,nitrogen",
        "reference helium,neon,argon",
        "reference R449A",
        "gerg-2008 methane,ethane,hydrogen,butane"
      })
  void theConformanceKitPasses(String model, String fluid) {
    ENGINE.checkMixture(ENGINE.model(model), ENGINE.mixture(fluid)).assertPassed();
  }
}

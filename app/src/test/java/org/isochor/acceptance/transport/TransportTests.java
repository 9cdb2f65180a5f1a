package org.isochor.acceptance.transport;

import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.QUALITY;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.isochor.api.thermo.Property.THERMAL_CONDUCTIVITY;
import static org.isochor.api.thermo.Property.VISCOSITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.BatchResult;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.MixtureState;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Saturation;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransportTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();
  private static final List<Property> BOTH = List.of(VISCOSITY, THERMAL_CONDUCTIVITY);

  @ParameterizedTest
  @CsvSource({"reference, 0.02", "peng-robinson, 0.05", "pc-saft, 0.05"})
  void waterHasItsStandardViscosityAndNoWarning(String model, double tolerance) {
    State water = state(model, "water", 293.15, 101325);
    assertEquals(1.0016, water.get(VISCOSITY, "mPa s"), tolerance * 1.0016);
    assertEquals(List.of(), water.warnings(VISCOSITY));
  }

  @ParameterizedTest
  @CsvSource({"viscosity, 61", "thermal_conductivity, 58"})
  void theMeanErrorOnStatesLeftOutIsSmall(String key, int fluids) {
    DoubleSummaryStatistics errors =
        ENGINE.fluids().stream()
            .flatMap(fluid -> ENGINE.transportSets(fluid).stream())
            .map(set -> set.deviations().get(key))
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .summaryStatistics();
    assertEquals(fluids, errors.getCount());
    assertTrue(errors.getAverage() < 2.5, errors::toString);
  }

  @Test
  void aVanishingDensityGivesTheDiluteGas() {
    BoundFluid argon = ENGINE.bind("reference", "argon");
    for (Property property : BOTH) {
      double dilute = argon.state(TEMPERATURE, 300, DENSITY, 1e-200).get(property);
      assertEquals(
          dilute, argon.state(TEMPERATURE, 300, DENSITY, 1e-3).get(property), 1e-6 * dilute);
      assertEquals(dilute, state("ideal-gas", "argon", 300, 1e5).get(property), 1e-4 * dilute);
    }
  }

  @Test
  void conductivityRisesTowardsTheCriticalPointAndIsAbsentThere() {
    BoundFluid fluid = ENGINE.bind("reference", "CO2");
    State critical = fluid.criticalPoint();
    State near = fluid.state(TEMPERATURE, 305, DENSITY, critical.density());
    State far = fluid.state(TEMPERATURE, 400, DENSITY, critical.density());
    assertTrue(near.get(THERMAL_CONDUCTIVITY) > 2 * far.get(THERMAL_CONDUCTIVITY));
    assertSays("critical enhancement", near.warnings(THERMAL_CONDUCTIVITY));
    assertSays("diverges", critical.whyAbsent(THERMAL_CONDUCTIVITY));
    assertEquals(near.get(VISCOSITY), critical.get(VISCOSITY), 0.01 * near.get(VISCOSITY));
  }

  @Test
  void aPositiveResidualEntropyIsRefusedUnlessTheGasIsDilute() {
    State dilute = state("peng-robinson", "helium", 10, 1e3);
    assertTrue(dilute.get(Property.RESIDUAL_ENTROPY) > 0);
    double expected = state("reference", "helium", 10, 1e3).get(VISCOSITY);
    assertEquals(expected, dilute.get(VISCOSITY), 0.01 * expected);
    assertSays("residual entropy", state("peng-robinson", "helium", 10, 1e5).whyAbsent(VISCOSITY));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "reference     | water                  | 275 | 1e5    | extrapolated below 291.2 K",
        "reference     | hydrogen               | 300 | 7e7    | extrapolated above",
        "reference     | helium                 | 3   | 1e6    | dense helium poorly",
        "reference     | acetone                | 300 | 1e5    | has not been measured",
        "reference     | r161                   | 250 | 1e6    | group of similar fluids",
        "reference     | cyclopentane           | 280 | 1e5    | too low",
        "van-der-waals | ethanol                | 300 | 4e7    | departs with pressure",
        "van-der-waals | ethanol                | 566 | 1.25e7 | around the critical point",
        "pc-saft       | water:0.6,methanol:0.4 | 300 | 1e5    | hydrogen bonds",
        "peng-robinson | decane:0.8,methane:0.2 | 300 | 1e7    | constants of methane cover"
      })
  void aDoubtfulViscosityComesWithAWarning(
      String model, String substance, double t, double p, String warning) {
    State state = state(model, substance, t, p);
    assertSays(warning, state.warnings(VISCOSITY));
    assertTrue(state.warnings().stream().noneMatch(text -> text.contains("viscosity")));
  }

  @Test
  void anAbsentPropertyHasItsReasonAndTheWayOut() {
    assertSays(
        "fit --properties viscosity", state("reference", "CO", 300, 1e5).whyAbsent(VISCOSITY));
    assertSays(
        "conductivity_n1", state("reference", "acetone", 300, 1e5).whyAbsent(THERMAL_CONDUCTIVITY));
    assertSays("no ideal-gas limit", state("lir", "argon", 100, 1e7).whyAbsent(VISCOSITY));
    assertSays(
        "carbon-monoxide has no constants",
        state("peng-robinson", "nitrogen:0.5,CO:0.5", 300, 1e5).whyAbsent(VISCOSITY));
    BoundFluid without = ENGINE.bind("peng-robinson", "CO");
    assertThrows(
        UnavailableException.class,
        () -> without.batch(TEMPERATURE, PRESSURE, Branch.STABLE, BOTH));
  }

  @Test
  void aFluidOfTheUsersTakesConstantsByName() {
    ModelChoice choice = ENGINE.model("peng-robinson");
    Fluid own = ENGINE.fluid("Tc=369.89K,pc=4.2512MPa,omega=0.1521,M=44.096g/mol");
    ModelChoice given =
        Objects.requireNonNull(PublishedViscosity.read().get("propane")).on(choice, "");
    double expected = state("reference", "propane", 300, 2e6).get(VISCOSITY);
    State liquid = ENGINE.bind(given, own).state(TEMPERATURE, 300, PRESSURE, 2e6);
    assertEquals(expected, liquid.get(VISCOSITY), 0.2 * expected);
    assertThrows(OutOfDomainException.class, () -> ENGINE.bind(given.with("viscosity_xi", 0), own));
    assertThrows(UnknownNameException.class, () -> choice.with("viscosity_n5", 0));
  }

  @Test
  void batchesAndSaturatedPhasesAgreeWithStates() {
    BoundFluid fluid = ENGINE.bind("peng-robinson", "propane");
    BatchResult result =
        fluid
            .batch(TEMPERATURE, QUALITY, Branch.STABLE, BOTH)
            .compute(new double[] {280, 280, 280}, new double[] {0, 1, 0.5});
    Saturation saturation = fluid.saturationAtTemperature(280);
    for (Property property : BOTH) {
      assertEquals(saturation.liquid().get(property), result.values(property)[0]);
      assertEquals(saturation.vapour().get(property), result.values(property)[1]);
      assertEquals(Double.NaN, result.values(property)[2]);
      assertSays("two phases", result.state(2).whyAbsent(property));
    }
  }

  @ParameterizedTest
  @CsvSource({"250, 1e5", "250, 2e6", "380, 5e6"})
  void aMixtureTendsToItsPureComponent(double t, double p) {
    State pure = state("peng-robinson", "propane", t, p);
    State mixed = state("peng-robinson", "propane:1,nitrogen:1e-10", t, p);
    for (Property property : BOTH) {
      assertEquals(pure.get(property), mixed.get(property), 1e-7 * pure.get(property));
    }
  }

  @Test
  void aDiluteMixtureFollowsWilkesRule() {
    double light = state("peng-robinson", "methane", 300, 1e-3).get(VISCOSITY);
    double heavy = state("peng-robinson", "argon", 300, 1e-3).get(VISCOSITY);
    double masses = ENGINE.fluid("methane").molarMass() / ENGINE.fluid("argon").molarMass();
    double phi =
        Math.pow(1 + Math.sqrt(light / heavy) / Math.pow(masses, 0.25), 2)
            / Math.sqrt(8 + 8 * masses);
    double expected =
        0.3 * light / (0.3 + 0.7 * phi) + 0.7 * heavy / (0.7 + 0.3 * phi * heavy / light * masses);
    State mixed = state("peng-robinson", "methane:0.3,argon:0.7", 300, 1e-3);
    assertEquals(expected, mixed.get(VISCOSITY), 1e-7 * expected);
  }

  @Test
  void eachPhaseOfAMixtureHasThemAndTheWholeHasNot() {
    MixtureState state = (MixtureState) state("peng-robinson", "methane:0.5,propane:0.5", 250, 2e6);
    for (Property property : BOTH) {
      assertSays("several phases", state.whyAbsent(property));
      assertTrue(state.phases().get(1).get(property) > 3 * state.phases().get(0).get(property));
    }
  }

  private static State state(String model, String substance, double temperature, double pressure) {
    return ENGINE
        .bindSubstance(ENGINE.model(model), ENGINE.substance(substance))
        .state(TEMPERATURE, temperature, PRESSURE, pressure);
  }

  private static void assertSays(String part, Object said) {
    assertTrue(said.toString().contains(part), said::toString);
  }
}

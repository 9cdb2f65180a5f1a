package org.isochor.acceptance;

import static org.isochor.acceptance.Subjects.ENGINE;
import static org.isochor.acceptance.Subjects.assertClose;
import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.ENTHALPY;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.QUALITY;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.isochor.api.thermo.Property.VOLUME;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.thermo.BatchResult;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.PartialDerivative;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.api.thermo.Variable;
import org.junit.jupiter.api.Test;

/** Values by mass and in other units, and the volume, in single calls and in batches. */
class UnitsAndVolumeTests {
  private static final BoundFluid ARGON = ENGINE.bind("peng-robinson", "argon");
  private static final BoundMixture GAS =
      ENGINE.bindMixture("peng-robinson", "methane:0.7,propane:0.3");
  private static final List<BoundSubstance> BOTH = List.of(ARGON, GAS);

  @Test
  void aStateIsTheSameInAnyUnits() {
    for (BoundSubstance bound : BOTH) {
      State si = bound.state(TEMPERATURE, 373.15, PRESSURE, 2e6);
      double mass = bound.molarMass();
      double h = si.get(ENTHALPY) / mass / 1000;
      State other = bound.state(ENTHALPY.in("kJ/kg"), h, PRESSURE.in("bar"), 20);
      assertClose(212, other.get(TEMPERATURE.in("degF")), 1e-9, "T");
      assertClose(si.density() * mass, other.get(DENSITY.byMass()), 1e-9, "rho");
      assertEquals(1, bound.states(TEMPERATURE.in("degC"), 100, PRESSURE, 2e6).size());

      PartialDerivative slope = PartialDerivative.of(DENSITY, ENTHALPY, PRESSURE);
      assertClose(si.get(slope) * mass * mass, si.get(slope.byMass()), 1e-14, "by mass");
      assertClose(
          si.get(Property.ISOBARIC_HEAT_CAPACITY) / mass / 1800,
          si.get(PartialDerivative.ofKey("dh/dT@p").in("kJ/kg", "degF")),
          1e-12,
          "a degree is a difference");
    }
  }

  @Test
  void aVolumeStandsForADensityAndComesBackAsGiven() {
    double volume = 0.0019;
    for (BoundSubstance bound : BOTH) {
      State state = bound.state(VOLUME, volume, TEMPERATURE, 350);
      assertEquals(volume, state.get(VOLUME));
      assertEquals(bound.state(TEMPERATURE, 350, DENSITY, 1 / volume).pressure(), state.pressure());
      State again =
          bound.state(VOLUME.byMass(), volume / bound.molarMass(), ENTHALPY, state.get(ENTHALPY));
      assertClose(350, again.temperature(), 1e-9, "v and h");
      assertRefused("v = -1 m3/mol is impossible", () -> bound.state(TEMPERATURE, 350, VOLUME, -1));
      assertRefused("not rho and v", () -> bound.state(DENSITY, 1, VOLUME, 1));
    }
  }

  @Test
  void aBatchGivesTheBitsOfSingleCalls() {
    Variable volume = VOLUME.in("L/kg");
    Variable celsius = TEMPERATURE.in("degC");
    List<Variable> many =
        List.of(
            PRESSURE.in("psi"),
            ENTHALPY.byMass(),
            Property.FUNDAMENTAL_DERIVATIVE,
            Variable.ofKey("drho/dh@p").byMass(),
            Variable.ofKey("dp/dT@sat"));
    for (BoundSubstance bound : BOTH) {
      int size = bound instanceof BoundFluid ? 3000 : 20;
      double[] temperatures =
          IntStream.range(0, size).mapToDouble(i -> -150 + 250.0 * i / size).toArray();
      double[] volumes =
          IntStream.range(0, size).mapToDouble(i -> i == 7 ? 0 : 10 + i % 9).toArray();
      for (Branch branch :
          bound instanceof BoundFluid
              ? List.of(Branch.STABLE, Branch.HOMOGENEOUS)
              : List.of(Branch.STABLE)) {
        List<Variable> wanted = branch == Branch.STABLE ? many : many.subList(0, 1);
        BatchResult result =
            bound.batch(volume, celsius, branch, wanted).compute(volumes, temperatures);
        assertEquals(List.of(7), List.copyOf(result.failures().keySet()));
        assertTrue(result.failures().get(7).getMessage().startsWith("v = 0"));
        for (int i = 8; i < size; i++) {
          State state = bound.state(volume, volumes[i], celsius, temperatures[i], branch);
          assertEquals(state.phase(), result.phase(i).orElseThrow());
          assertEquals(state.density(), result.state(i).density());
          for (Variable variable : wanted) {
            assertEquals(
                state.find(variable).orElse(Double.NaN),
                result.values(variable)[i],
                variable + " at " + state);
          }
        }
      }
    }
  }

  @Test
  void eachPointOfABatchIsConvertedByItsOwnMolarMass() {
    double[] molar = new double[2];
    GAS.batch(TEMPERATURE, DENSITY.byMass(), Branch.STABLE, List.of(DENSITY))
        .withComposition(new double[] {1, 0}, new double[] {0, 1})
        .evaluate(new double[] {400, 400}, new double[] {1, 1}, molar);
    assertClose(1 / ENGINE.fluid("methane").molarMass(), molar[0], 1e-14, "methane");
    assertClose(1 / ENGINE.fluid("propane").molarMass(), molar[1], 1e-14, "propane");
  }

  @Test
  void aUnitThatWouldMisleadIsRefused() {
    assertRefused("Cannot convert", () -> PRESSURE.in("degC"));
    assertRefused("ratio of differences", () -> Variable.ofKey("dh/ds@p").in("degC"));
    assertRefused("by mole", () -> GAS.state(TEMPERATURE, 250, QUALITY.byMass(), 0.5));
    assertRefused("by mole", () -> GAS.state(TEMPERATURE, 250, QUALITY, 0.5).get(QUALITY, "kg/kg"));
    assertEquals(0.5, ARGON.state(TEMPERATURE, 120, QUALITY.byMass(), 0.5).get(QUALITY));
    assertRefused("not dh/dT@p", () -> ARGON.state(TEMPERATURE, 120, Variable.ofKey("dh/dT@p"), 1));
    assertRefused(
        "bare numbers",
        () -> ENGINE.bind("ideal-gas", "reduced").state(TEMPERATURE.in("degC"), 1, DENSITY, 0.1));
  }

  private static void assertRefused(String words, Runnable call) {
    String message = assertThrows(InvalidInputException.class, call::run).getMessage();
    assertTrue(message.contains(words), message);
  }
}

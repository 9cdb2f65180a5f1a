package org.isochor.acceptance;

import static org.isochor.acceptance.Subjects.ENGINE;
import static org.isochor.acceptance.Subjects.assertClose;
import static org.isochor.api.thermo.Property.DENSITY;
import static org.isochor.api.thermo.Property.ENTROPY;
import static org.isochor.api.thermo.Property.FUNDAMENTAL_DERIVATIVE;
import static org.isochor.api.thermo.Property.GRUENEISEN_PARAMETER;
import static org.isochor.api.thermo.Property.ISENTROPIC_EXPONENT;
import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.QUALITY;
import static org.isochor.api.thermo.Property.SPEED_OF_SOUND;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.isochor.api.thermo.Property.VOLUME;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.MixtureState;
import org.isochor.api.thermo.PartialDerivative;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Saturation;
import org.isochor.api.thermo.State;
import org.isochor.api.thermo.Variable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds every first derivative to finite differences of solved states, and to identities. */
class PartialDerivativeTests {
  private static final List<Property> VARIABLES =
      Stream.of("T p rho v u h s g a quality".split(" ")).map(Property::ofKey).toList();

  /** In ln T or ln rho, for a formula of the fourth order. */
  private static final double STEP = 2e-4;

  /** Solved states are good to about 1e-10, and the step divides that. */
  private static final double TOLERANCE = 2e-6;

  private static final BoundFluid ARGON = ENGINE.bind("peng-robinson", "argon");

  @TestFactory
  Stream<DynamicTest> everyPureFluidAgreesWithFiniteDifferences() {
    return Subjects.each(
        Subjects.all(),
        fluid -> {
          double[] place = ConsistencyTests.places(fluid).get(0);
          assertAgrees(
              fluid,
              fluid.state(TEMPERATURE, place[0], DENSITY, place[1], Branch.HOMOGENEOUS),
              Branch.HOMOGENEOUS);
          if (Subjects.hasCriticalPoint(fluid)) {
            assertAgrees(fluid, fluid.state(TEMPERATURE, place[0], QUALITY, 0.3), Branch.STABLE);
            assertAgreesAlongSaturation(fluid, place[0]);
          }
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          peng-robinson | methane:0.7,propane:0.3             | 350 | 5e6 | 1
          peng-robinson | methane:0.7,propane:0.3             | 250 | 3e6 | 2
          peng-robinson | methane:0.7,ethane:0,propane:0.3    | 250 | 3e6 | 2
          peng-robinson | methane:0.3,decane:0.3,water:0.4    | 330 | 2e6 | 3
          peng-robinson | decane:0.5,water:0.5                | 330 | 2e6 | 2
          pc-saft       | water:0.7,ethanol:0.3               | 360 | 1e5 | 2
          lee-kesler    | methane:0.5,ethane:0.3,propane:0.2  | 240 | 2e6 | 2
          reference     | R407C                               | 280 | 64e4 | 2
          gerg-2008     | methane:0.7,propane:0.3             | 250 | 3e6 | 2
          saft-vr-mie   | methane:0.7,propane:0.3             | 250 | 3e6 | 2
          """)
  void aMixtureAgreesWithFiniteDifferences(
      String model, String name, double temperature, double pressure, int phases) {
    BoundMixture mixture = ENGINE.bindMixture(model, name);
    MixtureState state = mixture.state(TEMPERATURE, temperature, PRESSURE, pressure);
    assertEquals(phases, state.phases().size());
    assertAgrees(mixture, state, Branch.STABLE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          peng-robinson | methane:0.3,propane:0.7            | 280
          peng-robinson | nonane:0.5,decane:0.5              | 200
          peng-robinson | methane:1,propane:0                | 150
          pc-saft       | water:0.7,ethanol:0.3              | 360
          lee-kesler    | methane:0.2,ethane:0.5,propane:0.3 | 240
          reference     | R407C                              | 280
          cpa           | water:0.7,methanol:0.3             | 350
          """)
  void bubbleAndDewLinesAgreeWithFiniteDifferences(String model, String name, double temperature) {
    assertAgreesAlongSaturation(ENGINE.bindMixture(model, name), temperature);
  }

  @ParameterizedTest
  @ValueSource(strings = {"peng-robinson", "pc-saft", "lee-kesler", "reference", "gerg-2008"})
  void aMixtureHasThePropertiesOfItsIsentrope(String model) {
    BoundMixture mixture = ENGINE.bindMixture(model, "methane:0.7,propane:0.3");
    State state = mixture.state(TEMPERATURE, 330, PRESSURE, 15e6);
    Map<Property, Double> changes =
        changes(
            step ->
                mixture.state(
                    DENSITY, state.density() * Math.exp(step), ENTROPY, state.get(ENTROPY)),
            List.of(TEMPERATURE, PRESSURE, SPEED_OF_SOUND));
    assertClose(changes.get(PRESSURE) / 15e6, state.get(ISENTROPIC_EXPONENT), TOLERANCE, "kappa");
    assertClose(changes.get(TEMPERATURE) / 330, state.get(GRUENEISEN_PARAMETER), TOLERANCE, "G");
    assertClose(
        1 + changes.get(SPEED_OF_SOUND) / state.get(SPEED_OF_SOUND),
        state.get(FUNDAMENTAL_DERIVATIVE),
        TOLERANCE,
        "Gamma");
  }

  @Test
  void aMonatomicIdealGasHasTheTextbookValues() {
    State gas = ARGON.state(TEMPERATURE, 300, PRESSURE, 1e-3);
    assertClose(5.0 / 3, gas.get(ISENTROPIC_EXPONENT), 1e-9, "kappa");
    assertClose(2.0 / 3, gas.get(GRUENEISEN_PARAMETER), 1e-9, "G");
    assertClose(4.0 / 3, gas.get(FUNDAMENTAL_DERIVATIVE), 1e-9, "Gamma");
    assertClose(gas.get(Property.JOULE_THOMSON_COEFFICIENT), get(gas, "dT/dp@h"), 1e-12, "mu");
  }

  @Test
  void clapeyronsEquationHoldsUpToTheCriticalPoint() {
    Saturation boiling = ARGON.saturationAtTemperature(120);
    double slope =
        boiling.enthalpyOfVaporisation()
            / (120 * (boiling.vapour().get(VOLUME) - boiling.liquid().get(VOLUME)));
    State wet = ARGON.state(TEMPERATURE, 120, QUALITY, 0.4);
    assertClose(slope, get(boiling.liquid(), "dp/dT@sat"), 1e-10, "liquid");
    assertClose(slope, get(boiling.vapour(), "dp/dT@sat"), 1e-10, "vapour");
    assertClose(slope, get(wet, "dp/dT@rho"), 1e-10, "isochore");

    State critical = ARGON.criticalPoint();
    double limit = critical.get(Property.THERMAL_PRESSURE_COEFFICIENT);
    State end = ARGON.state(TEMPERATURE, critical.temperature(), QUALITY, 0);
    State near = ARGON.state(TEMPERATURE, critical.temperature() * (1 - 1e-8), QUALITY, 0);
    assertClose(limit, get(end, "dp/dT@sat"), 1e-10, "at Tc");
    assertClose(limit, get(near, "dp/dT@sat"), 1e-6, "near Tc");
    assertAbsent(end, "drho/dT@sat", "critical point");
    assertAbsent(critical, "drho/dp@T", "critical point");
  }

  @Test
  void maxwellsRelationsHoldInAnyNumberOfPhases() {
    BoundMixture wetOil = ENGINE.bindMixture("peng-robinson", "methane:0.3,decane:0.3,water:0.4");
    for (State state :
        List.of(
            ARGON.state(TEMPERATURE, 120, PRESSURE, 5e6),
            ARGON.state(TEMPERATURE, 120, QUALITY, 0.5),
            wetOil.state(TEMPERATURE, 330, PRESSURE, 2e6))) {
      assertClose(get(state, "dp/dT@v"), get(state, "ds/dv@T"), 1e-9, "of a");
      assertClose(get(state, "dT/dp@s"), get(state, "dv/ds@p"), 1e-9, "of h");
      assertClose(get(state, "dT/dv@s"), -get(state, "dp/ds@v"), 1e-9, "of u");
      assertClose(state.temperature(), get(state, "dh/ds@p"), 1e-9, "T");
    }
  }

  @Test
  void whereThePhaseRuleTiesPToTNeitherChangesAlone() {
    BoundMixture binary = ENGINE.bindMixture("peng-robinson", "hexane:0.5,water:0.5");
    MixtureState threePhases = binary.state(TEMPERATURE, 350, DENSITY, 300);
    assertEquals(3, threePhases.phases().size());
    assertAgrees(binary, threePhases, Branch.STABLE);
    for (State state : List.of(threePhases, ARGON.state(TEMPERATURE, 120, QUALITY, 0.5))) {
      assertAbsent(state, "dh/dT@p", "T does not change here at constant p");
      assertAbsent(state, "drho/dp@T", "p does not change here at constant T");
      assertEquals(0.0, get(state, "dT/dh@p"));
    }
  }

  @Test
  void whatIsUndefinedIsAbsentWithItsReason() {
    assertAbsent(ARGON.state(TEMPERATURE, 300, PRESSURE, 1e5), "dp/dT@sat", "off the saturation");
    BoundMixture gas = ENGINE.bindMixture("peng-robinson", "methane:0.7,propane:0.3");
    assertAbsent(gas.state(TEMPERATURE, 400, PRESSURE, 1e5), "dp/dT@sat", "one phase");
    assertAbsent(gas.state(TEMPERATURE, 250, QUALITY, 0).phases().get(0), "dp/dT@sat", "whole");

    BoundFluid bare = ENGINE.bind("peng-robinson", "Tc=150K,pc=4.8MPa,omega=0,M=40g/mol");
    State state = bare.state(TEMPERATURE, 120, QUALITY, 1);
    assertAbsent(state, "dh/dT@p", "no ideal-gas heat capacity");
    assertClose(get(state, "dp/dT@v"), get(state, "ds/dv@T"), 1e-12, "needs no ideal gas");
    assertThrows(
        UnavailableException.class,
        () -> bare.batch(TEMPERATURE, PRESSURE, Branch.STABLE, List.of(Variable.ofKey("dh/dT@p"))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dh/dp", "dh/dp@p", "dp/drho@v", "dcp/dT@p", "h/p@T", "dh/dq@sat"})
  void aKeyThatNamesNoDerivativeIsRefused(String key) {
    assertThrows(InvalidInputException.class, () -> Variable.ofKey(key));
  }

  private static double get(State state, String key) {
    return state.get(Variable.ofKey(key));
  }

  private static void assertAbsent(State state, String key, String reason) {
    Variable variable = Variable.ofKey(key);
    assertTrue(state.find(variable).isEmpty(), key);
    String message = assertThrows(UnavailableException.class, () -> get(state, key)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  /**
   * Checks all triples of the variables that the state has, against its neighbours in T and rho.
   */
  private static void assertAgrees(BoundSubstance bound, State state, Branch branch) {
    double t = state.temperature();
    double rho = state.density();
    boolean isothermal =
        state.find(Property.THERMAL_PRESSURE_COEFFICIENT).isEmpty() && branch == Branch.HOMOGENEOUS;
    List<Property> known = known(state);
    Map<Property, Double> byRho =
        changes(step -> bound.state(TEMPERATURE, t, DENSITY, rho * Math.exp(step), branch), known);
    if (isothermal) {
      assertClose(byRho.get(PRESSURE) / rho, get(state, "dp/drho@T"), TOLERANCE, "dp/drho@T");
      assertAbsent(state, "dp/dT@rho", "one isotherm");
      return;
    }
    Map<Property, Double> byT =
        changes(step -> bound.state(TEMPERATURE, t * Math.exp(step), DENSITY, rho, branch), known);
    // Sizes without cancellation, against which a Jacobian counts as zero.
    Map<Property, Double> sizes = new EnumMap<>(Property.class);
    known.forEach(each -> sizes.put(each, Math.hypot(byT.get(each), byRho.get(each))));
    for (Property z : known) {
      for (Property y : known) {
        double below = byT.get(y) * byRho.get(z) - byRho.get(y) * byT.get(z);
        if (Math.abs(below) < 10 * TOLERANCE * sizes.get(y) * sizes.get(z)) {
          continue;
        }
        for (Property x : known) {
          double above = byT.get(x) * byRho.get(z) - byRho.get(x) * byT.get(z);
          PartialDerivative derivative = PartialDerivative.of(x, y, z);
          double value = state.get(derivative);
          double size = sizes.get(z) * (sizes.get(x) + Math.abs(value) * sizes.get(y));
          assertEquals(above, value * below, TOLERANCE * size, derivative + " of " + state);
        }
      }
    }
  }

  private static void assertAgreesAlongSaturation(BoundSubstance bound, double temperature) {
    for (double quality : new double[] {0, 1}) {
      State state = bound.state(TEMPERATURE, temperature, QUALITY, quality);
      changes(
              step -> bound.state(TEMPERATURE, temperature * Math.exp(step), QUALITY, quality),
              known(state))
          .forEach(
              (variable, change) ->
                  assertClose(
                      change / temperature,
                      state.get(PartialDerivative.alongSaturation(variable, TEMPERATURE)),
                      TOLERANCE,
                      variable.key() + " of " + state));
    }
  }

  private static List<Property> known(State state) {
    return VARIABLES.stream().filter(each -> state.find(each).isPresent()).toList();
  }

  private static Map<Property, Double> changes(DoubleFunction<State> path, List<Property> of) {
    List<State> at = Stream.of(-2, -1, 1, 2).map(i -> path.apply(i * STEP)).toList();
    Map<Property, Double> changes = new EnumMap<>(Property.class);
    for (Property property : of) {
      double[] f = at.stream().mapToDouble(state -> state.get(property)).toArray();
      changes.put(property, (8 * (f[2] - f[1]) - (f[3] - f[0])) / (12 * STEP));
    }
    return changes;
  }
}

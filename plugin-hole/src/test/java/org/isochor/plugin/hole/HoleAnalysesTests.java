package org.isochor.plugin.hole;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.report.Report;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.api.unit.Constants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HoleAnalysesTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();
  private static final Fluid ARGON = ENGINE.fluid("argon");

  private static double cell(Report report, int table, String column, int row) {
    return ((Number) report.tables().get(table).column(column).get(row)).doubleValue();
  }

  /** Returns a model's own states as a user's data, given as T, p and Z. */
  private static List<DataSet> data(ModelChoice choice, double[] ts, double... vs) {
    Equation equation = new Equation(ENGINE.bind(choice, ARGON));
    List<DataPoint> points = new ArrayList<>();
    for (double t : ts) {
      for (double v : vs) {
        State state = equation.atDensity(equation.temperature(t), equation.density(v));
        points.add(
            DataPoint.at(state.temperature())
                .value(Quantity.PRESSURE, state.pressure())
                .value(Quantity.COMPRESSIBILITY_FACTOR, state.get(Property.COMPRESSIBILITY_FACTOR))
                .build());
      }
    }
    return List.of(DataSet.of("model", points));
  }

  private static List<DataSet> liquid(ModelChoice choice) {
    return data(
        choice, new double[] {0.82, 0.86, 0.9, 0.94, 0.98}, 0.4, 0.41, 0.42, 0.43, 0.44, 0.45);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hole-a", "hole-refit", "hole-properties"})
  void argonIsTheDefaultButNotForAUsersData(String id) {
    assertTrue(ENGINE.analyse(id, null, List.of(), Map.of()).title().contains("argon"));
    List<DataSet> data = liquid(ENGINE.model(HoleModels.WIDE));
    assertThrows(InvalidInputException.class, () -> ENGINE.analyse(id, null, data, Map.of()));
  }

  @Test
  void aFollowsEquation24() {
    DataPoint point =
        DataPoint.at(150.8)
            .value(Quantity.DENSITY, 2 * 48.1 * 101325 / (0.291 * Constants.GAS_CONSTANT * 150.8))
            .value(Quantity.COMPRESSIBILITY_FACTOR, 0.6)
            .build();
    Report report =
        ENGINE.analyse("hole-a", ARGON, List.of(DataSet.of("one", List.of(point))), Map.of());
    assertEquals(0.6 - 0.291 * 4 * (1.5 - 1.25), cell(report, 0, "a", 0), 1e-12);
    assertEquals("", report.tables().get(0).column("hole-gas").get(0));
  }

  @Test
  void aGasIsothermGivesBackItsPowerLaw() {
    Report report =
        ENGINE.analyse(
            "hole-a", ARGON, data(ENGINE.model("hole-gas"), new double[] {2}, 1, 3, 9), Map.of());
    assertEquals(0.9932, cell(report, 1, "A", 0), 1e-4);
    assertEquals(-0.9988, cell(report, 1, "n", 0), 1e-4);
  }

  @ParameterizedTest
  @CsvSource({"hole-liquid-narrow, f0, 17", "hole-liquid, b0, 1.3"})
  void aRefitFollowsOtherCoefficientsBetweenItsPoints(String id, String name, double value) {
    ModelChoice truth = ENGINE.model(id).with(name, value);
    Report report = ENGINE.analyse("hole-refit", ARGON, liquid(truth), Map.of("model", id));
    double expected = new Equation(ENGINE.bind(truth, ARGON)).a(0.88, 0.425);
    assertEquals(expected, new Equation(report.model().orElseThrow()).a(0.88, 0.425), 1e-4);
    assertNotEquals(expected, Equation.of(ENGINE, id, ARGON).a(0.88, 0.425), 0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hole-liquid-narrow", "hole-liquid"})
  void aRefitBeatsThePublishedCoefficientsOnHeldOutPointsAndCanBeSaved(
      String id, @TempDir Path folder) {
    Fluid propane = ENGINE.fluid("propane");
    Report report = ENGINE.analyse("hole-refit", propane, List.of(), Map.of("model", id));
    assertTrue(cell(report, 0, "density AAD (%)", 2) < cell(report, 0, "density AAD (%)", 0));
    Path file = folder.resolve("refit.json");
    ENGINE.save(report.model().orElseThrow(), file);
    Report again =
        ENGINE.analyse("hole-refit", propane, List.of(), Map.of("model", file.toString()));
    assertEquals(report.tables().get(1).column("refitted"), again.tables().get(1).column("before"));
  }

  @Test
  void aRefitThatPredictsNoBetterSaysSo() {
    Report report =
        ENGINE.analyse(
            "hole-refit",
            ENGINE.fluid("water"),
            List.of(),
            Map.of("model", "hole-gas", "points", "all"));
    assertTrue(cell(report, 0, "density AAD (%)", 2) > cell(report, 0, "density AAD (%)", 0));
    assertTrue(report.warnings().get(0).contains("no better"));
  }

  @Test
  void theModelsOwnLiquidHasTheSlopeAndInterceptOfEquation25() {
    Report report =
        ENGINE.analyse(
            "hole-linearity", ARGON, liquid(ENGINE.model("hole-liquid")), Map.of("t", "0.89"));
    assertEquals(3 * 0.291 / (8 * 0.9), cell(report, 0, "slope", 0), 1e-10);
    assertEquals(-5 * 0.291 / (4 * 0.9), cell(report, 0, "intercept", 0), 1e-10);
  }

  @Test
  void everyBundledLiquidIsTestedForLinearity() {
    Report report = ENGINE.analyse("hole-linearity", null, List.of(), Map.of());
    assertEquals(24, report.tables().get(0).rows().size());
    assertEquals(3, report.charts().size());
  }

  @Test
  void thePropertiesOfTheDataAreThoseOfTheEquationThatMadeThem() {
    BoundFluid source = ENGINE.bind("peng-robinson", "argon");
    List<State> states =
        Stream.of(3e6, 9e6)
            .map(p -> source.state(Property.TEMPERATURE, 125, Property.PRESSURE, p))
            .toList();
    List<DataPoint> points = new ArrayList<>();
    for (State state : states) {
      DataPoint.Builder point = DataPoint.at(125);
      Stream.of("p", "rho", "u_residual", "s_residual", "cv", "cp", "w")
          .forEach(key -> point.value(Quantity.ofKey(key), state.get(Property.ofKey(key))));
      points.add(point.build());
    }
    Map<String, String> anchor =
        Map.of(
            "h",
            states.get(0).get(Property.ENTHALPY) + "",
            "s",
            states.get(0).get(Property.ENTROPY) + "");
    Report report =
        ENGINE.analyse("hole-properties", ARGON, List.of(DataSet.of("cubic", points)), anchor);
    assertEquals(states.get(0).get(Property.GIBBS_ENERGY), cell(report, 0, "G (J/mol)", 0), 1e-6);
    assertEquals(states.get(1).get(Property.ENTROPY), cell(report, 0, "S of data", 1), 1e-6);
    assertEquals(states.get(1).get(Property.ENTHALPY), cell(report, 0, "H of data", 1), 1e-6);
    assertEquals(states.get(1).get(Property.GIBBS_ENERGY), cell(report, 0, "G of data", 1), 1e-6);
    assertEquals(
        states.get(1).get(Property.BULK_MODULUS, "MPa"), cell(report, 0, "K of data", 1), 1e-6);
  }

  @Test
  void theModelsGibbsEnergyIsTheIntegralOfItsVolume() {
    List<DataSet> data = data(ENGINE.model("hole-liquid"), new double[] {0.85, 0.9}, 0.45, 0.449);
    Report report = ENGINE.analyse("hole-properties", ARGON, data, Map.of("T", "135 K"));
    double volume = 1 / Equation.of(ENGINE, "hole-liquid", ARGON).density(0.4495);
    double rise = 1e6 * (cell(report, 0, "p (MPa)", 1) - cell(report, 0, "p (MPa)", 0));
    assertEquals(1, cell(report, 0, "G (J/mol)", 1) / (volume * rise), 1e-4);
    assertTrue(report.warnings().get(0).endsWith("the nearest is 135.72 K"));
  }

  @ParameterizedTest
  @CsvSource({
    "hole-refit, argon, model, peng-robinson, not a hole model",
    "hole-refit, argon, points, some, in-range",
    "hole-refit, toluene, points, all, No data ship for toluene",
    "hole-linearity, argon, model, hole-gas, liquid model",
    "hole-linearity, argon, t, 120, at most 1",
    "hole-properties, argon, h, 100, choose it with T"
  })
  void badInputNamesTheRemedy(
      String id, String fluid, String option, String value, String expected) {
    Exception refusal =
        assertThrows(
            InvalidInputException.class,
            () -> ENGINE.analyse(id, ENGINE.fluid(fluid), List.of(), Map.of(option, value)));
    assertTrue(refusal.getMessage().contains(expected), refusal.getMessage());
  }

  @Test
  void liquidDataCannotRefitTheGas() {
    List<DataSet> data = liquid(ENGINE.model("hole-liquid"));
    Exception refusal =
        assertThrows(
            InvalidInputException.class,
            () -> ENGINE.analyse("hole-refit", ARGON, data, Map.of("model", "hole-gas")));
    assertTrue(refusal.getMessage().contains("0 of the 30"), refusal.getMessage());
  }
}

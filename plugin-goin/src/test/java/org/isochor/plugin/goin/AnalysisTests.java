package org.isochor.plugin.goin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.report.Report;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysisTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();
  private static final Path SIMULATIONS =
      Path.of("../../shared/samples/simulation/lj_gottschalk_rho_T_p_u.txt");

  @Test
  void regressionFindsTheShippedMethaneSet() {
    BoundFluid fitted =
        ENGINE
            .analyse("goin-regression", null, List.of(), Map.of("model", "goin:published"))
            .model()
            .orElseThrow();
    assertEquals(147.17, Goin.value(fitted, "epsilon"), 0.005);
    assertEquals(0.37269e-9, Goin.value(fitted, "sigma"), 0.000005e-9);
  }

  @Test
  void perturbationRecoversThePolynomialBehindTheData() {
    BoundFluid truth = ENGINE.bind("goin", "reduced").with(Map.of("A2", 30.0, "A4", 170.0));
    Report report = ENGINE.analyse("goin-perturbation", Fluid.REDUCED, simulate(truth), Map.of());
    assertArrayEquals(
        Goin.coefficients(truth), Goin.coefficients(report.model().orElseThrow()), 1e-7);
    assertEquals(0, (double) report.tables().get(1).column("variance, Eq. 18").get(0), 1e-18);
  }

  @Test
  void improvementRecoversTheConstantsBehindTheData() {
    BoundFluid truth = ENGINE.bind("goin:improved", "reduced");
    Report report = ENGINE.analyse("goin-improvement", Fluid.REDUCED, simulate(truth), Map.of());
    assertSameConstants(truth, report, 1e-4);
    assertEquals(0, (double) report.tables().get(1).column("refitted AAD (%)").get(0), 1e-4);
  }

  @Test
  void improvementRecoversTermsOfSecondOrder() {
    BoundFluid truth =
        ENGINE.bind("goin-higher-order", "reduced").with(Map.of("B1", -1.0, "B2", 2.0));
    Report report =
        ENGINE.analyse(
            "goin-improvement",
            Fluid.REDUCED,
            simulate(truth),
            Map.of("order", "2", "powers", "4"));
    assertEquals(-1, Goin.value(report.model().orElseThrow(), "B1"), 1e-3);
    assertEquals(2, Goin.value(report.model().orElseThrow(), "B2"), 1e-3);
  }

  @ParameterizedTest
  @CsvSource({"1, goin:improved, 1.81", "3, goin-higher-order:improved, 0.56"})
  void improvementOnTheSimulationsGivesTheShippedSet(String order, String set, double heldOut) {
    assumeTrue(
        Files.exists(SIMULATIONS),
        "Gottschalk's simulations may not be redistributed, and are not at " + SIMULATIONS);
    DataSet data = ENGINE.readData(SIMULATIONS, Fluid.REDUCED, ReadOptions.DEFAULT);
    Report report =
        ENGINE.analyse("goin-improvement", Fluid.REDUCED, List.of(data), Map.of("order", order));
    assertSameConstants(ENGINE.bind(set, "reduced"), report, 1e-3);
    assertEquals(3.79, (double) report.tables().get(1).column("original AAD (%)").get(0), 0.01);
    assertEquals(heldOut, (double) report.tables().get(1).column("refitted AAD (%)").get(0), 0.01);
  }

  @Test
  void badInputNamesItsCause() {
    List<DataSet> data = simulate(ENGINE.bind("goin", "reduced"));
    assertRefused("from 1 to 6", "goin-perturbation", data, Map.of("powers", "7"));
    assertRefused("from 1 to 3", "goin-improvement", data, Map.of("order", "4"));
    assertRefused("No point lies between", "goin-perturbation", data, Map.of("T_min", "5"));
    assertRefused("No data ship", "goin-perturbation", List.of(), Map.of());
    assertRefused("too few to hold out", "goin-improvement", data, Map.of("folds", "20"));
    assertRefused("needs simulations", "goin-improvement", List.of(), Map.of());
    assertRefused("name a real fluid", "goin-regression", data, Map.of());
  }

  private static void assertRefused(
      String cause, String id, List<DataSet> data, Map<String, String> options) {
    String message =
        assertThrows(
                InvalidInputException.class, () -> ENGINE.analyse(id, Fluid.REDUCED, data, options))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  private static void assertSameConstants(BoundFluid expected, Report report, double relative) {
    expected
        .parameters()
        .forEach(
            (name, value) ->
                assertEquals(
                    value,
                    Goin.value(report.model().orElseThrow(), name),
                    relative * Math.abs(value),
                    name));
  }

  private static List<DataSet> simulate(BoundFluid model) {
    List<DataPoint> points = new ArrayList<>();
    for (double t : new double[] {1.4, 1.6, 1.8, 2.0, 2.3, 2.7}) {
      for (int i = 1; i <= 10; i++) {
        State state =
            model.state(Property.TEMPERATURE, t, Property.DENSITY, i / 10.0, Branch.HOMOGENEOUS);
        points.add(
            DataPoint.at(t)
                .value(Quantity.DENSITY, state.density())
                .value(Quantity.PRESSURE, state.pressure())
                .value(
                    Quantity.RESIDUAL_INTERNAL_ENERGY, state.get(Property.RESIDUAL_INTERNAL_ENERGY))
                .build());
      }
    }
    return List.of(DataSet.of("synthetic", points));
  }
}

package org.isochor.plugin.kermanpour;

import static org.isochor.api.data.Quantity.DENSITY;
import static org.isochor.api.data.Quantity.RESIDUAL_ENTROPY;
import static org.isochor.api.data.Quantity.RESIDUAL_INTERNAL_ENERGY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.model.Fluid;
import org.isochor.api.report.Report;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.api.unit.Constants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KermanpourAnalysesTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();
  private static final Fluid ARGON = ENGINE.fluid("argon");
  private static final Map<String, String> AS_PRINTED = Map.of("route", "as-printed");

  private static double cell(Report report, int table, String column, int row) {
    return ((Number) report.tables().get(table).column(column).get(row)).doubleValue();
  }

  private static Report own(String name, Fluid fluid, Map<String, String> options) {
    return ENGINE.analyse("kermanpour-" + name, fluid, List.of(), options);
  }

  /** Returns one isotherm of the model itself, as a user's data. */
  private static List<DataSet> isotherm(
      BoundFluid model, double temperature, double least, double step) {
    List<DataPoint> points = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      State state =
          model.state(
              Property.TEMPERATURE,
              temperature,
              Property.DENSITY,
              least + i * step,
              Branch.HOMOGENEOUS);
      points.add(
          DataPoint.at(temperature)
              .value(DENSITY, state.density())
              .value(RESIDUAL_INTERNAL_ENERGY, state.get(Property.RESIDUAL_INTERNAL_ENERGY))
              .value(RESIDUAL_ENTROPY, state.get(Property.RESIDUAL_ENTROPY))
              .build());
    }
    return List.of(DataSet.of("model", points));
  }

  private static List<DataSet> modelArgon() {
    return isotherm(ENGINE.bind("kermanpour:published", "argon"), 170, 25_000, 1500);
  }

  @Test
  void bothRoutesMatchAnIndependentImplementation() throws IOException {
    Report corrected = own("potential", null, Map.of());
    Report printed = own("potential", null, AS_PRINTED);
    List<String> lines;
    try (InputStream in = getClass().getResourceAsStream("kermanpour-epp.csv")) {
      lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().skip(1).toList();
    }
    assertEquals(lines.size(), corrected.tables().get(0).rows().size());
    List<String> columns =
        List.of(
            "T (K)",
            "first epsilon (K)",
            "first sigma (nm)",
            "epsilon (K)",
            "sigma (nm)",
            "epsilon (J/mol)",
            "sigma (nm)");
    for (int row = 0; row < lines.size(); row++) {
      String[] expected = lines.get(row).split(",", -1);
      for (int i = 0; i < columns.size(); i++) {
        double found = cell(i < 5 ? corrected : printed, 0, columns.get(i), row);
        assertEquals(
            1,
            found / Double.parseDouble(expected[i + 1]),
            5e-4,
            lines.get(row) + ": " + columns.get(i));
      }
    }
  }

  @Test
  void theModelsOwnIsothermGivesBackItsPotential() {
    Report report = ENGINE.analyse("kermanpour-potential", ARGON, modelArgon(), Map.of());
    Map<String, Double> found = report.model().orElseThrow().parameters();
    assertEquals(125, found.get("epsilon"), 1e-6);
    assertEquals(0.341e-9, found.get("sigma"), 1e-17);
    Report local = ENGINE.analyse("kermanpour-density", ARGON, modelArgon(), Map.of());
    assertEquals(4, local.tables().get(0).rows().size());
    assertEquals(125, cell(local, 0, "epsilon (K)", 3), 1e-5);
    Report energy = ENGINE.analyse("kermanpour-energy", ARGON, modelArgon(), Map.of());
    assertEquals(0, cell(energy, 0, "d predicted (%)", 0), 1e-6);
  }

  @Test
  void reducedUnitsWorkToo() {
    List<DataSet> data = isotherm(ENGINE.bind("kermanpour", "reduced"), 1.5, 0.6, 0.05);
    Report report = ENGINE.analyse("kermanpour-potential", Fluid.REDUCED, data, Map.of());
    assertEquals(1, cell(report, 0, "epsilon", 0), 1e-8);
    assertEquals(1, cell(report, 0, "sigma", 0), 1e-8);
  }

  @Test
  void eachFluidsLinesHaveAChartOfTheirOwn() {
    assertEquals(
        List.of(14, 10, 8),
        own("potential", null, Map.of()).charts().stream()
            .filter(chart -> chart.title().contains("Eq. 24"))
            .map(chart -> chart.series().size())
            .toList());
  }

  @Test
  void theDiameterIsThatOfHardSpheresWithTheSameEntropy() {
    double eta = 0.4;
    double entropy = -Constants.GAS_CONSTANT * eta * (4 - 3 * eta) / Math.pow(1 - eta, 2);
    DataPoint point =
        DataPoint.at(100).value(DENSITY, 30_000).value(RESIDUAL_ENTROPY, entropy).build();
    Report report =
        ENGINE.analyse(
            "kermanpour-diameter", ARGON, List.of(DataSet.of("one", List.of(point))), Map.of());
    assertEquals(eta, cell(report, 0, "eta", 0), 1e-12);
    assertEquals(
        1e9 * Math.cbrt(6 * eta / (Math.PI * 30_000 * Constants.AVOGADRO)),
        cell(report, 0, "d (nm)", 0),
        1e-12);
  }

  @Test
  void tableThreeCorrelatesColdArgonButNotMethane() {
    Report argon = own("energy", ARGON, AS_PRINTED);
    for (int state = 0; state < 24; state++) {
      assertEquals(0, cell(argon, 1, "deviation (%)", state), 1.2);
    }
    Fluid methane = ENGINE.fluid("methane");
    assertEquals(28.44, cell(own("energy", methane, AS_PRINTED), 0, "d predicted (%)", 0), 0.01);
    Report fitted = own("energy", methane, Map.of("route", "as-printed", "parameters", "fitted"));
    assertEquals(0.214, cell(fitted, 0, "d predicted (%)", 0), 0.001);
  }

  @Test
  void theRefittedCutOffMatchesAnIndependentFit() {
    Report report = own("cut-off", null, AS_PRINTED);
    assertEquals(4.63592, cell(report, 0, "c0", 1), 1e-4);
    assertEquals(-0.47252, cell(report, 0, "c3", 1), 1e-4);
    assertTrue(cell(report, 0, "AAD (%)", 1) < cell(report, 0, "AAD (%)", 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"diameter", "potential", "energy", "density", "cut-off"})
  void onlyTheAsPrintedRouteWarnsAndDataWithoutEntropyAreRefused(String name) {
    Fluid nitrogen = ENGINE.fluid("nitrogen");
    assertTrue(own(name, nitrogen, AS_PRINTED).warnings().contains(Route.WARNING));
    assertFalse(own(name, nitrogen, Map.of()).warnings().contains(Route.WARNING));
    List<DataSet> data =
        List.of(DataSet.of("pvt", List.of(DataPoint.at(100).value(DENSITY, 30_000).build())));
    Exception refusal =
        assertThrows(
            InvalidInputException.class,
            () -> ENGINE.analyse("kermanpour-" + name, nitrogen, data, Map.of()));
    assertTrue(refusal.getMessage().contains("s_residual"), refusal.getMessage());
  }

  @Test
  void thinDataAndUnknownRoutesNameTheRemedy() {
    Exception thin =
        assertThrows(
            InvalidInputException.class,
            () -> own("potential", ARGON, Map.of("rho_min", "50 mol/L")));
    assertTrue(thin.getMessage().contains("lower rho_min"), thin.getMessage());
    Exception route =
        assertThrows(
            UnknownNameException.class, () -> own("energy", ARGON, Map.of("route", "as-print")));
    assertTrue(route.getMessage().contains("as-printed"), route.getMessage());
  }
}

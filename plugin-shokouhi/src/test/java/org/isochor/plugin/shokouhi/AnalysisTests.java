package org.isochor.plugin.shokouhi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.report.Report;
import org.isochor.api.report.Table;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Property;
import org.junit.jupiter.api.Test;

class AnalysisTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();
  private static final Fluid ARGON = ENGINE.fluid("argon");
  private static final BoundFluid PUBLISHED = ENGINE.bind("shokouhi:published", "argon");

  @Test
  void bothRoutesRecoverTheConstantsBehindTheData() {
    BoundFluid truth = PUBLISHED.with(Map.of("b0", 5.0e-5, "epsilon", 130.0));
    for (String route : List.of("stepwise", "joint")) {
      BoundFluid found =
          run("isotherms", isotherms(truth, 200, 300, 450, 700), Map.of("result", route))
              .model()
              .orElseThrow();
      truth
          .parameters()
          .forEach(
              (name, value) ->
                  assertEquals(1, found.parameters().get(name) / value, 1e-3, route + " " + name));
    }
  }

  @Test
  void aFluidWithoutTablesAsksForData() {
    Fluid toluene = ENGINE.fluid("toluene");
    for (String name : List.of("isotherms", "deviations", "lir")) {
      String message =
          assertThrows(
                  InvalidInputException.class,
                  () -> ENGINE.analyse("shokouhi-" + name, toluene, List.of(), Map.of()))
              .getMessage();
      assertTrue(message.startsWith("No data ship for toluene"), message);
    }
  }

  @Test
  void oneIsothermGivesAnIsothermModel() {
    BoundFluid found = run("isotherms", isotherms(PUBLISHED, 300), Map.of()).model().orElseThrow();
    assertEquals(45.3906, Coefficients.ofIsotherm(found).asPrinted().get(0), 1e-3);
  }

  @Test
  void thermalPressureIsEquation21() {
    List<Object> row =
        run("thermal-pressure", List.of(), Map.of("temperatures", "300K"))
            .tables()
            .get(0)
            .rows()
            .get(4);
    double rho = (double) row.get(0);
    double eta = 0.0453906 * rho / 4;
    double alpha = -17.682508 / 300 - 353.52571 / 9e4 + 15442.104 / 2.7e7;
    double expected = ((4 - 2 * eta) * eta / Math.pow(1 - eta, 3) + alpha * rho) / Math.pow(rho, 3);
    assertEquals(1e5 * expected, (double) row.get(1), 1e-3);
  }

  @Test
  void argonsIsothermsCrossNear41() {
    List<Object> found =
        run("compression-point", List.of(), Map.of("temperatures", "170K,180K,200K"))
            .tables()
            .get(0)
            .column("rho (mol/L)");
    assertEquals(41.43004, (double) found.get(0), 1e-5);
    assertEquals(40.98962, (double) found.get(1), 1e-5);
  }

  @Test
  void argonsInversionCurveFollowsGunnsNearItsPeak() {
    List<List<Object>> rows =
        run("inversion", List.of(), Map.of()).tables().get(0).rows().stream()
            .filter(row -> Math.abs((double) row.get(1) - 2.2) < 0.7)
            .toList();
    assertFalse(rows.isEmpty());
    rows.forEach(row -> assertEquals(1, (double) row.get(2) / (double) row.get(3), 0.15));
  }

  @Test
  void predictionsComeFromAModelFittedToTheUsersData() {
    BoundFluid truth = PUBLISHED.with(Map.of("b0", 5.3e-5));
    Report report = run("predictions", isotherms(truth, 200, 300, 450, 700), Map.of());
    assertEquals(
        truth.criticalPoint().temperature(),
        (double) report.tables().get(0).column("T (K)").get(0),
        0.01);
    assertEquals(6, report.charts().size());
  }

  @Test
  void deviationsAreGivenByIsothermAndModel() {
    Table table =
        run(
                "deviations",
                isotherms(PUBLISHED, 200, 300),
                Map.of("fit", "no", "rivals", "shokouhi-isotherm"))
            .tables()
            .get(0);
    assertEquals(
        List.of("shokouhi", "shokouhi-isotherm", "shokouhi", "shokouhi-isotherm"),
        table.column("model"));
    assertEquals(0, (double) table.column("AAD (%)").get(2), 1e-8);
    assertTrue((double) table.column("AAD (%)").get(3) > 1);
  }

  @Test
  void lirIsLinearForArgonAndGivesTheShippedSet() {
    Report report = run("lir", List.of(), Map.of());
    report
        .tables()
        .get(0)
        .column("R2")
        .forEach(r2 -> assertTrue((double) r2 > 0.98, r2.toString()));
    Map<String, Double> fitted = report.model().orElseThrow().parameters();
    ENGINE
        .bind("lir:isotherms", "argon")
        .parameters()
        .forEach((name, value) -> assertEquals(1, fitted.get(name) / value, 1e-4, name));
  }

  @Test
  void badInputNamesItsCause() {
    List<DataSet> sparse =
        List.of(
            isotherms(PUBLISHED, 300).get(0).where(point -> point.get(Quantity.DENSITY) < 9000));
    Map.<String, Runnable>of(
            "no isotherm", () -> run("isotherms", sparse, Map.of()),
            "rho_min", () -> run("lir", sparse, Map.of()),
            "two different temperatures",
                () -> run("compression-point", List.of(), Map.of("temperatures", "200K")),
            "above 0", () -> run("thermal-pressure", List.of(), Map.of("temperatures", "-5K")),
            "critical temperature",
                () -> ENGINE.analyse("shokouhi-inversion", Fluid.REDUCED, List.of(), Map.of()))
        .forEach(
            (cause, call) ->
                assertTrue(
                    assertThrows(InvalidInputException.class, call::run)
                        .getMessage()
                        .contains(cause),
                    cause));
  }

  private static Report run(String name, List<DataSet> data, Map<String, String> options) {
    return ENGINE.analyse("shokouhi-" + name, ARGON, data, options);
  }

  private static List<DataSet> isotherms(BoundFluid model, double... temperatures) {
    List<DataPoint> points = new ArrayList<>();
    for (double t : temperatures) {
      for (int rho = 2000; rho <= 38000; rho += 3000) {
        double p = model.state(Property.TEMPERATURE, t, Property.DENSITY, rho).pressure();
        points.add(
            DataPoint.at(t).value(Quantity.DENSITY, rho).value(Quantity.PRESSURE, p).build());
      }
    }
    return List.of(DataSet.of("synthetic", points));
  }
}

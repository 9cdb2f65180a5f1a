package org.isochor.plugin.farrokhpour;

import static org.isochor.api.report.Verdict.FAILS;
import static org.isochor.api.report.Verdict.HOLDS;
import static org.isochor.api.report.Verdict.PARTLY;
import static org.isochor.api.report.Verdict.UNTESTABLE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.PinnedValue;
import org.isochor.api.report.Agreement;
import org.isochor.api.report.Claim;
import org.isochor.api.report.ReproducedValue;
import org.isochor.api.report.Table;
import org.isochor.api.report.Verdict;
import org.isochor.api.thermo.BoundFluid;
import org.junit.jupiter.api.Test;

class FarrokhpourTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();

  @Test
  void everyModelIsPinnedAndPassesTheConformanceKit() {
    for (Model model : new FarrokhpourPlugin().models()) {
      assertFalse(model.pinnedValues().isEmpty(), model.id());
      for (PinnedValue pin : model.pinnedValues()) {
        ENGINE
            .check(
                ENGINE.model(model.id() + pin.set().map(set -> ":" + set).orElse("")),
                Fluid.REDUCED)
            .assertPassed();
      }
    }
  }

  @Test
  void allButEightValuesOfThePaperAgree() {
    Map<Agreement, Long> counts =
        new PaperResults(ENGINE)
            .reproduction().tables().stream()
                .flatMap(table -> table.values().stream())
                .collect(Collectors.groupingBy(ReproducedValue::status, Collectors.counting()));
    assertEquals(Map.of(Agreement.AGREES, 170L, Agreement.KNOWN_DIFFERENCE, 8L), counts);
  }

  @Test
  void oneDisturbedCoefficientMakesItDiffer() {
    PropertyEngine engine = changing("farrokhpour", choice -> choice.with("depth", 1.002));
    assertEquals(
        Agreement.DIFFERS,
        new FarrokhpourPlugin().reproduce(engine).orElseThrow().tables().get(0).status());
  }

  @Test
  void sowersSandlerFittedToTableIGivesTheShippedSet() {
    Map<String, Double> fitted =
        ENGINE
            .analyse("farrokhpour-sowers-sandler", null, List.of(), Map.of())
            .model()
            .orElseThrow()
            .parameters();
    ENGINE
        .bind("sowers-sandler:square-well", "reduced")
        .parameters()
        .forEach((name, value) -> assertEquals(value, fitted.get(name), 1e-4, name));
  }

  @Test
  void sowersSandlerEnergyIsEquation27() {
    double t = 2;
    double rho = 0.6;
    double y = Math.PI * rho / 6;
    double printed =
        -18 * y * Math.exp(0.5 / t) / (2 * (Math.PI * Math.sqrt(2) / 6 + Math.expm1(0.5 / t) * y))
            - 2.2008 * rho * rho * Math.exp(-Math.sqrt(t)) * (1 + Math.sqrt(t) / 2)
            + (-0.9294 + 2 * 0.922 / t) * rho;
    assertEquals(
        printed,
        Lineup.value(
            ENGINE.bind("sowers-sandler:square-well", "reduced"),
            Quantity.RESIDUAL_INTERNAL_ENERGY,
            t,
            rho),
        1e-12);
  }

  @Test
  void rivalsAreScoredOnThePapersSimulations() {
    Table scores = ENGINE.analyse("farrokhpour-rivals", null, List.of(), Map.of()).tables().get(2);
    assertEquals(
        List.of("farrokhpour", "aim-nezbeda", "guo-wang-lu", "lee-lombardo-sandler", "lee-sandler"),
        scores.column("model"));
    // The mean distance between the printed columns.
    assertEquals(0.214, (double) scores.column("mean").get(0), 0.001);
  }

  @Test
  void hardCoreLennardJonesIsSetBesideSowersSandlerOnTheUsersData() {
    BoundFluid truth = ENGINE.bind("farrokhpour:hard-core-lj", "reduced");
    List<DataPoint> points = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      int isotherm = i / 4;
      double t = 1.5 + isotherm;
      double rho = 0.2 * (1 + i % 4);
      DataPoint.Builder point = DataPoint.at(t).value(Quantity.DENSITY, rho);
      Lineup.QUANTITIES.forEach(
          quantity -> point.value(quantity, Lineup.value(truth, quantity, t, rho)));
      points.add(point.build());
    }
    Table scores =
        ENGINE
            .analyse(
                "farrokhpour-rivals",
                Fluid.REDUCED,
                List.of(DataSet.of("synthetic", points)),
                Map.of("potential", "hard-core-lj"))
            .tables()
            .get(3);
    assertEquals("sowers-sandler, fitted", scores.column("model").get(5));
    assertEquals(0, (double) scores.column("max").get(3), 1e-12);
  }

  @Test
  void theVerdictsFollowTheModel() {
    assertEquals(List.of(PARTLY, HOLDS, PARTLY, UNTESTABLE), verdicts(ENGINE));
    assertEquals(
        List.of(FAILS, FAILS, FAILS, UNTESTABLE),
        verdicts(changing("farrokhpour", choice -> choice.with("depth", 3))));
  }

  @Test
  void theEquationAgreesToTheLastDigitAt36Of41States() {
    long agreeing =
        new PaperResults(ENGINE)
            .reproduction().tables().stream()
                .flatMap(table -> table.values().stream())
                .filter(
                    value ->
                        value.column().equals("Z, farrokhpour")
                            && Math.abs(value.computed() - value.printed()) <= 0.001)
                .count();
    assertEquals(36, agreeing);
  }

  private static List<Verdict> verdicts(PropertyEngine engine) {
    return new FarrokhpourPlugin()
        .reproduce(engine).orElseThrow().claims().stream().map(Claim::verdict).toList();
  }

  /** Returns an engine whose model of this id has passed through a change. */
  private static PropertyEngine changing(String id, UnaryOperator<ModelChoice> change) {
    return (PropertyEngine)
        Proxy.newProxyInstance(
            FarrokhpourTests.class.getClassLoader(),
            new Class<?>[] {PropertyEngine.class},
            (self, method, arguments) -> {
              Object result = method.invoke(ENGINE, arguments);
              return result instanceof ModelChoice choice && choice.model().id().equals(id)
                  ? change.apply(choice)
                  : result;
            });
  }
}

package org.isochor.plugin.shokouhi;

import static org.isochor.api.report.Verdict.FAILS;
import static org.isochor.api.report.Verdict.HOLDS;
import static org.isochor.api.report.Verdict.PARTLY;
import static org.isochor.api.report.Verdict.UNTESTABLE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.UnaryOperator;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.report.Agreement;
import org.isochor.api.report.Claim;
import org.isochor.api.report.ReproducedTable;
import org.isochor.api.report.ReproducedValue;
import org.isochor.api.report.ReproducedValue.Role;
import org.isochor.api.report.Reproduction;
import org.isochor.api.report.Verdict;
import org.junit.jupiter.api.Test;

class ShokouhiTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();

  @Test
  void everyModelPassesTheConformanceKit() {
    for (String model : List.of("shokouhi:published", "shokouhi-isotherm:100K", "lir:isotherms")) {
      ENGINE.check(ENGINE.model(model), ENGINE.fluid("argon")).assertPassed();
    }
  }

  @Test
  void thePaperIsReproducedUpToItsKnownDifferences() {
    Reproduction paper = new ShokouhiPlugin().reproduce(ENGINE).orElseThrow();
    assertEquals(
        List.of(),
        paper.tables().stream()
            .flatMap(table -> table.values().stream())
            .filter(value -> value.status() == Agreement.DIFFERS)
            .toList());
    assertEquals(8, paper.tables().size());
    for (int figure = 1; figure <= 11; figure++) {
      String title = "Fig\\. " + figure + "[ab]?: .*";
      assertTrue(
          paper.figures().stream()
              .anyMatch(chart -> chart.title().matches(title) && !chart.series().isEmpty()),
          title);
    }
  }

  @Test
  void oneDisturbedCoefficientMakesItDiffer() {
    PropertyEngine engine =
        changing(
            "shokouhi",
            original -> {
              List<ParameterSet> sets =
                  original.sets().stream().map(ShokouhiTests::withArgonDisturbed).toList();
              return ModelChoice.of(original.model(), original.provider(), () -> sets);
            });
    assertEquals(
        List.of("Table 2", "Tables 1 and 3 from Table 4", "Table 5"),
        new ShokouhiPlugin()
            .reproduce(engine).orElseThrow().tables().stream()
                .filter(table -> table.status() == Agreement.DIFFERS)
                .map(ReproducedTable::table)
                .toList());
  }

  @Test
  void theVerdictsFollowTheModel() {
    // This plugin's tests run without the baseline plugin, and so without Soave's equation.
    assertEquals(List.of(HOLDS, UNTESTABLE, PARTLY, PARTLY, HOLDS), verdicts(ENGINE));
    assertEquals(
        PARTLY, verdicts(changing("shokouhi-isotherm", choice -> choice.with("B", 0))).get(0));
    assertEquals(
        List.of(FAILS, FAILS, FAILS),
        verdicts(changing("shokouhi", choice -> choice.with("m", 0).with("a2", 0).with("a3", 0)))
            .subList(2, 5));
  }

  @Test
  void statisticsOnOtherStatesAreBounds() {
    List<ReproducedValue> values =
        new ShokouhiPlugin()
            .reproduce(ENGINE).orElseThrow().tables().stream()
                .filter(table -> List.of("Table 1", "Table 3").contains(table.table()))
                .flatMap(table -> table.values().stream())
                .toList();
    values.forEach(
        value ->
            assertEquals(
                value.column().equals("R2") ? Role.LOWER_BOUND : Role.UPPER_BOUND, value.role()));
    assertEquals(58, values.stream().filter(ReproducedValue::isWithinBound).count());
  }

  @Test
  void theIsothermSetsAreThePrintedRows() {
    List<PrintedIsotherm> rows = PrintedIsotherm.all(ENGINE);
    assertEquals(33, rows.size());
    for (PrintedIsotherm row : rows) {
      List<Double> shipped =
          Coefficients.ofIsotherm(ENGINE.bind(row.model(), row.fluid())).asPrinted();
      for (int i = 0; i < shipped.size(); i++) {
        assertEquals(1, shipped.get(i) / row.coefficient(i), 1e-12, row.label());
      }
    }
  }

  private static ParameterSet withArgonDisturbed(ParameterSet set) {
    if (!set.fluid().orElseThrow().equals("argon")) {
      return set;
    }
    ParameterSet.Builder copy = ParameterSet.builder(set.name(), set.origin()).fluid("argon");
    set.values()
        .forEach((name, value) -> copy.value(name, name.equals("a1") ? 1.001 * value : value));
    return copy.build();
  }

  private static List<Verdict> verdicts(PropertyEngine engine) {
    return new ShokouhiPlugin()
        .reproduce(engine).orElseThrow().claims().stream().map(Claim::verdict).toList();
  }

  /** Returns an engine whose model of this id has passed through a change. */
  private static PropertyEngine changing(String id, UnaryOperator<ModelChoice> change) {
    return (PropertyEngine)
        Proxy.newProxyInstance(
            ShokouhiTests.class.getClassLoader(),
            new Class<?>[] {PropertyEngine.class},
            (self, method, arguments) -> {
              Object result = method.invoke(ENGINE, arguments);
              return result instanceof ModelChoice choice && choice.model().id().equals(id)
                  ? change.apply(choice)
                  : result;
            });
  }
}

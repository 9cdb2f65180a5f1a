package org.isochor.plugin.shokouhi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.List;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.report.Agreement;
import org.isochor.api.report.ReproducedTable;
import org.isochor.api.report.Reproduction;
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
    ModelChoice original = ENGINE.model("shokouhi");
    List<ParameterSet> sets =
        original.sets().stream().map(ShokouhiTests::withArgonDisturbed).toList();
    ModelChoice disturbed = ModelChoice.of(original.model(), original.provider(), () -> sets);
    PropertyEngine engine =
        (PropertyEngine)
            Proxy.newProxyInstance(
                PropertyEngine.class.getClassLoader(),
                new Class<?>[] {PropertyEngine.class},
                (self, method, given) ->
                    method.getName().equals("model") && given[0].equals("shokouhi")
                        ? disturbed
                        : method.invoke(ENGINE, given));
    assertEquals(
        List.of("Table 2", "Tables 1 and 3 from Table 4", "Table 5"),
        new ShokouhiPlugin()
            .reproduce(engine).orElseThrow().tables().stream()
                .filter(table -> table.status() == Agreement.DIFFERS)
                .map(ReproducedTable::table)
                .toList());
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
}

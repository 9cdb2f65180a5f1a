package org.isochor.plugin.kermanpour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.report.Agreement;
import org.isochor.api.report.Chart;
import org.isochor.api.report.ReproducedTable;
import org.isochor.api.report.Reproduction;
import org.junit.jupiter.api.Test;

class KermanpourPaperTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();

  private static List<String> having(Agreement status, Reproduction paper) {
    return paper.tables().stream()
        .filter(table -> table.status() == status)
        .map(ReproducedTable::table)
        .toList();
  }

  @Test
  void theModelConformsAndMeetsItsPinnedValue() {
    ENGINE.check(ENGINE.model("kermanpour"), Fluid.REDUCED).assertPassed();
  }

  @Test
  void everyTableAgreesOrDiffersAsKnown() {
    Reproduction paper = new KermanpourPlugin().reproduce(ENGINE).orElseThrow();
    assertEquals(
        List.of("Table I", "Table II", "Table III", "Table IV", "Table V"),
        having(Agreement.KNOWN_DIFFERENCE, paper));
    assertEquals(List.of("Eq. 29"), having(Agreement.AGREES, paper));
    for (Chart figure : paper.figures()) {
      figure
          .series()
          .forEach(
              series ->
                  assertTrue(series.points().size() > 1, figure.title() + ": " + series.name()));
    }
  }

  @Test
  void aDisturbedCoefficientMakesTablesDiffer() {
    InvocationHandler disturb =
        (proxy, method, arguments) -> {
          Object result = method.invoke(ENGINE, arguments);
          return result instanceof ModelChoice choice
              ? choice.with("C6_1", 0.22149 * 1.01)
              : result;
        };
    PropertyEngine disturbed =
        (PropertyEngine)
            Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {PropertyEngine.class}, disturb);
    Reproduction paper = new KermanpourPlugin().reproduce(disturbed).orElseThrow();
    assertTrue(having(Agreement.DIFFERS, paper).containsAll(List.of("Table I", "Table III")));
  }
}

package org.isochor.plugin.kermanpour;

import static org.isochor.api.report.Verdict.FAILS;
import static org.isochor.api.report.Verdict.HOLDS;
import static org.isochor.api.report.Verdict.PARTLY;
import static org.isochor.api.report.Verdict.UNTESTABLE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.report.Agreement;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Claim;
import org.isochor.api.report.ReproducedTable;
import org.isochor.api.report.Reproduction;
import org.isochor.api.report.Verdict;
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
    PropertyEngine disturbed =
        changing("kermanpour", choice -> choice.with("C6_1", 0.22149 * 1.01));
    Reproduction paper = new KermanpourPlugin().reproduce(disturbed).orElseThrow();
    assertTrue(having(Agreement.DIFFERS, paper).containsAll(List.of("Table I", "Table III")));
  }

  @Test
  void theVerdictsFollowTheModel() {
    assertEquals(List.of(FAILS, HOLDS, PARTLY, PARTLY, UNTESTABLE), verdicts(ENGINE));
    // A weaker attraction integral needs a deeper well for the same energies.
    List<Verdict> weaker = verdicts(changing("kermanpour", choice -> choice.with("C6_0", 0.2)));
    assertEquals(HOLDS, weaker.get(0));
  }

  @Test
  void noPairOfStatesGivesThePrintedDepthOfMethaneOrEthane() {
    Theory printed = new Theory(ENGINE, Route.AS_PRINTED);
    List<Isotherm> isotherms =
        Isotherm.ofPaper(ENGINE).stream()
            .filter(each -> !each.fluid().name().equals("argon"))
            .toList();
    assertEquals(9, isotherms.size());
    for (Isotherm isotherm : isotherms) {
      List<Isotherm.Point> points = isotherm.points();
      DoubleSummaryStatistics depths = new DoubleSummaryStatistics();
      for (int i = 0; i < points.size(); i++) {
        for (Isotherm.Point other : points.subList(0, i)) {
          depths.accept(
              printed.line(List.of(other, points.get(i))).potential().orElseThrow().epsilon());
        }
      }
      double depth = Printed.potential(isotherm).orElseThrow().epsilon();
      assertTrue(depth < depths.getMin() || depth > depths.getMax(), isotherm + ": " + depths);
    }
  }

  @Test
  void thePapersRangeIsTheDenseFluidButTheRefittedSetsCoverTheGas() {
    double boyle = 1.8 * ENGINE.fluid("argon").criticalDensity().orElseThrow();
    assertEquals(
        boyle, ENGINE.bind("kermanpour:published", "argon").range().get(Bound.MIN_DENSITY), 1e-6);
    assertTrue(ENGINE.bind("kermanpour", "argon").range().containsDensity(1));
    assertTrue(ENGINE.bind("kermanpour", "reduced").range().containsDensity(0.1));
  }

  private static List<Verdict> verdicts(PropertyEngine engine) {
    return new KermanpourPlugin()
        .reproduce(engine).orElseThrow().claims().stream().map(Claim::verdict).toList();
  }

  /** Returns an engine whose model of this id has passed through a change. */
  private static PropertyEngine changing(String id, UnaryOperator<ModelChoice> change) {
    return (PropertyEngine)
        Proxy.newProxyInstance(
            KermanpourPaperTests.class.getClassLoader(),
            new Class<?>[] {PropertyEngine.class},
            (self, method, arguments) -> {
              Object result = method.invoke(ENGINE, arguments);
              return result instanceof ModelChoice choice && choice.model().id().equals(id)
                  ? change.apply(choice)
                  : result;
            });
  }
}

package org.isochor.plugin.hole;

import static org.isochor.api.report.Verdict.FAILS;
import static org.isochor.api.report.Verdict.HOLDS;
import static org.isochor.api.report.Verdict.PARTLY;
import static org.isochor.api.report.Verdict.UNTESTABLE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.report.Agreement;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Claim;
import org.isochor.api.report.ReproducedTable;
import org.isochor.api.report.ReproducedValue;
import org.isochor.api.report.ReproducedValue.Role;
import org.isochor.api.report.Reproduction;
import org.isochor.api.report.Verdict;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HolePaperTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();

  /** Reproduces the paper on an engine whose answers pass through a change. */
  private static Reproduction reproduce(BiFunction<String, Object, Object> change) {
    Object engine =
        Proxy.newProxyInstance(
            HolePaperTests.class.getClassLoader(),
            new Class<?>[] {PropertyEngine.class},
            (proxy, method, arguments) ->
                change.apply(method.getName(), method.invoke(ENGINE, arguments)));
    return new HolePlugin().reproduce((PropertyEngine) engine).orElseThrow();
  }

  private static String having(Agreement status, Reproduction paper) {
    return paper.tables().stream()
        .filter(table -> table.status() == status)
        .map(ReproducedTable::table)
        .collect(Collectors.joining(", "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"hole-liquid-narrow", "hole-liquid", "hole-gas"})
  void eachModelConformsAndMeetsItsPinnedValue(String id) {
    ENGINE.check(ENGINE.model(id), ENGINE.fluid("argon")).assertPassed();
  }

  @Test
  void everyTableAgreesOrDiffersAsKnown() {
    Reproduction paper = new HolePlugin().reproduce(ENGINE).orElseThrow();
    assertEquals("", having(Agreement.DIFFERS, paper));
    assertEquals("Table 1, Table 7, Table 9", having(Agreement.AGREES, paper));
    assertEquals(11, paper.tables().size());
    assertEquals(7, paper.figures().size());
    for (Chart figure : paper.figures()) {
      figure
          .series()
          .forEach(
              series ->
                  assertTrue(series.points().size() > 1, figure.title() + ": " + series.name()));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "hole-liquid-narrow, f0, 17.335, Table 3",
    "hole-liquid, a1, 11.2, Table 8",
    "hole-gas, A0, 2.606, Eqs. 61 and 62"
  })
  void aDisturbedCoefficientMakesTablesDiffer(String id, String name, double value, String table) {
    Reproduction paper =
        reproduce(
            (method, result) ->
                result instanceof ModelChoice choice && choice.model().id().equals(id)
                    ? choice.with(name, value)
                    : result);
    assertTrue(having(Agreement.DIFFERS, paper).contains(table), having(Agreement.DIFFERS, paper));
  }

  @Test
  void withoutTheBaselinePluginItsColumnsAreListedAsOmitted() {
    Reproduction paper =
        reproduce((method, result) -> method.equals("plugins") ? List.of() : result);
    assertEquals("Table 1, Table 7, Table 8, Table 10", having(Agreement.AGREES, paper));
    assertTrue(
        paper.omissions().stream().anyMatch(omission -> omission.reason().contains("baseline")));
    assertEquals(List.of(UNTESTABLE, UNTESTABLE, UNTESTABLE, PARTLY, HOLDS), verdicts(paper));
    assertTrue(paper.claims().get(0).evidence().contains("baseline"));
  }

  @Test
  void theVerdictsFollowTheModel() {
    assertEquals(
        List.of(HOLDS, PARTLY, FAILS, PARTLY, HOLDS),
        verdicts(reproduce((method, result) -> result)));
    Reproduction disturbed =
        reproduce(
            (method, result) ->
                result instanceof ModelChoice choice && choice.model().id().equals("hole-liquid")
                    ? choice.with("a0", 2)
                    : result);
    assertEquals(FAILS, verdicts(disturbed).get(0));
  }

  @Test
  void whatWasFittedOrIsOurOwnArithmeticIsNoIndependentCheck() {
    for (ReproducedTable table : new HolePlugin().reproduce(ENGINE).orElseThrow().tables()) {
      boolean scaled = List.of("Table 8", "Table 10").contains(table.table());
      for (ReproducedValue value : table.values()) {
        if (table.table().equals("Table 2") || (scaled && value.column().contains("RK"))) {
          assertEquals(Role.DEPENDENT, value.role(), value.toString());
        }
      }
    }
  }

  @Test
  void theGasIsSmoothWhereItsExponentCrossesZero() {
    BoundFluid gas = ENGINE.bind("hole-gas", "argon");
    Equation equation = new Equation(gas);
    double crossing =
        new BrentSolver(1e-14).solve(100, t -> equation.a(t, 2) - equation.a(t, 1), 2.05, 2.2);
    assertEquals(2.114, crossing, 0.001);
    DoubleUnaryOperator entropy =
        t ->
            gas.isothermalChange(
                Property.ENTROPY,
                equation.atDensity(equation.temperature(t), 100),
                equation.atDensity(equation.temperature(t), 5000));
    assertEquals(
        (entropy.applyAsDouble(crossing - 1e-5) + entropy.applyAsDouble(crossing + 1e-5)) / 2,
        entropy.applyAsDouble(crossing),
        1e-8);
  }

  private static List<Verdict> verdicts(Reproduction paper) {
    return paper.claims().stream().map(Claim::verdict).toList();
  }
}

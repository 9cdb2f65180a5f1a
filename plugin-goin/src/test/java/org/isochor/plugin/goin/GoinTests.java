package org.isochor.plugin.goin;

import static org.isochor.api.report.Verdict.FAILS;
import static org.isochor.api.report.Verdict.HOLDS;
import static org.isochor.api.report.Verdict.PARTLY;
import static org.isochor.api.report.Verdict.UNTESTABLE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.report.Agreement;
import org.isochor.api.report.Claim;
import org.isochor.api.report.ReproducedTable;
import org.isochor.api.report.ReproducedValue;
import org.isochor.api.report.Verdict;
import org.isochor.api.thermo.Derivative;
import org.isochor.api.unit.Constants;
import org.junit.jupiter.api.Test;

class GoinTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();

  @Test
  void everySetPassesTheConformanceKit() {
    ENGINE.check(ENGINE.model("goin"), ENGINE.fluid("methane")).assertPassed();
    ENGINE.check(ENGINE.model("goin"), Fluid.REDUCED).assertPassed();
    for (String model :
        List.of("goin:improved", "goin-higher-order", "goin-higher-order:improved")) {
      ENGINE.check(ENGINE.model(model), Fluid.REDUCED).assertPassed();
    }
  }

  @Test
  void methaneTakesTheRefittedSetUnlessThePrintedOneIsNamed() {
    assertEquals(
        ParameterSet.Origin.REFITTED,
        ENGINE.bind("goin", "methane").parameterSet().orElseThrow().origin());
    assertEquals(1.06, aadOnTable1("goin"), 0.005);
    assertEquals(2.58, aadOnTable1("goin:published"), 0.005);
  }

  @Test
  void theMethaneSetNamesTheDataThatItWasFittedTo() {
    Fluid methane = ENGINE.fluid("methane");
    DataSet example =
        ENGINE.readData(Path.of("../docs/examples/methane-goin.csv"), methane, ReadOptions.DEFAULT);
    assertEquals(MethaneRow.measurements().fingerprint(), example.fingerprint());
    assertEquals(
        List.of(example.fingerprint()),
        ENGINE.model("goin").setFor(methane).orElseThrow().fittedTo());
  }

  @Test
  void thePaperIsReproducedUpToItsKnownDifferences() {
    assertEquals(List.of(Agreement.KNOWN_DIFFERENCE, Agreement.KNOWN_DIFFERENCE), statuses(ENGINE));
  }

  @Test
  void oneDisturbedCoefficientMakesItDiffer() {
    assertEquals(
        Agreement.DIFFERS, statuses(changing("goin", choice -> choice.with("A3", -154.6))).get(0));
  }

  @Test
  void theVerdictsFollowTheModel() {
    assertEquals(List.of(PARTLY, PARTLY, HOLDS, UNTESTABLE), verdicts(ENGINE));
    assertEquals(FAILS, verdicts(changing("goin", choice -> choice.with("A1", -11))).get(0));
    assertEquals(
        PARTLY, verdicts(changing("goin-higher-order", choice -> choice.with("C1", -3))).get(2));
  }

  @Test
  void noConstantsGiveTheCalculatedColumn() {
    ReproducedValue first =
        new GoinPlugin().reproduce(ENGINE).orElseThrow().tables().get(0).values().get(0);
    String reason = first.knownDifference().orElseThrow().reason();
    assertTrue(reason.contains("leave 0.21 %"), reason);
  }

  @Test
  void theHigherOrderTermsDefaultToNone() {
    Derivative z = Derivative.of(0, 1);
    assertEquals(
        ENGINE.bind("goin", "reduced").derivative(z, 1.1, 0.7),
        ENGINE.bind("goin-higher-order", "reduced").derivative(z, 1.1, 0.7),
        1e-13);
  }

  /** Solves Eq. 17 with the printed constants, without the engine. */
  @Test
  void theExpectedDensitiesFollowFromThePrintedEquation() {
    for (MethaneRow row : MethaneRow.all()) {
      DataPoint point = row.point(row.expected());
      double t = point.temperature() / 148.48;
      double d = (1.0683 + 0.3813 * t) / (1 + 0.4293 * t);
      UnivariateFunction excess =
          rho -> {
            double y = Math.PI / 6 * rho * Constants.AVOGADRO * Math.pow(0.3695e-9 * d, 3);
            double z =
                (1 + y + y * y - y * y * y) / Math.pow(1 - y, 3)
                    - y * (14.85 + y * (-26.31 + y * (154.5 - 182.4 * y))) / (t * d * d * d);
            return z * rho * Constants.GAS_CONSTANT * point.temperature()
                - point.get(Quantity.PRESSURE);
          };
      double expected = point.get(Quantity.DENSITY);
      double root = new BrentSolver().solve(100, excess, 0.99 * expected, 1.01 * expected);
      assertEquals(row.expected(), row.expected() * root / expected, 1e-5, row.toString());
    }
  }

  private static List<Agreement> statuses(PropertyEngine engine) {
    return new GoinPlugin()
        .reproduce(engine).orElseThrow().tables().stream().map(ReproducedTable::status).toList();
  }

  private static double aadOnTable1(String model) {
    return Deviations.of(
            ENGINE,
            ENGINE.bind(model, "methane"),
            List.of(MethaneRow.measurements()),
            Quantity.DENSITY)
        .average()
        .orElseThrow();
  }

  private static List<Verdict> verdicts(PropertyEngine engine) {
    return new GoinPlugin()
        .reproduce(engine).orElseThrow().claims().stream().map(Claim::verdict).toList();
  }

  /** Returns an engine whose model of this id has passed through a change. */
  private static PropertyEngine changing(String id, UnaryOperator<ModelChoice> change) {
    return (PropertyEngine)
        Proxy.newProxyInstance(
            GoinTests.class.getClassLoader(),
            new Class<?>[] {PropertyEngine.class},
            (self, method, arguments) -> {
              Object result = method.invoke(ENGINE, arguments);
              return result instanceof ModelChoice choice && choice.model().id().equals(id)
                  ? change.apply(choice)
                  : result;
            });
  }
}

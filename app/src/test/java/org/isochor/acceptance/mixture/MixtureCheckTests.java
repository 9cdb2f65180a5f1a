package org.isochor.acceptance.mixture;

import static org.isochor.acceptance.mixture.Mixtures.ENGINE;
import static org.isochor.api.expr.Component.sum;
import static org.isochor.api.expr.Expr.RHO;
import static org.isochor.api.expr.Expr.T;
import static org.isochor.api.expr.Expr.ifPositive;
import static org.isochor.api.expr.Expr.sqrt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.BinaryOperator;
import org.isochor.api.expr.Component;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.study.CheckReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each check of a mixing rule passes sound rules, and catches one that is broken on purpose. */
class MixtureCheckTests {
  private static final Mixture GAS = ENGINE.mixture("methane:0.5,propane:0.3,nitrogen:0.2");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ideal-gas           | argon,water
          van-der-waals       | methane:1,decane:0
          redlich-kwong       | hydrogen:0.3,water:0.7
          soave-redlich-kwong | helium:0.3,methane:0.3,decane:0.4
          peng-robinson       | methane:0.9,carbon-dioxide:0.1
          pc-saft             | water:1,methanol:1,ethanol:1e-14,hexane:1
          lee-kesler          | methane:0.5,propane:0.5
          goin                | argon:0.5,methane:0.5
          """)
  void soundRulesPassEveryCheck(String model, String mixture) {
    CheckReport report = ENGINE.checkMixture(ENGINE.model(model), ENGINE.mixture(mixture));
    assertEquals(7, report.items().size(), report::toString);
    assertEquals(List.of(), failures(report), report::toString);
  }

  @Test
  void theRuleThatTheOthersBreakIsSound() {
    assertEquals(List.of(), failures(vanDerWaals((kij, b) -> Expr.of(0))));
  }

  @Test
  void aMixtureThatDoesNotEndInItsPureFluids() {
    assertEquals(List.of("pure limits"), failures(vanDerWaals((kij, b) -> packing(b).times(1e-6))));
  }

  /** Panagiotopoulos and Reid's kind of rule. It is hidden until a pair has a value. */
  @Test
  void theMichelsenKistenmacherSyndrome() {
    ModelChoice model =
        vanDerWaals((kij, b) -> packing(b).times(sum((i, j) -> weight(i, j, kij).times(i.x()))));
    assertEquals(List.of("split component"), failures(model));
    List<CheckReport> reports = ENGINE.check(model);
    assertEquals(List.of("mixture: split component"), failures(reports.get(0)));
    assertEquals(
        List.of("argon", "propane", "water"), reports.stream().map(CheckReport::fluid).toList());
  }

  @Test
  void anExcessEnergyThatOutlastsTheDensity() {
    assertEquals(
        List.of("ideal-gas limit"),
        failures(vanDerWaals((kij, b) -> sum((i, j) -> weight(i, j, kij)))));
  }

  @Test
  void aRuleWithNoInfiniteDilution() {
    ModelChoice model =
        vanDerWaals((kij, b) -> packing(b).times(sqrt(sum((i, j) -> weight(i, j, kij)))));
    assertEquals(List.of("derivatives"), failures(model));
  }

  @Test
  void aRuleThatJumpsWithComposition() {
    ModelChoice model =
        vanDerWaals(
            (kij, b) -> {
              Expr unlikeness = sum((i, j) -> weight(i, j, kij));
              return packing(b)
                  .times(ifPositive(unlikeness.minus(0.01), Expr.of(1e-4), Expr.of(0)));
            });
    assertEquals(List.of("Gibbs-Duhem"), failures(model));
  }

  /** A sum treats all components alike, so only its rounding can depend on their order. */
  @Test
  void aRuleThatLosesItsDigits() {
    ModelChoice model =
        vanDerWaals(
            (kij, b) -> {
              Expr scaled = sum(i -> i.x().times(Expr.exp(i.of(Expr.TC).over(T).plus(30))));
              return packing(b).times(Expr.sin(scaled)).times(sum((i, j) -> weight(i, j, kij)));
            });
    assertTrue(failures(model).contains("order of components"));
  }

  @Test
  void aModelThatCannotMixFailsWithTheReason() {
    CheckReport report = ENGINE.checkMixture(ENGINE.model("lir"), GAS);
    assertFalse(report.passed());
    assertTrue(report.toString().contains("cannot describe mixtures"), report::toString);
  }

  private static Expr packing(Expr b) {
    return RHO.times(sum(i -> i.x().times(i.of(b))));
  }

  private static Expr weight(Component i, Component j, Expr kij) {
    return i.x().times(j.x()).times(i.pair(j, kij));
  }

  /** Adds to the mixture's energy, and not to the pure fluid's, a term in kij and b. */
  private static ModelChoice vanDerWaals(BinaryOperator<Expr> fault) {
    Model.Builder model = Model.builder("planted");
    Expr kij = model.binaryParameter(Parameter.kij());
    Expr b = Expr.R.times(Expr.TC).over(Expr.PC.times(8));
    Expr a = b.times(Expr.TC).times(27.0 / 8);
    Expr bMix = sum(i -> i.x().times(i.of(b)));
    Expr aMix =
        sum(
            (i, j) ->
                i.x().times(j.x()).minus(weight(i, j, kij)).times(sqrt(i.of(a).times(j.of(a)))));
    BinaryOperator<Expr> energy =
        (attraction, volume) ->
            Expr.log1p(volume.times(RHO).negate()).plus(attraction.times(RHO).over(T)).negate();
    return ModelChoice.of(
        model
            .alphar(energy.apply(a, b))
            .densityLimit(Expr.of(1).over(b))
            .mixture(energy.apply(aMix, bMix).plus(fault.apply(kij, b)), Expr.of(1).over(bMix))
            .build());
  }

  private static List<String> failures(ModelChoice model) {
    return failures(ENGINE.checkMixture(model, GAS));
  }

  private static List<String> failures(CheckReport report) {
    return report.items().stream()
        .filter(item -> item.outcome() == CheckReport.Outcome.FAILURE)
        .map(CheckReport.Item::check)
        .toList();
  }
}

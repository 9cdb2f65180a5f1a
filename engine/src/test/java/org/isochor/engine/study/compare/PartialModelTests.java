package org.isochor.engine.study.compare;

import static org.isochor.engine.study.Fixtures.ARGON;
import static org.isochor.engine.study.Fixtures.ENGINE;
import static org.isochor.engine.study.Fixtures.SPHERES;
import static org.isochor.engine.study.Fixtures.TRUE;
import static org.isochor.engine.study.Fixtures.exact;
import static org.isochor.engine.study.Fixtures.spheres;
import static org.isochor.engine.study.Fixtures.vapourPressures;
import static org.isochor.engine.study.Fixtures.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.study.Comparer;
import org.isochor.api.study.Comparison;
import org.isochor.api.study.Fit;
import org.isochor.api.study.OwnRange;
import org.isochor.api.study.Score;
import org.junit.jupiter.api.Test;

class PartialModelTests {
  private static final ModelChoice CLOSE =
      with(SPHERES, TRUE).with("sigma", 3.21e-10).labelled("close");

  /** The true equation, claimed from 190 K up. */
  private static final ModelChoice MODEST = with(ModelChoice.of(fromHot(spheres("modest"))), TRUE);

  private static Model fromHot(Model.Builder model) {
    return model.range(Bound.MIN_TEMPERATURE, Expr.of(190)).build();
  }

  /** A virial equation, which has no liquid. */
  private static ModelChoice gas(boolean declaresRange) {
    Model.Builder model = Model.builder("gas");
    Expr b = model.parameter(Parameter.of("b", "m3/mol").byDefault(1e-5));
    model.alphar(b.times(Expr.RHO));
    return ModelChoice.of(declaresRange ? fromHot(model) : model.build());
  }

  private static Comparer comparing(ModelChoice... models) {
    return ENGINE.compare(ARGON).models(List.of(models)).data(List.of(exact()));
  }

  private static List<String> labels(List<Comparison.Entry> entries) {
    return entries.stream().map(entry -> entry.fluid().choice().label()).toList();
  }

  private static double aadWhenHot(ModelChoice model) {
    DataSet hot = exact().where(point -> point.temperature() > 190);
    return comparing(model).data(List.of(hot)).run().ranking().get(0).rankingError();
  }

  @Test
  void aModelThatBreaksDownOutsideItsRangeStandsApartWithTheOthersOnItsPoints() {
    Comparison comparison = comparing(gas(true), CLOSE, MODEST).run();
    assertEquals(List.of("modest", "close", "gas"), labels(comparison.ranking()));
    assertEquals(List.of("modest", "close"), labels(comparison.generalRanking()));
    assertEquals(List.of("gas"), labels(comparison.partialModels()));

    OwnRange own = comparison.partialModels().get(0).ownRange();
    assertEquals(1.0 / 3, own.coverage(), 1e-15);
    assertEquals(aadWhenHot(gas(true)), own.error().orElseThrow(), 1e-12);
    assertEquals(List.of("modest", "close"), List.copyOf(own.generalErrors().keySet()));
    assertEquals(aadWhenHot(CLOSE), own.generalErrors().get("close"), 1e-12);
  }

  @Test
  void declaringANarrowRangeNeverImprovesAScore() {
    Comparison.Entry silent = comparing(gas(false)).run().ranking().get(0);
    assertFalse(silent.isPartial());
    assertEquals(silent.rankingError(), comparing(gas(true)).run().ranking().get(0).rankingError());

    Comparison.Entry narrow = comparing(MODEST.with("sigma", 3.21e-10)).run().ranking().get(0);
    assertFalse(narrow.isPartial());
    assertEquals(comparing(CLOSE).run().ranking().get(0).rankingError(), narrow.rankingError());
    assertEquals(aadWhenHot(CLOSE), narrow.ownRange().error().orElseThrow(), 1e-12);
  }

  @Test
  void aModelWithNoPointInItsRangeHasNoErrorThere() {
    DataSet cold = exact().where(point -> point.temperature() < 190);
    OwnRange own =
        comparing(gas(true), CLOSE).data(List.of(cold)).run().partialModels().get(0).ownRange();
    assertEquals(0, own.coverage());
    assertEquals(OptionalDouble.empty(), own.error());
    assertEquals(Map.of(), own.generalErrors());
  }

  @Test
  void aFitToWiderDataDoesNotWidenWhatTheModelClaims() {
    Fit fit = ENGINE.fit(MODEST, ARGON).data(List.of(exact())).run();
    Comparison.Entry entry = comparing(fit.fluid().choice()).run().ranking().get(0);
    assertEquals(0, entry.scores().get(0).overall().outside());
    assertEquals(10, entry.ownRange().statistics().points());
  }

  @Test
  void aRefitTakesThePointsThatJudgeTheModel() {
    Comparison comparison = comparing(gas(true), MODEST).refit(true).run();
    Fit partial = comparison.partialModels().get(0).fit().orElseThrow();
    assertEquals(10, partial.scores().get(0).deviations().size());
    assertEquals(
        partial.crossValidatedAad().orElseThrow(),
        comparison.partialModels().get(0).ownRange().error().orElseThrow(),
        1e-12);
    Fit general = comparison.generalRanking().get(0).fit().orElseThrow();
    assertEquals(30, general.scores().get(0).deviations().size());
  }

  @Test
  void aRefitTakesThePropertyThatRanksUnlessSeveralAreNamed() {
    Comparer comparer =
        comparing(SPHERES).data(List.of(exact(), vapourPressures(100, 110))).refit(true);
    assertEquals(List.of(Quantity.DENSITY), fitted(comparer));
    List<Quantity> both = List.of(Quantity.VAPOUR_PRESSURE, Quantity.DENSITY);
    assertEquals(both, fitted(comparer.properties(both)));
  }

  private static List<Quantity> fitted(Comparer comparer) {
    return comparer.run().ranking().get(0).fit().orElseThrow().scores().stream()
        .map(Score::quantity)
        .toList();
  }
}

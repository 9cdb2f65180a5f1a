package org.isochor.engine.study.compare;

import static org.isochor.api.data.Quantity.DENSITY;
import static org.isochor.api.data.Quantity.SPEED_OF_SOUND;
import static org.isochor.api.data.Quantity.VAPOUR_PRESSURE;
import static org.isochor.engine.study.Fixtures.ARGON;
import static org.isochor.engine.study.Fixtures.ENGINE;
import static org.isochor.engine.study.Fixtures.SPHERES;
import static org.isochor.engine.study.Fixtures.TRUE;
import static org.isochor.engine.study.Fixtures.TRUTH;
import static org.isochor.engine.study.Fixtures.assertMentions;
import static org.isochor.engine.study.Fixtures.data;
import static org.isochor.engine.study.Fixtures.density;
import static org.isochor.engine.study.Fixtures.spheres;
import static org.isochor.engine.study.Fixtures.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Limitation;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Provider;
import org.isochor.api.model.Range;
import org.isochor.api.study.Comparer;
import org.isochor.api.study.Comparison;
import org.isochor.api.study.Fit;
import org.isochor.api.study.Region;
import org.isochor.api.study.Score;
import org.isochor.api.study.Statistics;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.engine.study.Fixtures;
import org.junit.jupiter.api.Test;

class ModelComparerTests {
  private static final ModelChoice RIGHT = with(SPHERES, TRUE).labelled("right");
  private static final ModelChoice WRONG = RIGHT.with("sigma", 3.25e-10).labelled("wrong");

  private static Comparer comparing(List<DataSet> data, ModelChoice... models) {
    return ENGINE.compare(ARGON).models(List.of(models)).data(data);
  }

  private static List<String> labels(Comparison comparison) {
    return comparison.ranking().stream().map(entry -> entry.fluid().choice().label()).toList();
  }

  private static Score firstScore(Comparison comparison) {
    return comparison.ranking().get(0).scores().get(0);
  }

  private static DataPoint.Builder off(
      double temperature, double pressure, double factor, Branch branch) {
    State state =
        TRUTH.state(Property.TEMPERATURE, temperature, Property.PRESSURE, pressure, branch);
    return density(temperature, pressure, state.density() / factor);
  }

  @Test
  void statisticsFollowTheirDefinitionsOverallAndByRegion() {
    Score score =
        firstScore(
            comparing(
                    data(off(100, 1e7, 1.03, Branch.LIQUID), off(100, 1e4, 0.96, Branch.VAPOUR)),
                    RIGHT)
                .run());
    assertEquals(3.5, score.overall().aad().orElseThrow(), 1e-9);
    assertEquals(-0.5, score.overall().bias().orElseThrow(), 1e-9);
    assertEquals(Math.sqrt(12.5), score.overall().rms().orElseThrow(), 1e-9);
    assertEquals(4, score.overall().max().orElseThrow(), 1e-9);
    assertEquals(3, score.byRegion().get(Region.LIQUID).bias().orElseThrow(), 1e-9);
    assertEquals(-4, score.byRegion().get(Region.VAPOUR).bias().orElseThrow(), 1e-9);
  }

  @Test
  void aPointKeepsItsPhaseWhereTheModelWouldChangeIt() {
    double saturated = TRUTH.saturationAtTemperature(110).pressure();
    List<DataSet> metastable =
        data(
            off(110, 0.8 * saturated, 1, Branch.LIQUID),
            off(110, 1.2 * saturated, 1, Branch.VAPOUR));
    assertEquals(
        0, firstScore(comparing(metastable, RIGHT).run()).overall().max().orElseThrow(), 1e-9);
  }

  @Test
  void failedPointsCountAgainstAModelAndOutsidePointsAreStillScored() {
    ModelChoice narrow =
        with(
            ModelChoice.of(spheres("narrow").range(Bound.MAX_TEMPERATURE, Expr.of(120)).build()),
            TRUE);
    List<DataSet> data =
        data(
            off(100, 1e7, 1.01, Branch.LIQUID),
            off(300, 1e7, 1.03, Branch.STABLE),
            density(100, 4e6, 500).line(3));
    Comparison comparison = comparing(data, narrow).run();
    Score score = firstScore(comparison);
    Statistics overall = score.overall();
    assertEquals(List.of(2, 1, 1), List.of(overall.points(), overall.outside(), overall.failed()));
    assertEquals(2, overall.aad().orElseThrow(), 1e-9);
    assertEquals(1, score.insideRange().aad().orElseThrow(), 1e-9);
    assertEquals((1 + 3 + 100) / 3.0, comparison.ranking().get(0).rankingError(), 1e-9);
    assertTrue(score.deviations().get(2).failure().isPresent());
  }

  @Test
  void modelsThatCannotTakePartAreListedWithTheReason() {
    ModelChoice tied =
        with(ModelChoice.of(spheres("tied").onlyFor(ENGINE.fluid("neon")).build()), TRUE);
    Comparison comparison =
        comparing(List.of(Fixtures.exact()), WRONG, SPHERES, tied, RIGHT, WRONG).run();
    assertEquals(List.of("right", "wrong", "wrong (2)"), labels(comparison));
    assertMentions("epsilon", comparison.skipped().get("spheres"));
    assertMentions("--refit fits them", comparison.skipped().get("spheres"));
    assertMentions("neon", comparison.skipped().get("tied"));
  }

  @Test
  void twoSetsOfOneModelStayApartWhenRefitted() {
    ParameterSet.Builder set = ParameterSet.builder("other", ParameterSet.Origin.REFITTED);
    TRUE.forEach(set::value);
    Comparison comparison =
        comparing(List.of(Fixtures.exact()), SPHERES, SPHERES.withSet(set.build()))
            .refit(true)
            .run();
    assertEquals(
        Set.of("spheres:fitted", "spheres (other):fitted"), Set.copyOf(labels(comparison)));
  }

  @Test
  void whatAModelCannotKnowIsUnavailable() {
    ModelChoice partial =
        with(
            ModelChoice.of(spheres("partial").limitedBy(Limitation.NO_IDEAL_GAS_LIMIT).build()),
            TRUE);
    Comparison.Entry entry =
        comparing(List.of(Fixtures.exact(), Fixtures.vapourPressures(100)), partial)
            .run()
            .ranking()
            .get(0);
    assertEquals(List.of(DENSITY), entry.scores().stream().map(Score::quantity).toList());
    assertEquals(Set.of(VAPOUR_PRESSURE), entry.unavailable().keySet());
  }

  @Test
  void aModelOfOneIsothermTakesTheSetOfEachTemperature() {
    List<ParameterSet> sets = new ArrayList<>();
    for (double temperature : new double[] {105, 200}) {
      ParameterSet.Builder set =
          ParameterSet.builder(temperature + "K", ParameterSet.Origin.PUBLISHED).fluid("argon");
      TRUE.forEach(set::value);
      sets.add(
          set.range(
                  new Range(
                      Map.of(
                          Bound.MIN_TEMPERATURE, temperature, Bound.MAX_TEMPERATURE, temperature)))
              .build());
    }
    Model model = spheres("isotherm").limitedBy(Limitation.ONE_ISOTHERM).build();
    Score score =
        firstScore(
            comparing(
                    List.of(Fixtures.exact()), ModelChoice.of(model, Provider.PROGRAM, () -> sets))
                .run());
    assertEquals(List.of(10, 20), List.of(score.overall().points(), score.overall().failed()));
    assertEquals(0, score.overall().max().orElseThrow(), 1e-9);
    assertMentions("105, 200 K", score.deviations().get(0).failure());

    DataPoint.Builder beside = off(200.1, 1e7, 1, Branch.STABLE);
    Comparison scattered =
        comparing(data(beside), ModelChoice.of(model, Provider.PROGRAM, () -> sets)).run();
    assertEquals(1, scattered.ranking().get(0).ownRange().coverage());

    DataSet elsewhere = Fixtures.exact().where(point -> point.temperature() == 300);
    Comparison none =
        comparing(List.of(elsewhere), ModelChoice.of(model, Provider.PROGRAM, () -> sets)).run();
    assertMentions("105, 200 K, and no point lies there", none.skipped().get("isotherm"));
  }

  @Test
  void aReferenceReplacesTheValuesAtTheDatasStates() {
    List<DataSet> noisy = List.of(Fixtures.noisy(new Random(1), 0.05));
    Comparison comparison =
        comparing(noisy, WRONG, RIGHT)
            .reference(TRUTH)
            .properties(List.of(SPEED_OF_SOUND, DENSITY))
            .run();
    assertEquals(SPEED_OF_SOUND, comparison.rankedBy());
    for (Score score : comparison.ranking().get(0).scores()) {
      assertEquals(30, score.overall().points());
      assertEquals(0, score.overall().max().orElseThrow(), 1e-9);
    }
  }

  @Test
  void aReferenceWithoutDataIsTakenOnAGrid() {
    Comparison comparison = comparing(List.of(), WRONG, RIGHT).reference(TRUTH).run();
    assertEquals(List.of("right", "wrong"), labels(comparison));
    assertEquals(11, comparison.ranking().get(0).scores().size());
    assertEquals(EnumSet.allOf(Region.class), firstScore(comparison).byRegion().keySet());
    assertEquals(0, firstScore(comparison).overall().max().orElseThrow(), 1e-9);
  }

  @Test
  void refittingRanksByTheErrorOfHeldOutPointsAndRepeatsExactly() {
    ModelChoice ideal = ModelChoice.of(Model.builder("ideal").alphar(Expr.of(0)).build());
    List<Integer> done = new ArrayList<>();
    Comparer comparer =
        comparing(List.of(Fixtures.noisy(new Random(2), 0.01)), ideal, SPHERES)
            .refit(true)
            .progress((step, count, total) -> done.add(count));
    Comparison comparison = comparer.run();
    assertEquals(List.of(1, 2), done);
    assertEquals(List.of("spheres:fitted", "ideal"), labels(comparison));
    Comparison.Entry best = comparison.ranking().get(0);
    Fit fit = best.fit().orElseThrow();
    assertEquals(fit.crossValidatedAad().orElseThrow(), best.rankingError(), 1e-12);
    assertTrue(best.rankingError() > fit.aadAfter());
    assertTrue(best.isFittedOnData());
    assertFalse(comparison.ranking().get(1).isFittedOnData());
    assertEquals(best.rankingError(), comparer.run().ranking().get(0).rankingError());
  }

  @Test
  void aFluidWithoutTablesAsksForData() {
    assertMentions(
        "--data", assertThrows(InvalidInputException.class, ENGINE.compare(Fluid.REDUCED)::run));
  }

  @Test
  void warnsOfDataThatNoModelComesNear() {
    List<DataSet> inOtherUnits = data(off(300, 1e6, 25, Branch.STABLE));
    assertMentions("Check the units", comparing(inOtherUnits, RIGHT, WRONG).run().warnings());
    List<DataSet> sound = data(off(300, 1e6, 1.2, Branch.STABLE));
    assertEquals(List.of(), comparing(sound, RIGHT, WRONG).run().warnings());
  }
}

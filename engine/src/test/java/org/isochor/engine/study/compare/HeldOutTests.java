package org.isochor.engine.study.compare;

import static org.isochor.engine.study.Fixtures.ARGON;
import static org.isochor.engine.study.Fixtures.ENGINE;
import static org.isochor.engine.study.Fixtures.SPHERES;
import static org.isochor.engine.study.Fixtures.TRUE;
import static org.isochor.engine.study.Fixtures.assertMentions;
import static org.isochor.engine.study.Fixtures.data;
import static org.isochor.engine.study.Fixtures.density;
import static org.isochor.engine.study.Fixtures.noisy;
import static org.isochor.engine.study.Fixtures.vapourPressures;
import static org.isochor.engine.study.Fixtures.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.study.Comparison;
import org.isochor.api.study.Fit;
import org.isochor.api.study.Fitter;
import org.isochor.api.study.Loss;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HeldOutTests {
  private static final DataSet NOISY = withUncertainties(noisy(new Random(3), 0.01));

  private static DataSet withUncertainties(DataSet data) {
    return DataSet.of(
        data.name(),
        data.points().stream()
            .map(
                point ->
                    density(
                            point.temperature(),
                            point.get(Quantity.PRESSURE),
                            point.get(Quantity.DENSITY))
                        .uncertainty(
                            Quantity.DENSITY,
                            1e-4 * point.temperature() * point.get(Quantity.DENSITY))
                        .build())
            .toList());
  }

  private static Fitter fitting(DataSet... data) {
    return ENGINE.fit(with(SPHERES, TRUE), ARGON).data(List.of(data));
  }

  private static Comparison compare(ModelChoice model, DataSet... data) {
    return ENGINE.compare(ARGON).models(List.of(model)).data(List.of(data)).run();
  }

  private static double heldOut(Fit fit, DataSet... data) {
    return compare(fit.fluid().choice(), data).ranking().get(0).heldOutError().orElseThrow();
  }

  private static void assertNoFigure(String reason, Comparison comparison) {
    assertEquals(OptionalDouble.empty(), comparison.ranking().get(0).heldOutError());
    assertMentions(reason, comparison.warnings());
  }

  @Test
  void fiveRowsGiveTheErrorOfFiveFitsThatEachLeaveOneOut() {
    DataSet five = NOISY.where(point -> point.temperature() == 300);
    double sum = 0;
    for (DataPoint left : five.points()) {
      Fit without =
          fitting(five.where(point -> !point.equals(left))).free(List.of("sigma")).folds(0).run();
      sum +=
          compare(without.fluid().choice(), five.where(left::equals))
              .ranking()
              .get(0)
              .rankingError();
    }
    Fit whole = fitting(five).free(List.of("sigma")).folds(0).run();
    assertEquals(sum / 5, heldOut(whole, five), 1e-4);
    assertTrue(sum / 5 > whole.aadAfter());
  }

  static Stream<UnaryOperator<Fitter>> settings() {
    return Stream.of(
        fitter -> fitter,
        fitter -> fitter.free(List.of("kappa", "sigma")),
        fitter -> fitter.useUncertainties(true),
        fitter -> fitter.loss(Loss.CAUCHY),
        fitter -> fitter.bound("kappa", -1, 0.1));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void aStoredSetIsCrossValidatedWithTheSettingsOfItsFit(UnaryOperator<Fitter> setting) {
    Fit fit = setting.apply(fitting(NOISY)).run();
    assertEquals(fit.crossValidatedAad().orElseThrow(), heldOut(fit, NOISY), 0.005);
  }

  @Test
  void weightsAreRecordedInTheSourceAndDefaultsAreNot() {
    DataSet pressures = vapourPressures(95, 110, 125);
    Fit weighted = fitting(NOISY, pressures).weight(Quantity.VAPOUR_PRESSURE, 40).run();
    assertMentions(
        "[free epsilon, sigma, kappa; weights rho=1.0, p_sat=40.0; loss squared]",
        weighted.fluid().parameterSet().orElseThrow().source());
    assertTrue(
        heldOut(weighted, NOISY, pressures)
            > weighted.scores().get(0).overall().aad().orElseThrow());
    assertEquals(
        "Fitted to 30 values of rho in densities",
        fitting(NOISY).run().fluid().parameterSet().orElseThrow().source());
  }

  @Test
  void pointsThatTheFitNeverSawCountAsTheyAre() {
    DataSet other = DataSet.of("other", noisy(new Random(4), 0.02).points());
    Fit fit = fitting(NOISY).run();
    double unseen = compare(fit.fluid().choice(), other).ranking().get(0).rankingError();
    assertEquals((heldOut(fit, NOISY) + unseen) / 2, heldOut(fit, other, NOISY), 1e-9);
  }

  @Test
  void aFitThatCannotBeRepeatedGetsAReasonInsteadOfAFigure() {
    ModelChoice fitted = fitting(NOISY).run().fluid().choice();
    assertNoFigure("does not end at its values", compare(fitted.with("epsilon", 118), NOISY));
    ModelChoice onMore = fitting(NOISY, vapourPressures(100, 110)).run().fluid().choice();
    assertNoFigure("not compared here", compare(onMore, NOISY));
  }
}

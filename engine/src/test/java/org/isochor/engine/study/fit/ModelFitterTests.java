package org.isochor.engine.study.fit;

import static org.isochor.api.data.Quantity.DENSITY;
import static org.isochor.api.data.Quantity.PRESSURE;
import static org.isochor.api.data.Quantity.VAPOUR_PRESSURE;
import static org.isochor.engine.study.Fixtures.ARGON;
import static org.isochor.engine.study.Fixtures.ENGINE;
import static org.isochor.engine.study.Fixtures.SPHERES;
import static org.isochor.engine.study.Fixtures.TRUE;
import static org.isochor.engine.study.Fixtures.assertMentions;
import static org.isochor.engine.study.Fixtures.data;
import static org.isochor.engine.study.Fixtures.density;
import static org.isochor.engine.study.Fixtures.exact;
import static org.isochor.engine.study.Fixtures.noisy;
import static org.isochor.engine.study.Fixtures.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Limitation;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.study.Fit;
import org.isochor.api.study.Fitter;
import org.isochor.api.study.Loss;
import org.isochor.engine.study.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ModelFitterTests {
  private static final ModelChoice RIGHT = with(SPHERES, TRUE);

  private static Fitter fitting(ModelChoice start, DataSet... data) {
    return ENGINE.fit(start, ARGON).data(List.of(data)).folds(0);
  }

  private static void assertRecovered(Fit fit, double tolerance) {
    TRUE.forEach((name, value) -> assertEquals(1, fit.value(name) / value, tolerance, name));
  }

  private static void assertRefused(String words, Executable call) {
    assertMentions(words, assertThrows(InvalidInputException.class, call));
  }

  @Test
  void recoversTheParametersFromTheFluidsConstantsAlone() {
    Fit fit = fitting(SPHERES, exact()).run();
    assertRecovered(fit, 1e-7);
    assertTrue(fit.aadBefore().orElseThrow() > 1);
    assertEquals(0, fit.aadAfter(), 1e-7);
  }

  @ParameterizedTest
  @CsvSource({"60, 3.2e-10", "90, 3.6e-10", "100, 2.2e-10", "200, 3.2e-10", "250, 4.5e-10"})
  void goesOnFromAStartAtWhichPointsFail(double epsilon, double sigma) {
    ModelChoice start = SPHERES.with("epsilon", epsilon).with("sigma", sigma);
    Fit fit = fitting(start, exact(), Fixtures.vapourPressures(90, 110, 130, 140)).run();
    assertRecovered(fit, 1e-7);
  }

  @Test
  void vapourPressuresAlonePullUpACriticalPointThatStartsBelowThemAll() {
    Fit fit =
        fitting(RIGHT.with("epsilon", 50), Fixtures.vapourPressures(110, 120, 130, 135, 140)).run();
    assertTrue(fit.aadBefore().isEmpty());
    assertRecovered(fit, 1e-5);
    assertMentions(
        "Failed at trial parameters only, and fitted in the end: 5 values (p_sat at T = 110",
        fit.warnings());
  }

  @Test
  void aPointThatNoParametersCanComputeIsCountedNamedAndWithoutEffect() {
    DataSet impossible = data(density(90, 3e7, 500).line(12)).get(0);
    Fit fit = fitting(SPHERES, exact(), impossible).run();
    assertRecovered(fit, 1e-7);
    assertEquals(1, fit.scores().get(0).overall().failed());
    assertMentions("1 value (rho at points line 12)", fit.warnings());
  }

  @ParameterizedTest
  @EnumSource(Loss.class)
  void standardErrorsCoverTheTruthAsOftenAsTheyShould(Loss loss) {
    int fits = 300;
    Random random = new Random(3);
    Map<String, int[]> covered = new HashMap<>();
    for (int i = 0; i < fits; i++) {
      Fit fit = fitting(RIGHT, noisy(random, 0.002)).loss(loss).run();
      TRUE.forEach(
          (name, value) -> {
            double distance =
                Math.abs(fit.value(name) - value) / fit.standardError(name).orElseThrow();
            int[] counts = covered.computeIfAbsent(name, unused -> new int[2]);
            counts[0] += distance <= 1 ? 1 : 0;
            counts[1] += distance <= 2 ? 1 : 0;
          });
    }
    TDistribution student = new TDistribution(30 - 3);
    covered.forEach(
        (name, counts) -> {
          for (int errors = 1; errors <= 2; errors++) {
            double expected = student.probability(-errors, errors);
            double sampling = Math.sqrt(expected * (1 - expected) / fits);
            assertEquals(expected, counts[errors - 1] / (double) fits, 3 * sampling, name);
          }
        });
  }

  @ParameterizedTest
  @EnumSource(names = {"HUBER", "CAUCHY"})
  void aRobustLossIgnoresOutliers(Loss loss) {
    Random random = new Random(4);
    int[] row = {0};
    DataSet spoilt =
        Fixtures.densities(() -> ++row[0] % 9 == 0 ? 1.15 : 1 + 1e-4 * random.nextGaussian());
    assertTrue(
        Math.abs(fitting(SPHERES, spoilt).run().value("epsilon") / TRUE.get("epsilon") - 1) > 0.02);
    assertRecovered(fitting(SPHERES, spoilt).loss(loss).run(), 0.005);
  }

  @Test
  void aBoundGivesTheBestFitWithThatParameterHeldOnIt() {
    Fit bounded = fitting(SPHERES, exact()).bound("kappa", -1, 0.2).run();
    Fit held = fitting(SPHERES.with("kappa", 0.2), exact()).free(List.of("epsilon", "sigma")).run();
    assertEquals(0.2, bounded.value("kappa"));
    assertEquals(held.value("epsilon"), bounded.value("epsilon"), 1e-4);
    assertTrue(bounded.standardError("kappa").isEmpty());
    assertMentions("kappa ended on its bound", bounded.warnings());
  }

  @Test
  void aParameterThatStartsOnABoundLeavesIt() {
    assertRecovered(
        fitting(SPHERES, exact()).bound("epsilon", 118, 200).bound("kappa", 0, 1).run(), 1e-7);
  }

  @Test
  void weightsAndUncertaintiesGiveTheWeightedMean() {
    Model.Builder model = Model.builder("virial");
    Expr b = model.parameter(Parameter.of("b", "m3/mol").startingAt(Expr.of(1e-5)));
    ModelChoice virial = ModelChoice.of(model.alphar(b.times(Expr.RHO)).build());
    Quantity second = Quantity.SECOND_VIRIAL_COEFFICIENT;
    DataSet two =
        data(
                DataPoint.at(300).value(second, 2e-5).uncertainty(second, 1e-6),
                DataPoint.at(400).value(second, 3e-5).uncertainty(second, 2e-6))
            .get(0);
    Fit fit = fitting(virial, two).useUncertainties(true).run();
    assertEquals(2.2e-5, fit.value("b"), 1e-14);
    assertEquals(4e-6, fit.standardError("b").orElseThrow(), 1e-14);

    // Z = 1 + b rho at 1.5 calls for b = 5e-5, with a relative residual (b - 5e-5)/1.5e-4.
    DataSet z =
        DataSet.of(
            "z",
            List.of(
                DataPoint.at(300)
                    .value(DENSITY, 1e4)
                    .value(Quantity.COMPRESSIBILITY_FACTOR, 1.5)
                    .build()));
    DataSet one = two.where(point -> point.temperature() == 400);
    assertEquals(
        4e-5,
        fitting(virial, z, one).weight(Quantity.COMPRESSIBILITY_FACTOR, 25).run().value("b"),
        1e-14);
  }

  @Test
  void parametersThatTheDataCannotSeparateAreNamed() {
    Model.Builder model = Model.builder("redundant");
    Expr[] p =
        Stream.of("a", "b", "c", "idle")
            .map(name -> model.parameter(Parameter.of(name, "1").byDefault(1)))
            .toArray(Expr[]::new);
    Expr x = Expr.RHO.over(4e4);
    model.alphar(p[0].times(p[1]).times(x).plus(p[2].times(x.pow(2))));
    DataSet hot = exact().where(point -> point.temperature() == 300);
    Fit fit = fitting(ModelChoice.of(model.build()), hot).properties(List.of(PRESSURE)).run();
    assertMentions("cannot separate a, b:", fit.warnings());
    assertMentions("do not depend on idle", fit.warnings());
    assertTrue(fit.standardError("a").isEmpty());
    assertTrue(fit.correlation("a", "c").isEmpty());
    assertTrue(fit.standardError("c").isPresent());
  }

  @Test
  void whatAModelCannotKnowIsLeftOutAndTheRestIsFitted() {
    ModelChoice partial =
        ModelChoice.of(
            Fixtures.spheres("partial").limitedBy(Limitation.NO_IDEAL_GAS_LIMIT).build());
    DataSet hot = exact().where(point -> point.temperature() > 150);
    Fit fit = fitting(partial, hot, Fixtures.vapourPressures(100, 120)).run();
    assertRecovered(fit, 1e-6);
    assertMentions("Left out 2 values at saturation", fit.warnings());
    assertThrows(
        UnavailableException.class, fitting(partial, Fixtures.vapourPressures(90, 100, 120))::run);
  }

  @Test
  void aPositiveParameterThatIsLostInTheNoiseIsNamed() {
    Model.Builder model = Model.builder("virial");
    Expr b = model.parameter(Parameter.of("b", "m3/mol").positive().startingAt(Expr.of(1e-5)));
    ModelChoice virial = ModelChoice.of(model.alphar(b.times(Expr.RHO)).build());
    Quantity second = Quantity.SECOND_VIRIAL_COEFFICIENT;
    DataSet scattered =
        data(DataPoint.at(400).value(second, 4e-6), DataPoint.at(410).value(second, -2e-6)).get(0);
    Fit fit = fitting(virial, scattered).run();
    assertEquals(1e-6, fit.value("b"), 1e-10);
    assertMentions("hardly determine b", fit.warnings());
  }

  @Test
  void crossValidationPredictsTheErrorOfNewData() {
    Random random = new Random(5);
    double[] sums = new double[2];
    int fits = 40;
    for (int i = 0; i < fits; i++) {
      Fit fit = fitting(RIGHT, noisy(random, 0.01)).folds(5).run();
      sums[0] += fit.aadAfter() / fits;
      sums[1] += fit.crossValidatedAad().orElseThrow() / fits;
    }
    double noise = Math.sqrt(2 / Math.PI);
    assertTrue(sums[0] < noise && noise < sums[1] && sums[1] < 1.2 * noise, Arrays.toString(sums));
  }

  @Test
  void theFittedSetDescribesItsData() {
    DataSet data = noisy(new Random(6), 0.002);
    Fit fit = fitting(RIGHT.with("epsilon", 110), data).free(List.of("sigma", "epsilon")).run();
    ParameterSet set = fit.fluid().parameterSet().orElseThrow();
    assertEquals(fit.fluid().parameters(), set.values());
    assertEquals(120, fit.value("epsilon"), 1);
    assertEquals(ParameterSet.Origin.REFITTED, set.origin());
    assertEquals(Set.of("epsilon", "sigma"), set.standardErrors().keySet());
    assertEquals(List.of(data.fingerprint()), set.fittedTo());
    assertEquals(Map.of("rho", fit.aadAfter()), set.deviations());
    assertEquals(
        List.of(90.0, 300.0, 0.0, 1e8),
        Stream.of(
                Bound.MIN_TEMPERATURE, Bound.MAX_TEMPERATURE, Bound.MIN_DENSITY, Bound.MAX_PRESSURE)
            .map(set.range()::get)
            .toList());
  }

  @Test
  void settingsThatCannotWorkAreRefusedWithTheCause() {
    Fitter fitter = fitting(SPHERES, exact());
    assertRefused("sigma", () -> fitter.free(List.of("sigam")));
    assertRefused("must ascend", () -> fitter.bound("kappa", 1, 0));
    assertRefused("no room", () -> fitter.bound("sigma", -2, -1));
    assertRefused("0 or more", () -> fitter.weight(DENSITY, Double.NaN));
    assertRefused("2 folds", () -> fitter.folds(1));
    assertRefused(
        "not among the fitted", fitting(SPHERES, exact()).weight(VAPOUR_PRESSURE, 2)::run);
    assertRefused(
        "densities line 1 has none", fitting(SPHERES, exact()).useUncertainties(true)::run);
    assertRefused(
        "2 values cannot determine 3",
        fitting(SPHERES, exact().where(point -> point.line() < 3))::run);
    ModelChoice isotherm =
        ModelChoice.of(Fixtures.spheres("isotherm").limitedBy(Limitation.ONE_ISOTHERM).build());
    assertRefused("one isotherm at a time", fitting(isotherm, exact())::run);
  }
}

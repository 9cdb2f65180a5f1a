package org.isochor.app.study;

import static org.isochor.api.data.Quantity.DENSITY;
import static org.isochor.api.data.Quantity.PRESSURE;
import static org.isochor.api.data.Quantity.RESIDUAL_INTERNAL_ENERGY;
import static org.isochor.api.data.Quantity.SATURATED_LIQUID_DENSITY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.study.Comparer;
import org.isochor.api.study.Comparison;
import org.isochor.api.study.Fit;
import org.isochor.api.study.Region;
import org.isochor.api.study.Statistics;
import org.isochor.api.thermo.BoundFluid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Comparisons and fits of the shipped models, against figures from independent calculations. */
class RealModelStudiesTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();
  private static final Fluid ARGON = ENGINE.fluid("argon");
  private static final Fluid METHANE = ENGINE.fluid("methane");

  private static List<DataSet> measuredMethane() {
    return List.of(
        ENGINE.readData(
            Path.of("../docs/examples/methane-goin.csv"), METHANE, ReadOptions.DEFAULT));
  }

  private static Path sample(String name) {
    Path file = Path.of("../../shared/samples", name);
    assumeTrue(Files.exists(file), () -> name + " is another project's file, and is not shipped");
    return file;
  }

  private static Comparer comparing(Fluid fluid, String... models) {
    return ENGINE.compare(fluid).models(Arrays.stream(models).map(ENGINE::model).toList());
  }

  private static Comparison.Entry best(Comparer comparer) {
    return comparer.run().ranking().get(0);
  }

  private static Statistics overall(Comparison.Entry entry, Quantity quantity) {
    return entry.scores().stream()
        .filter(score -> score.quantity() == quantity)
        .findFirst()
        .orElseThrow()
        .overall();
  }

  private static void assertScore(int points, double aad, double tolerance, Statistics found) {
    assertEquals(List.of(points, 0), List.of(found.points(), found.failed()));
    assertEquals(aad, found.aad().orElseThrow(), tolerance);
  }

  @Test
  void everyModelIsRankedOnArgonOrSaysWhyNot() {
    Comparison comparison = ENGINE.compare(ARGON).run();
    assertEquals(ENGINE.models().size(), comparison.ranking().size() + comparison.skipped().size());
    for (Comparison.Entry entry : comparison.ranking()) {
      Statistics density = overall(entry, DENSITY);
      assertEquals(221, density.points() + density.failed(), entry.toString());
    }
  }

  @Test
  void shokouhiOnTheArgonTable() {
    Comparison.Entry entry = best(comparing(ARGON, "shokouhi"));
    assertScore(221, 0.61, 0.005, overall(entry, DENSITY));
    assertFalse(entry.isFittedOnData());
  }

  @Test
  void aModelOfDenseFluidsFailsOnAVapourInsteadOfGivingItsLiquid() {
    Statistics vapour = best(comparing(ARGON, "lir")).scores().get(0).byRegion().get(Region.VAPOUR);
    assertTrue(vapour.failed() > 0);
    assertTrue(vapour.max().orElse(0) < 100);
  }

  @Test
  void goinsPrintedSetOnTheMeasuredMethane() {
    assertScore(
        37,
        2.58,
        0.005,
        overall(best(comparing(METHANE, "goin:published").data(measuredMethane())), DENSITY));
  }

  @Test
  void goinFittedToTheMeasuredMethaneIsSavedAndMarked(@TempDir Path folder) {
    Fit fit =
        ENGINE
            .fit(ENGINE.model("goin:published"), METHANE)
            .data(measuredMethane())
            .free(List.of("epsilon", "sigma"))
            .run();
    assertEquals(147.17, fit.value("epsilon"), 0.005);
    assertEquals(0.37269e-9, fit.value("sigma"), 0.000005e-9);
    assertEquals(2.58, fit.aadBefore().orElseThrow(), 0.005);
    assertEquals(1.06, fit.aadAfter(), 0.005);

    Path saved = folder.resolve("fit.json");
    ENGINE.save(fit.fluid(), saved);
    Comparison.Entry entry = best(comparing(METHANE, saved.toString()).data(measuredMethane()));
    assertScore(37, fit.aadAfter(), 1e-9, overall(entry, DENSITY));
    assertTrue(entry.isFittedOnData());
  }

  static Stream<ModelChoice> modelsWithASaturationCurve() {
    return ENGINE.models().stream()
        .filter(choice -> choice.model().limitations().isEmpty())
        .filter(choice -> !choice.model().id().equals("goin-higher-order"))
        .filter(
            choice ->
                choice.model().parameters().stream()
                    .anyMatch(p -> List.of("epsilon", "Tc").contains(p.name())));
  }

  @ParameterizedTest
  @MethodSource("modelsWithASaturationCurve")
  void aFitThatStartsOutsideTheDomainGoesOnAndNamesTheFailedPoints(ModelChoice choice) {
    BoundFluid truth = ENGINE.bind(choice, ARGON);
    // The parameter that sets the critical temperature.
    String name =
        switch (choice.model().id()) {
          case "shokouhi" -> "a1";
          case "cpa" -> "a0";
          default -> truth.parameters().containsKey("Tc") ? "Tc" : "epsilon";
        };
    double value = truth.parameters().get(name);
    List<DataSet> data =
        ENGINE.compare(ARGON).models(List.of(choice)).reference(truth).run().data();

    Fit fit =
        ENGINE
            .fit(choice.with(name, 0.6 * value), ARGON)
            .data(data)
            .free(List.of(name))
            .folds(0)
            .run();
    assertEquals(1, fit.value(name) / value, 1e-6);
    assertTrue(
        fit.warnings().stream()
            .anyMatch(
                text ->
                    text.matches(
                        "Failed at trial parameters only.*: \\d+ values \\(\\w+ at T = .*")),
        fit.warnings().toString());
  }

  @ParameterizedTest
  @CsvSource({
    "goin, 4.84241, 25.12004",
    "kermanpour, 12.94154, 16.48332",
    "kolafa-nezbeda, 0.178636, 0.347183"
  })
  void lennardJonesSimulationsInOnePhase(String model, double pressure, double energy) {
    ReadOptions columns = ReadOptions.DEFAULT.withColumns(List.of("rho", "T", "p", "u_residual"));
    DataSet data =
        ENGINE.readData(sample("simulation/lj_gottschalk_rho_T_p_u.txt"), Fluid.REDUCED, columns);
    Comparison.Entry entry = best(comparing(Fluid.REDUCED, model).data(List.of(data)));
    assertScore(8374, pressure, 1e-4, overall(entry, PRESSURE));
    assertScore(8374, energy, 1e-4, overall(entry, RESIDUAL_INTERNAL_ENERGY));
  }

  @ParameterizedTest
  @CsvSource({
    "goin, 6.29799, 0.98556, 7.21287",
    "kermanpour, 29.07003, 5.14145, 25.52954",
    "kolafa-nezbeda, 0.366403, 0.0564704, 0.532865"
  })
  void lennardJonesSimulationsAtSaturation(
      String model, double pressure, double liquid, double vapour) {
    DataSet data =
        ENGINE.readData(
            sample("simulation/lj_srsw_sat_tmmc.csv"), Fluid.REDUCED, ReadOptions.DEFAULT);
    Comparison.Entry entry = best(comparing(Fluid.REDUCED, model).data(List.of(data)));
    assertScore(501, pressure, 1e-4, overall(entry, Quantity.VAPOUR_PRESSURE));
    assertScore(501, liquid, 1e-4, overall(entry, SATURATED_LIQUID_DENSITY));
    assertScore(501, vapour, 1e-4, overall(entry, Quantity.SATURATED_VAPOUR_DENSITY));
  }

  @Test
  void aCoolPropFileAsTheReferenceGivesTheScoresOfItsOwnTables() {
    BoundFluid reference =
        ENGINE.bind(ENGINE.model(sample("coolprop/Argon.json").toString()), ARGON);
    Comparison.Entry onTables = best(comparing(ARGON, "peng-robinson"));
    Comparison.Entry onFile =
        best(
            comparing(ARGON, "peng-robinson").data(ENGINE.bundledData(ARGON)).reference(reference));
    assertEquals(11, onFile.scores().size());
    for (var score : onTables.scores()) {
      assertScore(
          score.overall().points(),
          score.overall().aad().orElseThrow(),
          1e-3,
          overall(onFile, score.quantity()));
    }
  }

  @Test
  void theFluidOfACoolPropFileFindsTheOtherModelsSets() {
    ModelChoice file = ENGINE.model(sample("coolprop/CarbonDioxide.json").toString());
    Fluid own = file.model().fluid().orElseThrow();
    Comparison comparison = comparing(own, "shokouhi").reference(ENGINE.bind(file, own)).run();
    assertEquals("carbon-dioxide", comparison.fluid().name());
    assertEquals(1, comparison.ranking().size());
  }

  @Test
  void aCoolPropFileIsNotRankedOnItsOwnGrid() {
    String file = sample("coolprop/Argon.json").toString();
    Comparison comparison =
        comparing(ARGON, "peng-robinson", file)
            .reference(ENGINE.bind(ENGINE.model(file), ARGON))
            .run();
    assertTrue(comparison.skipped().get(file).contains("from which these values were computed"));
    assertEquals(1, comparison.ranking().size());
    assertTrue(comparison.ranking().get(0).rankingError() > 1);
    assertEquals(0, comparison.unranked().get(0).rankingError(), 1e-9);
  }

  @Test
  void aGeneralModelIsRankedBesideItself() {
    Comparison comparison =
        comparing(ARGON, "goin", "peng-robinson")
            .reference(ENGINE.bind("peng-robinson", "argon"))
            .run();
    assertEquals("peng-robinson", comparison.ranking().get(0).bound().choice().label());
    assertEquals(0, comparison.ranking().get(0).rankingError(), 1e-9);
  }
}

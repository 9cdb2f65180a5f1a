package org.isochor.app.refit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.study.Comparison;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefittedPairsTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();
  private static final PairFits FITS = new PairFits(ENGINE);
  private static final Mixture PAIR = ENGINE.mixture("carbon-dioxide,methane");

  static Stream<String> models() {
    return ENGINE.models().stream()
        .filter(model -> !refitted(model).isEmpty())
        .map(ModelChoice::label);
  }

  private static List<BinarySet> refitted(ModelChoice model) {
    return model.binarySets().stream().filter(pair -> pair.fitted().isPresent()).toList();
  }

  private static BinarySet pairOf(ModelChoice model, Mixture mixture) {
    return ENGINE.bindMixture(model, mixture).binarySet(0, 1);
  }

  @Test
  void everyPairSaysThatItIsComputedAndHowWellItHolds() {
    List<String> ids = models().toList();
    assertTrue(
        ids.containsAll(
            List.of(
                "peng-robinson",
                "soave-redlich-kwong",
                "pc-saft",
                "goin",
                "kermanpour",
                "shokouhi",
                "farrokhpour")),
        ids::toString);
    for (String id : ids) {
      for (BinarySet pair : refitted(ENGINE.model(id))) {
        BinarySet.Fitted fit = pair.fitted().orElseThrow();
        assertTrue(pair.source().contains("computed from"), pair::toString);
        assertEquals(3, fit.range().bounds().size(), pair::toString);
        assertEquals(Set.of("p_bubble", "y"), fit.heldOutDeviations().keySet(), pair::toString);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"peng-robinson", "pc-saft", "goin"})
  void onePairIsWhatTheToolFindsAndAComparisonKnowsItsData(String id) {
    ModelChoice model = ENGINE.model(id);
    assertAgree(FITS.fit(model, PAIR).orElseThrow(), pairOf(model, PAIR));
    Comparison.Entry entry = ENGINE.compare(PAIR).models(List.of(model)).run().ranking().get(0);
    assertTrue(entry.isFittedOnData());
    assertTrue(entry.heldOutError().isPresent());
  }

  @Tag("on-demand")
  @ParameterizedTest
  @MethodSource("models")
  void everyPairIsWhatTheToolFinds(String id) {
    List<BinarySet> shipped = refitted(ENGINE.model(id));
    List<BinarySet> fresh = FITS.of(ENGINE.model(id));
    assertEquals(shipped.size(), fresh.size());
    for (int k = 0; k < fresh.size(); k++) {
      assertAgree(fresh.get(k), shipped.get(k));
    }
  }

  private static void assertAgree(BinarySet fresh, BinarySet shipped) {
    BinarySet.Fitted fit = shipped.fitted().orElseThrow();
    double error = fit.standardErrors().get("kij");
    assertEquals(
        fresh.values().get("kij"), shipped.values().get("kij"), error / 20, shipped::toString);
    assertEquals(fresh.fitted().orElseThrow().fittedTo(), fit.fittedTo(), shipped::toString);
  }

  @Test
  void aValueIsUsedOnlyWithTheSetsThatItWasFittedWith() {
    // Methane's default set in this model is the paper's, and ethane's the refitted one.
    assertEquals(0, pairOf(ENGINE.model("goin:refitted"), PAIR).values().get("kij"));
    Mixture others = ENGINE.mixture("ethane,pentane");
    assertEquals(
        pairOf(ENGINE.model("goin"), others), pairOf(ENGINE.model("goin:refitted"), others));
    assertTrue(pairOf(ENGINE.model("goin"), others).fitted().isPresent());
  }

  /** The manual lists all the samples, with those on which a value does worse than zero. */
  @ParameterizedTest
  @CsvSource({
    "peng-robinson, 'methane,ethane', vle_methane_ethane_280K.csv",
    "soave-redlich-kwong, 'methane,ethane', vle_methane_ethane_280K.csv",
    "pc-saft, 'propane,carbon-dioxide', s10765-012-1370-2.xml"
  })
  void aValueSuitsMeasurementsBetterThanZero(String id, String fluids, String sample) {
    Path file =
        Path.of(System.getProperty("isochor.samples", "../../shared/samples"), "mixtures", sample);
    assumeTrue(Files.exists(file), "The measured sample is not part of the project");
    Mixture pair = ENGINE.mixture(fluids);
    List<DataSet> data = List.of(ENGINE.readData(file, pair, ReadOptions.DEFAULT));
    ToDoubleFunction<ModelChoice> error =
        model -> ENGINE.fit(model, pair).data(data).folds(0).run().objectiveBefore();
    assertTrue(
        error.applyAsDouble(ENGINE.model(id))
            < error.applyAsDouble(ENGINE.model(id).with("kij", 0)));
  }
}

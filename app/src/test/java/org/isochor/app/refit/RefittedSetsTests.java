package org.isochor.app.refit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Limitation;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.study.Comparison;
import org.isochor.api.study.Score;
import org.isochor.api.thermo.BoundFluid;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RefittedSetsTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();
  private static final List<Fluid> TABULATED = Refit.tabulated(ENGINE);

  static Stream<String> models() {
    return Stream.of(
        "shokouhi",
        "lir",
        "goin",
        "kolafa-nezbeda",
        "kermanpour",
        "farrokhpour",
        "aim-nezbeda",
        "lee-lombardo-sandler",
        "lee-sandler",
        "guo-wang-lu",
        "sowers-sandler");
  }

  @ParameterizedTest
  @MethodSource("models")
  void everyTabulatedFluidHasASoundSetWithItsRangeAndItsTrueError(String id) {
    assertEquals(24, TABULATED.size());
    ModelChoice choice = ENGINE.model(id + ":refitted");
    for (Fluid fluid : TABULATED) {
      String name = id + " " + fluid;
      Comparison.Entry entry = ENGINE.compare(fluid).models(List.of(choice)).run().ranking().get(0);
      ParameterSet set = entry.fluid().parameterSet().orElseThrow();
      assertEquals(ParameterSet.Origin.REFITTED, set.origin(), name);
      assertTrue(entry.isFittedOnData(), name);
      // It is there only if the engine's repeat of the fit ends at the set's values.
      assertTrue(entry.heldOutError().isPresent(), name);
      assertTrue(
          set.range()
              .bounds()
              .keySet()
              .containsAll(
                  Set.of(Bound.MIN_TEMPERATURE, Bound.MAX_TEMPERATURE, Bound.MAX_PRESSURE)),
          name);
      assertEquals(0, entry.scores().get(0).insideRange().failed(), name);
      for (Score score : entry.scores()) {
        double measured = score.insideRange().aad().orElseThrow();
        assertEquals(
            measured, set.deviations().get(score.quantity().key()), 0.005 * measured, name);
      }
      assertEquals(Optional.empty(), Soundness.flaw(entry.fluid()), name);
      if (!choice.model().limitations().contains(Limitation.NO_IDEAL_GAS_LIMIT)) {
        assertTwoPhases(entry.fluid(), name);
      }
    }
  }

  private static void assertTwoPhases(BoundFluid model, String name) {
    double critical = model.criticalPoint().density();
    var coldest = model.exact().saturationAtTemperature(model.range().get(Bound.MIN_TEMPERATURE));
    assertTrue(
        coldest.vapourDensity() < critical / 2 && coldest.liquidDensity() > 1.5 * critical, name);
  }

  @Test
  void aSetWithAWrongCriticalPointOrAnExtraLoopIsUnsound() {
    Fluid argon = ENGINE.fluid("argon");
    ModelChoice cold = ENGINE.model("goin:refitted").with("epsilon", 80);
    assertFlaw("critical point", ENGINE.bind(cold, argon));
    ModelChoice collapsing = ENGINE.model("goin:refitted").with("A5", 1000).with("A6", -1950);
    assertFlaw("extra loop", ENGINE.bind(collapsing, argon));
  }

  @Test
  void oneFileIsWhatTheToolWrites(@TempDir Path folder) {
    assertRebuilt("lir", folder);
  }

  @Tag("on-demand")
  @ParameterizedTest
  @MethodSource("models")
  void everyFileIsWhatTheToolWrites(String id, @TempDir Path folder) {
    assertRebuilt(id, folder);
  }

  @ParameterizedTest
  @CsvSource({
    "pc-saft, r134a",
    "saft-vr-mie, oxygen",
    "translated-peng-robinson, hydrogen",
    "translated-peng-robinson, r1123"
  })
  void aSetThatFillsAGapIsTheDefaultAndIsWhatTheToolWrites(String id, String name) {
    ModelChoice choice = ENGINE.model(id);
    Fluid fluid = ENGINE.fluid(name);
    ParameterSet shipped = choice.setFor(fluid).orElseThrow();
    assertSameFit(shipped, Gaps.fit(ENGINE, choice, fluid).orElseThrow(), id + " " + name);
    Comparison.Entry entry = ENGINE.compare(fluid).models(List.of(choice)).run().ranking().get(0);
    assertTrue(entry.heldOutError().isPresent());
  }

  @Test
  void aGapStaysOpenWhereTheModelDoesNotSuitTheFluid() {
    assertEquals(
        Optional.empty(), Gaps.fit(ENGINE, ENGINE.model("pc-saft"), ENGINE.fluid("hydrogen")));
  }

  private static void assertFlaw(String words, BoundFluid model) {
    String flaw = Soundness.flaw(model).orElseThrow();
    assertTrue(flaw.contains(words), flaw);
  }

  private static void assertRebuilt(String id, Path folder) {
    Path file = folder.resolve(id + Refit.SUFFIX);
    Refit.rebuild(ENGINE, file, false);
    ModelChoice rebuilt = ENGINE.model(file.toString());
    for (Fluid fluid : TABULATED) {
      ParameterSet shipped = ENGINE.model(id + ":refitted").setFor(fluid).orElseThrow();
      assertSameFit(shipped, rebuilt.setFor(fluid).orElseThrow(), id + " " + fluid);
    }
  }

  private static void assertSameFit(ParameterSet shipped, ParameterSet fresh, String what) {
    assertEquals(shipped.range(), fresh.range());
    assertEquals(shipped.values().keySet(), fresh.values().keySet());
    shipped
        .values()
        .forEach(
            (name, value) ->
                assertEquals(
                    value,
                    fresh.values().get(name),
                    shipped.standardErrors().getOrDefault(name, 0.0) / 20,
                    what + " " + name));
  }
}

package org.isochor.app.platform;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.PinnedValue;
import org.isochor.api.study.CheckReport;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

class ConformanceTests {
  /** Of a model with more sets than this, every build checks only a sample. */
  private static final int MANY_SETS = 50;

  private static final int SAMPLE_SIZE = 6;

  @TestFactory
  Stream<DynamicTest> everyModelPassesTheKit() {
    return check(ConformanceTests::withFewSets);
  }

  @Tag("on-demand")
  @TestFactory
  Stream<DynamicTest> everyModelPassesTheKitForEachOfItsSets() {
    return check(UnaryOperator.identity());
  }

  private static Stream<DynamicTest> check(UnaryOperator<ModelChoice> selection) {
    return Command.ENGINE.models().stream()
        .filter(model -> model.label().contains(System.getProperty("isochor.only", "")))
        .map(
            model ->
                DynamicTest.dynamicTest(
                    model.label(),
                    () -> {
                      List<CheckReport> reports = Command.ENGINE.check(selection.apply(model));
                      assertFalse(reports.isEmpty());
                      reports.forEach(CheckReport::assertPassed);
                    }));
  }

  /** Keeps the sets that the pinned values need, and others spread evenly over the list. */
  private static ModelChoice withFewSets(ModelChoice model) {
    List<ParameterSet> sets = model.sets();
    if (sets.size() <= MANY_SETS) {
      return model;
    }
    List<String> pinned = model.model().pinnedValues().stream().map(PinnedValue::fluid).toList();
    List<ParameterSet> sample =
        IntStream.range(0, sets.size())
            .filter(
                k ->
                    k % (sets.size() / SAMPLE_SIZE) == 0
                        || sets.get(k).fluid().map(pinned::contains).orElse(true))
            .mapToObj(sets::get)
            .toList();
    return ModelChoice.of(model.model(), model.provider(), () -> sample);
  }
}

package org.isochor.app.platform;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.stream.Stream;
import org.isochor.api.study.CheckReport;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ConformanceTests {
  @TestFactory
  Stream<DynamicTest> everyModelPassesTheKitForEachOfItsSets() {
    return Command.ENGINE.models().stream()
        .map(
            model ->
                DynamicTest.dynamicTest(
                    model.label(),
                    () -> {
                      List<CheckReport> reports = Command.ENGINE.check(model);
                      assertFalse(reports.isEmpty());
                      reports.forEach(CheckReport::assertPassed);
                    }));
  }
}

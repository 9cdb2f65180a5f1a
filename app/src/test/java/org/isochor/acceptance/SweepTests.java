package org.isochor.acceptance;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isochor.api.thermo.BoundFluid;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class SweepTests {
  @TestFactory
  Stream<DynamicTest> small() {
    return Subjects.each(Subjects.all(), fluid -> requireNoFailure(new Sweep(fluid).run(150)));
  }

  @TestFactory
  Stream<DynamicTest> everyReferenceEquation() {
    return Subjects.each(
        Subjects.everyReference(), fluid -> requireNoFailure(new Sweep(fluid).run(15)));
  }

  @Test
  @Tag("on-demand")
  void full() {
    sweep(Subjects.all(), 100_000);
  }

  @Test
  @Tag("on-demand")
  void everyFluid() {
    sweep(Subjects.everyFluid(), 200);
  }

  private static void sweep(List<BoundFluid> subjects, int usualStates) {
    int states = Integer.getInteger("isochor.states", usualStates);
    String only = System.getProperty("isochor.only", "");
    List<Sweep> sweeps =
        subjects.stream().filter(fluid -> fluid.toString().contains(only)).map(Sweep::new).toList();
    sweeps.parallelStream().forEach(sweep -> System.out.println(sweep.run(states)));
    assertAll(sweeps.stream().map(sweep -> () -> requireNoFailure(sweep)));
  }

  private static void requireNoFailure(Sweep sweep) {
    assertTrue(
        sweep.failures.isEmpty(),
        () -> sweep + "\n" + sweep.failures.stream().limit(4).collect(Collectors.joining("\n")));
  }
}

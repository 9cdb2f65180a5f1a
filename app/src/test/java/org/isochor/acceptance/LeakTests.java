package org.isochor.acceptance;

import static org.isochor.acceptance.Subjects.ENGINE;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Derivative;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Neither binding nor compiling leaves anything behind. */
class LeakTests {
  private static final long SPARE_BYTES = 2_000_000;

  @Test
  void bindingLeavesNothing() {
    BoundFluid argon = ENGINE.bind("peng-robinson", "argon");
    String name = argon.parameters().keySet().iterator().next();
    requireNoGrowth(
        100_000,
        i ->
            assertTrue(
                argon.with(Map.of(name, 150 + i * 1e-4)).derivative(Derivative.of(0, 1), 200, 1000)
                    < 0));
  }

  @Test
  void compilingLeavesNothing(@TempDir Path folder) {
    Path file = folder.resolve("model.eos");
    requireNoGrowth(
        1000,
        i -> {
          try {
            Files.writeString(
                file,
                "rho_max = 3e4\nalphar = -ln(1 - rho/3e4) - " + (0.1 + i * 1e-5) + "*rho/(R*T)\n");
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          assertTrue(
              ENGINE.bind(file.toString(), "argon").derivative(Derivative.of(0, 0), 100, 1000) < 0);
        });
  }

  private static void requireNoGrowth(int times, IntConsumer work) {
    IntStream.range(0, 20).forEach(work);
    long[] before = heapAndClasses(work);
    IntStream.range(0, times).forEach(work);
    long[] after = heapAndClasses(work);
    assertTrue(after[0] - before[0] < SPARE_BYTES, "the heap grew by " + (after[0] - before[0]));
    assertTrue(after[1] - before[1] < 50, "classes grew by " + (after[1] - before[1]));
  }

  /** A weak map drops its dead entries only when it is next used. */
  private static long[] heapAndClasses(IntConsumer work) {
    for (int i = 0; i < 4; i++) {
      work.accept(i);
      System.gc();
    }
    return new long[] {
      ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(),
      ManagementFactory.getClassLoadingMXBean().getLoadedClassCount()
    };
  }
}

package org.isochor.engine.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuadratureTests {
  /** Wherever the kink lies, there is a place nearby at which halving changes nothing by chance. */
  @ParameterizedTest
  @CsvSource({"1.5, 1e-6", "1.5, 1e-10", "2.5, 1e-10"})
  void aKinkDoesNotFoolTheErrorEstimate(double power, double tolerance) {
    for (double kink : Roots.linear(0.05, 0.95, 3001)) {
      double exact = (Math.pow(kink, power + 1) + Math.pow(1 - kink, power + 1)) / (power + 1);
      double found =
          Quadrature.integrate(x -> Math.pow(Math.abs(x - kink), power), 0, 1, tolerance, 0);
      assertEquals(1, found / exact, 10 * tolerance, "kink at " + kink);
    }
  }

  @Test
  void aSmoothIntegrandTakesOnePanel() {
    AtomicInteger calls = new AtomicInteger();
    double found =
        Quadrature.integrate(
            x -> {
              calls.incrementAndGet();
              return Math.exp(x);
            },
            0,
            1,
            1e-13,
            0);
    assertEquals(Math.E - 1, found, 1e-15);
    assertEquals(36, calls.get());
  }
}

package org.isochor.engine.mixture.terms;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class PowersTests {
  @Test
  void theInlineExponentialIsWithinTwoUlps() {
    SplittableRandom random = new SplittableRandom(1);
    for (int n = 0; n < 200_000; n++) {
      double x = random.nextDouble(-760, 709) * (n % 2 == 0 ? 1 : random.nextDouble() / 100);
      double exact = StrictMath.exp(x);
      assertEquals(exact, InlineExp.exp(x), 2 * Math.ulp(exact));
    }
    assertEquals(1, InlineExp.exp(0));
    assertEquals(0, InlineExp.exp(Double.NEGATIVE_INFINITY));
    assertEquals(Double.NaN, InlineExp.exp(Double.NaN));
  }

  @Test
  void aChainOfProductsKeepsFourteenDigits() {
    TreeSet<Double> powers = new TreeSet<>();
    for (int k = -20; k <= 600; k++) {
      powers.add(k / 20.0);
    }
    PowerChain chain = new PowerChain(powers);
    double[] raised = new double[chain.size()];
    for (double base : new double[] {0.3, 1, 1.7}) {
      chain.raise(base, raised);
      for (double power : powers) {
        double exact = Math.pow(base, power);
        assertEquals(exact, raised[chain.positionOf(power)], 2e-14 * exact);
      }
    }
  }
}

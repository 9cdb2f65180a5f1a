package org.isochor.engine.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class BlockWarmUpTests {
  private static final int POINTS = 500;
  private static final long NANOS_PER_POINT = 400;

  private final BlockWarmUp warmUp = new BlockWarmUp();

  @Test
  void aShortJobNeverRehearses() {
    assertEquals(0, rehearsalShare(1_000, 100));
  }

  @Test
  void slowLoopsTakeAFifthOfTheTimeUntilTheyAreFast() {
    assertEquals(0.2, rehearsalShare(100_000, 5_000), 0.01);
    assertFalse(warmUp.isDone());
    rehearsalShare(100, 100);
    assertTrue(warmUp.isDone());
  }

  private double rehearsalShare(int blocks, long loopNanosPerPoint) {
    double spent = 0;
    for (int i = 0; i < blocks; i++) {
      int points = warmUp.worked(POINTS, POINTS * NANOS_PER_POINT);
      if (points > 0) {
        warmUp.rehearsed(points, points * loopNanosPerPoint);
        spent += (double) points * loopNanosPerPoint;
      }
    }
    return spent / blocks / (POINTS * NANOS_PER_POINT);
  }
}

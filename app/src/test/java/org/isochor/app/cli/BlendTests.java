package org.isochor.app.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.isochor.api.error.InvalidInputException;
import org.junit.jupiter.api.Test;

class BlendTests {
  @Test
  void anyModelTakesABlendAndStatesItsBasis() {
    Run.of("state -m peng-robinson -f r-454b T=300K p=1bar")
        .exits(0)
        .prints("R454B: 0.689 r32 + 0.311 r1234yf by mass");
    Run.of("state -m gerg-2008 -f Air T=300K p=1bar").exits(0).prints("air: 0.7812 nitrogen");
  }

  @Test
  void blendsAreListed() {
    Run.of("fluids").exits(0).prints("0.5 r32 + 0.5 r125");
    assertEquals(Run.ENGINE.blends().size(), Run.json("fluids --blends").size());
    assertEquals("mass", Run.json("fluids R410A").get("basis").asText());
    assertEquals(0.6976147, Run.json("fluids R410A").get("x").get("r32").asDouble(), 1e-7);
  }

  @Test
  void aBlendCanBeAComponent() {
    assertArrayEquals(
        new double[] {0.7812 * 0.9, 0.0092 * 0.9, 0.2096 * 0.9 + 0.1},
        Run.ENGINE.mixture("air:0.9,oxygen:0.1").moleFractions(),
        1e-15);
    assertArrayEquals(
        new double[] {0.75, 0.25},
        Run.ENGINE.mixture("R410A:50wt%,r32:50wt%").massFractions(),
        1e-15);
    assertThrows(InvalidInputException.class, () -> Run.ENGINE.mixture("air,water"));
  }

  @Test
  void anIncompleteNumberIsAnsweredWithBlends() {
    String message =
        assertThrows(InvalidInputException.class, () -> Run.ENGINE.mixture("R410")).getMessage();
    assertTrue(message.contains("R410A"), message);
  }
}

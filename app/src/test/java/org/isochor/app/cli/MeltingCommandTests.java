package org.isochor.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

class MeltingCommandTests {
  private static final String WATER = "melting -m reference -f water ";

  @Test
  void coldWaterHasTwoMeltingPressures() {
    JsonNode rows = Run.json(WATER + "T=260K");
    assertEquals(2, rows.size());
    assertEquals(138.268e6, rows.get(0).get("p").asDouble(), 1e3);
    assertEquals(
        260, Run.json(WATER + "p=" + rows.get(1).get("p")).get(0).get("T").asDouble(), 1e-9);
    assertFalse(rows.toString().contains("is solid"));
  }

  @Test
  void whatTheLineDoesNotReachIsAnError() {
    Run.of(WATER + "T=200K").exits(1).says("runs from 251.165 to 715 K");
    Run.of("melting -m peng-robinson -f hydrogen").exits(1).says("hydrogen has no melting line");
  }
}

package org.isochor.api.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import org.isochor.api.error.InvalidInputException;
import org.junit.jupiter.api.Test;

class RangeTests {

  @Test
  void anUnstatedSideExcludesNothing() {
    assertEquals(0, Range.UNBOUNDED.get(Bound.MIN_DENSITY));
    assertTrue(Range.UNBOUNDED.containsTemperature(1e300));
    assertTrue(Range.UNBOUNDED.containsPressure(-1e9));
    assertFalse(Range.UNBOUNDED.containsDensity(Double.NaN));
  }

  @Test
  void aSideAllowsRoundingAndNoMore() {
    Range range = Range.UNBOUNDED.with(Bound.MIN_TEMPERATURE, 100).with(Bound.MAX_TEMPERATURE, 100);
    assertTrue(range.containsTemperature(100 - 1e-6) && range.containsTemperature(100 + 1e-6));
    assertFalse(range.containsTemperature(100 - 1e-4) || range.containsTemperature(100 + 1e-4));
    assertTrue(Range.UNBOUNDED.with(Bound.MAX_PRESSURE, -5).containsPressure(-5));
  }

  @Test
  void copiesItsSidesAndRefusesNaN() {
    Map<Bound, Double> sides = new HashMap<>(Map.of(Bound.MAX_DENSITY, 2.0));
    Range range = new Range(sides);
    sides.clear();
    assertEquals(Range.UNBOUNDED.with(Bound.MAX_DENSITY, 2), range);
    assertThrows(InvalidInputException.class, () -> range.with(Bound.MIN_DENSITY, Double.NaN));
  }
}

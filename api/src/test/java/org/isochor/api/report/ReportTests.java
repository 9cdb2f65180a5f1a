package org.isochor.api.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.isochor.api.error.InvalidInputException;
import org.junit.jupiter.api.Test;

class ReportTests {

  private static final ReproducedValue CLOSE = ReproducedValue.of("row", "Z", 1, 1.25, 0.25);
  private static final ReproducedValue FAR = ReproducedValue.of("row", "Z", 1, 2, 0.25);

  @Test
  void aKnownDifferenceCanFailToo() {
    assertEquals(Agreement.AGREES, CLOSE.status());
    assertEquals(Agreement.DIFFERS, FAR.status());
    assertEquals(Agreement.KNOWN_DIFFERENCE, FAR.knownToBe(2, 0.1, "misprint").status());
    assertEquals(Agreement.DIFFERS, CLOSE.knownToBe(2, 0.1, "misprint").status());
    assertEquals(Agreement.DIFFERS, ReproducedValue.of("row", "Z", 1, Double.NaN, 9).status());
  }

  @Test
  void aTableIsAsGoodAsItsWorstValue() {
    assertEquals(
        Agreement.DIFFERS, new ReproducedTable("I", "", List.of(CLOSE, FAR, CLOSE)).status());
    assertThrows(InvalidInputException.class, () -> new ReproducedTable("I", "", List.of()));
  }

  @Test
  void aTableHoldsFullRowsOfNumbersAndText() {
    List<String> columns = List.of("a", "b");
    assertEquals(
        List.of("", 2.5),
        new Table("t", columns, List.of(List.of(1, ""), List.of("x", 2.5))).column("b"));
    assertThrows(InvalidInputException.class, () -> new Table("t", columns, List.of(List.of(1))));
    assertThrows(
        InvalidInputException.class,
        () -> new Table("t", columns, List.of(List.of(1, Optional.empty()))));
  }
}

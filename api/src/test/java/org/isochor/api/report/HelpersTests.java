package org.isochor.api.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.OptionalDouble;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnknownNameException;
import org.junit.jupiter.api.Test;

class HelpersTests {
  @Test
  void aResourceTableKeepsThePrintedDigits() {
    List<ResourceTable.Row> rows = read("\uFEFF# Table 1\r\nfluid, T,p\r\n\r\nargon, 1.50,\r\n");
    assertEquals(1, rows.size());
    assertEquals("1.50", rows.get(0).text("T"));
    assertEquals(1.5, rows.get(0).number("T"));
    assertFalse(rows.get(0).has("p") || rows.get(0).has("rho"));
  }

  @Test
  void aDamagedResourceTableIsRefused() {
    assertThrows(InvalidInputException.class, () -> ResourceTable.read(null));
    assertThrows(InvalidInputException.class, () -> read("T,p\n1,5,2"));
    ResourceTable.Row row = read("fluid\nargon").get(0);
    assertThrows(InvalidInputException.class, () -> row.number("fluid"));
    assertThrows(UnknownNameException.class, () -> row.text("T"));
  }

  @Test
  void numbersAreShortAndAbsentOnesLeaveTheirCellEmpty() {
    assertEquals("150.69", Text.number(150.687));
    assertEquals("1300", Text.number(1275, 2));
    assertEquals("NaN", Text.number(Double.NaN));
    assertEquals("", Table.cell(OptionalDouble.empty()));
    assertEquals(2.0, Table.cell(2));
  }

  @Test
  void aCurveReachesItsEndAndLeavesOutWhatIsNotFinite() {
    List<Series.Point> points =
        Series.curve("1/x", Series.Style.LINE, 0, 0.7, 80, x -> 1 / x).points();
    assertEquals(80, points.size());
    assertEquals(0.7, points.get(79).x());
  }

  private static List<ResourceTable.Row> read(String text) {
    return ResourceTable.read(new ByteArrayInputStream(text.getBytes(UTF_8)));
  }
}

package org.isochor.engine.data;

import static org.isochor.engine.data.Reading.ARGON;
import static org.isochor.engine.data.Reading.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.isochor.api.data.InputRows;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.thermo.Property;
import org.junit.jupiter.api.Test;

class InputTests {
  private static InputRows open(String text) {
    return DataFiles.inputs(
        "states",
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
        ARGON,
        ReadOptions.DEFAULT);
  }

  @Test
  void aBareSymbolIsSiAndOtherColumnsArePassedOn() {
    InputRows rows = open("id;p;v (L/mol);cp;note\n7;1e6;0,5;x;y");
    assertEquals(List.of(Property.PRESSURE, Property.DENSITY), rows.properties());
    InputRows.Row row = rows.next();
    assertArrayEquals(new double[] {1e6, 2000}, row.values(), 1e-9);
    assertEquals(List.of("id", "cp", "note"), rows.otherColumns());
    assertEquals(List.of("7", "x", "y"), row.otherCells());
    assertFalse(rows.hasNext());
    assertTrue(rows.notes().contains("Passed on as text: 'id', 'cp', 'note'."));
    assertEquals(List.of("column 1", "id", "id 2"), open(",T,p,id,id\n0,1,2,a,b").otherColumns());
    assertArrayEquals(new double[] {100.5}, open("T\n100,5").next().values());
  }

  @Test
  void refusesWhatCouldBeByMassOrByMole() {
    assertRefused("no unit is given for column 'density'", () -> open("T,density\n1,2"));
    assertRefused("delimited text only", () -> open(Reports.report()));
  }

  @Test
  void aBadRowFailsAlone() {
    List<String> bad = List.of("x,1", "1,", "1,2,3", "\"1,2", "1".repeat(50_000), "total");
    InputRows rows = open("T,p\n1,2\n" + String.join("\n1,2\n", bad) + "\r\n1,2");
    for (int line = 2; line <= 14; line++) {
      InputRows.Row row = rows.next();
      assertEquals(line, row.line());
      if (line % 2 == 0) {
        assertArrayEquals(new double[] {1, 2}, row.values());
      } else {
        assertThrows(InvalidInputException.class, row::values);
      }
    }
    assertFalse(rows.hasNext());
  }

  @Test
  void aRowOfAnotherFluidFails() {
    InputRows rows = open("fluid,T,p\nAr,1,2\nCH4,1,2\nbottle 7,1,2");
    assertEquals(2, rows.next().values().length);
    assertRefused("of 'CH4', not of argon", rows.next()::values);
    assertEquals(2, rows.next().values().length);
  }
}

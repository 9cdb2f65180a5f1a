package org.isochor.engine.data;

import static org.isochor.engine.data.Reading.ARGON;
import static org.isochor.engine.data.Reading.assertRefused;
import static org.isochor.engine.data.Reading.states;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.isochor.api.data.InputRows;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.thermo.Property;
import org.junit.jupiter.api.Test;

class InputTests {
  @Test
  void aBareSymbolIsSiAndOtherColumnsArePassedOn() {
    InputRows rows = states("id;p;v (L/mol);cp;note\n7;1e6;0,5;x;y");
    assertEquals(List.of(Property.PRESSURE, Property.DENSITY), rows.properties());
    InputRows.Row row = rows.next();
    assertArrayEquals(new double[] {1e6, 2000}, row.values(), 1e-9);
    assertEquals(List.of("id", "cp", "note"), rows.otherColumns());
    assertEquals(List.of("7", "x", "y"), row.otherCells());
    assertFalse(rows.hasNext());
    assertTrue(rows.notes().contains("Passed on as text: 'id', 'cp', 'note'."));
    assertEquals(List.of("column 1", "id", "id 2"), states(",T,p,id,id\n0,1,2,a,b").otherColumns());
    assertArrayEquals(new double[] {100.5}, states("T\n100,5").next().values());
  }

  @Test
  void refusesWhatCouldBeByMassOrByMole() {
    assertRefused("no unit is given for column 'density'", () -> states("T,density\n1,2"));
    assertRefused("delimited text only", () -> states(Reports.report()));
  }

  @Test
  void aBadRowFailsAlone() {
    List<String> bad = List.of("x,1", "1,", "1,2,3", "\"1,2", "1".repeat(50_000), "total");
    InputRows rows = states("T,p\n1,2\n" + String.join("\n1,2\n", bad) + "\r\n1,2");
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
    InputRows rows = states("fluid,T,p\nAr,1,2\nCH4,1,2\nbottle 7,1,2");
    assertEquals(2, rows.next().values().length);
    assertRefused("of 'methane', not of argon", rows.next()::values);
    assertEquals(2, rows.next().values().length);
  }

  @Test
  void nothingIsReadBeyondTheRowAskedFor() {
    Deque<String> sent = new ArrayDeque<>(List.of("# logger\n", "T,p\n", "300,1\n"));
    InputStream pipe =
        new InputStream() {
          @Override
          public int read() {
            throw new UnsupportedOperationException();
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            assertFalse(sent.isEmpty(), "A real pipe would block here");
            byte[] line = sent.remove().getBytes(StandardCharsets.UTF_8);
            System.arraycopy(line, 0, buffer, offset, line.length);
            return line.length;
          }

          @Override
          public int available() throws IOException {
            throw new IOException("Illegal seek");
          }
        };
    InputRows rows = DataFiles.inputs("pipe", pipe, ARGON, ReadOptions.DEFAULT);
    assertArrayEquals(new double[] {300, 1}, rows.next().values());
    sent.addAll(List.of("T,p (bar)\r\n", "320,2\r\n"));
    assertArrayEquals(new double[] {320, 2e5}, rows.next().values());
  }
}

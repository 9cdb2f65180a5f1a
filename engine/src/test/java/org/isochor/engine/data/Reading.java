package org.isochor.engine.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.InputRows;
import org.isochor.api.data.Quantity;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.engine.fluids.Fluids;
import org.junit.jupiter.api.function.Executable;

/** Reads text as a file of argon data. */
final class Reading {
  static final Fluid ARGON = Fluids.find("argon");

  private Reading() {}

  static DataSet read(String text) {
    return read(text, ARGON, ReadOptions.DEFAULT);
  }

  static DataSet read(String text, Fluid fluid, ReadOptions options) {
    return read(text.getBytes(StandardCharsets.UTF_8), fluid, options);
  }

  static DataSet read(byte[] bytes) {
    return read(bytes, ARGON, ReadOptions.DEFAULT);
  }

  static DataSet read(byte[] bytes, Fluid fluid, ReadOptions options) {
    return DataFiles.read("data", new ByteArrayInputStream(bytes), fluid, options);
  }

  static ReadOptions columns(String headings) {
    return ReadOptions.DEFAULT.withColumns(List.of(headings.split(",", -1)));
  }

  static void assertRefused(String cause, Executable reading) {
    String message = assertThrows(InvalidInputException.class, reading).getMessage();
    assertTrue(message.contains(cause), message);
  }

  static void assertNoted(String words, DataSet data) {
    assertTrue(String.join(" ", data.notes()).contains(words), data.notes().toString());
  }

  static void assertValue(double expected, DataPoint point, Quantity quantity) {
    assertEquals(expected, point.get(quantity), 1e-9 * Math.abs(expected), quantity.key());
  }

  /** Asserts one quantity of every point. */
  static void assertValues(DataSet data, Quantity quantity, double... expected) {
    assertEquals(expected.length, data.points().size(), data.toString());
    for (int i = 0; i < expected.length; i++) {
      assertValue(expected[i], data.points().get(i), quantity);
    }
  }

  static InputRows states(String text) {
    return DataFiles.inputs(
        "states",
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
        ARGON,
        ReadOptions.DEFAULT);
  }
}

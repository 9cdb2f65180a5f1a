package org.isochor.guard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTests {
  private static JsonNode json(String text) throws IOException {
    return new ObjectMapper()
        .readTree(text.replaceAll("[a-z_]+", "\"$0\"").replace("NULL", "null"));
  }

  /** A path with an exclamation mark is one that no correction can excuse. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {a: 1.0}                      | {b: 2, a: 1.0000001}          | ''
          {a: 1.0}                      | {a: 1.00001}                  | f/a
          {a: 3.0E-10}                  | {a: 3.1E-10}                  | f/a
          [{a: 1000.0}, {a: 0.0}]       | [{a: 1000.0}, {a: 1.0E-13}]   | ''
          [{id: x, a: 6.0E23}, {id: y, a: 1.0}] | [{id: x, a: 6.0E23}, {id: y, a: 2.0}] | f/y/a
          {a: 1.0}                      | {a: NULL}                     | f/a
          {a: 1.0}                      | {a: one}                      | f/a!
          {a: 1}                        | {a: 1.0}                      | f/a!
          {a: NULL}                     | {}                            | f/a!
          [{id: x, a: 1}]               | [{id: y, a: 2}, {id: x, a: 1}] | ''
          [{id: x}, {id: y}]            | [{id: y}]                     | f/x
          [{id: x}]                     | [{key: x}]                    | f/x f/*/id!
          {models: 2}                   | {models: 3}                   | ''
          {models: 2}                   | {models: 1}                   | f/models
          [1, 2]                        | [1, 2, 3]                     | f
          {warnings: [old]}             | {warnings: [new, more]}       | ''
          {warnings: [old]}             | {warnings: []}                | f/warnings
          {warnings: [old]}             | {warnings: [{text: old}]}     | f/warnings!
          """)
  void onlyAdditionsAndRewordingPass(String old, String now, String paths) throws IOException {
    assertEquals(
        paths,
        TreeComparison.between("f", json(old), json(now)).stream()
            .map(difference -> difference.path() + (difference.correctable() ? "" : "!"))
            .collect(Collectors.joining(" ")));
  }

  @Test
  void aCorrectionExcusesAValueButNoLostKey() {
    Corrections corrections = new Corrections(List.of("f.{json,csv}/*/a, b :: wrong", "g :: too"));
    assertTrue(corrections.explain(new Difference("f.csv/0/a, b", true, "")));
    assertFalse(corrections.explain(new Difference("f.csv/0/a, b", false, "")));
    assertFalse(corrections.explain(new Difference("f.csv/0/c", true, "")));
    assertEquals(List.of("g"), corrections.unused());
    assertThrows(IllegalArgumentException.class, () -> new Corrections(List.of("no reason")));
  }

  @Test
  void csvKeepsItsTypesAndItsTables() throws IOException {
    assertEquals(json("[{a: 1.0, b: NULL, c: x}]"), CsvTables.read("a,b,c\n1,,\"x\"\n"));
    assertEquals(
        json("{t: [{a: 1.0, b: 2.0}], u: [{c: x, d: y}]}"),
        CsvTables.read("t\na,b\n1,2\n\nu\nc,d\nx,y\n"));
  }
}

package org.isochor.engine.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.InvalidInputException;
import org.isochor.engine.Damage;
import org.isochor.engine.Fixtures;
import org.isochor.engine.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedFileTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();
  private static final List<String> FRAGMENTS =
      List.of(
          "{",
          "}",
          "[",
          "]",
          "\"",
          ",",
          ":",
          "null",
          "true",
          "-",
          "1e999",
          "0",
          "\\",
          "\\u0000",
          "\n",
          "NaN",
          "\"x\": 1,",
          "[]",
          "{}",
          "e-400");
  private static final List<Object> WRONG_VALUES =
      List.of("", "text", "{}", -1.0, 0.0, 1e308, true, List.of(), List.of(1.0), Map.of());

  @TempDir Path folder;

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("fit.json"), text);
  }

  private static String refusal(Path file) {
    String message =
        assertThrows(InvalidInputException.class, () -> ENGINE.model(file.toString())).getMessage();
    assertTrue(message.contains(file.toString()), message);
    return message;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "version": 1          | "version": 3      | Open it with a newer Isochor
          "version": 1          | "version": "1"    | at version: expected a finite number
          "version": 1,         | ''                | "version" is missing
          "version": 1,         | "version": 1      | line 4, column 3
          "version": 1,         | "model": "x",     | "model" stands twice
          isochor-parameters    | something-else    | none of the formats
          "std_error"           | "std_eror"        | Did you mean: std_error
          "m": {                | "n": {            | Unknown parameter
          "unit": "m3/mol"      | "unit": "K"       | at sets[0].parameters.b.unit
          "origin": "refitted"  | "origin": "mine"  | expected "published" or "refitted"
          rho_max = 1/b         | rho_max = 1/c     | Unknown name 'c'
          """)
  void namesThePlaceAndTheCause(String from, String to, String cause) throws IOException {
    String message = refusal(write(Fixtures.text("formula-fit.json").replace(from, to)));
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aKeyMayRepeatItsValue() {
    assertEquals(Map.of("a", 1.0), Json.parse("twice", "{\"a\": 1, \"a\": 1}"));
  }

  @Test
  void refusesWhatExceedsALimit() throws IOException {
    assertTrue(refusal(write("[".repeat(1_000_000))).contains("nested more than 64 deep"));
    assertTrue(refusal(write("[" + "{},".repeat(2_000_000))).contains("more than 1000000 values"));
    assertTrue(refusal(write("[" + "9".repeat(5_000) + "]")).contains("maximum allowed (1000)"));
    assertTrue(refusal(write("#".repeat(200_000))).contains("limit is 100000 characters"));
    assertTrue(refusal(write("PK\0\0")).contains("not a text file"));
    Path huge = write("");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength(9 << 20);
    }
    assertTrue(refusal(huge).contains("limit is 8 MB"));
    assertTrue(refusal(folder.resolve("absent.eos")).contains("no model file"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsWhatNotepadSaves(String charset) throws IOException {
    for (String name : List.of("formula.eos", "formula-fit.json")) {
      String text = "\uFEFF" + Fixtures.text(name).replace("\n", "\r\n");
      Path file = Files.writeString(folder.resolve(name), text, Charset.forName(charset));
      assertEquals(3, ENGINE.model(file.toString()).model().parameters().size());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"formula-fit.json", "own-fluid-fit.json"})
  void damagedTextIsReadOrClearlyRefused(String name) throws IOException {
    int refused = 0;
    for (long seed = 0; seed < 1000; seed++) {
      refused += isRefused(Damage.inflict(Fixtures.text(name), seed * 7919, FRAGMENTS)) ? 1 : 0;
    }
    assertTrue(refused > 500 && refused < 1000, refused + " refused");
  }

  @ParameterizedTest
  @ValueSource(strings = {"formula-fit.json", "own-fluid-fit.json"})
  void anyWrongOrMissingValueIsReadOrClearlyRefused(String name) throws IOException {
    for (Object document : variants(Json.parse(name, Fixtures.text(name))).toList()) {
      isRefused(Json.format(document));
    }
  }

  private static Stream<Object> variants(Object value) {
    List<Object> variants = new ArrayList<>(WRONG_VALUES);
    if (value instanceof List<?> elements && !elements.isEmpty()) {
      variants(elements.get(0)).map(List::of).forEach(variants::add);
    } else if (value instanceof Map<?, ?> members) {
      for (Map.Entry<?, ?> member : members.entrySet()) {
        Map<Object, Object> rest = new LinkedHashMap<>(members);
        rest.remove(member.getKey());
        variants.add(rest);
        for (Object wrong : variants(member.getValue()).toList()) {
          Map<Object, Object> changed = new LinkedHashMap<>(rest);
          changed.put(member.getKey(), wrong);
          variants.add(changed);
        }
      }
    }
    return variants.stream();
  }

  private boolean isRefused(String text) throws IOException {
    Path file = write(text);
    try {
      assertFalse(ENGINE.model(file.toString()).sets().isEmpty(), text);
      return false;
    } catch (InvalidInputException e) {
      assertTrue(e.getMessage().startsWith(file.toString()), e.getMessage());
      assertFalse(e.getMessage().matches("(?s).*(Exception|`|Source:|Feature).*"), e.getMessage());
      return true;
    }
  }
}

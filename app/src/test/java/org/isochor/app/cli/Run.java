package org.isochor.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.isochor.api.PropertyEngine;

/** One command, run in this process. */
record Run(int exitCode, String out, String err) {
  static final PropertyEngine ENGINE = PropertyEngine.load();
  static final String ARGON = " -m peng-robinson -f argon ";
  static final String METHANE_DATA = "../docs/examples/methane-goin.csv";

  /** Runs a line that is split at spaces; each {@code {}} is the next of the further words. */
  static Run of(String line, Object... words) {
    return with(ENGINE, "", line, words);
  }

  static Run fed(String input, String line, Object... words) {
    return with(ENGINE, input, line, words);
  }

  static Run with(PropertyEngine engine, String input, String line, Object... words) {
    Iterator<Object> next = List.of(words).iterator();
    String[] args =
        Stream.of(line.split(" "))
            .filter(word -> !word.isEmpty())
            .map(word -> word.equals("{}") ? next.next().toString() : word)
            .toArray(String[]::new);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    return new Run(Cli.run(engine, args, in, out, err), out.toString(), err.toString());
  }

  static JsonNode json(String line, Object... words) {
    return of(line + " --format json", words).exits(0).json();
  }

  Run exits(int expected) {
    assertEquals(expected, exitCode, this::toString);
    return this;
  }

  Run prints(String... parts) {
    return having(out, parts);
  }

  Run says(String... parts) {
    return having(err, parts);
  }

  JsonNode json() {
    try {
      return new ObjectMapper().readTree(out);
    } catch (IOException e) {
      throw new AssertionError("Not JSON: " + this, e);
    }
  }

  List<String> lines() {
    return out.lines().toList();
  }

  private Run having(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "No '" + part + "' in " + this);
    }
    return this;
  }
}

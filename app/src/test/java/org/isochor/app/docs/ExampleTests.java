package org.isochor.app.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class ExampleTests {
  private static Example showing(String... lines) {
    return new Example("isochor", 0, List.of(lines));
  }

  @Test
  void findsTheCommandsOfConsoleBlocksAlone() {
    String page = "```sh\n$ mvn\n```\n```console\n$ isochor a \\\n b\nout\n$ isochor c\n```";
    assertEquals(
        List.of(
            new Example("isochor a  b", 6, List.of("out")), new Example("isochor c", 8, List.of())),
        Example.findAll(page.lines().toList()));
  }

  @Test
  void noticesAChangedMissingOrAddedLine() {
    assertTrue(showing("a", "1.25").matches(List.of("a", "1.25")));
    assertFalse(showing("a", "1.25").matches(List.of("a", "1.26")));
    assertFalse(showing("a", "b").matches(List.of("a")));
    assertFalse(showing("a").matches(List.of("a", "b")));
  }

  @Test
  void letsOnlyTheLastDigitsOfAFullNumberDiffer() {
    assertTrue(showing("x 1.234567890123").matches(List.of("x 1.234567890124")));
    assertFalse(showing("x 1.234567890123").matches(List.of("x 1.234568890123")));
  }

  @Test
  void keepsAnOmission() {
    List<String> output = List.of("a", "b", "c", "d");
    assertTrue(showing("a", "...", "d").matches(output));
    assertFalse(showing("a", "...", "c").matches(output));
    assertEquals(List.of("a", "...", "d"), showing("x", "...", "y").rewritten(output));
  }
}

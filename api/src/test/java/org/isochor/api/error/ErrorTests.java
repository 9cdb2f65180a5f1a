package org.isochor.api.error;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ErrorTests {

  private static final List<String> FLUIDS = List.of("ethane", "methane", "methanol", "argon");

  @Test
  void suggestsNearNamesClosestFirst() {
    assertEquals(
        "Unknown fluid 'Metahne'. Did you mean: methane, ethane?",
        new UnknownNameException("fluid", "Metahne", FLUIDS).getMessage());
    assertEquals(
        List.of("methane", "methanol"),
        new UnknownNameException("fluid", "meth", FLUIDS).nearMatches());
  }

  @Test
  void listsTheKnownNamesWhenNoneIsNear() {
    assertEquals("Unknown set 'zzz'. There are none.", message(List.of()));
    assertEquals(
        "Unknown set 'zzz'. Known: a.",
        message(IntStream.range(0, 40).mapToObj(i -> "a").toList()));
    assertTrue(
        message(IntStream.range(0, 40).mapToObj(i -> "n" + i).toList()).endsWith("n29, ..."));
  }

  @Test
  void suggestsTheNameThatInitialsStandFor() {
    List<String> models = List.of("peng-robinson", "van-der-waals", "virial");
    assertEquals(
        List.of("peng-robinson"), new UnknownNameException("model", "PR", models).nearMatches());
    assertEquals(
        List.of("van-der-waals"), new UnknownNameException("model", "vdW", models).nearMatches());
  }

  @Test
  void shortensAHugeName() {
    assertTrue(
        new UnknownNameException("fluid", "x".repeat(1 << 20), FLUIDS).getMessage().length() < 200);
  }

  @Test
  void aBatchNamesItsFirstFailureAndKeepsThemAll() {
    TreeMap<Integer, IsochorException> failures = new TreeMap<>();
    failures.put(7, new InvalidInputException("late"));
    failures.put(2, new NoSuchStateException("early", Map.of("T", 1.0)));
    BatchException batch = new BatchException(failures);
    failures.clear();
    assertEquals("2 of the points failed; the first, at index 2: early", batch.getMessage());
    assertEquals(Set.of(2, 7), batch.failures().keySet());
    assertThrows(
        IllegalArgumentException.class,
        () -> {
          throw new BatchException(failures);
        });
  }

  private static String message(List<String> known) {
    return new UnknownNameException("set", "zzz", known).getMessage();
  }
}

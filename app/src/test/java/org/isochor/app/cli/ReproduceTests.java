package org.isochor.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.isochor.api.Plugin;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.Citation;
import org.isochor.api.model.Model;
import org.isochor.api.report.Claim;
import org.isochor.api.report.ReproducedTable;
import org.isochor.api.report.ReproducedValue;
import org.isochor.api.report.ReproducedValue.Kind;
import org.isochor.api.report.ReproducedValue.Role;
import org.isochor.api.report.Reproduction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproduceTests {
  private static final Claim CLAIM =
      new Claim("It is <b>good</b>.", "Below 2 %.", List.of(new Claim.Case("water", false, "9 %")));
  private static final ReproducedValue SAME = ReproducedValue.of("row", "Z", 1, 1, 0.01);
  private static final ReproducedValue LOWER = ReproducedValue.of("row", "Z", 2, 1, 0.01);
  private static final List<ReproducedValue> VALUES =
      List.of(
          SAME,
          SAME.as(Role.DEPENDENT),
          SAME.as(Role.UPPER_BOUND),
          LOWER.as(Role.LOWER_BOUND).knownToBe(1, 0.01, Kind.NOT_COMPARABLE, "Other states."),
          LOWER.knownToBe(1, 0.01, "No kind."));
  private static final PropertyEngine ENGINE =
      Run.ENGINE.withPlugin(
          new Plugin() {
            @Override
            public List<Model> models() {
              return List.of();
            }

            @Override
            public Optional<Reproduction> reproduce(PropertyEngine engine) {
              List<ReproducedTable> tables = List.of(new ReproducedTable("Table 1", "Z", VALUES));
              return Optional.of(
                  new Reproduction(
                      Citation.of("A paper"), tables, List.of(), List.of(), List.of(CLAIM)));
            }
          });

  @Test
  void everyPaperHasClaimsAndEveryDifferenceAKind() {
    JsonNode all = Run.json("reproduce");
    assertEquals(
        Set.copyOf(all.get("results").findValuesAsText("plugin")),
        Set.copyOf(all.get("claims").findValuesAsText("plugin")));
    for (JsonNode table : all.get("results")) {
      for (JsonNode value : table.get("values")) {
        boolean known = value.get("status").asText().equals("known-difference");
        assertEquals(known, value.get("kind").isTextual(), value::toString);
      }
    }
    String evidence = all.get("claims").findValuesAsText("evidence").toString();
    assertTrue(evidence.contains("Failed 1 of 4: argon 300 K (2.12 against 1.56 %)"), evidence);
  }

  @Test
  void theOutcomeRefinesTheStatusAndLeavesItAlone() {
    JsonNode values = run("--format json").json().at("/results/0/values");
    assertEquals(
        List.of("agrees", "agrees", "agrees", "known-difference", "known-difference"),
        values.findValuesAsText("status"));
    assertEquals(
        List.of("agrees", "not-independent", "within-bound", "not-comparable", "known-difference"),
        values.findValuesAsText("outcome"));
  }

  @Test
  void claimsLeadAndOneThatFailsIsNoError() {
    String out = run("").prints("Table 1: agrees 1, within-bound 1, not-independent 1").out();
    assertTrue(out.indexOf("FAILS: It is") < out.indexOf("Table 1"), out);
    assertEquals(
        List.of(
            "plugin,claim,verdict,evidence",
            "program,It is <b>good</b>.,fails,Below 2 %. Failed 1 of 1: water (9 %)."),
        run("--claims --format csv").lines());
    assertEquals("fails", run("--claims --format json").json().at("/claims/0/verdict").asText());
    Run.of("reproduce --claims --detail").exits(2).says("give one of them");
  }

  @Test
  void thePageLeadsWithTheVerdicts(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("papers.html");
    run("--report {}", page);
    String html = Files.readString(page);
    assertTrue(html.contains("Agreeing: 1. Within a bound: 1. Not independent: 1."));
    assertTrue(html.indexOf("Failed 1 of 1: water (9 %).") > 0);
    assertTrue(html.indexOf("It is &lt;b&gt;good") < html.indexOf("Table 1"));
    assertFalse(html.contains("<b>"));
  }

  private static Run run(String options, Object... words) {
    return Run.with(ENGINE, "", "reproduce program " + options, words).exits(0);
  }
}

package org.isochor.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MixtureCompareTests {
  private static final String TIE_LINES =
      """
      T_K,p_bar,x_methane,y_methane
      280,40,0.1,0.24
      280,53,0.2,0.35
      280,63,0.45,0.46
      280,64,0.47,0.48
      """;
  private static final String COMPARE = "compare -f methane,ethane --data - --set kij=0";

  @Test
  void pointsBeyondTheCriticalLocusAreCountedAndNamed() {
    Run.fed(TIE_LINES, COMPARE + " -m peng-robinson,lir")
        .exits(0)
        .prints(
            "beyond its critical locus", "2: lines 4-5", "y (mol %)", "cannot describe mixtures");
    JsonNode bubble =
        Run.fed(TIE_LINES, COMPARE + " -m peng-robinson --format json").json().at("/results/0");
    assertEquals("p_bubble", bubble.get("property").asText());
    assertEquals(2, bubble.get("failed").asInt());
    assertEquals(4, bubble.at("/beyond_critical_locus/0/line").asInt());
    assertEquals(0.47, bubble.at("/beyond_critical_locus/1/x/methane").asDouble(), 1e-12);
  }

  @Test
  void theReportDrawsTheIsothermAndCountsWhatRanks(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("page.html");
    Run.fed(TIE_LINES, COMPARE + " -m peng-robinson --report {}", page).exits(0);
    String html = Files.readString(page);
    assertTrue(html.contains("p-xy diagram of methane + ethane at 280 K"));
    assertTrue(html.contains("2: lines 4-5"));
    Run.of("compare" + Run.ARGON + "--report {}", page).exits(0);
    assertTrue(Files.readString(page).contains("ranked by density at 221 data points"));
  }

  @Test
  void noModelIsRankedOnTablesOfItsOwnBinaryParameters() {
    JsonNode result = Run.json("compare -f ethane,methane -m reference,gerg-2008,redlich-kwong");
    assertEquals(1, result.get("ranking").size());
    assertTrue(result.at("/skipped/reference").asText().contains("were computed"));
    assertTrue(result.at("/skipped/gerg-2008").asText().contains("same binary parameters"));
    assertTrue(result.at("/data/0/notes/0").asText().startsWith("Computed, not measured"));
  }

  @Test
  void aPairThatWasNeverFittedHasNoTables() {
    Run.of("compare -f argon,decane").exits(2).says("fitted to measurements", "--data FILE");
    Run.of("compare -f air").exits(2).says("two components", "--data FILE");
  }

  @Test
  void aRefitRanksOnHeldOutIsotherms() {
    String line =
        "compare -f methane,propane --data ../docs/examples/tie-lines.csv -m peng-robinson";
    JsonNode refitted = Run.json(line + " --refit");
    double score = refitted.at("/ranking/0/score").asDouble();
    assertTrue(score > refitted.at("/results/0/aad").asDouble());
    assertTrue(score < Run.json(line + " --set kij=0").at("/ranking/0/score").asDouble());
  }

  @Test
  void anotherModelCanStandInForTheMeasurements() {
    JsonNode result =
        Run.fed(
                TIE_LINES,
                "compare -f methane,ethane --data - --reference soave-redlich-kwong -m peng-robinson --format json")
            .exits(0)
            .json();
    assertEquals(2, result.at("/results/0/points").asInt());
    assertTrue(result.at("/warnings/0").asText().contains("Left out 2 points"));
  }
}

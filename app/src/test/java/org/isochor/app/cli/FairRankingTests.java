package org.isochor.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The comparison of every model on argon, in each format. */
class FairRankingTests {
  private static final JsonNode ARGON = Run.json("compare -f argon");

  private static JsonNode entry(JsonNode comparison, String model) {
    for (JsonNode entry : comparison.get("ranking")) {
      if (entry.get("model").asText().equals(model)) {
        return entry;
      }
    }
    throw new AssertionError(model + " is not ranked");
  }

  @Test
  void rankAndScoreStillCoverEveryModelAndPoint() {
    JsonNode liquid = entry(ARGON, "hole-liquid");
    assertTrue(liquid.get("rank").asInt() > entry(ARGON, "ideal-gas").get("rank").asInt());
    assertTrue(liquid.get("score").asDouble() > 50);
  }

  @Test
  void onlyTheModelsOfOneRegionStandApart() {
    Set<String> partial = new HashSet<>();
    int rank = 0;
    for (JsonNode entry : ARGON.get("ranking")) {
      if (entry.get("partial").asBoolean()) {
        partial.add(entry.get("model").asText());
        assertTrue(entry.get("general_rank").isNull());
      } else {
        assertEquals(++rank, entry.get("general_rank").asInt());
      }
      assertEquals(entry.get("fitted_on_data").asBoolean(), entry.get("held_out_score").isNumber());
    }
    assertEquals(Set.of("lir", "hole-gas", "hole-liquid", "hole-liquid-narrow"), partial);
  }

  @Test
  void aPartialModelIsJudgedOnItsOwnPointsBesideTheGeneralOnes() {
    JsonNode own = entry(ARGON, "hole-liquid").get("own_range");
    assertEquals(56.0 / 221, own.get("coverage").asDouble(), 1e-12);
    assertEquals(0.70, own.get("score").asDouble(), 0.005);

    JsonNode results =
        Run.json("compare -f argon -m pc-saft,hole-liquid --properties rho --deviations")
            .get("results");
    double sum = 0;
    for (int i = 0; i < 221; i++) {
      if (!results.at("/1/deviations/" + i + "/outside").asBoolean()) {
        sum += Math.abs(results.at("/0/deviations/" + i + "/percent").asDouble());
      }
    }
    assertEquals(sum / 56, own.at("/general_scores/pc-saft").asDouble(), 1e-12);
    assertTrue(own.get("best_general_score").asDouble() <= sum / 56);
  }

  @Test
  void goinsOwnRangeIsThatOfItsPaper() {
    JsonNode goin = entry(ARGON, "goin");
    double epsilon = goin.at("/provenance/parameters/epsilon").asDouble();
    long claimed =
        Run.ENGINE.bundledData(Run.ENGINE.fluid("argon")).get(0).points().stream()
            .filter(
                point ->
                    point.temperature() >= 0.75 * epsilon && point.temperature() <= 2.74 * epsilon)
            .count();
    assertEquals(claimed, goin.at("/own_range/points").asLong());
  }

  @Test
  void theTableIsNarrowStatesItsRuleAndShowsNoRunawayFigure() {
    Run run =
        Run.of("compare -f argon")
            .exits(0)
            .prints("A model is partial if", "farrokhpour*~", "56 points, 25 %");
    assertFalse(run.out().contains("9999"), run.out());
    assertTrue(run.lines().stream().allMatch(line -> line.length() <= 120), run.out());
  }

  @Test
  void csvAndTheReportSayTheSame(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("argon.html");
    List<String> lines =
        Run.of(
                "compare -f argon -m pc-saft,hole-liquid --properties rho --format csv --report {}",
                page)
            .exits(0)
            .lines();
    List<String> headings = List.of(lines.get(0).split(",", -1));
    List<String> last = List.of(lines.get(lines.size() - 1).split(",", -1));
    assertEquals("true", last.get(headings.indexOf("partial")));
    assertEquals("pc-saft", last.get(headings.indexOf("best_general")));
    assertEquals(0.70, Double.parseDouble(last.get(headings.indexOf("own_score"))), 0.005);

    String text = Files.readString(page).replaceAll("<[^>]*>", " ").replaceAll("\\s+", " ");
    assertTrue(text.contains("Its score hole-liquid 56 25 % 0.70"));
  }

  @Test
  void aSavedFitHasTheHeldOutFigureThatFitPrinted(@TempDir Path folder) {
    Path saved = folder.resolve("fit.json");
    JsonNode fit =
        Run.json(
            "fit -m pc-saft -f methane --data {} --free sigma,epsilon --loss huber --out {}",
            Run.METHANE_DATA,
            saved);
    assertTrue(fit.get("objective_after").asDouble() < fit.get("objective_before").asDouble());
    JsonNode comparison = Run.json("compare -m {} --data {}", saved, Run.METHANE_DATA);
    assertEquals(
        fit.get("aad_cross_validated").asDouble(),
        comparison.at("/ranking/0/held_out_score").asDouble(),
        0.005);
  }
}

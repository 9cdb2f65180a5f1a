package org.isochor.app.cli;

import static org.isochor.app.cli.Run.METHANE_DATA;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.isochor.api.Analysis;
import org.isochor.api.Plugin;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.Citation;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.report.Report;
import org.isochor.api.report.ReproducedTable;
import org.isochor.api.report.ReproducedValue;
import org.isochor.api.report.Reproduction;
import org.isochor.api.report.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTests {
  @TempDir Path folder;

  @Test
  void listingsNameModelsFluidsAndPlugins() {
    assertEquals(Run.ENGINE.models().size(), Run.json("models").size());
    assertEquals(Run.ENGINE.fluids().size(), Run.json("fluids").size());
    assertEquals(Run.ENGINE.plugins().size(), Run.json("plugins").size());
    assertEquals("argon", Run.json("fluids 7440-37-1").get("name").asText());
    for (ModelChoice model : Run.ENGINE.models()) {
      Run.of("models {} -f argon", model).exits(0).prints(model.model().id());
    }
  }

  @Test
  void compareGivesTheContractsKeysAndAReport() throws IOException {
    Path page = folder.resolve("page.html");
    JsonNode all =
        Run.json(
            "compare -f methane -m goin:published,ideal-gas --data {} --report {}",
            METHANE_DATA,
            page);
    JsonNode best = all.at("/results/0");
    assertEquals("goin:published", best.get("model").asText());
    assertEquals("rho", best.get("property").asText());
    assertEquals(37, best.get("points").asInt());
    assertEquals(2.58, best.get("aad").asDouble(), 0.005);
    List.of("outside", "failed", "bias", "rms", "max")
        .forEach(key -> assertTrue(best.get(key).isNumber(), key));
    assertTrue(Files.readString(page).contains("ideal-gas"));
  }

  @Test
  void aSavedFitIsTakenBackWithItsFluid() {
    Path saved = folder.resolve("fit.json");
    JsonNode fit =
        Run.json(
            "fit -m goin:published -f methane --data {} --free epsilon,sigma --out {}",
            METHANE_DATA,
            saved);
    assertEquals(147.17, fit.at("/parameters/epsilon/value").asDouble(), 0.005);
    assertEquals("m", fit.at("/parameters/sigma/unit").asText());
    assertTrue(fit.at("/parameters/sigma/std_error").asDouble() > 0);
    assertEquals(2.58, fit.get("aad_before").asDouble(), 0.005);
    assertEquals(1.06, fit.get("aad_after").asDouble(), 0.005);
    assertEquals(
        fit.at("/parameters/sigma/value"),
        Run.json("state -m {} T=150K p=5MPa", saved).at("/0/provenance/parameters/sigma"));
  }

  @Test
  void anOutputNeverReplacesTheData() throws IOException {
    Path data = Files.copy(Path.of(METHANE_DATA), folder.resolve("data.csv"));
    Run.of("fit -m goin -f methane --data {} --out {}", data, data)
        .exits(2)
        .says("one of the data files");
    Run.of("compare -m goin -f methane --report {}", data).exits(2).says("only a .html");
    assertEquals(-1, Files.mismatch(data, Path.of(METHANE_DATA)));
  }

  @Test
  void computedStatesAreReadBackAsData() throws IOException {
    String states =
        Run.of("state" + Run.ARGON + "T=200:300:50K p=1,5MPa --format csv").exits(0).out();
    Path data = Files.writeString(folder.resolve("states.csv"), states);
    for (JsonNode result : Run.json("compare" + Run.ARGON + "--data {}", data).get("results")) {
      assertEquals(0, result.get("max").asDouble(), 1e-7, result::toString);
    }
  }

  @Test
  void aFileNameStaysTextInASpreadsheet() throws IOException {
    Path data = Files.copy(Path.of(METHANE_DATA), folder.resolve("=1+1.csv"));
    Run.of("compare -m goin -f methane --data {} --deviations --format csv", data)
        .exits(0)
        .prints(",'=1+1.csv,");
  }

  @Test
  void reproduceExitsWithOneWhenATableDiffers() {
    Run.with(withPaper(1.0), "", "reproduce program").exits(0).prints("agrees");
    Run run = Run.with(withPaper(1.5), "", "reproduce program --format json").exits(1);
    JsonNode result = run.json().at("/results/0");
    assertEquals("program", result.get("plugin").asText());
    assertEquals("Table 1", result.get("table").asText());
    assertEquals("differs", result.get("status").asText());
  }

  @Test
  void analyseListsRunsAndChecksItsOptions() {
    PropertyEngine engine = withPaper(1);
    Run.with(engine, "", "analyse").exits(0).prints("doubling", "T=100");
    Run.with(engine, "", "analyse doubling T=0degC --format csv")
        .exits(0)
        .prints("twice (K)\n546.3\n");
    Run.with(engine, "", "analyse doubling X=1").exits(2).says("'X'");
  }

  @Test
  void checkTellsABrokenModelFromASoundOne() throws IOException {
    assertTrue(Run.json("check peng-robinson -f argon").get("passed").asBoolean());
    Path broken =
        Files.writeString(
            folder.resolve("broken.eos"), "rho_max = 30000\nalphar = 1 + rho/30000\n");
    Run.of("check {} -f argon", broken).exits(1).prints("failure");
  }

  @Test
  void aCorruptJarIsNamedAndTheRestGoOn() throws IOException {
    Files.writeString(folder.resolve("corrupt.jar"), "not a jar");
    Run.of("--plugins {} models", folder)
        .exits(0)
        .prints("peng-robinson")
        .says("warning: ", "corrupt.jar");
  }

  @Test
  void filesAreLabelledByTheirNamesUnlessTwoShareOne() throws IOException {
    Path first = Files.writeString(folder.resolve("a.eos"), "rho_max = 4e4\nalphar = rho/1e5\n");
    Path second = Files.copy(first, Files.createDirectory(folder.resolve("b")).resolve("a.eos"));
    String line = "compare -f argon --properties B -m {}";
    assertEquals("a.eos", Run.json(line, first).at("/ranking/0/model").asText());
    Run.of(line, first + "," + second).exits(0).prints(first.toString(), second.toString());
  }

  @Test
  void plotPrintsItsPoints() {
    JsonNode chart = Run.json("plot isotherms" + Run.ARGON + "T=200K --no-data");
    assertTrue(chart.at("/series/0/x").size() > 10, chart::toString);
  }

  @Test
  void newPluginKeepsAFolderThatIsInUse() {
    Path project = folder.resolve("mine");
    Run.of("new-plugin mine --dir {}", project).exits(0);
    assertTrue(Files.exists(project.resolve("pom.xml")));
    Run.of("new-plugin mine --dir {}", project).exits(2);
  }

  private static PropertyEngine withPaper(double computed) {
    ReproducedValue value = ReproducedValue.of("row", "Z", 1, computed, 0.01);
    List<ReproducedTable> tables = List.of(new ReproducedTable("Table 1", "Z", List.of(value)));
    return Run.ENGINE.withPlugin(
        new Plugin() {
          @Override
          public List<Model> models() {
            return List.of();
          }

          @Override
          public List<Analysis> analyses() {
            return List.of(new Doubling());
          }

          @Override
          public Optional<Reproduction> reproduce(PropertyEngine engine) {
            return Optional.of(
                new Reproduction(Citation.of("A paper"), tables, List.of(), List.of()));
          }
        });
  }

  private static final class Doubling implements Analysis {
    @Override
    public String id() {
      return "doubling";
    }

    @Override
    public String description() {
      return "Doubles a temperature";
    }

    @Override
    public List<Option> options() {
      return List.of(new Option("T", "100", "the temperature"));
    }

    @Override
    public Report run(Input input) {
      List<List<Object>> rows = List.of(List.of(2 * input.number("T", "K")));
      return Report.builder("Doubled")
          .table(new Table("Result", List.of("twice (K)"), rows))
          .build();
    }
  }

  @Test
  void checkTakesAFolderOfJars() throws IOException {
    Files.writeString(folder.resolve("damaged.jar"), "no jar");
    Run.of("check {}", folder).exits(1).says("damaged.jar");
  }

  @Test
  void aModelWithNoDescriptionIsNamedWithoutAColon() throws IOException {
    Path file = Files.writeString(folder.resolve("bare.eos"), "rho_max = 1e5\nalphar = rho/1e5");
    assertEquals("bare (file)", Run.of("models {}", file).exits(0).lines().get(0));
  }
}

package org.isochor.app.platform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.BinarySet;
import org.isochor.api.study.CheckReport;
import org.isochor.api.thermo.BoundMixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The project of {@code new-plugin --mixture}, and its file of binary parameters. */
class MixturePluginTests {
  private static final String GAS = "propane:0.4,methane:0.6";

  @TempDir Path folder;

  @Test
  void theGeneratedModelPassesEveryCheckAndHasItsPair() throws IOException {
    PropertyEngine engine = Command.ENGINE.withPlugins(plugin("mine").jarIn(folder));
    List<CheckReport> reports = engine.check(engine.model("mine"));
    reports.forEach(CheckReport::assertPassed);
    List<CheckReport.Outcome> ofMixture =
        reports.get(0).items().stream()
            .filter(item -> item.check().startsWith("mixture: "))
            .map(CheckReport.Item::outcome)
            .toList();
    assertEquals(List.of(CheckReport.Outcome.PASSED), ofMixture.stream().distinct().toList());

    BoundMixture gas = engine.bindMixture("mine", GAS);
    assertEquals(0.01, gas.binarySet(0, 1).values().get("kij"));
    assertEquals("the van der Waals one-fluid rule", gas.mixingRule());
    assertEquals(List.of(), gas.warnings());
  }

  @Test
  void theCommandWritesTheFileOfPairs() {
    Path project = folder.resolve("project");
    assertEquals(0, Command.run("new-plugin", "mine", "--mixture", "--dir", project).exitCode());
    assertTrue(
        Files.exists(project.resolve("src/main/resources/META-INF/isochor/mine.binary.json")));
  }

  @Test
  void checkOfAJarCatchesABrokenRule() throws IOException {
    Path jar =
        plugin("broken").edit("i.pair(j, kij))", "i.pair(j, kij).times(i.x()))").jarIn(folder);
    Command check = Command.run("check", jar);
    assertEquals(1, check.exitCode(), check::toString);
    assertTrue(check.out().contains("split component"), check::toString);
  }

  @Test
  void checkTakesAMixtureWithAModelForEachComponent() {
    Command check =
        Command.run("check", "goin,water=pc-saft", "-f", "argon:0.3,water:0.7", "--set", "kij=0.1");
    assertEquals(0, check.exitCode(), check::toString);
    assertTrue(check.out().contains("argon + water: 7 passed"), check::toString);
    assertTrue(check.out().contains("corresponding states"), check::toString);
  }

  /** The fixture stands for the files in users' plugins, and must never change. */
  @Test
  void version1OpensWhole() throws IOException {
    Path classes =
        plugin("stored")
            .edit(
                "Expr bMix =",
                "model.binaryParameter(Parameter.of(\"vij\", \"m3/mol\")); Expr bMix =")
            .build()
            .classes();
    Files.writeString(
        classes.resolve("META-INF/isochor/stored.binary.json"),
        Files.readString(Path.of("src/test/resources/version-1/stored.binary.json")));
    PropertyEngine engine =
        Command.ENGINE.withPlugins(Build.jar(classes, folder.resolve("stored.jar")));
    BinarySet set = engine.bindMixture("stored", "methane:1,carbon-dioxide:1").binarySet(0, 1);
    assertEquals(0.1, set.values().get("kij"));
    assertEquals(2e-6, set.values().get("vij"), 1e-20);
    assertEquals("an example", set.source());
    BinarySet second = engine.model("stored").binarySets().get(1);
    assertEquals("my-oil", second.first());
    assertEquals(-0.02, second.values().get("kij"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"kij":                   | {"lij":              | Unknown binary parameter of bad 'lij'
          "methane", "propane"]     | "methane"]           | pairs[0].fluids: expected two names
          "methane", "propane"]     | "methane", "CH4"]    | two different fluids
          "pairs"                   | "pair"               | Unknown key 'pair'
          isochor-binary-parameters | isochor-parameters   | expected "isochor-binary-parameters"
          "value": 0.01             | "value": 7           | must be at most 1
          """)
  void aFaultInTheFileIsNamedAndSparesPureFluids(String from, String to, String says)
      throws IOException {
    PropertyEngine engine = Command.ENGINE.withPlugins(plugin("bad").edit(from, to).jarIn(folder));
    assertEquals("methane", engine.bind("bad", "methane").fluid().name());
    String message =
        assertThrows(InvalidInputException.class, () -> engine.bindMixture("bad", GAS))
            .getMessage();
    assertTrue(message.contains(says), message);
  }

  private GeneratedPlugin plugin(String name) throws IOException {
    return new GeneratedPlugin(folder, name).forMixtures();
  }
}

package org.isochor.app.platform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.study.Comparison;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NewPluginTests {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"my-equation", "new", "plugin", "eos-2"})
  void aGeneratedPluginPassesCheckAndIsRanked(String name) throws IOException {
    Path jar = new GeneratedPlugin(folder, name).jarIn(folder);
    Command check = Command.run("check", jar);
    assertEquals(0, check.exitCode(), check::toString);
    assertFalse(check.out().contains("metadata"), check::toString);

    PropertyEngine engine = Command.ENGINE.withPlugins(folder);
    List<ModelChoice> models = List.of(engine.model(name), engine.model("van-der-waals"));
    List<Comparison.Entry> ranking =
        engine.compare(engine.fluid("argon")).models(models).run().ranking();
    assertEquals(ranking.get(0).rankingError(), ranking.get(1).rankingError(), 0.05);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          repulsion.minus(attraction)  | repulsion.plus(attraction)          | not the pinned
          repulsion.minus(attraction)  | repulsion.minus(attraction).plus(1) | alphar is 1, not 0
          densityLimit(of(1).over(b))  | densityLimit(of(2).over(b))         | not finite at T =
          .densityLimit(of(1).over(b)) | ''                                  | density limit
          "m3/mol").positive()         | "cm3/mol").positive()               | is not SI
          R.times(T));                 | symbol("RT"));                      | RT
          "b": {                       | "bb": {                             | Unknown parameter
          "unit": "cm3/mol"            | "unit": "cm3"                       | Cannot convert
          "value": 32.2                | "value": -32.2                      | must be
          "sets": [                    | "sets":                             | cannot be read as JSON
          "fluid": "argon"             | "fluid": "argn"                     | Unknown fluid
          api=1.1                      | api=2.0                             | needs API 2.0
          List.of(model.build())       | List.of(model.build(), model.build()) | twice
          TC.times(0.4)                | TC.times((new int[0])[0])           | IndexOutOfBounds
          """)
  void checkCatchesAPluginBrokenOnPurpose(String from, String to, String says) throws IOException {
    Command check =
        Command.run("check", new GeneratedPlugin(folder, "broken").edit(from, to).jarIn(folder));
    assertEquals(1, check.exitCode(), check::toString);
    assertTrue((check.out() + check.err()).replaceAll("\\s+", " ").contains(says), check::toString);

    Command others = Command.run("compare", "-f", "argon", "--plugins", folder, "--format", "csv");
    assertEquals(0, others.exitCode(), others::toString);
    assertTrue(others.out().contains("peng-robinson"), others::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"My", "2x", "a--b", "a b", "a-"})
  void aBadNameWritesNothing(String name) {
    Command command = Command.run("new-plugin", name, "--dir", folder.resolve("project"));
    assertEquals(2, command.exitCode());
    assertTrue(command.err().contains("cannot name a plugin"), command::toString);
    assertFalse(Files.exists(folder.resolve("project")));
  }

  @Test
  void nothingIsOverwritten() throws IOException {
    Path own = Files.writeString(folder.resolve("pom.xml"), "mine");
    assertTrue(Command.run("new-plugin", "x", "--dir", folder).err().contains("not empty"));
    assertTrue(Command.run("new-plugin", "x", "--dir", own).err().contains("is a file"));
    assertEquals("mine", Files.readString(own));
  }
}

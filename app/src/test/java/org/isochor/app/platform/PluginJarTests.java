package org.isochor.app.platform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.isochor.api.Plugin;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.thermo.BoundFluid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginJarTests {
  private static final String DESCRIPTION = "\"The van der Waals equation\"";

  @TempDir Path folder;

  private GeneratedPlugin plugin(String name) throws IOException {
    return new GeneratedPlugin(folder, name);
  }

  private static void assertSays(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), text);
    }
  }

  @Test
  void badJarsAreNamedAndTheRestLoad() throws IOException {
    Files.writeString(folder.resolve("a-corrupt.jar"), "PK, and then nothing");
    Build.jar(
        new Build(folder.resolve("b")).resource("x.txt", "").classes(),
        folder.resolve("b-library.jar"));
    plugin("c-future").edit("api=1.1", "api=1.99").jarIn(folder);
    plugin("d-throwing").edit("@Override", "static int n = Integer.parseInt(\"x\");").jarIn(folder);
    plugin("e-recursive")
        .edit("Model.Builder model =", "models(); Model.Builder model =")
        .jarIn(folder);
    Path classes = plugin("f-newer-java").build().classes();
    Path provider = classes.resolve("org/example/fnewerjava/FNewerJavaPlugin.class");
    byte[] bytes = Files.readAllBytes(provider);
    bytes[7] = 120;
    Files.write(provider, bytes);
    Build.jar(classes, folder.resolve("f.jar"));
    plugin("good").jarIn(folder);

    PropertyEngine engine = Command.ENGINE.withPlugins(folder);
    List<String> problems = engine.pluginProblems();
    assertEquals(6, problems.size(), problems::toString);
    assertSays(problems.get(0), "a-corrupt.jar", "not a readable jar");
    assertSays(problems.get(1), "b-library.jar", "names no provider");
    assertSays(problems.get(2), "c-future-0.1.0.jar", "needs API 1.99");
    assertSays(problems.get(3), "d-throwing-0.1.0.jar", "NumberFormatException");
    assertSays(problems.get(4), "e-recursive-0.1.0.jar", "StackOverflowError");
    assertSays(problems.get(5), "f.jar", "more recent version");
    assertEquals(Command.ENGINE.models().size() + 1, engine.models().size());
    assertEquals(0.1362, engine.bind("good", "argon").parameters().get("a"), 1e-15);
  }

  @Test
  void aProjectGivenInPlaceOfItsJarIsPointedOut() throws IOException {
    assertEquals(List.of(), Command.ENGINE.withPlugins(folder).pluginProblems());
    Files.createDirectory(folder.resolve("target"));
    assertSays(Command.ENGINE.withPlugins(folder).pluginProblems().get(0), "holds no jar");
    assertSays(
        assertThrows(InvalidInputException.class, () -> Command.ENGINE.model(folder.toString()))
            .getMessage(),
        "is a folder");
  }

  @Test
  void eachJarHasALayerOfItsOwnAndIgnoresItsCopyOfTheApi() throws IOException {
    String layer = "\"\" + System.identityHashCode(getClass().getModule().getLayer())";
    plugin("one").edit(DESCRIPTION, layer).jarIn(folder);
    Build shaded = plugin("two").edit(DESCRIPTION, layer).build();
    try (InputStream in = Plugin.class.getResourceAsStream("Plugin.class")) {
      Path api = Files.createDirectories(shaded.classes().resolve("org/isochor/api"));
      Files.copy(in, api.resolve("Plugin.class"));
    }
    Files.delete(shaded.classes().resolve("module-info.class"));
    Build.jar(shaded.classes(), folder.resolve("two.jar"));

    PropertyEngine engine = Command.ENGINE.withPlugins(folder);
    Stream<String> layers =
        Stream.of("one", "two").map(id -> engine.model(id).model().description());
    Stream<String> others = Stream.of("0", "" + System.identityHashCode(ModuleLayer.boot()));
    assertEquals(4, Stream.concat(layers, others).distinct().count());
  }

  @Test
  void aDuplicateIdNamesBothProviders() throws IOException {
    plugin("mine").edit("builder(\"mine\")", "builder(\"goin\")").jarIn(folder);
    PropertyEngine engine = Command.ENGINE.withPlugins(folder);
    String message =
        assertThrows(InvalidInputException.class, () -> engine.model("goin")).getMessage();
    assertSays(message, "goin 1.", "mine 0.1.0", "goin@goin or goin@mine");
    assertEquals(List.of(message), engine.pluginProblems());
    assertEquals("mine", engine.model("goin@mine").provider().id());
  }

  @Test
  void twoVersionsAreComparedAndRecorded() throws IOException {
    plugin("mine").version("1.9.0").jarIn(folder);
    plugin("mine").version("1.10.0").edit("32.2", "30").jarIn(folder);
    PropertyEngine engine = Command.ENGINE.withPlugins(folder);
    assertEquals(List.of(), engine.pluginProblems());
    assertEquals(30e-6, engine.bind("mine", "argon").parameters().get("b"), 1e-18);

    Command compare =
        Command.run(
            "compare",
            "-f",
            "argon",
            "-m",
            "mine@1.9.0,mine@1.10.0",
            "--plugins",
            folder,
            "--format",
            "json");
    assertEquals(0, compare.exitCode(), compare::toString);
    assertSays(compare.out(), "\"mine@1.9.0\"", "\"1.9.0\"", "\"1.10.0\"", "\"parameters\"");

    Path saved = folder.resolve("fit.json");
    engine.save(engine.bind("mine@1.9.0", "argon"), saved);
    assertEquals("1.9.0", engine.model(saved.toString()).provider().version());
    assertEquals(List.of(), engine.model(saved.toString()).notes());
    assertEquals(List.of(), engine.model("mine@1.9.0").notes());
    assertSays(
        assertThrows(InvalidInputException.class, () -> Command.ENGINE.model(saved.toString()))
            .getMessage(),
        "plugin mine 1.9.0, which is not loaded");
  }

  @ParameterizedTest
  @CsvSource({
    "1.10.0, 1.9.0, true",
    "1.10.0, mine-1.0.0, true",
    "0.3.1, 0.3.0, true",
    "1.10.0, 1.11.0, false",
    "2.0.0, 1.9.0, false",
    "0.4.0, 0.3.0, false",
    "1.10.0, other-1.0.0, false",
    "1.10.0, 1, false"
  })
  void onlyACompatibleNewerVersionStandsIn(String installed, String wanted, boolean serves)
      throws IOException {
    plugin("mine").version(installed).jarIn(folder);
    Command command =
        Command.run("critical", "-m", "mine@" + wanted, "-f", "argon", "--plugins", folder);
    assertEquals(serves ? 0 : 2, command.exitCode(), command::toString);
    assertSays(
        command.err(),
        serves
            ? "mine@" + wanted + " is not installed; using mine " + installed
            : "Unknown version");
  }

  @Test
  void aThrowingProcedureIsPutDownToItsPlugin() throws IOException {
    String reproduce =
        "public java.util.Optional<org.isochor.api.report.Reproduction> reproduce("
            + "org.isochor.api.PropertyEngine e) { throw new IllegalStateException(\"oops\"); }";
    plugin("mine").edit("@Override", reproduce).jarIn(folder);
    Command command = Command.run("reproduce", "mine", "--plugins", folder);
    assertEquals(1, command.exitCode());
    assertSays(command.err(), "Plugin mine 0.1.0", "oops");
    assertFalse(command.err().contains("\tat "), command::toString);
  }

  @Test
  void aFitSavedByVersionOneFindsItsPlugin() {
    BoundFluid fit = Command.ENGINE.bind("src/test/resources/version-1/plugin-fit.json", "methane");
    assertEquals("goin", fit.choice().provider().id());
    assertSays(fit.choice().notes().get(0), "saved with goin 1.0.0, which is not installed");
    assertEquals(147.17, fit.parameters().get("epsilon"), 0.005);
    assertEquals(0.37269e-9, fit.parameters().get("sigma"), 0.000005e-9);
  }
}

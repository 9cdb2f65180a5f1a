package org.isochor.app.platform;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isochor.api.Plugin;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Property;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Starts a JVM that has the API, the engine, the engine's three libraries and one plugin. */
class CompositionTests {
  private static final String PROGRAM =
      """
      package host;

      import static org.isochor.api.thermo.Property.*;

      import org.isochor.api.PropertyEngine;

      public class Host {
        public static void main(String[] args) {
          PropertyEngine engine = PropertyEngine.load();
          System.out.println(engine.getClass().getModule().isNamed());
          System.out.println(engine.models() + " " + engine.pluginProblems());
          System.out.println(engine.plugins().get(0).provider());
          var methane = engine.bind("goin", "methane");
          System.out.println(Math.round(methane.state(TEMPERATURE, 300, PRESSURE, 1e7).density()));
          System.out.println(engine.compare(methane.fluid()).run().ranking().size());
          PropertyEngine more = engine.withPlugins(java.nio.file.Path.of(args[0]));
          System.out.println(more.plugins().size() + " " + more.pluginProblems());
          System.out.println(more.model("shokouhi").provider().id());
        }
      }
      """;

  @TempDir static Path folder;
  private static Path host;

  @BeforeAll
  static void compileHost() {
    host =
        new Build(folder)
            .source("module-info.java", "module host { requires org.isochor.api; }")
            .source("host/Host.java", PROGRAM)
            .compile()
            .classes();
  }

  private static Path home(String model) {
    return Path.of(Command.ENGINE.model(model).provider().location());
  }

  /** A reactor build that stops at "test" has folders of classes, and no jars. */
  private static Path jar(Path home) {
    return Files.isRegularFile(home) ? home : Build.jar(home, folder.resolve("late.jar"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void seesOnlyThatPluginsModels(boolean modular) throws Exception {
    String path =
        Build.join(
            List.of(
                host,
                home("goin"),
                Build.home(Plugin.class),
                Build.home(Command.ENGINE.getClass()),
                Build.home(org.objectweb.asm.ClassWriter.class),
                Build.home(org.apache.commons.math3.Field.class),
                Build.home(com.fasterxml.jackson.core.JsonFactory.class)));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        modular ? List.of("-p", path, "-m", "host/host.Host") : List.of("-cp", path, "host.Host"));
    command.add(jar(home("shokouhi")).toString());
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    BoundFluid methane = Command.ENGINE.bind("goin", "methane");
    double density = methane.state(Property.TEMPERATURE, 300, Property.PRESSURE, 1e7).density();
    String provider = methane.choice().provider().toString();
    assertEquals(
        List.of(
            "" + modular,
            "[goin, goin-higher-order] []",
            provider,
            "" + Math.round(density),
            "1",
            "2 []",
            "shokouhi"),
        output.lines().toList(),
        output);
    assertEquals(0, process.waitFor());
  }
}
